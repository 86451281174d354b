"""The names that the commands print for objects, and the way back from an option's text to the object."""

from collections import Counter
from collections.abc import Callable

from ..model.core.errors import TwinrailError
from ..model.core.plan import Plan
from ..model.core.records import Circuit, Node, Track
from ..model.core.text_format import single_spaced
from ..model.topology.derived import derive

_MAX_LISTED = 12


def track_names(plan: Plan) -> dict[str, str]:
    """By id, a different name for each track: as a message gives it, with more where two would be alike."""
    derived = derive(plan)
    names = {track.id: single_spaced(derived.names.of(track)) for track in plan.all(Track)}
    numbers = Counter[str]()

    def extend(detail: Callable[[Track], str]) -> None:
        counts = Counter(names.values())
        for track in (track for track in plan.all(Track) if counts[names[track.id]] > 1):
            names[track.id] = single_spaced(f"{names[track.id]} {detail(track)}")

    def extent(track: Track) -> str:
        start, end = (derived.names.km(track.id, at_m) for at_m in (0.0, track.length_m))
        return f"from {start} to {end}" if track.name else ""

    def middle_circuit(track: Track) -> str:
        circuits = derived.sections.at(track.id, track.length_m / 2).circuits
        return next((f"through {circuit.name}" for circuit in circuits if circuit.name), "")

    def number(track: Track) -> str:
        numbers[names[track.id]] += 1
        return f"({numbers[names[track.id]]})"

    for detail in (extent, middle_circuit, number):
        extend(detail)
    return names


def find_track(plan: Plan, path: str, text: str) -> Track:
    """The one track that has this id, this name, or this name in the output. `path` is for the error."""
    tracks = plan.all(Track)
    matches = (
        [track for track in tracks if track.id == text]
        or [track for track in tracks if text and track.name == text]
        or [plan.get(Track, key) for key in _shown_as(plan, text, Track)]
    )
    if not matches:
        raise TwinrailError(f"{path} has no track named {text!r}")
    if len(matches) > 1:
        names = track_names(plan)
        choices = ", ".join(f'"{names[track.id]}"' for track in matches[:_MAX_LISTED])
        raise TwinrailError(f"{len(matches)} tracks are named {text!r}; give one of these: {choices}")
    return matches[0]


def find_selection(plan: Plan, path: str, text: str) -> list[str]:
    """The ids of the circuits, tracks and nodes that have this name, this id, or this name in the output."""
    records = (*plan.all(Circuit), *plan.all(Track), *plan.all(Node))
    ids = (
        [record.id for record in records if text and record.name == text]
        or [record.id for record in records if record.id == text]
        or _shown_as(plan, text, Circuit, Track, Node)
    )
    if not ids:
        raise TwinrailError(f"{path} has no circuit, track or turnout named {text!r}")
    return ids


def _shown_as(plan: Plan, text: str, *kinds: type[Circuit | Track | Node]) -> list[str]:
    names, wanted = derive(plan).names, _normalised(text)
    exact = [key for key, name in track_names(plan).items() if _normalised(name) == wanted]
    return exact or [r.id for kind in kinds for r in plan.all(kind) if _normalised(names.of(r)) == wanted]


def _normalised(name: str) -> str:
    """A name has a capital at the start of a sentence, and is easily typed without its article."""
    name = single_spaced(name)
    return (name[:1].lower() + name[1:]).removeprefix("the ")
