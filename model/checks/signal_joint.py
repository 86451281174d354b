"""`signal-joint`: a main signal whose joint is not where the rules put it."""

from collections.abc import Iterable, Iterator

from ..core.messages import msg
from ..core.records import Signal
from ..core.text_format import source_text
from ..topology.derived import Derived
from ..topology.incremental import PositionEdit
from ..topology.routes import boundaries_ahead
from ..topology.track_layout import Heading
from .finding import Figure, Finding, complaints

# A boundary further from a signal than this is not taken for that signal's.
_SEARCH_M = 50.0


def check(derived: Derived) -> Iterator[Finding]:
    return _findings_of(derived, derived.plan.all(Signal))


def affected_inputs(derived: Derived, edit: PositionEdit) -> Iterator[object]:
    """A signal looks no further than the bounds of the section in which it stands."""
    spans = (span for index in edit.sections for span in derived.sections.all[index].spans)
    tracks = sorted({derived.graph.spans[span].track for span in spans})
    return _findings_of(
        derived, (r for t in tracks for r in derived.layout.on_track(t) if isinstance(r, Signal))
    )


def _findings_of(derived: Derived, signals: Iterable[Signal]) -> Iterator[Finding]:
    before, behind = derived.rules.joint_before_signal_m, derived.rules.joint_behind_signal_m
    if before is None and behind is None:
        return
    before_m, behind_m = (limit.value if limit else _SEARCH_M for limit in (before, behind))
    layout, sections, reach_m = derived.layout, derived.sections, max(_SEARCH_M, before_m, behind_m)
    for signal in (signal for signal in signals if signal.type == "main"):
        onwards = Heading(signal.track, signal.at_m, signal.direction == "up")
        # Behind the signal is where a train is once it has passed it.
        nearby = [
            (sign * metres, joint)
            for sign, way in ((1, onwards), (-1, onwards.turned()))
            for metres, joint in boundaries_ahead(layout, way, reach_m)
        ]
        sides = (
            sections.at(r.track, r.at_m, up)
            for r in (signal, *(j for _, j in nearby))
            for up in (True, False)
        )
        if any(-before_m <= metres <= behind_m for metres, _ in nearby) or not any(s.circuits for s in sides):
            continue
        name = derived.names.of(signal)
        wanted = msg(
            "from {before_m:g} m before the signal to {behind_m:g} m behind it",
            before_m=before_m,
            behind_m=behind_m,
        )
        if nearby:
            metres, joint = min(nearby, key=lambda boundary: abs(boundary[0]))
            if metres > 0:
                message = msg(
                    "The joint of {signal} lies {metres:.1f} m behind it. It must lie {range}.",
                    signal=name,
                    metres=metres,
                    range=wanted,
                )
            else:
                message = msg(
                    "The joint of {signal} lies {metres:.1f} m before it. It must lie {range}.",
                    signal=name,
                    metres=abs(metres),
                    range=wanted,
                )
            objects = (signal.id, joint.id)
            figures = (Figure("behind_m" if metres > 0 else "before_m", abs(metres)),)
        else:
            message = msg("There is no boundary at {signal}. Put one {range}.", signal=name, range=wanted)
            objects = (signal.id,)
            figures = complaints("missing", "boundary")
        source = source_text(*(limit.source for limit in (before, behind) if limit))
        yield Finding("signal-joint", "error", message, objects, source=source, figures=figures)
