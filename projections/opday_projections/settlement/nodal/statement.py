"""The parts of ERCOT's real statements since 2010. Those that a design lacks get a note."""

from datetime import date

from opday_projections.settlement.notes import Notes, StatementPart, unsettled

_RTC, _BEFORE_RTC = date(2025, 12, 5), date(2025, 12, 4)
PARTS = (
    StatementPart("DAMWAMT", "day-ahead make-whole, and its charge to buyers", "4.6.2.3"),
    StatementPart("DARTOBLAMT", "PTP obligations bought day-ahead", "4.6.3"),
    StatementPart("DAPCRUOAMT", "day-ahead awards of services with no resource", "4.6.4.1", _RTC),
    StatementPart("PCRUAMT", "day-ahead payments for services", "4.6.4.1"),
    StatementPart("DARUAMT", "day-ahead charges for services", "4.6.4.2"),
    StatementPart("RUCMWAMT", "RUC make-whole, clawback and decommitment, and their uplift", "5.7"),
    StatementPart("RTEIAMT", "real-time energy imbalance", "6.6.3"),
    StatementPart("RTDCIMPAMT", "imports over DC ties", "6.6.3.4"),
    StatementPart("BLTRAMT", "block load transfers", "6.6.3.5"),
    StatementPart("RTCCAMT", "congestion on self-schedules", "6.6.4"),
    StatementPart("SPDAMT", "set point deviation", "6.6.5", _RTC),
    StatementPart("RMRSBAMT", "Reliability Must-Run service", "6.6.6"),
    StatementPart("VSSVARAMT", "voltage support", "6.6.7"),
    StatementPart("BSSAMT", "Black Start service", "6.6.8"),
    StatementPart("EMREAMT", "emergency energy", "6.6.9"),
    StatementPart("LARTRNAMT", "real-time revenue neutrality", "6.6.10"),
    StatementPart("LAFFSSAMT", "Firm Fuel Supply Service", "6.6.14", date(2022, 11, 15)),
    StatementPart(
        "RTASIAMT", "real-time imbalance of reserves", "6.7", date(2014, 6, 1), _BEFORE_RTC
    ),
    StatementPart("DARTPCRUAMT", "the true-up of obligations for services", "6.7.1", _RTC),
    StatementPart("RTRUIMBAMT", "real-time imbalance of services", "6.7.2", _RTC),
    StatementPart("RTOBLAMT", "PTP obligations settled in real time", "7.9.2"),
    StatementPart("LACRRAMT", "congestion revenue rights, and their balancing account", "7.9"),
    StatementPart("ESACAMT", "ERCOT's administration fee", "9.16.1"),
)
UNSETTLED = Notes(lambda book, rules: unsettled(PARTS, book.day, rules))
