"""The shapes of a stacked bar chart, which a template draws as SVG."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import ceil

from analyzers.phrasing import gettext, thousands

WIDTH, HEIGHT = 800, 240

_MOST_SERIES, _MOST_BARS, _MOST_LABELS, _WIDEST_BAR = 6, 120, 7, 90


@dataclass(frozen=True)
class Block:
    series: int
    x: float
    y: float
    width: float
    height: float
    text: str


@dataclass(frozen=True)
class Chart:
    legend: Sequence[str]
    blocks: Sequence[Block]
    period_labels: Sequence[tuple[float, str]]
    scale: Sequence[tuple[float, int]]
    width: int = WIDTH
    height: int = HEIGHT


def bar_chart(periods: Sequence[str], series: Mapping[str, Counter[str]]) -> Chart | None:
    """Of the latest periods. The smallest series are taken together."""
    if not (periods := periods[-_MOST_BARS:]):
        return None
    shown = list(series.items())
    if shown[_MOST_SERIES:]:
        shown[_MOST_SERIES - 1 :] = [
            (
                gettext("The rest"),
                sum((totals for _, totals in shown[_MOST_SERIES - 1 :]), Counter()),
            )
        ]
    highest = max(sum(totals[period] for _, totals in shown) for period in periods)
    step = next(
        n * 10**power for power in range(20) for n in (1, 2, 5) if 4 * n * 10**power >= highest
    )
    top, room = step * max(1, ceil(highest / step)), min(WIDTH / len(periods), _WIDEST_BAR)
    blocks = []
    for place, period in enumerate(periods):
        y = float(HEIGHT)
        for number, (label, totals) in enumerate(shown):
            if height := HEIGHT * totals[period] / top:
                y -= height
                blocks.append(
                    Block(
                        number,
                        (place + 0.1) * room,
                        y,
                        0.8 * room,
                        height,
                        f"{period}, {label}: {thousands(totals[period])}",
                    )
                )
    labels = [((place + 0.5) * room, period) for place, period in enumerate(periods)]
    scale = [(HEIGHT * (1 - value / top), value) for value in range(0, top + 1, step)]
    return Chart(
        [label for label, _ in shown], blocks, labels[:: ceil(len(periods) / _MOST_LABELS)], scale
    )
