"""Finds the running lines: the long routes through a strip, which keep their level and stay together."""

from collections.abc import Iterator

from .strands import Stop, Strand, Strip

_LINE_M = 1500.0  # A route this long is a running line, and so is one of this share of the longest.
_LINE_SHARE = 0.6
_LONGEST_LOOP_M = (
    3000.0  # A shorter route that stays within the plan is a loop, a siding or a road of a yard.
)
_CROSSOVER_M = 300.0
_SWERVE_M = 100.0  # Of plain track before a toe. Turnouts that are closer make a ladder.
_DIVERGING_M = 50.0  # What a route must gain by a turnout's branch.


def running_lines(strip: Strip) -> list[list[Strand]]:
    """Each from left to right, the longest first. No strand is in two."""
    behind = _ways_in(strip)
    free = [strand for stop in strip.stops for strand in stop.leaving]
    lines: list[list[Strand]] = []
    least_m = 0.0
    while free:
        best: dict[Strand, tuple[float, Strand | None]] = {}
        for strand in free:
            ways = [(best[way][0] - loss_m, way) for way, loss_m in behind[strand] if way in best]
            so_far, way = max([(0.0, None), *ways], key=lambda option: option[0])
            best[strand] = so_far + _extent_m(strand) * (3 if strand.main else 1), way
        line = [max(best, key=lambda strand: best[strand][0])]
        while way := best[line[-1]][1]:
            line.append(way)
        least_m = least_m or max(min(_LINE_M, _LINE_SHARE * sum(map(_extent_m, line))), _CROSSOVER_M)
        if best[line[0]][0] < least_m:
            break
        first, last = line[-1].left, line[0].right
        loop = first.arriving and last.leaving
        siding = lines and not (first.runs_off or last.runs_off or all(strand.main for strand in line))
        if not (loop or siding) or sum(map(_extent_m, line)) > _LONGEST_LOOP_M:
            lines.append(line[::-1])
        taken = set(line)
        free = [strand for strand in free if strand not in taken]
    return lines


def _extent_m(strand: Strand) -> float:
    return strand.right.chainage - strand.left.chainage


def turnout_legs(stop: Stop) -> tuple[Strand, Strand, Strand] | None:
    """The toe, the through route and the branch, if the stop is a turnout."""
    if len(stop.arriving) + len(stop.leaving) != 3:
        return None
    (toe,), fork = sorted((stop.arriving, stop.leaving), key=len)
    side = int(fork[1].diverges[fork is stop.arriving])
    return toe, fork[1 - side], fork[side]


def loop_turnouts(line: list[Strand]) -> Iterator[Stop]:
    """Where the line takes the branch, and the through route is a loop that joins it again."""
    strands, stops = set(line), {stop for strand in line for stop in (strand.left, strand.right)}
    for stop in (strand.left for strand in line[1:]):
        if (legs := turnout_legs(stop)) and legs[2] in strands and legs[0].length_m >= _SWERVE_M:
            loop, rightwards = legs[1], legs[1].left is stop
            while (far := loop.right if rightwards else loop.left) not in stops:
                if not (ahead := far.leaving if rightwards else far.arriving):
                    break
                loop = min(ahead, key=lambda strand: strand.diverges[not rightwards])
            if far in stops and not legs[1].running:
                yield stop


def _ways_in(strip: Strip) -> dict[Strand, list[tuple[Strand, float]]]:
    """The strands from which a line may come into each, with the metres that this way counts against it."""
    behind: dict[Strand, list[tuple[Strand, float]]] = {strand: [] for strand in strip.strands}
    straight: dict[Strand, list[Strand]] = {}  # Each strand's straight route, from left to right.
    for stop in strip.stops:
        if legs := turnout_legs(stop):
            pairs = [(legs[0], legs[1]) if legs[0].right is stop else (legs[1], legs[0])]
        else:
            pairs = zip(stop.arriving, stop.leaving[::-1], strict=False)
        for before, after in pairs:
            behind[after].append((before, 0.0))
            straight[after] = straight[before]
        for strand in stop.leaving:
            straight.setdefault(strand, []).append(strand)
    for stop in strip.stops:
        if legs := turnout_legs(stop):
            toe, _, branch = legs
            if (loss_m := _diverging_loss_m(stop, *legs, straight)) is not None:
                before, after = (toe, branch) if toe.right is stop else (branch, toe)
                behind[after].append((before, loss_m))
    return behind


def _diverging_loss_m(
    stop: Stop, toe: Strand, through: Strand, branch: Strand, straight: dict[Strand, list[Strand]]
) -> float | None:
    """None where the line cannot be the one that takes the branch."""
    first, last = straight[branch][0].left, straight[branch][-1].right
    if first.arriving and last.leaving and last.chainage - first.chainage < _CROSSOVER_M:
        return None
    far = branch.right if toe.right is stop else branch.left
    if len(far.arriving) == len(far.leaving) == 2 and _extent_m(branch) < _CROSSOVER_M:
        return None  # It leads across other tracks, and so to another level.
    if through.km_line and toe.km_line and toe.km_line == branch.km_line != through.km_line:
        return -_LINE_M
    end = straight[through][-1].right if toe.right is stop else straight[through][0].left
    rejoins = bool(end.arriving and end.leaving)
    if rejoins or abs(end.chainage - stop.chainage) < _LINE_M or (branch.main and not through.main):
        return _DIVERGING_M
    return None
