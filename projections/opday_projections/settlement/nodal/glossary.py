"""The meanings of the nodal design's determinants."""

from opday_projections.settlement.glossary import Glossary

DAY_AHEAD = Glossary(
    {
        "DASPP": "The day-ahead price of energy at the settlement point",
        "DAES": "The energy that the QSE sold day-ahead at the settlement point",
        "DAEP": "The energy that the QSE bought day-ahead at the settlement point",
        "DAEAMTTOT": "What buyers of day-ahead energy paid, less what sellers were paid",
        "PC{}R": "The {} that the QSE's resources were awarded day-ahead",
        "DA{}O": "The QSE's day-ahead obligation for {}",
        "DA{}OTOT": "All QSEs' day-ahead obligations for {}",
        "DASA{}Q": "The {} that the QSE arranged for itself",
        "DA{}Q": "The QSE's obligation for {}, less what it arranged for itself",
        "DA{}QTOT": "All QSEs' obligations for {}, less what they arranged for themselves",
    }
)
REAL_TIME = Glossary(
    {
        "RTSPP": "The real-time price of energy at the settlement point",
        "RTAML": "Adjusted Metered Load: the energy that the QSE's load took",
        "TLMP": "The seconds of the interval for which a dispatch run held",
        "TWTG": "The energy that telemetry shows the resource to have put out",
        "OGEN": "The energy put out above the tolerance",
        "UGEN": "The energy by which output fell below the tolerance",
        "K1": "The tolerance for too much output, as a part of what was expected",
        "Q1": "The tolerance for too much output, in MW",
        "PR1": "The least price at which too much output is charged",
        "K2": "The tolerance for too little output, as a part of what was expected",
        "Q2": "The tolerance for too little output, in MW",
        "PR2": "The negative of the least price at which too little output is charged",
        "KIRR": "The tolerance of curtailed wind or solar, as a part of what was expected",
        "N": "How many resources of the group share the excess",
    }
)
SUPPLEMENTAL_MARKETS = Glossary(
    {
        "RTPC{}": "The {} that the QSE was awarded in a supplemental market",
        "{}FQ": "The {} that the QSE failed to provide",
        "{}O": "The QSE's obligation for {}, over all markets",
        "{}OTOT": "All QSEs' obligations for {}, over all markets",
        "SA{}Q": "The {} that the QSE arranged for itself, over all markets",
        "{}Q": "The QSE's net obligation for {}, over all markets",
        "{}QTOT": "All QSEs' net obligations for {}, over all markets",
        "{}COST": "The QSE's share of the hour's net cost of {}",
        "{}COSTTOT": "The hour's net cost of {}",
    }
)
BASE_POINTS = Glossary(
    {
        "AABP": "The output expected of the resource: its mean base point and regulation",
        "AVGBP": "The mean base point: the output that dispatch asked for",
        "AVGREG": "The mean regulation that the resource was told to give",
        "AVGTG": "The resource's mean telemetered output",
        "KP": "The part of the price that too little output is charged",
        "RTMG": "The resource's metered generation",
        "BP": "The base point before the emergency",
        "EBP": "An emergency base point",
        "AEBP": "The energy that the emergency base points asked for",
        "EBPPR": "The mean offered price, from the earlier base point to an emergency one",
        "EBPWAPR": "The weighted mean of those offered prices",
        "W": "A base point's weight: its MW times its seconds",
        "EMRE": "The energy given above the earlier base point",
        "EMREPR": "The amount by which the offered price exceeds the real-time one",
        "ODDCENTS": "The part of a cent that makes four quarters add up to the hour",
    }
)
COMMITMENT = Glossary(
    {
        "RUCG": "What Reliability Unit Commitment (RUC) guarantees: starts and minimum energy",
        "RUCHR": "The hours for which RUC committed the unit",
        "RUCMEREV": "The revenue from output up to the low limit, in those hours",
        "RUCEXRR": "Revenue less cost above the low limit, in those hours",
        "RUCEXRQC": "Revenue less cost in the adjoining hours that the QSE committed",
        "RUCCBFR": "The part of excess revenue that is clawed back in RUC's hours",
        "RUCCBFC": "The part that is clawed back in the QSE's own hours",
        "RUCSUFLAG": "1 if the start counts toward the guarantee",
        "START": "What one start adds to the guarantee",
        "INTO": "The extra cost of moving into the committed configuration",
        "OUTOF": "The extra cost of the committed configuration over the next one",
        "SUPR": "The price of a start: the offer, up to the cap",
        "SUPROTHER": "The price of a start of the other configuration",
        "SUO": "The resource's offer for a start",
        "SUCAP": "The cap on the price of a start",
        "MEPR": "The price of minimum energy: the offer, up to the cap",
        "MEO": "The resource's offer for minimum energy",
        "MECAP": "The cap on the price of minimum energy",
        "MECOST": "One interval's cost of output up to the low limit",
        "MEREV": "One interval's revenue from output up to the low limit",
        "MARGIN": "One interval's revenue less cost above the low limit",
        "NET": "One interval's revenue less cost",
        "LSL": "The Low Sustained Limit: the least that the unit can run at",
        "RTAIEC": "The mean offered cost of energy above the low limit",
        "AVOIDED": "The loss that the unit was spared by being taken off line",
        "LOSS": "One interval's part of that loss",
        "NCDCHR": "The hours in a row for which the unit was taken off line",
    }
)
CAPACITY_SHORT = Glossary(
    {
        "RUCMWAMTRUCTOT": "The hour's make-whole payments for one RUC process",
        "RUCCAPTOT": "The capacity that the process committed",
        "RUCCAPCREDIT": "The shortfall that the QSE has paid for under an earlier process",
        "RUCSF": "The QSE's shortfall of capacity",
        "RUCSFTOT": "All QSEs' shortfalls of capacity",
        "RUCSFRS": "The QSE's share of all shortfalls",
        "RTDCEXP": "The QSE's exports over DC ties",
        "WINDSNAP": "The QSE's wind capacity, as the process saw it",
    }
    | {
        variable + ending: f"{meaning}, {when}"
        for ending, when in (("SNAP", "as the process saw it"), ("ADJ", "an hour ahead"))
        for variable, meaning in (
            ("RUCSF", "The QSE's shortfall"),
            ("RUCCAP", "The QSE's capacity"),
            ("HASL", "What its resources could give besides ancillary services"),
            ("CAPACITYTRADES", "The capacity that it bought less sold in trades"),
            ("DAYAHEAD", "The energy that it bought less sold day-ahead"),
            ("ENERGYTRADES", "The energy that it bought less sold in trades"),
            ("DCIMP", "Its imports over DC ties"),
        )
    }
)
