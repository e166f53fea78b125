"""The four processors."""

from opday_events.topics import Stage
from opday_projections.deployment.processor import Deployment
from opday_projections.engine.processor import Processor
from opday_projections.performance.processor import Performance
from opday_projections.procurement.processor import Procurement
from opday_projections.settlement.processor import Settlement

PROCESSORS: dict[Stage, type[Processor]] = {
    kind.stage: kind for kind in (Procurement, Deployment, Performance, Settlement)
}
