"""Seeded stations in which no tracks cross but at a diamond, written as railML with their sides left open."""

import random
from typing import NamedTuple

from . import railml3_files


class Fork(NamedTuple):
    """A turnout or diamond at `x`. Each side lists its tracks, the upper first."""

    name: str
    x: int
    west: tuple[int, ...]
    east: tuple[int, ...]


def station(seed, size=30, flyovers=()):
    """The forks, and each track's [x, fork] at its west and east end. At an open end the fork is None.

    Two tracks cross, one over the other, before each fork whose number is in `flyovers`.
    """
    rng, tracks, forks = random.Random(seed), [], []

    def start(x, fork):
        tracks.append([(x, fork), None])
        return len(tracks) - 1

    column, x = [start(0, None), start(0, None)], 0
    for number in range(size):
        if number in flyovers:
            at = rng.randrange(len(column) - 1)
            column[at : at + 2] = column[at + 1], column[at]
        x += rng.randrange(60, 200)
        kinds = [(1, 2)] * (len(column) < 7) * 3 + [(2, 1)] * (len(column) > 2) * 3 + [(2, 2)]
        (arriving, leaving), name = rng.choice(kinds), f"W{number}"
        at = rng.randrange(len(column) - arriving + 1)
        west = column[at : at + arriving]
        for track in west:
            tracks[track][1] = x, name
        column[at : at + arriving] = east = [start(x, name) for _ in range(leaving)]
        forks.append(Fork(name, x, tuple(west), tuple(east)))
    for track in column:
        tracks[track][1] = x + 300, None
    return forks, tracks


def railml2(forks, tracks, course, seed=0):
    """`course(fork, is_incoming, side)` gives what is written for a branch on that side, looking east."""
    rng, onward, inner, ends = random.Random(seed), {}, {}, {}
    for fork in forks:
        pick = rng.randrange(2)
        west = fork.west[pick % len(fork.west)]
        east = fork.east[(1 - pick) % len(fork.east)]
        onward[west], links = east, ""
        for legs, through, incoming in ((fork.west, west, True), (fork.east, east, False)):
            for branch in set(legs) - {through}:
                key = f"{fork.name}-{branch}"
                ends[branch, incoming] = f'<connection id="{key}b" ref="{key}"/>'
                written = course(fork, incoming, "left" if branch == legs[0] else "right")
                way = "incoming" if incoming else "outgoing"
                links += f'<connection id="{key}" ref="{key}b" orientation="{way}" course="{written}"/>'
        inner[west] = "crossing" if len(fork.west) == len(fork.east) else "switch", fork, links
    text = ""
    for first in (track for track in range(len(tracks)) if track not in onward.values()):
        origin, last, sites = tracks[first][0][0], first, ""
        while last in onward:
            tag, fork, links = inner[last]
            sites += f'<{tag} id="{fork.name}" pos="{fork.x - origin}">{links}</{tag}>'
            last = onward[last]
        text += f"""<track id="t{first}"><trackTopology>
            <trackBegin pos="0">{ends.get((first, False), "<openEnd/>")}</trackBegin>
            <trackEnd pos="{tracks[last][1][0] - origin}">{ends.get((last, True), "<openEnd/>")}</trackEnd>
            <connections>{sites}</connections></trackTopology></track>"""
    return f'<railml version="2.3"><infrastructure><tracks>{text}</tracks></infrastructure></railml>'


def railml3(forks, tracks, seed=0):
    """Only netElements, netRelations and the diamonds' roads, in a random order."""
    rng, joins, things = random.Random(seed), [], ""
    for fork in forks:
        diamond = len(fork.west) == len(fork.east)
        routes = zip(fork.west, fork.east[::-1], strict=True) if diamond else ()
        routes = list(routes) or [(a, b) for a in fork.west for b in fork.east]
        joins += (
            f'<netRelation id="r{a}-{b}" navigability="Both" positionOnA="1" positionOnB="0">'
            f'<elementA ref="t{a}"/><elementB ref="t{b}"/></netRelation>'
            for a, b in routes
        )
        roads = "".join(f'<straightBranch netRelationRef="r{a}-{b}"/>' for a, b in routes) * diamond
        tag = "crossing" if diamond else "switchIS"
        things += railml3_files.thing(tag, fork.name, f"t{fork.west[0]}", 'intrinsicCoord="1"', inner=roads)
    elements = [railml3_files.element(f"t{n}", b[0] - a[0]) for n, (a, b) in enumerate(tracks)]
    rng.shuffle(elements)
    return railml3_files.document(elements, "".join(joins), things)
