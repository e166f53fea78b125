// Prints each award as it is made, with stock franz-go and nothing of opday.
//
//	go run . 127.0.0.1:9092 [PREFIX]
package main

import (
	"context"
	"encoding/json"
	"fmt"
	"log"
	"os"

	"github.com/twmb/franz-go/pkg/kgo"
)

const remembered = 100_000

// A field at its default, as Repeated mostly is, is left out. MW is an exact decimal in a string.
type award struct {
	ID, Day, Market, Service, QSE, Bid, MW string
	Period                                 struct {
		Hour     int
		Repeated bool
	}
}

func (a award) String() string {
	hour := fmt.Sprintf("HE%02d", a.Period.Hour)
	if a.Period.Repeated {
		hour += "R"
	}
	return fmt.Sprintf("%s %s %s %s %s %s %s MW", a.Day, hour, a.Market, a.Service, a.QSE, a.Bid, a.MW)
}

// Delivery is at least once: a second event with the same day, key and id is a repeat.
type repeats struct{ recent, older map[[3]string]bool }

func (r *repeats) seen(name [3]string) bool {
	if r.recent[name] || r.older[name] {
		return true
	}
	if r.recent == nil || len(r.recent) == remembered {
		r.older, r.recent = r.recent, map[[3]string]bool{}
	}
	r.recent[name] = true
	return false
}

func main() {
	if len(os.Args) < 2 {
		log.Fatal("usage: awards HOST:PORT [PREFIX]")
	}
	prefix := "opday"
	if len(os.Args) > 2 {
		prefix = os.Args[2]
	}
	client, err := kgo.NewClient(
		kgo.SeedBrokers(os.Args[1]),
		kgo.ConsumeTopics(prefix+".awards"),
		kgo.FetchIsolationLevel(kgo.ReadCommitted()),
	)
	check(err)
	check(client.Ping(context.Background()))
	var earlier repeats
	for {
		fetches := client.PollFetches(context.Background())
		check(fetches.Err())
		for record := range fetches.RecordsAll() {
			// The type comes first, as another type may use a field's name for something else.
			var envelope struct{ Type string }
			check(json.Unmarshal(record.Value, &envelope))
			if envelope.Type != "award" {
				continue
			}
			var event award
			check(json.Unmarshal(record.Value, &event))
			if !earlier.seen([3]string{event.Day, string(record.Key), event.ID}) {
				fmt.Println(event)
			}
		}
	}
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
