// Prints each award as it is made, with stock kafkajs and nothing of opday.
//
//     npm install && node awards.js 127.0.0.1:9092 [PREFIX]
import { randomUUID } from "node:crypto";
import kafkajs from "kafkajs";

const REMEMBERED = 100_000;
const [broker = "127.0.0.1:9092", prefix = "opday"] = process.argv.slice(2);
const seen = new Set();

// Delivery is at least once: a second event with the same day, key and id is a repeat.
function isRepeat(key, { day, id }) {
  const name = JSON.stringify([day, String(key), id]);
  if (seen.has(name)) return true;
  seen.add(name);
  if (seen.size > REMEMBERED) seen.delete(seen.values().next().value);
  return false;
}

// A field at its default, as `repeated` mostly is, is left out. `mw` is an exact decimal in a string.
function line({ day, period, market, service, qse, bid, mw }) {
  const hour = `HE${String(period.hour).padStart(2, "0")}${period.repeated ? "R" : ""}`;
  return `${day} ${hour} ${market} ${service} ${qse} ${bid} ${mw} MW`;
}

// A new group reads from the beginning. On a broker with ACLs its name must start PREFIX.subscriber.USER:.
const kafka = new kafkajs.Kafka({ brokers: [broker], logLevel: kafkajs.logLevel.WARN });
const consumer = kafka.consumer({ groupId: `${prefix}.subscriber.example:${randomUUID()}`, readUncommitted: false });
await consumer.connect();
await consumer.subscribe({ topics: [`${prefix}.awards`], fromBeginning: true });
await consumer.run({
  eachMessage: async ({ message }) => {
    const event = JSON.parse(message.value);
    if (event.type === "award" && !isRepeat(message.key, event)) console.log(line(event));
  },
});
