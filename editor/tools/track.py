"""Draws track from click to click. Turnouts and diamonds follow from where the line meets other track."""

from collections.abc import Callable

from ...model import edits
from ...model.core.plan import Plan
from ..i18n.text import tr_noop
from .staking import StakingTool
from .stroke import ANGLES


class TrackTool(StakingTool):
    key = icon = formation = "track"
    title = tr_noop("Track")
    shortcut = "T"
    group = "track"
    step = tr_noop("Draw track")
    hints = (
        tr_noop("Click to start a track: on a free end to extend it, or on a track to branch off."),
        tr_noop("Click the next point, or first type the real length. Shift holds the angle. Esc stops."),
    )
    options = (ANGLES,)
    chains = True

    def edit(self) -> Callable[..., Plan]:
        return edits.draw_track
