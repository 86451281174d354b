"""Long track without circuits, which a schematic draws short."""

from ..core.records import Track
from .derived import Derived
from .track_layout import Stretch, merged_stretches

LONG_M = 500.0


def long_stretches_without_circuit(derived: Derived, track: Track) -> list[Stretch]:
    graph, sections = derived.graph, derived.sections
    free = (span for span in graph.track_spans[track.id] if not sections.of_span(span).circuits)
    stretches = merged_stretches(graph.spans[span].stretch() for span in free)
    return [stretch for stretch in stretches if stretch.to_m - stretch.from_m >= LONG_M]
