"""Draws our hourly prices over ERCOT's, as SVG: one panel for each service."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from math import ceil
from typing import NamedTuple

_WIDTH, _LEFT, _RIGHT = 860, 44, 16
_TOP, _PANEL, _PLOT = 84, 118, 84
_STYLES = {
    "ERCOT": 'stroke="#c4c9d0" stroke-width="6"',
    "opday, co-optimised": 'stroke="#0b5cad" stroke-width="1.7"',
    "opday, merit order": 'stroke="#c9610a" stroke-width="1.2" stroke-dasharray="3 3"',
}


class Panel(NamedTuple):
    """One service's prices in each hour, in the order of the legend."""

    published: Sequence[Decimal]
    co_optimised: Sequence[Decimal]
    merit_order: Sequence[Decimal]


def chart(title: str, panels: Mapping[str, Panel], days: Mapping[str, int]) -> str:
    """`days` labels each day, and gives its number of hours."""
    height = _TOP + _PANEL * len(panels)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {height}" role="img"'
        ' font-family="sans-serif" font-size="12" fill="#24292f">',
        f"<title>{title}</title>",
        '<rect width="100%" height="100%" fill="#fff"/>',
        f'<text x="{_LEFT}" y="24" font-size="16" font-weight="bold">{title}</text>',
    ]
    for place, (name, style) in enumerate(_STYLES.items()):
        x = _LEFT + (0, 110, 290)[place]
        parts.append(f'<path d="M{x} 44h26" {style}/><text x="{x + 32}" y="48">{name}</text>')
    for place, (name, panel) in enumerate(panels.items()):
        parts += _panel(name, panel, _TOP + _PANEL * place)
    start, hour = float(_LEFT), (_WIDTH - _LEFT - _RIGHT) / sum(days.values())
    for label, count in days.items():
        parts.append(f'<path d="M{start:.1f} {_TOP}V{height - 8}" stroke="#d8dde3"/>')
        parts.append(f'<text x="{start + 6:.1f}" y="{height - 12}">{label}</text>')
        start += hour * count
    return "\n".join([*parts, "</svg>", ""])


def _panel(name: str, panel: Panel, top: int) -> Iterator[str]:
    highest = max(ceil(max(map(max, panel)) / 2) * 2, 2)
    equal = sum(ours == theirs for ours, theirs in zip(*panel[:2], strict=True))
    yield (
        f'<text x="{_LEFT + 6}" y="{top - 6}"><tspan font-weight="bold">{name}</tspan>:'
        f" equal to the cent in {equal} of {len(panel.published)} hours</text>"
    )
    for price in (0, highest // 2, highest):
        y = top + _PLOT * (1 - price / highest)
        yield f'<path d="M{_LEFT} {y:.1f}H{_WIDTH - _RIGHT}" stroke="#eceff2"/>'
        yield f'<text x="{_LEFT - 6}" y="{y + 4:.1f}" text-anchor="end">${price}</text>'
    for prices, style in zip(panel, _STYLES.values(), strict=True):
        hour = (_WIDTH - _LEFT - _RIGHT) / len(prices)
        levels = [top + _PLOT * (1 - float(price) / highest) for price in prices]
        steps = "".join(f"V{y:.1f}H{_LEFT + hour * n:.1f}" for n, y in enumerate(levels, 1))
        yield f'<path d="M{_LEFT} {levels[0]:.1f}{steps}" fill="none" {style}/>'
