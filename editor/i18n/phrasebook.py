"""Translates the engine's finished sentences for display, by matching them against its templates.

A sentence is translated only if every part of it is accounted for: by a template, or as a name or figure,
which is copied as it stands. Any other sentence stays English.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import lru_cache
from string import Formatter
from typing import NamedTuple

_LONGEST = 600  # Characters in a sentence. The search grows with the square of it.
_MAX_STEPS = 3000  # Phrases tried for one sentence, so that none holds up the window.
_MASK = 0xE000  # Names and figures are hidden from the search behind these private-use characters.
_MASKED = re.compile("[\ue000-\uf8ff]")
_FIGURE = re.compile(r"\d+(?:\.\d+)?")
_TOKEN = re.compile(r"\w+|\S")
_PROSE = re.compile("[a-z]{2,}")
_WORD = re.compile(r"[a-z']+|.*[,;:]")  # It cannot be a name, since such names are hidden.
_SENTENCE_END = re.compile(r"((?<=\.) (?=[A-Z0-9\ue000-\uf8ff])|\n+)")
_JOINT = re.compile(r"; and which | and no | and | or |[,;:] | ")


class _Template(NamedTuple):
    literals: list[str]  # With a slot between each two.
    worded: set[int]  # The slots marked `{0:w}`: there a single word is the engine's, and not a name.
    target: str


class _Reading(NamedTuple):
    doubts: int  # Places where two phrases merely stand side by side. The reading with the fewest wins.
    text: str


class _TooHard(Exception):
    """The search for a reading is given up."""


class Phrasebook:
    def __init__(self) -> None:
        self.names: Callable[[], Iterable[str]] = (
            tuple  # Gives the user's names that are new since last time.
        )
        self.load({})

    def load(self, translations: Mapping[str, str]) -> None:
        self._templates: list[_Template] = []
        self._fixed: dict[str, str] = {}
        self._kept: set[str] = set()
        self._most_tokens = self._steps = 0
        for source, target in sorted(translations.items(), key=lambda pair: -len(pair[0])):
            parts = list(Formatter().parse(source))
            if all(part[1] is None for part in parts):
                self._fixed[source.format()] = target.format()
                continue
            literals = [part[0] for part in parts] + [""] * (parts[-1][1] is not None)
            worded = {int(slot) for slot in re.findall(r"\{(\d+):w\}", target)}
            self._templates.append(_Template(literals, worded, target.replace(":w}", "}")))
        self._read = lru_cache(20_000)(self._best)

    def translate(self, text: str) -> str:
        if not (self._fixed or self._templates) or _MASKED.search(text):
            return text
        for name in self.names():
            if " " in name or (name.isalpha() and name.islower()):  # No other can be taken for prose.
                self._kept.add(name)
                self._most_tokens = max(self._most_tokens, len(_TOKEN.findall(name)))
        hidden: list[str] = []
        pieces = _SENTENCE_END.split(self._without_names(text, hidden))
        done, start = [], 0
        while start < len(pieces):
            # A template may hold up to three sentences.
            for end in range(min(start + 5, len(pieces)), start, -2):
                if found := self._sentence("".join(pieces[start:end]), hidden):
                    break
            else:
                end, found = start + 1, pieces[start]
            done += [found, *pieces[end : end + 1]]
            start = end + 1
        return _MASKED.sub(lambda mask: hidden[ord(mask[0]) - _MASK], "".join(done))

    def _without_names(self, text: str, hidden: list[str]) -> str:
        tokens, parts, done = list(_TOKEN.finditer(text)) if self._kept else [], [], 0
        for index, first in enumerate(tokens):
            for last in reversed(tokens[index : index + self._most_tokens]):
                if first.start() >= done and (name := text[first.start() : last.end()]) in self._kept:
                    parts += [text[done : first.start()], _hide(name, hidden)]
                    done = last.end()
        return "".join(parts) + text[done:]

    def _sentence(self, text: str, hidden: list[str]) -> str | None:
        """Without their figures most sentences are alike, and are searched once. A few templates hold one."""
        if len(text) > _LONGEST or "\n" in text:
            return None
        plain = _FIGURE.sub(lambda figure: _hide(figure[0], hidden), text)
        self._steps = 0
        try:
            found = self._read(plain, True) or self._read(text, True)
        except _TooHard:
            return None
        return found and found.text

    def _best(self, text: str, worded: bool) -> _Reading | None:
        self._steps += 1
        if self._steps > _MAX_STEPS:
            raise _TooHard
        core = text.strip()
        if core != text:
            found = self._read(core, worded) if core else _Reading(0, "")
            return found and _Reading(found.doubts, text.replace(core, found.text) if core else text)
        worded = worded or (text.startswith("(") and text in self._fixed)
        if not _PROSE.search(text) or not (worded or " " in text or _WORD.fullmatch(text)):
            return _Reading(0, text)
        if " " not in text and not worded:
            return None
        if text in self._fixed:
            return _Reading(0, self._fixed[text])
        best = None
        for found in self._readings(text, worded):
            if not found.doubts:
                return found
            best = best if best and best.doubts <= found.doubts else found
        return best

    def _readings(self, text: str, worded: bool) -> Iterator[_Reading]:
        for template in self._templates:
            first, *_, last = literals = template.literals
            if text.startswith(first) and text.endswith(last) and all(part in text for part in literals):
                for slots in self._fill(template, 0, text[len(first) :]):
                    filled = template.target.format(*(slot.text for slot in slots))
                    yield _Reading(sum(slot.doubts for slot in slots), filled)
        if text.endswith(".") and (found := self._read(text[:-1], worded)):
            yield _Reading(found.doubts, f"{found.text}.")
        if text[0] + text[-1] == "()" and (found := self._read(text[1:-1], worded)):
            yield _Reading(found.doubts, f"({found.text})")
        for joint in _JOINT.finditer(text):
            # Parts side by side are the engine's words; in a list they may be names.
            strict, between = worded or joint[0] == " ", joint[0].strip()
            before = (between or not text.endswith(".")) and self._read(text[: joint.start()], strict)
            if before and (after := self._read(rest := text[joint.end() :], strict)):
                doubt = not (between or rest in self._fixed or rest.startswith("("))
                said = joint[0].replace(between, self._fixed.get(between, between))
                yield _Reading(before.doubts + after.doubts + doubt, before.text + said + after.text)

    def _fill(self, template: _Template, slot: int, rest: str) -> Iterator[tuple[_Reading, ...]]:
        """Each way to read `rest` as this slot and all that follows it."""
        literal, worded = template.literals[slot + 1], slot in template.worded
        if slot + 2 == len(template.literals):
            if rest.endswith(literal) and (found := self._read(rest[: len(rest) - len(literal)], worded)):
                yield (found,)
            return
        for match in re.finditer(f"(?={re.escape(literal) or '[ ,;:.]|$'})", rest):
            if found := self._read(rest[: match.start()], worded):
                for others in self._fill(template, slot + 1, rest[match.start() + len(literal) :]):
                    yield (found, *others)


def _hide(text: str, hidden: list[str]) -> str:
    """Past the last private-use character, it is left as it is."""
    if len(hidden) > 0xF8FF - _MASK:
        return text
    hidden.append(text)
    return chr(_MASK + len(hidden) - 1)
