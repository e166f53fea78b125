"""The XML in which a QSE receives its own awards. All data is made up."""

import pytest

from opday_services.intake import limits

DAY = "2025-07-01"


def span(first=0, last=1):
    start, end = (f"{DAY}T{hour:02}:00:00-05:00" for hour in (first, last))
    return f"<startTime>{start}</startTime><endTime>{end}</endTime>"


def award(kind, body, hours=(0, 1)):
    about = f"<qse>QA</qse>{span(*hours)}<tradingDate>{DAY}</tradingDate>"
    return f"<{kind}>{about}{body}</{kind}>"


def service(product, tag, price, *mw, more=""):
    blocks = "".join(
        f"<OnLineReserves><xvalue>{each}</xvalue><{tag}>{price}</{tag}><block>1</block>"
        "</OnLineReserves>"
        for each in mw
    )
    about = f"<resource>G1</resource><asType>{product}</asType>"
    return award("AwardedAS", f"{about}<awardedMW>{span()}{blocks}</awardedMW>{more}")


def award_set(*awards, market="DAM"):
    return (
        '<AwardSet xmlns="http://www.ercot.com/schema/2007-06/nodal/ews">'
        f"<tradingDate>{DAY}</tradingDate><marketType>{market}</marketType>{''.join(awards)}"
        "</AwardSet>"
    )


ENERGY = award("AwardedEnergyOffer", "<resource>G1</resource><awardedMWh>40</awardedMWh>")
AWARD_SET = award_set(
    service("Reg-Up", "REGUP", 4, 10, 2.5),
    service("RRSPF", "RRS", 1.5, 3),
    service("RRSFF", "RRS", 1.5, 1),
    ENERGY,
    award(
        "AwardedEnergyBid",
        "<awardedMWh>3</awardedMWh><spp>20</spp><bidId>b1</bidId><sp>HB_WEST</sp>",
        hours=(0, 2),
    ),
    award(
        "AwardedEnergyOnlyOffer",
        "<awardedMWh>2</awardedMWh><spp>30.5</spp><bidId>o1</bidId><sp>G1_RN</sp>",
    ),
    award(
        "AwardedASOnlyOffer",
        f"<asType>Non-Spin</asType><bidID>x1</bidID><awardedMWh>{span()}"
        + "<CurveData><xvalue>5.0</xvalue><y1value>7</y1value></CurveData>" * 2
        + "</awardedMWh>",
    ),
    award("AwardedPTPObligation", "<awardedMW>9</awardedMW>"),
)


def test_each_kind_of_award_is_settled_once_the_resources_point_is_known(desk):
    said = desk.bring(AWARD_SET)
    assert "1 AwardedPTPObligation were not read" in said
    assert "No file names the settlement point of 1 resources, such as G1" in said
    assert desk.table("ancillary_only_awards", "service", "bid", "mw") == [("NSRS", "x1", "10")]
    desk.run()
    assert ("QA", "DAESAMT") in desk.report("gaps", DAY, "qse", "charge")
    desk.bring(
        "Delivery Date,Hour Ending,QSE,Resource Name,Awarded Quantity,Settlement Point Name\n"
        "04/30/2025,1,QA,G1,,G1_RN\n"
    )
    assert {line[1:] for line in desk.statement(DAY) if line[0] == "QA"} == {
        ("PCRUAMT", "-50.00"),  # (10 + 2.5) * 4
        ("PCRRAMT", "-6.00"),  # (3 + 1) * 1.5
        ("DAESAMT", "-1281.00"),  # (40 + 2) * 30.5
        ("DAEPAMT", "60.00"),  # 3 * 20, in each of two hours
    }
    assert desk.table("energy_bid_awards", "hour", "mw") == [("1", "3"), ("2", "3")]


def test_a_set_inside_a_message_and_in_utf_16_is_read(desk):
    desk.bring(f"<Envelope><Payload>{award_set(ENERGY)}</Payload></Envelope>".encode("utf-16"))
    assert desk.table("energy_awards", "qse", "resource", "mw") == [("QA", "G1", "40")]


def test_a_supplemental_market_is_the_one_that_the_disclosure_has(desk):
    own = service("Reg-Up", "REGUP", 9, 2, more="<SASMid>20250630224505</SASMid>")
    desk.bring(award_set(own, market="SASM"))
    desk.bring(
        "SASM ID,Delivery Date,Hour Ending,Resource Name,REGUP Awarded,REGUP MCPC\n"
        "06/30/2025 10:45:05 PM,07/01/2025,1,G1,2,9\n"
    )
    assert desk.table("supplemental_awards", "market", "mw") == [("SASM-20250630-224505", "2")]
    assert "published_awards.csv" not in desk.tables()


def test_an_award_with_no_price_takes_the_published_mcpc(desk):
    mcpcs = "DeliveryDate,HourEnding,AncillaryType,MCPC\n07/01/2025,01:00,REGUP,6\n"
    desk.bring(award_set(service("Reg-Up", "REGUP", "", 10)), mcpcs)
    assert ("QA", "PCRUAMT", "-60.00") in desk.statement(DAY)


@pytest.mark.parametrize("kind", ["internal", "external"])
def test_no_entity_is_resolved(desk, kind):
    (desk.path / "name").write_text("G9")
    value = '"G9"' if kind == "internal" else f'SYSTEM "{(desk.path / "name").as_uri()}"'
    content = f"<!DOCTYPE AwardSet [<!ENTITY r {value}>]>{award_set(ENERGY.replace('G1', '&r;'))}"
    assert "it has a DOCTYPE" in desk.bring(content, exits=2)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (AWARD_SET[:-20], "cannot be read as a QSE's awards in XML"),
        (award_set(award("AwardedCRR", "")), "1 AwardedCRR were not read"),
        (award_set(), "it has no award"),
        (award_set(ENERGY, market="RUC"), "its market is 'RUC'"),
        (award_set(service("RRSPF", "RRS", 1, 3), market="SASM"), "SASMid is missing"),
        (award_set(ENERGY.replace("T01:00", "T00:15")), "not 1 to 25 whole hours"),
        (award_set(ENERGY.replace("40", "")), "award 1, AwardedEnergyOffer: awardedMWh is missing"),
        (award_set(*(service("RRSPF", "RRS", 1, mw) for mw in (3, 4))), "two values of RRSPF"),
        (award_set(service("REGUP-RRS-ONNS", "RRS", 1, 3)), "REGUP-RRS-ONNS is no part of"),
        ("<a>" * 65 + "</a>" * 65, "nested over 64 deep"),
    ],
    ids=lambda value: "file" if "<" in value else value,
)
def test_a_bad_set_is_refused(desk, content, message):
    assert message in desk.bring(content, exits=2)


@pytest.mark.parametrize(
    ("limit", "message"), [("DOCUMENT_BYTES", "over the limit"), ("DOCUMENT_ROWS", "over 3 hours")]
)
def test_a_set_past_a_limit_is_refused(desk, monkeypatch, limit, message):
    monkeypatch.setattr(limits, limit, 3)
    assert message in desk.bring(AWARD_SET, exits=2)


def test_a_damaged_set_is_refused_even_beside_a_report_but_another_document_is_not(desk):
    assert "page.xml was left out" in desk.bring({"a.xml": AWARD_SET, "page.xml": "<html><p>"})
    assert "b.xml" in desk.bring({"a.xml": AWARD_SET, "b.xml": AWARD_SET[:-20]}, exits=2)
