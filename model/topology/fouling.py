"""How far boundaries lie foul of turnouts and crossings, and what a declared fouling joint accepts."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from msgspec.structs import replace

from ..core.node_kinds import TURNOUT
from ..core.plan import Plan
from ..core.records import End, Joint, Node
from .derived import Derived, derive
from .in_service import in_service
from .routes import boundaries_ahead
from .track_layout import forks


class Foul(NamedTuple):
    """How a boundary lies too near a turnout or crossing, on one of its legs."""

    lacking_m: float  # How much further out the boundary would be clear.
    leg: End


def fouling_point_m(derived: Derived, node: Node) -> float:
    """From a turnout's toe or a crossing's middle. The running edges diverge at 1 in N from the frog."""
    return round(derived.layout.frog_m(node) + derived.rules.fouling_gap_m.value * node.ratio, 3)


def clear_m(derived: Derived, node: Node) -> float:
    """The nearest that a boundary may lie to a turnout's toe or a crossing's middle."""
    return round(fouling_point_m(derived, node) + derived.rules.overhang_m.value, 3)


def foul_boundaries(derived: Derived, exempting: bool = True) -> dict[tuple[str, ...], Foul]:
    """By a boundary's joints: the worst of what it fouls.

    Junctions with no circuit and short crossovers are left out, unless `exempting` is off.
    """
    layout = derived.layout
    boundary_of = {joint.id: each.joints for each in derived.sections.boundaries for joint in each.joints}
    fouls: dict[tuple[str, ...], list[Foul]] = {}
    for node in derived.plan.all(Node):
        if not forks(node) or (exempting and not derived.sections.at(*layout.first_leg(node)).circuits):
            continue
        reach_m = clear_m(derived, node)
        for leg in (leg for fork in forks(node) for leg in fork):
            for metres, joint in boundaries_ahead(layout, layout.leaving(leg), reach_m):
                if metres < reach_m and not (exempting and _in_a_crossover(derived, node, leg)):
                    key = tuple(each.id for each in boundary_of[joint.id])
                    fouls.setdefault(key, []).append(Foul(round(reach_m - metres, 3), leg))
    return {
        key: max(each, key=lambda f: (f.lacking_m, f.leg.node, f.leg.port)) for key, each in fouls.items()
    }


def with_declared_figures(before: Plan, after: Plan) -> Iterator[Joint]:
    """The joints whose `fouling_m` an edit changes. It is taken when the tick is set or confirmed."""
    declared: list[Joint] = []
    for joint in after.all(Joint):
        if not joint.fouling:
            if joint.fouling_m is not None:
                yield replace(joint, fouling_m=None)
        elif not isinstance(old := before.objects.get(joint.id), Joint):
            declared += [joint] * (joint.fouling_m is None)  # A copy accepts what its original did.
        elif not old.fouling or ("fouling" in old.guessed and "fouling" not in joint.guessed):
            declared.append(joint)
    yield from _measured(after, declared)


def with_missing_figures(plan: Plan) -> Plan:
    """A tick that is read with no figure takes the present one, unless its joint is known to have moved."""
    unmeasured = (joint for joint in plan.all(Joint) if joint.fouling and joint.fouling_m is None)
    joints = {
        j.id: j for j in _measured(plan, (j for j in unmeasured if j.imported_at is None or in_service(j)))
    }
    return plan.edited({**plan.objects, **joints}, plan.header) if joints else plan


def _measured(plan: Plan, joints: Iterable[Joint]) -> list[Joint]:
    """Each with the figure that the check gives it, or will give it once its junction has a circuit."""
    if not (joints := list(joints)):
        return []
    lacking_m = {
        key: foul.lacking_m
        for exempting in (False, True)
        for keys, foul in foul_boundaries(derive(plan), exempting).items()
        for key in keys
    }
    return [replace(joint, fouling_m=lacking_m.get(joint.id, 0.0)) for joint in joints]


def _in_a_crossover(derived: Derived, node: Node, leg: End) -> bool:
    """Whether this leg is a crossover too short for any joint to clear both turnouts.

    Its turnouts work as a pair, so a vehicle on either half locks both and bars both straight routes.
    """
    layout = derived.layout
    parts, far = layout.run(layout.leaving(leg))
    if far is None or far.node == node.id:
        return False
    ends = ((node, leg), (derived.plan.get(Node, far.node), far))
    return sum(length for _, length in parts) < sum(clear_m(derived, each) for each, _ in ends) and all(
        each.type == TURNOUT and each.hand == end.port and derived.sections.at(*layout.leaving(end)).circuits
        for each, end in ends
    )
