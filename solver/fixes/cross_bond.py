"""`cross-bond`: tie the return rail, or a boundary's centre taps, to the next track's return."""

from collections.abc import Iterator

from ...model.checks.finding import Finding, Fix
from ...model.core.messages import msg
from ...model.core.plan import Plan
from ...model.core.records import SIDES, CrossBond, ImpedanceBond, OnRail, OnTap, Terminal
from ...model.editing.draft import Draft
from ...model.edits import add
from ...model.topology.derived import Derived
from ...model.topology.track_layout import Heading
from ..designer.cross_bonds import across, add_cross_bonds
from .candidate import candidate, named_in

_MAX_TRACKS = 4
_ALONG_M = 50.0  # A centre tap further along the next track than this is not opposite.


def candidates(derived: Derived, finding: Finding) -> Iterator[Fix]:
    bonds, label = named_in(derived, finding, ImpedanceBond), msg("Cross-bond to the next track")
    if not bonds:
        yield candidate(label, _on_single_rail, set(finding.objects))
    for bond in bonds[:1]:
        for place, cable_m in across(derived, Heading(bond.track, bond.at_m, True))[:_MAX_TRACKS]:
            track, at_m = place.track, round(place.at_m, 1)
            near = derived.layout.between(track, at_m - _ALONG_M, at_m + _ALONG_M)
            taps = sorted((abs(r.at_m - at_m), r.id) for r in near if isinstance(r, ImpedanceBond))
            ends: list[tuple[float, Terminal]] = [(metres, OnTap(key)) for metres, key in taps]
            rails = zip(SIDES, derived.graph.rails_of(derived.graph.span_at(track, at_m)), strict=True)
            ends += (
                (0.0, OnRail(track, at_m, s)) for s, leg in rails if not derived.circuits.of_signal_rail(leg)
            )
            for metres, end in ends:
                yield candidate(
                    label, add, CrossBond, a=OnTap(bond.id), b=end, length_m=round(cable_m + metres, 1)
                )


def _on_single_rail(plan: Plan, circuit_ids: set[str]) -> Plan:
    draft = Draft(plan)
    add_cross_bonds(draft, circuit_ids)
    return draft.done()
