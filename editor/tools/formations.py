"""Draws a whole formation with one drag."""

from collections.abc import Callable

from ...model import edits
from ...model.core.plan import Plan
from ..i18n.text import tr_noop
from .staking import StakingTool
from .stroke import StrokeTool


class CrossoverTool(StakingTool):
    key = icon = formation = "crossover"
    title = tr_noop("Crossover")
    shortcut = "V"
    group = "track"
    step = tr_noop("Draw crossover")
    hints = (
        tr_noop("Drag from one track to another to make a crossover."),
        tr_noop("End on the other track. You may type the real length first."),
    )

    def edit(self) -> Callable[..., Plan]:
        return edits.add_crossover


class ScissorsTool(StakingTool):
    key = icon = formation = "scissors"
    title = tr_noop("Scissors crossover")
    shortcut = "Shift+V"
    group = "track"
    step = tr_noop("Draw scissors crossover")
    hints = (
        tr_noop("Drag from one track to another, along one of the two crossovers."),
        tr_noop("End on the other track. You may type the real length first."),
    )

    def edit(self) -> Callable[..., Plan]:
        return edits.add_scissors


class LoopTool(StakingTool):
    key = icon = formation = "loop"
    title = tr_noop("Passing loop")
    shortcut = "L"
    group = "track"
    step = tr_noop("Draw passing loop")
    hints = (
        tr_noop("Drag from a track, along it and outwards, to the loop's far corner."),
        tr_noop("End opposite the second turnout, as far out as the loop is to lie."),
    )

    def edit(self) -> Callable[..., Plan]:
        return edits.add_loop


class SidingTool(StakingTool):
    key = icon = formation = "siding"
    title = tr_noop("Siding")
    shortcut = "D"
    group = "track"
    step = tr_noop("Draw siding")
    hints = (
        tr_noop("Drag from a track to the siding's buffer stop."),
        tr_noop("End where the buffer stop is to stand. You may type the real length first."),
    )

    def edit(self) -> Callable[..., Plan]:
        return edits.add_siding


class ParallelTool(StrokeTool):
    key = icon = "parallel"
    title = tr_noop("Parallel track")
    shortcut = "Shift+T"
    group = "track"
    step = tr_noop("Draw parallel track")
    hints = (
        tr_noop("Drag from a track outwards, to lay another beside its whole line."),
        tr_noop("End where the new track is to lie."),
    )

    def edit(self) -> Callable[..., Plan]:
        return edits.add_parallel
