"""Revises a joint's role or rail where that is only a guess, and the guess makes a fault."""

from collections.abc import Iterator

from ...model.checks import blade_joint
from ...model.core.records import Joint
from ...model.editing.draft import Draft
from ...model.topology.derived import Derived
from ...model.topology.sections import Boundary
from .scope import Selection, selected_sections


def revise_joints(draft: Draft, within: Selection) -> None:
    """What is revised stays a guess, and no joint is moved."""
    if not any({"role", "rail"} & set(joint.guessed) for joint in draft.each(Joint)):
        return
    # A section takes part in one change at a time, as that may be enough for it.
    while needless := list(_needless_boundaries(draft.derived, within)):
        for joint in (joint for boundary in needless for joint in boundary):
            draft.change(joint, role="internal", guessed=joint.guessed)
    derived = draft.derived
    chosen = selected_sections(derived, within)
    at_blades = {finding.objects[0] for finding in blade_joint.check(derived)}
    for boundary in derived.sections.boundaries:
        joint = boundary.joints[0]
        # No joint can be added in the other rail there.
        is_stuck = not boundary.both_rails and joint.id in at_blades
        if is_stuck and "rail" in joint.guessed and any(side in chosen for side, _ in boundary.sides):
            draft.change(joint, rail="both", guessed=joint.guessed)
    for first, second in _staggered_pairs(draft.derived, within):
        draft.change(first, rail="left", guessed=first.guessed)
        draft.change(second, rail="right", guessed=second.guessed)


def _needless_boundaries(derived: Derived, within: Selection) -> Iterator[tuple[Joint, ...]]:
    """Those inside a turnout, and then those beside track that is too short for a circuit."""
    chosen, changed = selected_sections(derived, within), set[int]()
    free = [boundary for boundary in derived.sections.boundaries if _may_go(boundary)]
    inside = [boundary for boundary in free if _is_inside_a_node(derived, boundary)]
    rules = derived.rules
    for boundary in inside or free:
        sides = [side for side, _ in boundary.sides]
        too_short = any(
            rules.dead_section_m.value < side.length_m <= rules.shortest_circuit_m.value
            and len(side.joints) > 1
            and not side.circuits
            for side in sides
        )
        is_free = not any(side.index in changed for side in sides) and any(side in chosen for side in sides)
        if is_free and (inside or too_short):
            changed.update(side.index for side in sides)
            yield boundary.joints


def _may_go(boundary: Boundary) -> bool:
    """It must not be all that parts two things which were entered as separate."""
    (a, _), (b, _) = boundary.sides
    claimed = [side for side in {a, b} if side.circuits or side.no_circuit or side.feeds]
    return len(claimed) < 2 and all("role" in joint.guessed for joint in boundary.joints)


def _is_inside_a_node(derived: Derived, boundary: Boundary) -> bool:
    """Between a toe and its frog, where it would leave that frog in two sections."""
    spans = derived.graph.spans
    return any(spans[g.span_before].node == spans[g.span_after].node is not None for g in boundary.gaps)


def _staggered_pairs(derived: Derived, within: Selection) -> Iterator[tuple[Joint, Joint]]:
    """Two joints of unknown rail, so near each other that they are one boundary and not two."""
    rules, taken = derived.rules, set[str]()
    longest_m = min(rules.dead_section_m.value, rules.overlap_stagger_m.value)
    chosen = derived.sections.with_neighbours(selected_sections(derived, within))
    for section in (each for each in derived.sections.all if each in chosen and each.length_m <= longest_m):
        joints = [j for j in section.joints if j.rail == "both" and "rail" in j.guessed and j.id not in taken]
        is_bare = not (section.circuits or section.no_circuit or section.nodes or section.bonds)
        if is_bare and len(joints) == len(section.joints) == 2:
            taken.update(joint.id for joint in joints)
            yield joints[0], joints[1]
