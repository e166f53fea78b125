"""The columns of the disclosure's files, from 2010 to today."""

from opday_services.intake.importing.headings import (
    MCPC,
    POINT,
    POINT_PRICE,
    QSE,
    RESOURCE,
    SERVICE,
    Heading,
    unused,
)
from opday_services.intake.importing.shape import Shape, Step

AWARDED = Heading("awarded", "(.+?)a?awarded")
"""The Public API has one REGUPAawarded."""
PRICED = Heading("mcpc", "(.+)(?<!capped)mcpc")
ENERGY = Heading("awarded quantity")
BLOCK_PRICE, BLOCK_MW = (
    Heading("price1", r"price(\d+)(\D.*)"),
    Heading("quantity mw1", r"quantitymw(\d+)"),
)
CURVE = Heading("offer curve", "((?:rrs|ecrs|off|online|reg).*)offercurve")
ARRANGED = Heading("total self-arranged AS", "totalselfarrangedas(.+)")
SOLD = Heading("energy only offer award in MW")
BOUGHT = Heading("energy only bid award in MW")
TOTAL = Heading("total award")
OFFER_ID, BID_ID = Heading("offer ID", is_key=True), Heading("bid ID", is_key=True)

HSL, LSL = Heading("HSL"), Heading("LSL")
MPC = Heading("max power consumption", "maxpowerconsumption(?:forloadresource)?")
LPC = Heading("low power consumption", "lowpowerconsumption(?:forloadresource)?")
TYPE, STATUS = Heading("resource type"), Heading("resource status")
MINIMUM_ENERGY = Heading("min gen cost")
CURVE_MW = Heading("QSE submitted curve-MW1", r"qsesubmittedcurvemw(\d{1,2})")
CURVE_PRICE = Heading("QSE submitted curve-price1", r"qsesubmittedcurveprice(\d{1,2})")

OF_A_RESOURCE = unused(
    "dme(?:name)? resourcetype qsesubmittedcurve(?:mw#|price#)? startup(?:hot|inter|cold)"
    " mingencost hsl lsl resourcestatus (?:max|low)powerconsumption(?:forloadresource)?"
)
OF_AN_OFFER = unused(
    "dme(?:name)? multihourblock(?:flag)? blockindicator(?:#|s) nclrflag resourcetype"
)

RESOURCE_AWARDS = Shape(
    "resources' awards",
    Step.HOUR,
    needs=(RESOURCE, Heading("awarded", "(.+)awarded|awardedquantity")),
    uses=(QSE, AWARDED, PRICED, ENERGY, POINT, POINT_PRICE),
    ignores=OF_A_RESOURCE,
    clears_with=(HSL, LSL, MPC, LPC, TYPE, STATUS, MINIMUM_ENERGY, CURVE_MW, CURVE_PRICE),
)
OFFERS = Shape(
    "resources' AS offers",
    Step.HOUR,
    needs=(RESOURCE, BLOCK_PRICE, BLOCK_MW),
    uses=(QSE,),
    ignores=OF_AN_OFFER,
    repeats_keys=True,
)
OFFER_CURVES = Shape(
    "AS offers as gridstatus's curves", Step.HOUR, (RESOURCE, CURVE), (QSE,), OF_AN_OFFER
)
SELF_ARRANGED = Shape("QSEs' self-arranged AS", Step.HOUR, (QSE, ARRANGED))
ENERGY_OFFER_AWARDS = Shape(
    "energy-only offer awards",
    Step.HOUR,
    needs=(QSE, POINT, SOLD),
    uses=(POINT_PRICE, OFFER_ID),
    may_be_empty=True,
)
ENERGY_BID_AWARDS = Shape(
    "energy bid awards",
    Step.HOUR,
    needs=(QSE, POINT, BOUGHT),
    uses=(POINT_PRICE, BID_ID),
    may_be_empty=True,
)
AS_ONLY_AWARDS = Shape(
    "AS-only awards",
    Step.HOUR,
    needs=(QSE, SERVICE, TOTAL),
    uses=(MCPC, OFFER_ID),
    ignores=unused("quantity#award"),
    may_be_empty=True,
)
