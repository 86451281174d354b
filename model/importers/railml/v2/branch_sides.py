"""The side on which each railML 2 branch leaves, and the junction that this makes.

Exporters disagree on the `course` of an incoming branch: some look from the toe, and some along the track.
The file's coordinates show which. What they do not show is left as a `Doubt`.
"""

import math
import re
from typing import NamedTuple

from ....core.messages import msg
from ....core.node_kinds import DIAMOND, DOUBLE_SLIP, SINGLE_SLIP, TURNOUT
from ....core.records import NodeType, Port, Side, other
from ....topology.track_layout import GAUGE_M
from ...common.imported_network import MIRRORED_CROSSING, MIRRORED_TURNOUT, Doubt, ImportedNetwork, Junction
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
    forks: list[Fork], views: tuple[Traces, Traces], network: ImportedNetwork, report: Report
) -> dict[Fork, ForkJunction]:
    """`views` are the map and the drawing, both the right way round."""
    incoming = [fork for fork in forks if fork.incoming and not fork.is_crossing and _stated(fork)]
    votes = sum(_agreement(incoming, traces) for traces in views)
    along_track = votes >= 0  # As railML defines it.
    along, from_toe = msg("along the track"), msg("from the toe")
    if votes:
        report.assume(
            msg(
                "course of incoming branches taken as seen {view}, as the file's coordinates show",
                view=along if along_track else from_toe,
            )
        )
    else:
        network.course_views = along, from_toe
    names = distinct_names((fork.element for fork in forks), msg("junction"), report)
    by_fork: dict[Fork, ForkJunction] = {}
    for fork in forks:
        element = fork.element
        junction = Junction(source_id=element.get("id", ""), name=names[element], type=TURNOUT)
        _read_ratio(fork, junction, report)
        if fork.is_crossing:
            by_fork[fork] = _crossing(fork, junction, views, along_track, not votes, report)
            continue
        side, seen = _stated(fork), _seen(fork, views)
        if side and fork.incoming:
            side = other(side) if along_track else side
            if side != seen or not votes:
                junction.doubt = Doubt(MIRRORED_TURNOUT, "course", hand_follows=True)
        elif not side and seen:
            side, junction.doubt = seen, Doubt(MIRRORED_TURNOUT, "coordinates", hand_follows=True)
            junction.guessed |= {"hand"}
            report.assume(msg("turnout with no stated hand, taken from its coordinates"), label(element))
        elif not side or (not seen and _course(fork.branch) == enum_value(element, "trackContinueCourse")):
            junction.doubt = Doubt(MIRRORED_TURNOUT, hand_follows=True)
        side = side or "left"
        junction.hand = other(side) if _track_curves(fork) else side
        behind, ahead = ("toe", other(side)) if fork.outgoing else (other(side), "toe")
        by_fork[fork] = ForkJunction(junction, behind, ahead, side, side)
    return by_fork


def _course(branch: Connection | None) -> str:
    return enum_value(branch.element, "course") if branch else ""


def _stated(fork: Fork) -> Side | None:
    """The branch's side, in the file's own way of looking."""
    if fork.turned:
        return None
    through = _SIDES.get(enum_value(fork.element, "trackContinueCourse"))
    return _SIDES.get(_course(fork.branch)) or (other(through) if through else None)


def _track_curves(fork: Fork) -> bool:
    """Whether the branch is the straight road, and the track itself turns off."""
    straight = "straight" in (_course(fork.incoming), _course(fork.outgoing))
    return straight and enum_value(fork.element, "trackContinueCourse") in _SIDES


def _agreement(forks: list[Fork], traces: Traces) -> int:
    seen = ((_stated(fork), branches_left(fork, traces)) for fork in forks if not fork.is_crossing)
    return sum(1 if left == (side == "left") else -1 for side, left in seen if side and left is not None)


def _seen(fork: Fork, views: tuple[Traces, Traces]) -> Side | None:
    """The branch's side by the coordinates, looking from the toe or the middle."""
    for traces in views:
        if (left := branches_left(fork, traces)) is not None:
            return "left" if left == bool(fork.outgoing) else "right"
    return None


def _crossing(
    fork: Fork,
    junction: Junction,
    views: tuple[Traces, Traces],
    along_track: bool,
    view_is_open: bool,
    report: Report,
) -> ForkJunction:
    stated_type = _CROSSINGS.get(enum_value(fork.element, "type"))
    if stated_type is None:
        junction.guessed |= {"type"}
        report.assume(msg("crossing of no stated type, taken as a diamond"), label(fork.element))
    junction.type = stated_type or DIAMOND
    curves = junction.type != DIAMOND and _track_curves(fork)
    # The side of the outgoing branch settles all four legs. All are seen from the middle.
    side = _stated(fork) if fork.outgoing else None
    seen = _seen(fork, views)
    if side is None and (back := _SIDES.get(_course(fork.incoming))):
        side = other(back) if along_track != curves else back
        if side != seen or view_is_open:
            junction.doubt = Doubt(MIRRORED_CROSSING, "course")
    if not (side or seen):
        junction.doubt = Doubt(MIRRORED_CROSSING)
    side = side or seen or "left"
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
