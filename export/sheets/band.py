"""The kilometrage band under a strip: two rows, in which each line has its name and its marks."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...model.core.kilometres import format_km
from ...model.core.records import Language, Track
from ...model.rules import sheet_language
from ...model.topology.derived import Derived
from ...model.topology.positions import Line
from ..drawing.extents import Box
from ..drawing.primitives import Primitive, Segment, Text
from ..drawing.text_metrics import one_line, text_width
from .scales import ROUND_GAP_MM, BandMark, LineScale, Scales
from .strings import sheet_text

_ROW_MM = 5.5
BAND_MM = 2 * _ROW_MM
_TICK_MM = 1.4
_TEXT_MM = 3.3  # From the top of a row to the middle of its text.
_SPACE_MM = 1.5
_LAYER = "KILOMETRAGE"
_MAX_NAME = 40


class _RowPart(NamedTuple):
    """The part of a row that a line has, by the plan's x."""

    left: float
    right: float
    scale: LineScale


class Kilometrage:
    """Draws the kilometrage band of each of a plan's strips."""

    def __init__(self, derived: Derived) -> None:
        self._derived, self._scales = derived, Scales(derived)
        self._language: Language = sheet_language(derived.plan.header)
        lengths: Counter[Line] = Counter()
        for track in derived.plan.all(Track):
            lengths[derived.positions.ranges[track.id].line] += round(track.length_m)
        self._zeros = [line for line, _ in lengths.most_common() if line.measured]

    def band(self, owners: Iterable[str], window: Box, shift: float, box: Box) -> list[Primitive]:
        """The band in `box` for the objects in a window, whose x on paper is `shift` more."""
        left, bottom, right, _ = box
        tops = bottom + _ROW_MM, bottom + BAND_MM
        parts: list[Primitive] = [Segment(_LAYER, "", ((left, y), (right, y))) for y in (*tops, bottom)]
        rows = self._rows(self._scales.within(owners, window), left - shift, right - shift)
        if not rows[0]:
            words = "km" if self._derived.plan.all(Track) else sheet_text(self._language, "no_km")
            return [*parts, Text(_LAYER, "", words, (left + _SPACE_MM, tops[0] - _TEXT_MM), align="left")]
        for top, row in zip(tops, rows, strict=True):
            for slot in row:
                # Where no other line needs the upper row, the objects have it.
                parts += self._slot(slot, shift, top, top if rows[1] else tops[1], left)
        return parts

    def _rows(
        self, scales: list[LineScale], left: float, right: float
    ) -> tuple[list[_RowPart], list[_RowPart]]:
        """Each line gets the row in which most of it is free. A third line at one place is left out there."""
        rows: tuple[list[_RowPart], list[_RowPart]] = ([], [])
        for scale in scales:
            room = text_width(self.caption(scale.line)) + 2 * _SPACE_MM
            options: list[tuple[float, int, float, float]] = []
            for number, row in enumerate(rows):
                edges = [left, *(x for slot in row for x in slot[:2]), right]
                for low, high in zip(edges[::2], edges[1::2], strict=True):
                    start, end = max(low, scale.left), min(high, scale.right)
                    if start <= end and high - low >= room:
                        shown = round(end - start)
                        start = min(start, high - room)
                        options.append((-shown, number, start, max(end, start + room)))
            if options:
                _, number, start, end = min(options)
                rows[number].append(_RowPart(start, end, scale))
                rows[number].sort(key=lambda slot: slot.left)
        for row in rows:
            for index, slot in enumerate(row):
                # A name stands before its line where there is room, and so hides no mark.
                start = slot.left - text_width(self.caption(slot.scale.line)) - 8
                if not index and (row is rows[0] or start < left):
                    start = left
                elif index and start < row[index - 1].right:
                    start = slot.left
                row[index] = slot._replace(left=start)
            for index, slot in enumerate(row):
                row[index] = slot._replace(right=row[index + 1].left if slot is not row[-1] else right)
        return rows

    def _slot(
        self, slot: _RowPart, shift: float, top: float, above: float, edge: float
    ) -> Iterator[Primitive]:
        """A stroke and a caption at its start and at each jump. `above` is the top of the objects' row."""
        name, jumps = self.caption(slot.scale.line), slot.scale.jumps
        heads = [(slot.left, name)]
        for jump in (jump for jump in jumps if slot.left < jump.x < slot.right):
            heads.append((jump.x, f"{name} {self._figure(jump.left_km)} = {self._figure(jump.right_km)}"))
        for (start, caption), end in zip(heads, [*(x for x, _ in heads[1:]), slot.right], strict=True):
            marks = [mark._replace(x=mark.x + shift) for mark in slot.scale.marks if start < mark.x < end]
            start, end = start + shift, end + shift
            if start > edge + 1e-6:
                yield Segment(_LAYER, "", ((start, above), (start, top - _ROW_MM)))
            # No figure is given before a caption has named its line.
            for words in (caption, name):
                if (reach := start + _SPACE_MM + text_width(words)) + _SPACE_MM <= end + 1e-6:
                    owner = slot.scale.line.zero_track
                    yield Text(_LAYER, owner, words, (start + _SPACE_MM, top - _TEXT_MM), align="left")
                    own = [mark for mark in marks if mark.is_round or above == top]
                    yield from self._figures(own, reach, end, top)
                    title = sheet_text(self._language, "objects")
                    reach = start + _SPACE_MM + text_width(title)
                    if above != top and start <= edge + 1e-6 and reach < end:
                        yield Text(_LAYER, "", title, (start + _SPACE_MM, above - _TEXT_MM), align="left")
                        start = reach
                    yield from self._figures([mark for mark in marks if mark not in own], start, end, above)
                    break

    def _figures(self, marks: list[BandMark], left: float, right: float, top: float) -> Iterator[Primitive]:
        """As many of the marks as have room."""
        taken: list[tuple[float, BandMark]] = []
        for mark in sorted(marks, key=lambda mark: not mark.is_round):
            label = self._figure(mark.metres / 1000)
            half = (text_width(label) + _SPACE_MM) / 2
            # At the end of a row a figure may stand a little to one side, as long as its tick is over it.
            middle = min(max(mark.x, left + half), right - half)
            crowded = any(
                abs(middle - x) < 2 * half + 1
                or (mark.is_round and other.is_round and abs(mark.x - other.x) < ROUND_GAP_MM - 0.01)
                for x, other in taken
            )
            if abs(middle - mark.x) < half and right - left >= 2 * half and not crowded:
                taken.append((middle, mark))
                yield Segment(_LAYER, mark.owner, ((mark.x, top), (mark.x, top - _TICK_MM)))
                yield Text(_LAYER, mark.owner, label, (middle, top - _TEXT_MM))

    def _figure(self, km: float) -> str:
        return format_km(km, "." if self._language in ("en", "nl") else ",")

    def caption(self, line: Line) -> str:
        """Lines of one name that are measured from different zeros are numbered, the longest first."""
        name = one_line(line.name)
        words = ["km", name if len(name) <= _MAX_NAME else name[: _MAX_NAME - 1] + "…"]
        if line.measured:
            alike = [other for other in self._zeros if other.name == line.name]
            number = f" {alike.index(line) + 1}" if len(alike) > 1 else ""
            words.append(sheet_text(self._language, "measured", number))
        return " ".join(filter(None, words))
