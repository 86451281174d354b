"""`fouling`: a vehicle behind a boundary would stand foul of a turnout or crossing that shows clear."""

from collections.abc import Iterator

from ..derived import Derived
from ..findings import Figure, Finding
from ..in_service import in_service, is_declared_fouling
from ..layout import forks, joined
from ..records import End, Joint, Node, describe
from ..routes import boundaries_ahead
from ..sliding import Slide


def fouling_point_m(derived: Derived, node: Node) -> float:
    """From a turnout's toe or a crossing's middle. The running edges part at 1 in N from the frog."""
    return round(derived.layout.frog_m(node) + derived.rules.fouling_gap_m.value * node.ratio, 3)


def clear_m(derived: Derived, node: Node) -> float:
    """The nearest that a boundary may lie to a turnout's toe or a crossing's middle."""
    return round(fouling_point_m(derived, node) + derived.rules.overhang_m.value, 3)


def check(derived: Derived) -> Iterator[Finding]:
    layout, rules = derived.layout, derived.rules
    boundary_of = {joint.id: each.joints for each in derived.sections.boundaries for joint in each.joints}
    # By a boundary's joints: how far it is from being clear, of which leg.
    foul: dict[tuple[str, ...], list[tuple[float, str, str, End]]] = {}
    for node in derived.plan.all(Node):
        if not forks(node) or not derived.sections.at(*layout.first_leg(node)).circuits:
            continue
        reach_m = clear_m(derived, node)
        for leg in (leg for fork in forks(node) for leg in fork):
            for metres, joint in boundaries_ahead(layout, layout.leaving(leg), reach_m):
                joints = boundary_of[joint.id]
                declared = any(map(is_declared_fouling, joints))
                if metres < reach_m and not declared and not _in_a_crossover(derived, node, leg):
                    key = tuple(each.id for each in joints)
                    foul.setdefault(key, []).append((round(reach_m - metres, 3), node.id, leg.port, leg))
    for joint_ids, found in foul.items():
        lacking_m, node_id, _, leg = max(found)
        node, overhang = derived.plan.get(Node, node_id), rules.overhang_m
        past_m = overhang.value - lacking_m
        place = f"only {past_m:.1f} m past" if past_m >= 0 else f"{-past_m:.1f} m inside"
        circuit = derived.sections.at(*layout.first_leg(node)).circuits[0]
        message = (
            f"This boundary lies {place} the fouling point of {describe(node)}: a vehicle behind it could be "
            f"struck while {circuit.name} shows clear. Move it {lacking_m:.1f} m further out, or declare it "
            "a fouling joint if the interlocking allows for that."
        )
        stretches = joined(layout.stretches(layout.leaving(leg), clear_m(derived, node)))
        source = f"{rules.fouling_gap_m.source}; overhang: {overhang.source}"
        # The source need not say how the interlocking treats a joint that is in service.
        built = all(in_service(derived.plan.get(Joint, key)) for key in joint_ids)
        yield Finding(
            "fouling",
            "warning" if built else "error",
            message,
            (*joint_ids, node.id),
            stretches,
            source=source,
            figures=(Figure("lacking_m", lacking_m),),
        )


def near(derived: Derived, slide: Slide) -> Iterator[object]:
    """The boundaries that lie too near the turnouts and crossings of its sections."""
    layout = derived.layout
    yield [
        in_service(derived.plan.get(Joint, key)) for key, new in slide.moved.items() if isinstance(new, Joint)
    ]
    for node in (node for index in slide.sections for node in derived.sections.all[index].nodes):
        for leg in (leg for fork in forks(node) for leg in fork):
            ahead = boundaries_ahead(layout, layout.leaving(leg), clear_m(derived, node))
            yield [(metres, joint.id) for metres, joint in ahead]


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
        each.type == "turnout"
        and each.hand == end.port
        and derived.sections.at(*layout.leaving(end)).circuits
        for each, end in ends
    )
