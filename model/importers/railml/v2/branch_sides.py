"""The side on which each railML 2 branch leaves, and the junction that this makes.

Exporters disagree on the `course` of an incoming branch: some look from the toe, and some along the track.
One file keeps to one way, and its loops and its drawing show which.
"""

import math
import re
from typing import NamedTuple
from xml.etree.ElementTree import Element

from ....core.messages import msg
from ....core.node_kinds import DIAMOND, DOUBLE_SLIP, SINGLE_SLIP, TURNOUT
from ....core.records import NodeType, Port, Side, other
from ....topology.track_layout import GAUGE_M
from ...common.imported_network import Junction
from ...common.report import Report
from ...common.xml_values import enum_value
from .connections import Connection, Fork
from .coordinates import Traces, branches_left
from .tracks import distinct_names, label, value

_SIDES: dict[str, Side] = {"left": "left", "right": "right"}
_CROSSINGS: dict[str, NodeType] = {
    "simplecrossing": DIAMOND,
    "simpleswitchcrossing": SINGLE_SLIP,
    "doubleswitchcrossing": DOUBLE_SLIP,
}
_BEHIND: dict[Side, Port] = {"left": "left1", "right": "right1"}
_AHEAD: dict[Side, Port] = {"left": "left2", "right": "right2"}
_RATIO = re.compile(r"(?<![\d.,])1\s?[:/]\s?(\d{1,2}(?:[.,]\d+)?)(?!\d)")


class ForkJunction(NamedTuple):
    """A fork's junction, and the ports of its own track and of its branches."""

    junction: Junction
    behind: Port
    ahead: Port
    incoming: Port
    outgoing: Port


def handedness(forks: list[Fork], traces: Traces) -> int:
    """Positive where the traces show outgoing branches on their stated side, and negative where mirrored."""
    return _agreement([fork for fork in forks if fork.outgoing], traces)


def fork_junctions(
    forks: list[Fork], mapped: Traces, drawn: Traces, along_track: bool, report: Report
) -> dict[Fork, ForkJunction]:
    """Both sets of traces are the right way round. `along_track` holds where the file shows neither way."""
    turnouts = [fork for fork in forks if not fork.is_crossing]
    by_end = {fork.branch.partner.owner: fork for fork in turnouts if fork.branch.partner}
    loops = {fork: end for fork in turnouts if (end := _other_end_of_loop(fork, by_end))}
    incoming = [fork for fork in turnouts if fork.incoming and _stated(fork)]
    votes = _agreement(incoming, mapped) + _agreement(incoming, drawn)
    for fork in incoming:
        if fork in loops and (side := _stated(loops[fork])):
            votes += 1 if side == _stated(fork) else -1
    along_track = votes > 0 if votes else along_track
    if incoming:
        view = msg("along the track") if along_track else msg("from the toe")
        report.assume(
            msg(
                "course of incoming branches taken as seen {view}, as the file's loops and coordinates show",
                view=view,
            )
            if votes
            else msg(
                "course of incoming branches taken as seen {view}, which the file does not confirm", view=view
            )
        )

    def from_toe(fork: Fork) -> Side | None:
        if side := _stated(fork):
            return other(side) if fork.incoming and along_track else side
        for traces in (mapped, drawn):
            if (left := branches_left(fork, traces)) is not None:
                return "left" if left == bool(fork.outgoing) else "right"
        return None

    names = distinct_names((fork.element for fork in forks), msg("junction"), report)
    by_fork: dict[Fork, ForkJunction] = {}
    for fork in forks:
        element = fork.element
        junction = Junction(source_id=element.get("id", ""), name=names[element], type=TURNOUT)
        _read_ratio(fork, junction, report)
        if fork.is_crossing:
            by_fork[fork] = _crossing(fork, junction, (mapped, drawn), along_track, report)
            continue
        side = from_toe(fork)
        if not _stated(fork):
            remark = msg("turnout with no stated hand, taken from its coordinates")
            if side is None and fork in loops:
                side = other(from_toe(loops[fork]) or ("left" if fork.incoming else "right"))
                remark = msg("turnout with no stated hand, fitted to its loop")
            elif side is None:
                remark = msg("turnout with no stated hand, taken as left")
            junction.guessed |= {"hand"}
            report.assume(remark, label(element))
        side = side or "left"
        junction.hand = other(side) if _track_curves(fork) else side
        behind, ahead = ("toe", other(side)) if fork.outgoing else (other(side), "toe")
        by_fork[fork] = ForkJunction(junction, behind, ahead, side, side)
    return by_fork


