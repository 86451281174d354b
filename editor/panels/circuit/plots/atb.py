"""The cab signal's current in each rail ahead of the first axle, for each direction of travel."""

from typing import TYPE_CHECKING

import numpy as np

from .....model.catalogue.keys import ATB_ON_A
from .....model.core.records import SIDES
from .....solver.analysis.atb import Profile, off_limit_a, profiles
from .....solver.analysis.curves import Subject
from ....i18n.text import tr, tr_message, tr_noop
from .plot import Plot

if TYPE_CHECKING:
    from ..chart import Chart


def _compute(subject: Subject) -> list[Profile] | None:
    return [profile for profile in profiles(subject.response) if profile.approach.judged.any()] or None


def _draw(chart: "Chart", subject: Subject, judged_profiles: list[Profile]) -> None:
    chart.begin(tr("From the feed (m)"), "A")
    chart.set_height(170)
    branched, least_a = (
        len({p.approach.far_end for p in judged_profiles}) > 1,
        subject.response.feed.values[ATB_ON_A],
    )
    for approach, on, _ in judged_profiles:
        name = tr("to the relay") if approach.sender else tr("to the feed")
        name += f" ({tr_message(approach.far_end)})" if branched else ""
        metres, rails = approach.from_feed_m[approach.judged], on.min(axis=0)[:, approach.judged]
        if np.allclose(rails[0], rails[1], rtol=0.01):
            chart.curve(metres, rails.min(axis=0), tr("{way}, both rails").format(way=name))
        else:
            titles = dict(zip(SIDES, (tr("{way}, left rail"), tr("{way}, right rail")), strict=True))
            for side, amperes in zip(SIDES, rails, strict=True):
                chart.curve(metres, amperes, titles[side].format(way=name))
    approach, _, off = max(
        judged_profiles, key=lambda profile: profile.off[..., profile.approach.judged].max()
    )
    off = off.max(axis=(0, 1))[approach.judged]
    chart.curve(approach.from_feed_m[approach.judged], off, tr("off, at worst"))
    most_a = off_limit_a(subject.response)
    chart.limit(
        least_a, tr("on: over {amperes:g} A").format(amperes=least_a), chart.theme.good, 0.7, above=False
    )
    chart.limit(
        most_a, tr("off: under {amperes:g} A").format(amperes=most_a), chart.theme.warning, 0.99, above=False
    )
    highest = max(float(p.on.min(axis=0)[:, p.approach.judged].max()) for p in judged_profiles)
    chart.item.setYRange(0, max(highest, float(off.max()), 1.25 * least_a))


PLOT = Plot("atb", tr_noop("ATB current, worst ballast, low supply"), _compute, _draw)
