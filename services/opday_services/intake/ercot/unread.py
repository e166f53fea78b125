"""ERCOT's reports that are not read. They are refused by name, and never taken for one that is."""

from opday_services.intake.ercot.real_time.prices import DEPLOYMENTS
from opday_services.intake.ercot.real_time.resources import OFFER_CURVES
from opday_services.intake.importing.headings import unused
from opday_services.intake.importing.shape import Shape, Step

_HOUR, _INTERVAL, _RUN = Step.HOUR, Step.INTERVAL, Step.RUN
_PRODUCTS = "reg(?:up|dn) rrs(?:pfr|ffr|ufr)? ecrs(?:s|m|sd|md)? nspin nspnm"
_POSTED = "publishtime|post(?:ed)?datetime"
_NAMES = "qse(?:name)? dme(?:name)? resourcename resourcetype"
_POINT = "settlementpoint(?:name)?|location"
_POINT_TYPE = "settlementpointtype|locationtype"
_PLAN = "status (?:high|low)(?:sustained|emergency)limit m(?:in|ax)soc hourbeginningplannedsoc"
_BLOCKS = r"price#\D.* quantitymw# blockindicator# multihourblock(?:flag)?"
_CURVE_KIND = "multihourblock.* block(?:or)?curve.*"
_ADDERS = f"systemlambda rtrdp.* {DEPLOYMENTS} rt(?:or|off)(?:dp|p)a"
_RTD = "intervalid intervalending (?:ie|interval)repeathourflag"
_PATH = "settlementpointsource settlementpointsink"
_ZONES = "coast east farwest north northcentral south southcentral southern west houston"
_CONSTRAINT = "constraint(?:id|name) contingencyname"
_LINE = f"{_CONSTRAINT} (?:from|to)station(?:kv)?"
_CORRECTED = "pricecorrectiontime"
_CAPABILITY = "cap(?:regup|regdn|rrs|ecrs|nspin)+"
_REGIONS = "(?:gen|cophsl|hsl|stwpf|wgrpp|stppf|pvgrpp)(?:systemwide|loadzone.+)"
_WIND = "(?:gen|cophsl|stwpf|wgrpp)(?:panhandle|coastal|south|west|north)"
_SUN = "(?:gen|cophsl|stppf|pvgrpp)(?:center|north|far|south)(?:west|east)"


def _file(code: str, title: str, step: Step | None, needs: str, has: str = "") -> tuple[str, Shape]:
    return code, Shape(title, step, unused(needs), ignores=unused(has))


