"""Repairs surveyed positions that would put a frog or an impedance bond in the wrong circuit."""

from collections.abc import Iterator

from ...core.messages import msg
from ...core.records import MIN_LENGTH_M, ImpedanceBond, Joint, Node, OnTrack
from ...editing.draft import Draft
from ...topology.derived import Derived
from ...topology.fouling import clear_m
from ...topology.guesses import with_guesses
from ...topology.routes import boundaries_ahead
from ...topology.track_layout import Heading, TrackLayout, forks
from .report import Report

# Between a frog and the boundary beyond it, there must be room to connect a jumper.
FROG_SPARE_M = 1.5
# Bonds this near a joint belong to it. Their surveyed places are out by up to a few metres.
BOND_NOISE_M = 6.0
BOND_FROM_JOINT_M = 1.0
_ON_THE_JOINT_M = 0.05


def keep_frogs_inside(draft: Draft, report: Report) -> None:
    """Move each frog to before the nearest boundary: its place is nominal, and the joint's is surveyed."""
    layout = draft.derived.layout
    for node in layout.plan.all(Node):
        reach_m = layout.frog_m(node) + FROG_SPARE_M
        distances = [
            distance
            for fork in forks(node)
            for end in fork
            for distance, record in _ahead(layout, layout.leaving(end), reach_m)
            if _is_boundary(record)
        ]
        if distances:
            nearest = min(distances)
            frog_m = round(max(nearest - FROG_SPARE_M, nearest / 2, MIN_LENGTH_M), 3)
            draft.change(node, frog_m=frog_m, guessed=with_guesses(node, ["frog_m"]))
            report.assume(
                msg("frog taken to lie short of the nearest boundary joint"), node.name or node.source_id
            )


def mark_fouling(draft: Draft, declared: dict[str, set[str]], report: Report) -> None:
    """Mark the joints that the file declares as fouling. `declared` is as `ImportedNetwork.fouling`.

    The mark excuses a joint at every junction. So it is set only if the file lists all that it fouls.
    """
    if not declared:
        return
    derived = draft.derived
    layout, unlisted = derived.layout, set()
    for node in derived.plan.all(Node):
        for leg in (leg for fork in forks(node) for leg in fork):
            for _, joint in boundaries_ahead(layout, layout.leaving(leg), clear_m(derived, node)):
                if node.source_id not in declared.get(joint.source_id, ()):
                    unlisted.add(joint.id)
    for joint in derived.plan.all(Joint):
        name = joint.name or joint.source_id
        if joint.source_id in declared and joint.id in unlisted:
            report.leave_out(
                msg("fouling mark of a joint that also fouls a junction that it does not list"), name
            )
        elif joint.source_id in declared:
            draft.change(joint, fouling=True, guessed=with_guesses(joint, ["fouling"]))
            report.assume(msg("joint declared as fouling, taken as allowed for by the interlocking"), name)


def separate_bonds(draft: Draft, report: Report) -> None:
    """Two bonds at a boundary stand one each side of it, whatever the survey says."""
    derived = draft.derived
    layout = derived.layout
    for joint in filter(_is_boundary, layout.plan.all(Joint)):
        ahead = Heading(joint.track, joint.at_m, True)
        bonds = {b.id: (-distance, b) for distance, b in _bonds_of(joint, layout, ahead.turned())}
        bonds |= {b.id: (distance, b) for distance, b in _bonds_of(joint, layout, ahead)}
        if len(bonds) == 1:
            _step_off(draft, derived, joint, *next(iter(bonds.values())), report)
        if len(bonds) != 2:
            continue
        pair = sorted(bonds.values(), key=lambda entry: (entry[0], entry[1].id))
        for (offset, bond), heading in zip(pair, (ahead.turned(), ahead), strict=True):
            if (offset if heading.up else -offset) < _ON_THE_JOINT_M:
                place = layout.walk(heading, BOND_FROM_JOINT_M)
                draft.change(bond, track=place.track, at_m=place.at_m)
                remark = msg("impedance bond of a pair, moved to its own side of the joint")
                report.repair(remark, bond.name or bond.source_id)


def _step_off(
    draft: Draft, derived: Derived, joint: Joint, offset: float, bond: ImpedanceBond, report: Report
) -> None:
    """A lone bond on the joint itself belongs to the side that has other bonds, or else to the longer."""

    def claim(up: bool) -> tuple[bool, float]:
        section = derived.sections.at(joint.track, joint.at_m, up)
        return any(other.id != bond.id for other in section.bonds), section.length_m

    if abs(offset) < _ON_THE_JOINT_M:
        place = derived.layout.walk(
            Heading(joint.track, joint.at_m, max((True, False), key=claim)), BOND_FROM_JOINT_M
        )
        draft.change(bond, track=place.track, at_m=place.at_m)
        report.repair(
            msg("impedance bond on a joint, moved to the likelier side"), bond.name or bond.source_id
        )


def _is_boundary(record: OnTrack) -> bool:
    return isinstance(record, Joint) and record.role == "boundary"


def _bonds_of(joint: Joint, layout: TrackLayout, heading: Heading) -> list[tuple[float, ImpedanceBond]]:
    """The bonds ahead that are nearer to this boundary than to the next."""
    records = list(_ahead(layout, heading, 2 * BOND_NOISE_M))
    others = [distance / 2 for distance, record in records if _is_boundary(record) and record is not joint]
    limit = min([BOND_NOISE_M, *others])
    return [(distance, r) for distance, r in records if isinstance(r, ImpedanceBond) and distance < limit]


def _ahead(layout: TrackLayout, start: Heading, reach_m: float) -> Iterator[tuple[float, OnTrack]]:
    travelled_m = 0.0
    for heading, length in layout.run(start)[0]:
        for record in layout.on_track(heading.track):
            distance = (record.at_m - heading.at_m) * (1 if heading.up else -1)
            if distance >= 0 and travelled_m + distance < reach_m:
                yield travelled_m + distance, record
        travelled_m += length
        if travelled_m >= reach_m:
            return
