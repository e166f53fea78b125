"""Combined-cycle trains, of which each configuration is a resource, and one runs at a time."""

import re

from opday_projections.engine.book import Book
from opday_projections.queries.nodal.registry import parameters_of

_CONFIGURATION = re.compile(r"(.+_CC\d+)_\d+")


def train_of(book: Book, resource: str) -> str:
    """The train that a resource's parameters name, or that its name shows; or else the resource.

    ERCOT's files have no column for it, but call the configurations of `A_CC1` `A_CC1_1` and so on.
    """
    if (unit := parameters_of(book, resource)) and unit.train:
        return unit.train
    return named[1] if (named := _CONFIGURATION.fullmatch(resource)) else resource
