"""Places imported tracks on the sheet, after the file's own map."""

import cmath

import shapely

from ..edits.draft import Draft
from ..records import Node, Point, Track

ALONG_MM_PER_M = 1.5
ACROSS_MM_PER_M = 5.0


def place_on_sheet(draft: Draft, courses: dict[str, list[Point]]) -> None:
    """Set every node's place and every track's bends. `courses` holds the map of each track that has one."""
    chords = [complex(*p[-1]) - complex(*p[0]) for p in courses.values() if p]
    turn = cmath.rect(1, -cmath.phase(sum(c * c / abs(c) ** 2 for c in chords if 0 < abs(c) < 500)) / 2)
    origin = next((complex(*p[0]) for p in courses.values() if p), 0j)
    for track in draft.each(Track):
        turned = [(complex(*point) - origin) * turn for point in courses[track.id]]
        if turned:
            line = shapely.LineString([(p.real * ALONG_MM_PER_M, p.imag * ACROSS_MM_PER_M) for p in turned])
            points = [(round(x, 1), round(y, 1)) for x, y in line.simplify(2.0).coords]
            draft.change(track, via=tuple(points[1:-1]))
            for end, (x, y) in ((track.start, points[0]), (track.end, points[-1])):
                draft.change(draft.get(Node, end.node), x=x, y=y)