def _course(branch: Connection | None) -> str:
    return enum_value(branch.element, "course") if branch else ""


def _stated(fork: Fork) -> Side | None:
    """The branch's side, in the file's own way of looking."""
    through = _SIDES.get(enum_value(fork.element, "trackContinueCourse"))
    return _SIDES.get(_course(fork.branch)) or (other(through) if through else None)


def _track_curves(fork: Fork) -> bool:
    """Whether the branch is the straight road, and the track itself turns off."""
    straight = "straight" in (_course(fork.incoming), _course(fork.outgoing))
    return straight and enum_value(fork.element, "trackContinueCourse") in _SIDES


def _agreement(forks: list[Fork], traces: Traces) -> int:
    seen = ((_stated(fork), branches_left(fork, traces)) for fork in forks if not fork.is_crossing)
    return sum(1 if left == (side == "left") else -1 for side, left in seen if side and left is not None)


def _other_end_of_loop(fork: Fork, by_end: dict[Element, Fork]) -> Fork | None:
    """The turnout by which this one's branch comes back to the same track."""
    entry = fork.branch.partner
    if not entry or not entry.at_an_end:
        return None
    far = entry.track.end if entry.owner is entry.track.begin else entry.track.begin
    end = by_end.get(far)
    if end and end.track is fork.track and bool(end.outgoing) != bool(fork.outgoing):
        return end if (end.at_m > fork.at_m) == bool(fork.outgoing) else None
    return None


def _crossing(
    fork: Fork, junction: Junction, views: tuple[Traces, Traces], along_track: bool, report: Report
) -> ForkJunction:
    stated_type = _CROSSINGS.get(enum_value(fork.element, "type"))
    if stated_type is None:
        junction.guessed |= {"type"}
        report.assume(msg("crossing of no stated type, taken as a diamond"), label(fork.element))
    junction.type = stated_type or DIAMOND
    curves = junction.type != DIAMOND and _track_curves(fork)
    # The side of the outgoing branch settles all four legs. All are seen from the middle.
    side = _stated(fork) if fork.outgoing else None
    if side is None and (back := _SIDES.get(_course(fork.incoming))):
        side = other(back) if along_track != curves else back
    for traces in views:
        if side is None and (left := branches_left(fork, traces)) is not None:
            side = "left" if left == bool(fork.outgoing) else "right"
    if side is None:
        report.assume(msg("crossing with no stated course, taken to cross to the left"), label(fork.element))
    side = side or "left"
    back = other(side) if curves else side
    if junction.type == SINGLE_SLIP:
        junction.hand = other(back)
        if not curves:
            junction.guessed |= {"hand"}
            remark = msg(
                "single slip with no stated curve, taken to lead from its track to the outgoing branch"
            )
            report.assume(remark, label(fork.element))
    return ForkJunction(junction, _BEHIND[other(back)], _AHEAD[other(side)], _BEHIND[back], _AHEAD[side])


def _read_ratio(fork: Fork, junction: Junction, report: Report) -> None:
    """The format has no field for it. Exporters put it in the model's name, or give the branch's radius."""
    element = fork.element
    for attribute in ("model", "type", "description"):
        if match := _RATIO.search(element.get(attribute, "")):
            junction.ratio = float(match[1].replace(",", "."))
            return
    radius = abs(value(fork.branch.element, "radius") or value(element, "trackContinueRadius") or 0)
    if fork.is_crossing or not 20 <= radius <= 20_000:
        return
    report.assume(msg("turnout whose angle is estimated from its radius"), label(element))
    # An arc from the toe has left the straight by one gauge after sqrt(2 g R), and the frog lies at 2 g N.
    junction.ratio = round(math.sqrt(radius / (2 * GAUGE_M)), 1)
    junction.guessed |= {"ratio"}
