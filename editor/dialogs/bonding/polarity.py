"""The polarity of a detail's rails, for the plan as it is or as an edit would leave it."""

from typing import Literal, NamedTuple

from ....export.details.contents import DetailContents, RailPiece
from ...i18n.text import tr

RailLook = Literal["short", "plus", "minus", "unfed", "unknown"]


class LiveRail(NamedTuple):
    piece: RailPiece
    look: RailLook


class LivePolarity(NamedTuple):
    """Each rail piece with its look, and one sentence on the node's own circuit."""

    rails: list[LiveRail]
    status: str  # A severity or "pass".
    text: str


def live_polarity(contents: DetailContents) -> LivePolarity:
    """A short is read from the rails themselves, so it shows before there is a circuit or a feed."""
    derived = contents.derived
    graph, circuits = derived.graph, derived.circuits
    section = derived.sections.at(*derived.layout.first_leg(contents.node))
    own = circuits.of_section(section)
    spans = {*section.spans, *(graph.edges[edge].span for piece in contents.pieces for edge in piece.edges)}
    # Beyond the circuits, one return rail may well be both rails of a track.
    watched = {span for span in spans if graph.spans[span].node == contents.node.id or circuits.of_span(span)}
    shorts = {
        (left, derived.sections.of_span(span))
        for span in watched
        for left, right in [graph.rails_of(span)]
        if left == right and (not (circuit := circuits.of_span(span)) or circuit.shorted)
    }

    def live(piece: RailPiece) -> LiveRail:
        edge = graph.edges[piece.edges[0]]
        circuit = circuits.of_span(edge.span)
        if (graph.conductor[edge.a], derived.sections.of_span(edge.span)) in shorts:
            return LiveRail(piece, "short")
        if piece.state.sign:
            return LiveRail(piece, "plus" if piece.state.sign > 0 else "minus")
        return LiveRail(piece, "unfed" if circuit and circuit.sign(circuit.plus) else "unknown")

    rails = [live(piece) for piece in contents.pieces]
    if any(where is section for _, where in shorts):
        return LivePolarity(rails, "error", tr("Short: the two rails are one conductor."))
    if any(rail.look == "short" for rail in rails):
        return LivePolarity(rails, "error", tr("Short: the two rails of another section are one conductor."))
    if own and own.leaks:
        return LivePolarity(rails, "error", tr("Short: a signal rail is joined to other track."))
    if own is None or len(own.feeds) != 1:
        return LivePolarity(rails, "info", tr("No short. Polarity shows once the circuit has one feed."))
    if not all(circuits.detects(span) for span in section.spans):
        text = tr("No short, but some track lacks a positive or a negative rail.")
        return LivePolarity(rails, "warning", text)
    return LivePolarity(rails, "pass", tr("No short. All track has a positive and a negative rail."))
