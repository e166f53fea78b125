"""Every table downloads as CSV."""

from codecs import BOM_UTF8

from opday_services.console.router import PAGES
from tests.support.console import HOME, an_auction, downloaded, visit


def test_every_table_has_a_download_with_all_its_rows(api, resettled):
    for path in ("/", *(f"{HOME}/{slug}" for slug, page in PAGES.items() if page.label)):
        page = visit(api, "auditor", path)
        assert len(page.downloads) == page.html.count("<table>"), path
        files = [downloaded(api, "auditor", address) for address in page.downloads.values()]
        assert sum(map(len, files)) == len(page.rows) - page.html.count("<tfoot>"), path


def test_a_download_is_not_paged_and_keeps_the_pages_choices(api, market):
    rows = (f"{h},{i},{z},-1234.5" for h in range(1, 25) for i in (1, 2, 3, 4) for z in "AB")
    market.given(energy_prices="\n".join(["hour,interval,zone,price", *rows]))

    def file(**asked):
        page = visit(api, "public", f"{HOME}/reports", name="energy-prices", **asked)
        return downloaded(api, "public", page.downloads["Rows"])

    assert (len(file(page=2)), len(file(zone="B"))) == (1 + 192, 1 + 96)
    assert file(zone="B")[1] == ["2003-07-15", "1", "N", "1", "B", "-1234.50", "published"]
    assert api.get("public", HOME, csv="Nothing").status_code == 404


def test_text_stays_text(api, market):
    an_auction(market, '"Zoë, Inc."', "=HYPERLINK(1)")
    market.settle()
    address = visit(api, "auditor", f"{HOME}/stacks").downloads["Bids"]
    assert downloaded(api, "auditor", address)[1][:3] == ["Zoë, Inc.", "'=HYPERLINK(1)", "3.17"]
    assert api.get("auditor", address).content.startswith(BOM_UTF8)
