"""The console in headless Chromium."""

import os
import shutil
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect, sync_playwright

from opday_events import cutoffs
from opday_services.console.router import PAGES
from tests.support.console import HOME, an_auction, two_batteries
from tests.support.gateway import gateway_of, on_a_port

pytestmark = pytest.mark.slow
_QUIET = ("gpu", "quic", "background-networking", "component-update", "sync")
_PATIENCE = 60_000


@pytest.fixture(scope="module")
def browser():
    found = filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome")))
    if (path := next(found, None)) is None:
        reason = "NOT TESTED in a browser: there is no chromium on PATH"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
    expect.set_options(timeout=_PATIENCE)
    with sync_playwright() as playwright:
        flags = ["--no-first-run", *(f"--disable-{feature}" for feature in _QUIET)]
        with playwright.chromium.launch(executable_path=path, args=flags) as launched:
            yield launched


@pytest.fixture
def served(market, tmp_path):
    with on_a_port(gateway_of(market.log, tmp_path)) as api:
        yield api


@contextmanager
def watched(browser, served, **options):
    """A page that must ask nothing of anyone else, and raise no error and no breach of policy."""
    with browser.new_context(base_url=served.url, **options) as context:
        page, complaints, requests = context.new_page(), [], []
        page.on("console", lambda said: said.type == "error" and complaints.append(said.text))
        page.on("pageerror", complaints.append)
        context.on("request", lambda request: requests.append(request.url))
        yield page
    assert complaints == []
    assert [url for url in requests if not url.startswith(f"{served.url}/")] == []


def point_at(page, title, hour):
    """Move the mouse to a time of day, on a chart that has not been zoomed."""
    plot = page.get_by_role("figure", name=title, exact=True)
    plot.scroll_into_view_if_needed()
    box = plot.locator(".nsewdrag").bounding_box()
    assert box["width"] > 0.8 * plot.bounding_box()["width"]
    page.mouse.move(box["x"] + box["width"] * hour / 24, box["y"] + box["height"] / 2, steps=2)
    return plot


@pytest.mark.parametrize("script", [True, False], ids=["with script", "without script"])
def test_from_the_days_page_to_a_bid_behind_a_statement_line(browser, resettled, served, script):
    with watched(browser, served, java_script_enabled=script) as page:
        page.goto("/login")
        page.get_by_label("Token").fill(served.token("QA"))
        page.get_by_role("button", name="Sign in").click()
        expect(page.get_by_role("heading", level=1)).to_have_text("Prices")

        for link in ("Statement", "PCRU", "HE17"):
            page.get_by_role("link", name=link, exact=True).click()
        expect(page.locator(".formula")).to_contain_text("-1 * 60.000 * 7.93")
        page.get_by_role("link", name="Capacity bid").click()

        expect(page.get_by_role("heading", level=1)).to_have_text("Capacity bid")
        fields = page.locator(".fields").first.locator("dd")
        expect(fields).to_have_text(["HE17", "REGUP", "QA", "cheap", "3.17", "60.000"])


def test_a_price_appears_when_its_market_clears(browser, market, served):
    an_auction(market)
    with watched(browser, served) as page:
        page.goto(HOME)
        expect(page.locator("main")).to_contain_text("No capacity auction has set a price")
        expect(page.get_by_role("status")).to_have_text("Live")
        market.reach(cutoffs.market(market.day, "DA"))
        expect(page.get_by_role("link", name="7.93")).to_be_visible()
        expect(page.locator(".legendtext")).to_have_text("REGUP")
        market.settle()
        expect(page.locator(".about")).to_contain_text("Settled")
        expect(page.locator("#live")).to_have_text("")


def test_a_chart_gives_values_on_hover_and_zooms_and_a_table_downloads(browser, market, served):
    an_auction(market)
    rows = (f"17,{i},{z},{p + i}" for i in (1, 2, 3, 4) for z, p in (("<b>N", 40), ("WEST", -9)))
    market.given(energy_prices="\n".join(["hour,interval,zone,price", *rows]))
    market.settle()
    with watched(browser, served) as page:
        page.goto(HOME)
        plot = point_at(page, "Real-time energy", 16.45)  # late in HE17's second interval
        expect(plot.locator(".hoverlayer .legendtext")).to_have_text(
            ["HE17.2", "<b>N: 42.00", "WEST: \N{MINUS SIGN}7.00"]
        )
        expect(plot.locator(".xtick").first).to_have_text("00:00")
        point_at(page, "Real-time energy", 15.9)
        page.mouse.down()
        point_at(page, "Real-time energy", 17.1)
        page.mouse.up()
        expect(plot.locator(".xtick").first).to_have_text("16:00")
        other = page.get_by_role("figure", name="Day-ahead capacity")
        expect(other.locator(".xtick").first).to_have_text("16:00")
        other.hover()
        other.get_by_label("Reset axes").click()
        expect(plot.locator(".xtick").first).to_have_text("00:00")

        with page.expect_download() as arrival:
            page.get_by_role("link", name="Download Hour by hour as CSV").click()
        assert arrival.value.suggested_filename == "2003-07-15-prices-hour-by-hour.csv"
        assert arrival.value.path().read_text() == "Hour,REGUP\nHE17,7.93\n"


def test_from_a_resources_charts_to_the_line_behind_its_revenue(browser, market, served):
    two_batteries(market)
    with watched(browser, served) as page:
        page.goto(f"/login?token={served.token('QA')}")
        for link in ("Resources", "ESR_A"):
            page.get_by_role("link", name=link, exact=True).click()
        plot = point_at(page, "State of charge", 0.38)  # 00:22:48
        expect(plot.locator(".hoverlayer .legendtext")).to_have_text(
            ["00:20:20 to 00:25:20", "State of charge: 48"]
        )
        for link in ("$30.00", "HE01.2"):  # (12 - 8) MW for a quarter of an hour, at $30
            page.get_by_role("link", name=link, exact=True).click()
        expect(page.get_by_role("heading", level=1)).to_contain_text("RTEIAMT")
        expect(page.locator("main")).to_contain_text("The energy that the resource put out")


def test_every_page_fits_a_phone(browser, resettled, served):
    phone = {"width": 390, "height": 800}
    with browser.new_context(base_url=served.url, viewport=phone) as context:
        page = context.new_page()
        page.goto(f"/login?token={served.token('auditor')}")
        for path in ("/", *(f"{HOME}/{slug}" for slug in PAGES)):
            page.goto(path)
            page.wait_for_function("() => !document.querySelector('.plot:empty')")
            assert page.evaluate("document.documentElement.scrollWidth") == 390, path
