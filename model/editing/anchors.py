"""Carries a track's anchors over when it is split, joined or reversed, so that things stay where drawn."""

from ..core.records import Anchor, Track


def _rounded(real: float, drawn: float) -> Anchor:
    return round(real, 9), round(drawn, 5)


def anchors_between(track: Track, start: Anchor, end: Anchor) -> tuple[Anchor, ...]:
    """Those of a part of a track, as shares of that part."""
    inside = (a for a in track.anchors if start[0] < a[0] < end[0] and start[1] < a[1] < end[1])
    return tuple(
        _rounded((real - start[0]) / (end[0] - start[0]), (drawn - start[1]) / (end[1] - start[1]))
        for real, drawn in inside
    )


def reversed_anchors(track: Track) -> tuple[Anchor, ...]:
    return tuple(_rounded(1 - real, 1 - drawn) for real, drawn in track.anchors[::-1])


def joined_anchors(
    first: tuple[Anchor, ...], between: Anchor, second: tuple[Anchor, ...]
) -> tuple[Anchor, ...]:
    """Those of two tracks as one. `between` has the shares of it that the first takes."""
    real, drawn = between
    before = (_rounded(a * real, b * drawn) for a, b in first)
    after = (_rounded(real + a * (1 - real), drawn + b * (1 - drawn)) for a, b in second)
    return (*before, _rounded(real, drawn), *after) if first or second else ()
