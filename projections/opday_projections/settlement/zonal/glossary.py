"""The meanings of the zonal design's determinants."""

from opday_projections.settlement.glossary import Glossary

CAPACITY = Glossary(
    {
        "C{}": "The {} that the QSE was awarded",
        "COB{}": "The QSE's obligation for {}",
        "COB{}TOT": "All QSEs' obligations for {}",
        "SA{}": "The {} that the QSE arranged for itself",
        "NTO{}": "The QSE's net obligation for {}: what it left to the operator to buy",
        "NTO{}TOT": "All QSEs' net obligations for {}",
        "DQ{}": "The {} that the QSE defaulted on",
        "REQ{}": "The {} that the market had to buy",
    }
)
ENERGY = Glossary(
    {
        "MCPE": "The Market Clearing Price for Energy in the zone",
        "QRS": "The energy that the QSE scheduled from its resources in the zone",
        "SL": "The load that the QSE scheduled in the zone",
        "MR": "The metered energy of the resource, or of the QSE's resources",
        "RSRMR": "The energy planned from must-run units, which counts as scheduled",
        "IMBALANCE": "The net of all QSEs' lines for balancing energy",
        "INS": "The energy that the operator instructed",
        "PREMIUM": "The premium that the resource bid for being moved by itself",
        "PELC": "All payments for relieving local congestion",
        "FI": "The day's fuel index price",
    }
)
OUT_OF_MERIT = Glossary(
    {
        "BP": "The price that the resource's premium amounts to",
        "COST": "The verified cost that the QSE claimed",
        "EOOMUP": "The energy given out of merit, up to the instruction",
        "EOOMDN": "The energy given up out of merit, up to the instruction",
        "IOOMUP": "The energy that the resource was instructed to give out of merit",
        "IOOMDN": "The energy that the resource was instructed to give up out of merit",
        "HR": "The heat rate that turns the fuel index into a price for energy",
        "OL": "The level from which the resource's move is measured",
        "PEOOM": "All payments for out-of-merit energy",
        "BPRP": "The price of the resource's own bid for replacement reserve",
        "COOMRP": "The capacity that the resource provided out of merit",
        "COOMRPDAY": "The capacity that it provided out of merit, summed over the day's hours",
        "CRSP": "The multiple of the price that goes with the resource's count of uses",
        "PFOOMRP": "The multiple of the price that the resource earns",
        "USES": "How often the resource was used out of merit in the 90 days before",
        "VC": "The verified cost that the QSE claimed for the day",
    }
)
CONGESTION = Glossary(
    {
        "CSC": "The part for one Commercially Significant Constraint (CSC)",
        "SP": "The CSC's shadow price: what one more MW over it would have saved",
        "SF": "The shift factor: the part of the zone's net output that flows over the CSC",
        "ZONE": "The flow that the schedule in one zone puts on the CSC",
        "IMPACT": "The flow that the QSE's schedules put on the CSC",
        "IMPACTTOT": "The flow that all schedules put on the CSC",
        "TCR": "The Transmission Congestion Rights that the QSE holds on the CSC",
        "SCFC": "The amount collected for the System Congestion Fund",
        "SCFLIMIT": "The most that the System Congestion Fund may ever pay",
        "SCFPAID": "What the System Congestion Fund has paid so far",
        "UNFUNDED": "The cost of congestion that the fund could not pay",
        "FEE": "The fee for the System Congestion Fund on each MWh of load",
        "ROUNDING": "The part of a cent that makes the fund's part and the rest add up",
    }
)
REPLACEMENT_RESERVE = Glossary(
    {
        "MCPCRP": "The zone's price of replacement reserve, or the bid that stands for it",
        "MCPCSYS": "The price of replacement reserve in the cheapest zone",
        "ZCRP": "The replacement reserve that the QSE was awarded in the zone",
        "CRP": "The resource's part of that award",
        "LCRP": "The replacement reserve awarded for a local constraint",
        "PABCRP": "The price of the resource's bid, which it is paid as bid",
        "CL": "The least load that the QSE had scheduled when the reserve was bought",
        "MMS": "The mismatch in the QSE's schedule",
        "SPRP": "The CSC's shadow price in the market for replacement reserve",
        "CSCCOST": "What an award cost above the cheapest zone's price",
        "RPRSNET": "Payments for replacement reserve, less what other charges recovered",
    }
)
UP_LOAD = Glossary(
    {
        "AIML": "The baseline: what the load would have taken with no instruction",
        "BMR": "The metered energy of the Balancing Up Load",
        "BMRP": "Its metered load in the hour before the instruction",
        "BMRS": "Its metered load in one of the hours after the recall",
        "BUL": "The Balancing Up Load that was deployed",
        "DIBUL": "What the QSE generated beyond its dynamic load, instructions and schedule",
        "DQ": "The Balancing Up Load that was instructed",
        "DSL": "The QSE's dynamically scheduled load",
        "SRS": "The energy in the QSE's static schedules",
    }
)
STANDBY = Glossary(
    {
        "AvailFactor": "The part of standby that the unit's availability earns",
        "AvailGenCap": "The capacity that was available, summed over the last 4,380 hours",
        "AvailHours": "How many of the last 4,380 hours the unit was available",
        "AvailRedu": "The part of standby that is lost for low availability",
        "BillCap": "The capacity that is paid for",
        "BillPct": "The part of the contract's price that the unit's availability earns",
        "BSCP": "The hourly price in the Black Start contract",
        "FullEAF": "The availability from which standby is paid in full",
        "HrPrice": "The condenser's hourly standby price",
        "HrRollEAF": "The unit's availability over the last 4,380 hours",
        "MaxGenCap": "The capacity against which availability is measured",
        "MVA": "The condenser's rating",
        "RMRCap": "The capacity in the Reliability Must-Run (RMR) agreement",
        "StbyPrice": "The standby price for each MW and hour",
        "TestCap": "The capacity that the unit showed in its test",
        "TestCapRedu": "The part of standby that is lost for falling short in the test",
        "AnnualCost": "The yearly cost of the proxy turbine by which standby is priced",
        "CapitalCost": "What the proxy turbine costs to build",
        "DebtCRF": "The part of debt that is repaid each year, with interest",
        "DebtShare": "The part of the proxy turbine that is financed by debt",
        "EquityCRF": "The part of equity that is repaid each year, with its return",
        "FixedOM": "The proxy turbine's fixed cost of operation and maintenance",
        "Progression": "This year's price as a multiple of the level one",
        "ProxySize": "The proxy turbine's capacity",
        "StandbyShare": "The part of the proxy turbine's cost that standby pays",
    }
)
MUST_RUN = Glossary(
    {
        "RS": "The energy in the unit's delivery plan",
        "RP": "The part of the price that is given back on energy beyond the plan",
        "RMREnergyMult": "The heat rate in the agreement",
        "GasPrIndx": "The price of gas with its fees",
        "SwingFee": "The agreement's fee for varying its take of gas",
        "TransportFee": "The agreement's fee for transporting gas",
        "VarCostComp": "The agreement's variable cost other than fuel",
        "StartPr": "The agreement's price for a start",
        "RunPr": "The agreement's price for an hour of running",
        "Fee": "The agreement's fee for misconduct",
        "UMF": "1 if the day had misconduct that was not excused",
        "RMRCOST": "Payments to must-run units, less their rebates and fees",
        "SCCOST": "All payments to synchronous condensers",
    }
)
UNINSTRUCTED = Glossary(
    {
        "TUD": "The QSE's total uninstructed deviation",
        "ZUD": "The zone's part of that deviation",
        "D": "The deviation in one zone: the meter less the schedule and instructions",
        "GEN": "The QSE's metered generation in the zone",
        "INSEW": "The energy instructed for the whole system, and in no zone",
        "RESERVES": "The energy of reserves that were called in no zone",
        "REG": "The QSE's net regulation energy",
        "GOV": "The energy excused as a governor's response to frequency",
        "DSBUL": "The energy excused for interrupted load",
        "LR": "The energy that a load acting as a resource supplied",
        "LM": "That load's metered energy",
        "UOL": "That load's upper operating limit",
        "LOL": "That load's lower operating limit",
        "RM": "A renewable's metered energy",
        "RP": "A renewable's planned output",
        "RDEV": "The deviation of all the QSE's renewables",
        "RSCHED": "The planned energy of all the QSE's renewables",
        "RBAND": "The part of their plan by which renewables may deviate",
        "RENEW": "The deviation that the zone's renewables are excused",
        "UF": "The uninstructed factor: the part of the gain that is given back",
        "EREG": "The net regulation energy that the system deployed",
        "TOL": "The regulation energy up to which nothing is charged",
        "UPPER": "The regulation energy from which the whole gain is charged",
    },
    charges=("URC",),
)
VOLTAGE = Glossary(
    {
        "VP": "The price of reactive energy",
        "MVARINS": "The reactive energy both instructed and given beyond the unit's limit",
        "INS": "The reactive power that was instructed",
        "MVAR": "The reactive power that was metered, in the instructed direction",
        "H": "For how long the instruction held",
        "URL": "The Unit Reactive Limit: the reactive power that the unit owes unpaid",
        "RATING": "The unit's capacity",
        "RATIO": "The reactive power owed for each MW of capacity",
    },
    charges=("VARPAY",),
)
WITHHOLDING = Glossary(
    {
        "AWARDED": "The capacity that the QSE was awarded",
        "WITHHELD": "The capacity for which the operator withholds payment",
        "UNDELIVERED": "The part of the service that was not delivered",
        "OFFLINE": "The part of the hour in which the unit was off line",
        "UNBID": "The part of the energy bids owed that the QSE did not make",
        "OWED": "The energy bids that the QSE owed for its awards",
        "OWEDOFF": "The bids owed for capacity that was off line anyway",
        "BID": "The energy bids that the QSE made",
    }
)
