"""The meanings of the determinants that real-time co-optimisation adds to the nodal ones."""

from opday_projections.settlement.glossary import Glossary

DAY_AHEAD = Glossary(
    {
        "DA{}OAWD": "The {} that the QSE sold day-ahead with no resource",
        "DA{}PR": "The mean day-ahead price of {}, which obligations are charged",
        "DAPC{}AMTTOT": "All day-ahead payments for {}",
        "DAPC{}QTOT": "All {} that was awarded day-ahead or self-arranged",
        "OWNDA{}OTOT": "The obligations for {} that QSEs gave from their own statements",
        "DAE": "The energy that the QSE bought day-ahead",
        "DAETOT": "The energy that all QSEs bought day-ahead",
        "DAESR": "The energy that the resource sold day-ahead in an hour",
        "DAESRTOT": "The energy that it sold over the whole commitment",
        "DAEREV": "The commitment's revenue from energy, which is negative",
        "DAASREV": "The commitment's revenue from ancillary services, which is negative",
        "DAMGCOST": "The commitment's guaranteed cost",
        "DASUO": "The resource's offer for a start",
        "DASUCAP": "The cap on the price of a start",
        "DAMEO": "The resource's offer for minimum energy",
        "DAMECAP": "The cap on the price of minimum energy",
        "DALSL": "The Low Sustained Limit: the least that the unit can run at",
        "DAAIEC": "The mean offered cost of energy above the low limit",
    }
)
LOAD = Glossary(
    {
        "LRS": "The Load Ratio Share: the QSE's part of all load in the interval",
        "HLRS": "The QSE's part of all load in the hour",
        "DALRS": "The QSE's part of the load by which obligations are shared",
        "OTHERSLRS": "The part of load of the QSEs that gave no obligation of their own",
        "RTAMLTOT": "The Adjusted Metered Load of all QSEs",
        "SHARE": "The share of load that was given for the QSE",
        "SHARETOT": "The sum of the shares that were given",
    }
)
SERVICES = Glossary(
    {
        "RT{}REV": "What the resource earned by its real-time awards of {}",
        "RT{}AWD": "The resource's mean real-time award of {}",
        "RT{}AWDS": "The resource's award of {} in one dispatch run",
        "RTMCPC{}": "The real-time price of {}, weighted by time",
        "RTMCPC{}R": "The resource's own real-time price of {}, weighted by its awards",
        "RTMCPC{}S": "The price of {} in one dispatch run",
        "RTRDPA{}S": "The reliability deployment adder for {} in one dispatch run",
        "{}RWF": "A run's weight in the resource's own price of {}: its award times its seconds",
        "{}TP": "The {} that the QSE bought in trades",
        "{}TS": "The {} that the QSE sold in trades",
        "RT{}TO": "The QSE's overage in trades of {}",
    }
)
ENERGY = Glossary(
    {
        "MEB": "The energy that the resource put out",
        "MEBL": "The energy that the battery took in, which is negative",
        "RTRMPR": "The price of the resource's output, weighted by its base points",
        "RTRMPRESR": "The price of the battery's charging, weighted by its base points",
        "RTSPPEW": "The load zone's real-time price, weighted by energy",
        "RTQQEP": "The energy that the QSE bought in trades",
        "RTQQES": "The energy that the QSE sold in trades",
        "SSSK": "The QSE's self-schedules that end at the settlement point",
        "SSSR": "The QSE's self-schedules that start at the settlement point",
        "SSQ": "The MW of the self-schedule",
    }
)
RUNS = Glossary(
    {
        "RNWF": "A dispatch run's weight: its part of the interval's seconds",
        "RNWFOUT": "A run's weight in the price of output: its base point times its seconds",
        "RNWFL": "A run's weight in the price of charging: its base point times its seconds",
        "LZWF": "A run's weight in a load zone's price: the zone's load times the run's seconds",
        "LOAD": "The load zone's MW in one dispatch run",
        "WEIGHTS": "The MW times the seconds of all the interval's runs",
        "RTLMP": "The price of energy at the settlement point in one dispatch run",
        "RTRDPA": "The reliability deployment adder for energy in one dispatch run",
        "RTRDP": "The interval's mean reliability deployment adder for energy",
        "BP": "The base point: the output that one dispatch run asked for",
        "OUTPUT": "The resource's telemetered output, as one dispatch run saw it",
        "ROUNDING": "What rounding the price to the cent adds",
    }
)
SET_POINTS = Glossary(
    {
        "AASP": "The mean set point: the output expected of the resource, with regulation",
        "AVGSP5M": "The mean set point over five minutes",
        "AVGTG5M": "The mean telemetered output over five minutes",
        "OGENIRR": "The energy that curtailed wind or solar put out above its tolerance",
        "OPESR": "The energy by which the battery was above its tolerance",
        "UPESR": "The energy by which the battery was below its tolerance",
        "K3": "A battery's tolerance above its set point, as a part of it",
        "Q3": "A battery's tolerance above its set point, in MW",
        "PR3": "The least price at which a battery's excess is charged",
        "K4": "A battery's tolerance below its set point, as a part of it",
        "Q4": "A battery's tolerance below its set point, in MW",
        "PR4": "The negative of the least price at which a battery's shortfall is charged",
    }
)
