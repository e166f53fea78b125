"""Which market designs read each scenario table."""

from opday_events import Fact
from opday_events.rulebook import Design

_ZONAL, _NODAL, _RTC = Design
_SHARED = {
    (_ZONAL, _NODAL, _RTC): """
        capacity_prices forced_outages load_outlook load_shares lses meter plan published_awards
        qses requirement_outlook resources self_arranged system_scans telemetry zones
    """,
    (_ZONAL, _NODAL): """
        capacity_bids defaults emergency_capacity energy_prices excluded_periods fuel_prices
        issued_forecasts load_forecast price_corrections price_substitutions provisions
        published_mcpc recalls reserve_calls rmr_outlook withdrawals
    """,
    (_NODAL, _RTC): """
        day_ahead_prices emergencies energy_awards energy_bid_awards energy_offer_awards
        resource_exclusions resource_parameters
    """,
}
SHARED = {table: designs for designs, tables in _SHARED.items() for table in tables.split()}


def designs_reading(table: str, kind: type[Fact]) -> tuple[Design, ...]:
    """One that is not shared belongs to its folder's design. Zonal facts have no folder."""
    folders = kind.__module__.split(".")
    return SHARED.get(table) or (next((each for each in Design if each in folders), _ZONAL),)
