"""Names for new objects in a row, which run in order and fit in among the names that the row has."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import count, groupby, islice
from string import ascii_uppercase
from typing import NamedTuple

from .name_parts import parts_of_name, spelling
from .renaming import MAX_NAME


class SeriesName(NamedTuple):
    """A name in a series: "21 AT" has the number 21, the gap " ", the letters "A" and the ending "T"."""

    prefix: str
    number: int
    gap: str
    letters: str
    ending: str
    width: int = 0  # Of a number with leading zeros.

    def __str__(self) -> str:
        return f"{self.prefix}{self.number:0{self.width}}{self.gap}{self.letters}{self.ending}"

    @property
    def form(self) -> tuple[str, str]:
        return spelling(self.prefix), spelling(self.ending)

    @property
    def rank(self) -> tuple[int, str]:
        return self.number, self.letters


class NameSeries:
    """Gives out names of one `pattern`, or in the form of their neighbours. None is given twice."""

    def __init__(self, pattern: str, given: Iterable[str]) -> None:
        before, _, after = pattern.partition("{}")
        self.usual = SeriesName(before, 0, after[: len(after) - len(after.lstrip())], "", after.lstrip())
        self._taken: set[str] = set()
        self._numbers: set[tuple[tuple[str, str], int]] = set()
        self._forms = Counter[tuple[str, str]]()
        for name in given:
            self.take(name)
        self._fresh = count(1)

    def is_free(self, name: str) -> bool:
        return spelling(name) not in self._taken

    def number_is_free(self, name: SeriesName) -> bool:
        """Whether no name of this form has its number, with or without letters."""
        return (name.form, name.number) not in self._numbers and self.is_free(str(name))

    def take(self, name: str) -> str:
        self._taken.add(spelling(name))
        if parsed := self._parsed(name):
            self._numbers.add((parsed.form, parsed.number))
            self._forms[parsed.form] += 1
        return name

    def member(self, name: str) -> SeriesName | None:
        """None for a name that is part of no series: it has not the pattern's form, nor that of another."""
        parsed = self._parsed(name) if len(name) <= MAX_NAME // 2 else None  # Its neighbours need room.
        return parsed if parsed and (parsed.form == self.usual.form or self._forms[parsed.form] > 1) else None

    def lettered(self, after: SeriesName, size: int, before: SeriesName | None = None) -> list[str]:
        """Names with the number of `after`, and later letters. Between A and B they are AA, AB and so on."""
        limit = before.letters if before and before.number == after.number else None
        choices = []
        for stem in (after.letters[:-1], after.letters):
            later = (after._replace(letters=each) for each in _letters(stem) if each > after.letters)
            choices.append(list(islice((name for name in later if self.is_free(str(name))), size)))
        fitting = (names for names in choices if limit is None or names[-1].letters < limit)
        return [self.take(str(name)) for name in next(fitting, choices[0])]

    def fill(self, rows: Sequence[Sequence[str | None]]) -> list[list[str]]:
        """The rows, with a name for each None. Names that are in no series are passed over."""
        filled = [[name or "" for name in row] for row in rows]
        gaps = [(names, *gap) for row, names in zip(rows, filled, strict=True) for gap in self._gaps(row)]
        # Those between two names have least choice.
        for names, places, low, high in sorted(gaps, key=lambda gap: gap[2:].count(None)):
            for place, name in zip(places, self._between(low, high, len(places)), strict=True):
                names[place] = name
        return filled

    def _gaps(
        self, row: Sequence[str | None]
    ) -> Iterator[tuple[list[int], SeriesName | None, SeriesName | None]]:
        """Each run of places to fill, from its lower neighbour to its higher one."""
        known = {place: member for place, name in enumerate(row) if name and (member := self.member(name))}
        places = [place for place, name in enumerate(row) if name is None or place in known]
        ranks = [member.rank for member in known.values()]
        falling = bool(ranks) and ranks[0] > ranks[-1]
        if len(ranks) == 1 and places[-1] in known:
            falling = len(self._below(known[places[-1]], len(places) - 1)) < len(places) - 1
        for is_known, group in groupby(range(len(places)), lambda index: places[index] in known):
            if not is_known:
                run = list(group)
                low = known[places[run[0] - 1]] if run[0] else None
                high = known[places[run[-1] + 1]] if run[-1] + 1 < len(places) else None
                turned = low.rank > high.rank if low and high else falling
                gap = [places[index] for index in run]
                yield (gap[::-1], high, low) if turned else (gap, low, high)

    def _between(self, low: SeriesName | None, high: SeriesName | None, size: int) -> list[str]:
        if low:
            numbers = range(low.number + 1, high.number) if high else count(low.number + 1)
            names = self._free(low, numbers, size)
        elif high:
            names = self._below(high, size)
            low = high._replace(number=max(high.number - 1, 0), letters="")
        else:
            return [self.take(name) for name in self._free(self.usual, self._fresh, size)]
        return [self.take(name) for name in names] if len(names) == size else self.lettered(low, size, high)

    def _below(self, high: SeriesName, size: int) -> list[str]:
        return self._free(high, range(high.number - 1, 0, -1), size)[::-1]

    def _free(self, like: SeriesName, numbers: Iterable[int], size: int) -> list[str]:
        names = (like._replace(number=number, letters="") for number in numbers)
        return [str(name) for name in islice(filter(self.number_is_free, names), size)]

    def _parsed(self, name: str) -> SeriesName | None:
        if (parts := parts_of_name(name.strip())) is None:
            return None
        suffix = parts.suffix.lstrip()
        match = re.fullmatch(f"([A-Z]{{0,3}}?) ?((?i:{re.escape(self.usual.ending)}))", suffix)
        letters, ending = match.groups() if match else ("", suffix)
        gap = parts.suffix[: len(parts.suffix) - len(suffix)]
        width = len(parts.digits) if parts.digits.startswith("0") else 0
        return SeriesName(parts.prefix, int(parts.digits), gap, letters, ending, width)


def _letters(stem: str) -> Iterator[str]:
    """In alphabetical order, without end: A to Z, then ZA to ZZ, and so on."""
    for extra in count():
        yield from (stem + "Z" * extra + letter for letter in ascii_uppercase)
