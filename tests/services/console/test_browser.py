"""The console in headless Chromium."""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from opday_events import cutoffs
from opday_services.console.router import PAGES
from tests.support.console import HOME, an_auction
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


@pytest.mark.parametrize("script", [True, False], ids=["with script", "without script"])
def test_from_the_days_page_to_a_bid_behind_a_statement_line(browser, resettled, served, script):
    with browser.new_context(base_url=served.url, java_script_enabled=script) as context:
        page, complaints, requests = context.new_page(), [], []
        page.on("console", lambda said: said.type == "error" and complaints.append(said.text))
        page.on("request", lambda request: requests.append(request.url))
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
    assert complaints == []
    assert all(url.startswith(served.url) for url in requests)


def test_a_price_appears_when_its_market_clears(browser, market, served):
    an_auction(market)
    with browser.new_context(base_url=served.url) as context:
        page = context.new_page()
        page.goto(HOME)
        expect(page.locator("main")).to_contain_text("No capacity auction has set a price")
        market.reach(cutoffs.market(market.day, "DA"))
        expect(page.get_by_role("link", name="7.93")).to_be_visible()
        expect(page.get_by_role("status")).to_have_text("Live")


def test_every_page_fits_a_phone(browser, resettled, served):
    phone = {"width": 390, "height": 800}
    with browser.new_context(base_url=served.url, viewport=phone) as context:
        page = context.new_page()
        page.goto(f"/login?token={served.token('auditor')}")
        for path in ("/", *(f"{HOME}/{slug}" for slug in PAGES)):
            page.goto(path)
            assert page.evaluate("document.documentElement.scrollWidth") == 390, path
