"""Tells apart the lines of a source that gives kilometrage, and does not say which line it belongs to."""

from collections import defaultdict
from itertools import combinations, count

from ..core.node_kinds import LINK
from ..core.plan import Plan
from ..core.records import Node, Track
from ..core.union_find import UnionFind

# At one junction, the tracks of one line differ by less than this.
_SAME_LINE_KM = 0.1


def line_names(plan: Plan) -> dict[str, str]:
    """A line's name for the tracks that have kilometrage and no line, by id. Empty where one line will do.

    Tracks that agree where they meet are on one line, and so are two that meet at a link, where kilometrage
    may jump. Those that disagree at a turnout or crossing are on different lines.
    """
    tracks = [track for track in plan.all(Track) if None not in (track.km_start, track.km_end)]
    meeting: dict[str, list[tuple[int, float]]] = defaultdict(list)
    for index, track in enumerate(tracks):
        meeting[track.start.node].append((index, track.km_start or 0.0))
        meeting[track.end.node].append((index, track.km_end or 0.0))
    pairs = [
        (a, b, abs(km_a - km_b) < _SAME_LINE_KM or plan.get(Node, node).type == LINK)
        for node, ends in meeting.items()
        for (a, km_a), (b, km_b) in combinations(ends, 2)
    ]
    unnamed = ((a, b) for a, b, agree in pairs if agree and not (tracks[a].line or tracks[b].line))
    groups = UnionFind(len(tracks), unnamed)
    group = [groups.find(index) for index in range(len(tracks))]
    names = {group[index]: track.line for index, track in enumerate(tracks) if track.line}
    conflicting: dict[int, set[int]] = defaultdict(set)
    for a, b, agree in (*pairs, *((b, a, agree) for a, b, agree in pairs)):
        if not agree and group[a] != group[b]:
            conflicting[group[a]].add(group[b])
        elif tracks[b].line:
            names.setdefault(group[a], tracks[b].line)
    length_m: dict[int, float] = defaultdict(float)
    for index, track in enumerate(tracks):
        length_m[group[index]] += track.length_m
    if unnamed_groups := sorted(length_m.keys() - names.keys(), key=lambda key: (-length_m[key], key)):
        stated = set(names.values())
        for key in unnamed_groups if any(conflicting[key] for key in unnamed_groups) else ():
            taken = stated | {names.get(rival) for rival in conflicting[key]}
            names[key] = next(name for number in count(1) if (name := f"Line {number}") not in taken)
    return {t.id: names[key] for t, key in zip(tracks, group, strict=True) if not t.line and key in names}
