"""Stores the flyovers that a source implies. They are inferred, so all are guesses."""

from collections.abc import Iterator, Mapping

import shapely

from ...core.polyline import Polyline, cross
from ...core.records import Place, Point, Track
from ...editing.draft import Draft
from ...editing.flyovers import guess_flyovers, real_places
from ...topology.drawn_contacts import undeclared_crossings

# Surveyed lines that merge at a turnout may cross on the way, but never this steeply or this far from it.
_LEAST_SINE = 0.1
_CLEAR_OF_ENDS_M = 10.0


def store_flyovers(draft: Draft, courses: Mapping[str, list[Point]], is_map: bool) -> None:
    """Where tracks cross on the map with no junction, and then where their turnouts leave no other way."""
    if is_map:
        guess_flyovers(draft, _on_the_map(draft, courses))
    derived = draft.derived
    guess_flyovers(draft, (real_places(derived, crossing) for crossing in undeclared_crossings(derived)))


def _on_the_map(draft: Draft, courses: Mapping[str, list[Point]]) -> Iterator[tuple[Place, Place]]:
    tracks = [track for track in draft.each(Track) if len(courses.get(track.id, ())) > 1]
    lines = [shapely.LineString(courses[track.id]) for track in tracks]
    for pair in sorted(shapely.STRtree(lines).query(lines, "crosses").T.tolist()) if lines else ():
        if pair[0] > pair[1]:
            continue
        for x, y in shapely.get_coordinates(lines[pair[0]].intersection(lines[pair[1]])).tolist():
            places, ways = [], []
            for track in (tracks[index] for index in pair):
                line = Polyline(courses[track.id])
                distance = line.project((x, y))[0]
                if _CLEAR_OF_ENDS_M < distance < line.length - _CLEAR_OF_ENDS_M:
                    places.append(Place(track.id, round(track.length_m * distance / line.length, 2)))
                    ways.append(line.direction_at(distance))
            if len(places) == 2 and abs(cross(*ways)) >= _LEAST_SINE:
                yield places[0], places[1]