# fmt: off
UNREAD = (
    # Real time, by SCED run or by interval
    _file("NP3-965-ER", "self-arranged AS in the 60-day SCED disclosure", _RUN,
          "qse(?:name)? regup", _PRODUCTS),
    _file("NP3-965-ER", "overridden limits in the 60-day SCED disclosure", _RUN,
          "hdlmanual", "participantname resourcename [hl]dl(?:original|manual|final) reasoncode"),
    _file("NP3-965-ER", "DSR load in the 60-day SCED disclosure", _RUN,
          "totaltelemetereddsrloads", _NAMES),
    _file("NP3-965-ER", "offer updates in the 60-day SCED disclosure", None,
          "ophourupdates|countofupdates.+", "resourcename reason astype"),
    _file("NP6-322-CD", "SCED's system lambda", _RUN,
          "(?:capped)?systemlambda", "uncappedsystemlambda"),
    _file("NP6-323-CD", "price adders before 2025-12-05", _RUN, "systemlambda rtorpa", _ADDERS),
    _file("NP6-324-CD", "15-minute price adders", _INTERVAL, "rtrdpru", _ADDERS),
    _file("NP6-787-CD", "LMPs by electrical bus", _RUN,
          "electricalbus (?:capped)?lmp", "uncappedlmp"),
    _file("NP6-325-CD", "indicative price adders", None,
          "rtdtimestamp rtrdpa", f"{_RTD} {_ADDERS}"),
    _file("NP6-329-CD", "indicative MCPCs", None, "rtdtimestamp regup", f"{_RTD} {_PRODUCTS}"),
    _file("NP6-970-CD", "indicative LMPs", None,
          "rtdtimestamp lmp", f"{_RTD} {_POINT} {_POINT_TYPE}"),
    _file("NP6-327-CD", "LMPs of settlement-only generators", _RUN,
          "meterlmp", f"{_NAMES} stationname voltagelevel metername rtrdpa finallmp"),
    _file("NP6-328-CD", "resources' total AS capability", _RUN, _CAPABILITY),
    _file("NP6-86-CD", "SCED's shadow prices", _RUN,
          "shadowprice", f"{_LINE} maxshadowprice limit value violatedmw cctstatus"),
    _file("NP4-412-CD", "hours of emergency pricing", None,
          "hourshcapdam", "rtsystemlambda.* rtrdpa hcapdam"),
    # Corrections of prices that are not read
    _file("NP4-196-M", "corrected LMPs by electrical bus", _HOUR,
          "lmpcorrected", f"electricalbus lmporiginal {_CORRECTED}"),
    _file("NP4-197-M", "corrected LMPs by electrical bus", _RUN,
          "electric(?:albus|busname) (?:capped)?lmpcorrected",
          f"(?:(?:un)?capped)?lmporiginal uncappedlmpcorrected {_CORRECTED}"),
    _file("NP4-197-M", "corrected shadow prices", _RUN,
          "shadowpricecorrected",
          f"{_CONSTRAINT} (?:shadowprice|limit|value)(?:original|corrected) {_CORRECTED}"),
    _file("NP4-197-M", "corrected prices of settlement-only generators", None,
          f"metername {_CORRECTED}",
          f"{_NAMES} (?:meterlmp|rtorpa|rtrdpa|finallmp|price)(?:original|corrected)"),
    # The Day-Ahead Market
    _file("NP3-966-ER", "energy-only offers, before they clear", _HOUR,
          "energyonlyoffer(?:mw#|curve)",
          f"{_NAMES} {_POINT} energyonlyofferprice# (?:energyonly)?offerid {_CURVE_KIND}"),
    _file("NP3-966-ER", "energy bids, before they clear", _HOUR,
          "energyonlybid(?:mw#|curve)",
          f"{_NAMES} {_POINT} energyonlybidprice# (?:energyonly)?bidid {_CURVE_KIND}"),
    _file("NP3-966-ER", "AS-only offers, before they clear", _HOUR,
          "qse(?:name)? asonlyoffermw#|offercurve", "offerid astype asonlyofferprice#"),
    _file("NP3-966-ER", "PTP obligations", _HOUR,
          f"qse(?:name)? {_PATH}",
          "mw price offerid bidid crrid multihourblock.* ptpbid(?:awardmw|mw|price)"),
    _file("NP4-179-CD", "the total MW of AS offers", _HOUR, "rrs(?:pfr|ffr|ufr)", _PRODUCTS),
    # Until 2022 only the name of its flag told this from a year's MCPCs.
    _file("NP4-179-CD", "the total MW of AS offers", _HOUR, "regup rrs dstflag", _PRODUCTS),
    _file("NP4-19-CD", "the aggregate AS offer curve", _HOUR,
          "ancillarytype|astype price quantity"),
    _file("NP4-212-CD", "the AS demand curves", None,
          "demandcurvepoint", f"astype quantity price {_POSTED}"),
    _file("NP4-532-CD", "the MW of AS that were sold", _HOUR, "astype quantity"),
    _file("NP4-183-CD", "day-ahead LMPs by bus", _HOUR, "busname|location lmp", _POINT_TYPE),
    _file("NP4-191-CD", "day-ahead shadow prices", _HOUR,
          "shadowprice", f"{_LINE} constraint(?:limit|value) violationamount deliverytime"),
    _file("NP4-192-CD", "the energy that was bought day-ahead", _HOUR,
          "totaldamenergybought", _POINT),
    _file("NP4-193-CD", "the energy that was sold day-ahead", _HOUR, "totaldamenergysold", _POINT),
    _file("NP4-523-CD", "the day-ahead system lambda", _HOUR, "systemlambda", _POSTED),
    _file("NP4-791-CD", "the offer caps", None, "swcaptype", f"(?:da|rt)swcap {_POSTED}"),
    _file("NP4-159-CD", "load distribution factors", None,
          "distributionfactor",
          f"ldf(?:date|hour) substation loadid mvardistributionfactor mridload {_POSTED}"),
    # Other disclosures
    _file("NP1-301", "the 60-day snapshot of operating plans", None,
          "highsustainedlimit", f"{_NAMES} {_PLAN} {_PRODUCTS}"),
    _file("NP3-991-EX", "the 60-day updates of operating plans", None,
          "highsustainedlimit updatetime", f"{_NAMES} {_PLAN} {_PRODUCTS} cancelflag submittime"),
    _file("NP3-906-EX", "the 2-day AS offer curves of SCED", _RUN, r"mwoffered \D+offerprice"),
    _file("NP3-907-EX", "the 2-day energy curves of the DAM", _HOUR, "mw price"),
    _file("NP3-908-ER", "the 2-day energy curves of SCED", _RUN, "mw price"),
    _file("NP3-909-ER", "the 2-day PTP obligation bids", _HOUR, _PATH, "ptpbid(?:awardmw|price)"),
    _file("NP3-909-ER", "the 2-day totals of cleared energy", _HOUR, "sum(?:dam|3po|esr).*cleared"),
    _file("NP3-910-ER", "the 2-day summaries of generation and load", _RUN,
          "sum(?:basepoint|telem|gentelem|[hl]asl|.*outputsched).*", "aggloadsummary"),
    _file("NP3-914-EX", "the highest AS offers that SCED took", _RUN,
          "resourcename astype price", f"{_NAMES} quantity"),
    _file("NP3-915-EX", "the highest AS offers that the DAM took", _HOUR,
          "resourcename astype price", f"{_NAMES} blockindicator quantity"),
    _file("NP3-987-EX", "offers behind a high price", None,
          "fipx#", f"{_NAMES} {OFFER_CURVES} {_BLOCKS} lmp (?:rt)?mcpc"),
    # Forecasts and the state of the system
    _file("NP3-565-CD", "a load forecast by model", _HOUR,
          "systemtotal model", f"{_ZONES} inuseflag {_POSTED}"),
    _file("NP3-560-CD or NP3-561-CD", "a load forecast", _HOUR,
          f"systemtotal deliverydate|{_POSTED}", _ZONES),
    _file("NP3-566-CD", "a load forecast by study area", _HOUR, "valley", f"model {_POSTED}"),
    _file("NP3-233-CD", "the capacity on outage", _HOUR,
          "total(?:resource|irr|newequipresource)mw.*", _POSTED),
    _file("NP3-763-CD", "short-term adequacy", _HOUR,
          "cap(?:gen|load)res.*", f"offavailmw.* availcap(?:gen|res) {_CAPABILITY} {_POSTED}"),
    _file("NP3-764-CD", "capacity on-line in SCED and off-line in plans", None,
          "sumsced.+", "ructimestamp"),
    _file("NP3-765-CD", "DC tie schedules", None,
          "dctie", f"(?:gmt)?intervalending mw importexport {_POSTED}"),
    _file("NP4-442-CD", "wind forecasts by model", _HOUR,
          "region value model", f"inuseflag {_POSTED}"),
    _file("NP4-732-CD", "hourly wind output", _HOUR, "stwpfsystemwide", f"{_REGIONS} {_POSTED}"),
    _file("NP4-742-CD", "hourly wind output by region", _HOUR,
          "stwpfpanhandle", f"{_REGIONS} {_WIND} {_POSTED}"),
    _file("NP4-737-CD", "hourly solar output", _HOUR, "stppfsystemwide", f"{_REGIONS} {_POSTED}"),
    _file("NP4-745-CD", "hourly solar output by region", _HOUR,
          "stppffarwest", f"{_REGIONS} {_SUN} {_POSTED}"),
    _file("NP4-738-CD", "five-minute solar output", None,
          "intervalending gensystemwide", f"{_REGIONS} {_POSTED}"),
    _file("NP4-746-CD", "five-minute solar output by region", None,
          "intervalending genfarwest", f"{_REGIONS} {_SUN} {_POSTED}"),
    _file("NP4-733-CD", "five-minute wind output", None,
          "intervalending lzwest", f"{_REGIONS} lz(?:southhouston|north) {_POSTED}"),
    _file("NP4-743-CD", "five-minute wind output by region", None,
          "intervalending panhandle", f"{_REGIONS} {_ZONES} {_POSTED}"),
    _file("NP5-526-CD", "projected AS deployment factors", _HOUR,
          "asdeploymentfactors", f"astype {_POSTED}"),
    _file("NP5-525-CD, NP5-527-CD or NP5-528-CD", "RUC's AS deployment factors", _HOUR,
          "asdeploymentfactors ructimestamp", f"astype {_POSTED}"),
)
# fmt: on
