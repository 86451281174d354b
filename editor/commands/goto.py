"""Go to a kilometrage: lists the tracks that have it, on every line."""

import re
from functools import partial

from ...model.core.errors import EditError
from ...model.core.kilometres import format_km, parse_km
from ...model.core.messages import Spot
from ...model.core.plan import natural_key
from ...model.core.records import Track
from ..canvas.view import Canvas
from ..i18n.text import caption, tr
from ..state.workspace import Workspace
from ..widgets.filter_list import Choice, Chooser, matching


def go_to_kilometrage(canvas: Canvas) -> None:
    Chooser(canvas, tr("Kilometrage, such as 12+400"), (), partial(places_for, canvas.workspace))


def places_for(workspace: Workspace, typed: str) -> list[Choice]:
    """Main tracks first. Other words narrow it by line or track. With no place, it lists the lines."""
    derived, (km, words) = workspace.derived, _read(typed)
    positions = derived.positions
    tracks = sorted(
        derived.plan.all(Track), key=lambda t: (not t.main, not t.name, natural_key(t.name or t.id))
    )
    choices = [
        Choice(
            caption(derived, track),
            str(positions.at(track.id, place.at_m)),
            partial(workspace.go_to, Spot(track.id, place.at_m)),
        )
        for track in tracks
        if km is not None and (place := positions.place_on(track.id, km))
    ]
    span = tr("from {start} to {end}")
    return matching(choices, words) or [
        Choice(line.name or tr("Line"), span.format(start=format_km(low), end=format_km(high)), tuple, False)
        for line, (low, high) in positions.lines().items()
    ]


def _read(typed: str) -> tuple[float | None, str]:
    """The kilometrage and the other words. A name may be a number too, so one with a mark goes first."""
    words = [word for word in re.sub(r"\s*\+\s*", "+", typed).split() if word.lower() != "km"]
    for word in sorted(words, key=lambda word: not set(word) & set("+.,")):
        try:
            km = parse_km(word)
        except EditError:
            continue
        words.remove(word)
        return km, " ".join(words)
    return None, ""
