"""`track-length`: a real length that disagrees with the kilometrage, another route or the neighbours."""

from collections.abc import Iterator
from functools import partial

from ..core.kilometres import format_km
from ..core.messages import Message, msg
from ..core.records import MIN_LENGTH_M, Track
from ..editing.lengths import fit_length
from ..topology.derived import Derived
from ..topology.incremental import PositionEdit
from ..topology.length_faults import LengthFault, length_faults
from ..topology.track_layout import Stretch
from .finding import Figure, Finding, Fix

_SOURCE = msg("geometry, with assumed tolerances")


def check(derived: Derived) -> Iterator[Finding]:
    for fault in length_faults(derived):
        tracks = [derived.plan.get(Track, key) for key in fault.tracks]
        length_m, fix = round(tracks[0].length_m + fault.expected_m - fault.length_m, 3), None
        if fault.kind == "neighbours":
            length_m = round(tracks[0].length_m * fault.expected_m / fault.length_m, 1)
        if fault.clear and length_m >= MIN_LENGTH_M:
            label = msg(
                "Make {track} {length_m:g} m long", track=derived.names.of(tracks[0]), length_m=length_m
            )
            fix = Fix(label, partial(fit_length, track_id=tracks[0].id, length_m=length_m))
        yield Finding(
            "track-length",
            "warning",
            _message(derived, fault),
            (*fault.tracks, *fault.others),
            tuple(Stretch(track.id, 0.0, track.length_m) for track in tracks),
            fix=fix,
            source=_SOURCE,
            figures=(Figure(f"{fault.kind}_m", round(abs(fault.length_m - fault.expected_m), 3)),),
        )


def affected_inputs(derived: Derived, edit: PositionEdit) -> Iterator[object]:
    """No length depends on where an object stands."""
    yield from ()


def _message(derived: Derived, fault: LengthFault) -> Message:
    names, track = derived.names, derived.plan.get(Track, fault.tracks[0])
    if fault.kind == "kilometrage":
        return msg(
            "The real length of {track} is {length_m:.0f} m, but from {start} to {end} is "
            "{expected_m:.0f} m. Correct the length or the kilometrage.",
            track=names.of(track),
            length_m=fault.length_m,
            start=format_km(track.km_start or 0.0),
            end=format_km(track.km_end or 0.0),
            expected_m=fault.expected_m,
        )
    if fault.kind == "route":
        return msg(
            "From {start} to {end} is {length_m:.0f} m by one route and {expected_m:.0f} m by the other. "
            "Correct the real lengths.",
            start=names.of(fault.nodes[0]),
            end=names.of(fault.nodes[1]),
            length_m=fault.length_m,
            expected_m=fault.expected_m,
        )
    return msg(
        "{length_m:.0f} m of {track} is entered as lying beside {expected_m:.0f} m of {other}. "
        "Correct the real lengths or the neighbours.",
        length_m=fault.length_m,
        track=names.of(track),
        expected_m=fault.expected_m,
        other=names.of(fault.others[0]),
    )
