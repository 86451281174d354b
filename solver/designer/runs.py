"""Where one more boundary can go in a circuit that fails."""

from ...model.core.union_find import UnionFind
from ...model.sectioning.runs import free_place, room_for, runs_of
from ...model.topology.derived import Derived
from ...model.topology.sections import Section
from ...model.topology.track_layout import Heading


def place_to_split(derived: Derived, section: Section) -> Heading | None:
    """Where one more boundary halves a section most evenly, clear of every fouling point."""
    runs = runs_of(derived, section)
    number = {node.id: index for index, node in enumerate(section.nodes)}
    nodes = {run: [number[end.node] for end in run.ends if end] for run in runs}
    places: list[tuple[float, Heading]] = []
    for run in runs:
        others = {other: ends for other, ends in nodes.items() if ends and other is not run}
        together = UnionFind(len(number), ((ends[0], ends[-1]) for ends in others.values()))
        groups = [together.find(number[end.node]) if end else None for end in run.ends]
        before_m, beyond_m = (
            sum(other.length_m for other, ends in others.items() if together.find(ends[0]) == group)
            for group in groups
        )
        first_m, spare_m = (max(room_for(derived, end)) for end in run.ends)
        closes_loop = groups[0] is not None and groups[0] == groups[1]
        if first_m <= run.length_m - spare_m and not closes_loop:
            at_m = min(max((beyond_m + run.length_m - before_m) / 2, first_m), run.length_m - spare_m)
            longer_m = max(before_m + at_m, beyond_m + run.length_m - at_m)
            places.append((round(longer_m, 1), free_place(derived, run, at_m)))
    return min(places)[1] if places else None
