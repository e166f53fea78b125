"""Reads the console's pages as a person would, and builds the days that they show."""

import csv
import io
import json
import time
from html.parser import HTMLParser
from urllib.parse import urljoin

from tests.support import rtc

DAY = "2003-07-15"
HOME = f"/console/{DAY}"
ROLES = ("public", "operator", "auditor")


class Page(HTMLParser):
    def __init__(self, reply):
        super().__init__()
        self.status, self.html, self.url = reply.status_code, reply.text, str(reply.url)
        self.tags, self.links, self.rows, self._texts, self._in_cell = set(), [], [], [], False
        self.downloads, self.charts = {}, {}
        self.feed(self.html)
        self.text = " ".join(" ".join(self._texts).split()).replace("\N{MINUS SIGN}", "-")

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        attributes = dict(attributes)
        if attributes.get("class") == "download":
            title = attributes["aria-label"].removeprefix("Download ").removesuffix(" as CSV")
            self.downloads[title] = urljoin(self.url, attributes["href"])
        elif tag == "a":
            self.links.append(urljoin(self.url, attributes["href"]).partition("#")[0])
        elif "data-chart" in attributes:
            self.charts[attributes["data-title"]] = json.loads(attributes["data-chart"])
        elif tag == "tr":
            self.rows.append([])
        self._in_cell = self._in_cell or tag == "td"

    def handle_endtag(self, tag):
        self._in_cell = self._in_cell and tag != "td"

    def handle_data(self, data):
        self._texts.append(data)
        if self._in_cell and data.strip():
            self.rows[-1].append(data.strip().replace("\N{MINUS SIGN}", "-"))

    def drawn(self, title):
        """A chart's values, by line and then by the label of each stretch that has one."""
        chart = self.charts[title]
        return {
            line["name"]: {
                label: value
                for label, value in zip(chart["labels"], line["values"], strict=True)
                if value is not None
            }
            for line in chart["lines"]
        }


def downloaded(api, who, address):
    """The rows of a CSV file, its header first."""
    reply = api.get(who, address)
    assert reply.headers["content-type"].startswith("text/csv"), reply.text
    return list(csv.reader(io.StringIO(reply.content.decode("utf-8-sig"))))


def visit(api, who, path, **asked):
    """A page, once any slow work for it is done."""
    deadline = time.monotonic() + 120
    while "data-working" in (reply := api.get(who, path, **asked)).text:
        assert time.monotonic() < deadline, f"{path} is still working"
    return Page(reply)


def crawl(api, who):
    """Every page that links lead to, by address."""
    pages, waiting = {}, [str(api.client.base_url.join("/"))]
    while waiting:
        if (address := waiting.pop()) not in pages:
            pages[address] = visit(api, who, address)
            waiting += pages[address].links
    return pages


def an_auction(market, seller="QA", bid="cheap"):
    """100 MW of REGUP in HE17 from 60 at $3.17 and 40 of 70 at $7.93, charged 1 to 3 to load."""
    market.given(
        plan="hour,service,mw\n17,REGUP,100",
        load_shares=f"qse,share\n{seller},1\nQB,3",
        capacity_bids=f"""
            hour,service,qse,bid,price,mw
            17,REGUP,{seller},{bid},3.17,60
            17,REGUP,QB,marginal,7.93,70
            17,REGUP,QB,unsold,41.59,25
        """,
    )


def an_imbalance(market, metered, qse="QA", zone="NORTH"):
    """A load that was scheduled at 100 MWh in HE17.1, when energy cost $40."""
    market.given(
        schedules=f"hour,interval,qse,zone,resource_mwh,load_mwh\n17,1,{qse},{zone},100,100",
        energy_prices=f"hour,interval,zone,price\n17,1,{zone},40",
        meter=f"""
            hour,interval,qse,zone,kind,mwh
            17,1,{qse},{zone},generation,100
            17,1,{qse},{zone},load,{metered}
        """,
    )


def two_batteries(market):
    """QA's ESR_A and QB's ESR_B in HE01.2 of a co-optimised day, with no meter readings.

    ESR_A sold 8 MW of energy at $20 and 15 MW of REGUP at $3 day-ahead. In real time it puts out
    12 MW at $30, and the runs give it 10, 10, 20 and 0 MW of REGUP at $4, $6, $10 and $30.
    """
    market.day = rtc.DAY
    market.under("rtc-2025")
    market.given(
        energy_awards="hour,qse,resource,settlement_point,mw\n1,QA,ESR_A,A_RN,8\n1,QB,ESR_B,B_RN,-7",
        day_ahead_prices="hour,settlement_point,price\n1,A_RN,20\n1,B_RN,21",
        published_awards="hour,qse,resource,regup_mw\n1,QA,ESR_A,15",
        capacity_prices="hour,service,mcpc\n1,REGUP,3",
        sced_adders=rtc.adders(),
        sced_mcpcs=rtc.by_run("service,mcpc", ("REGUP", (4, 6, 10, 30))),
        sced_lmps=rtc.by_run("settlement_point,lmp", ("A_RN", 30), ("B_RN", 31)),
        sced_resources=rtc.by_run(
            "qse,resource,technology,base_point_mw,output_mw,soc_mwh,regup_mw",
            ("QA", "ESR_A", "storage", 12, 12, (50, 49, 48, 47), (10, 10, 20, 0)),
            ("QB", "ESR_B", "storage", -7, -7, 83.125, 0),
        ),
    )
    market.settle()
