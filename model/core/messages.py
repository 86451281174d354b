"""Messages: a template and its arguments, which each front end words in its own language.

A `Message` is also its English text, so a program can print and compare it like any string. Build a longer
one with `msg`, `joined` or `listed`: an f-string or `+` gives plain text, which can no longer be translated.

    msg("{relay} does not pick up: it gets {level:.0%}.", relay=derived.names.of(relay), level=0.93)

An argument is a number, the user's own text, or another message, such as the name of an object or a position.
"""

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from string import Formatter
from typing import Any, NamedTuple

from .translations import translated


class Spot(NamedTuple):
    """A place that a message names: metres from the start of a track."""

    track: str
    at_m: float


Target = str | Spot  # What a part of a message refers to: an object by its id, or a place.


class MessagePart(NamedTuple):
    text: str
    target: Target | None
    verbatim: bool  # The user's text or a number, and not the template's words.


class Message(str):
    """`template` is in `str.format` syntax, and is the key in the translations. See `msg` to make one."""

    template: str
    plural: str  # The template for a `count` other than 1. Empty where there is none.
    arguments: Mapping[str, object]
    target: Target | None

    def __new__(
        cls, template: str, arguments: Mapping[str, object], plural: str = "", target: Target | None = None
    ) -> "Message":
        message = super().__new__(cls, _english(template, plural, arguments))
        message.template, message.plural, message.arguments = template, plural, arguments
        message.target = target
        return message

    def __reduce__(self) -> tuple[Any, ...]:
        return Message, (self.template, self.arguments, self.plural, self.target)

    def linked(self, target: Target) -> "Message":
        """The same words, as a link to an object or a place."""
        return Message(self.template, self.arguments, self.plural, target)


def msg(template: str, /, **arguments: object) -> Message:
    """The template must be a literal string, so that it can be extracted for translation.

    An argument that begins a sentence gets a capital, unless it begins with the user's own text.
    """
    return Message(template, arguments)


def msg_plural(singular: str, plural: str, /, count: int, **arguments: object) -> Message:
    """As `msg`, with the template that fits `count`. Both can show it as `{count}`."""
    return Message(singular, {"count": count, **arguments}, plural)


def msg_data(text: str) -> Message:
    """A title from the catalogue or a rule set. It is translated if it is one that Twinrail ships."""
    return Message(text.replace("{", "{{").replace("}", "}}"), {})


def joined(items: Iterable[str], separator: str = " ") -> Message:
    """Messages and plain texts in a row, such as sentences. Empty ones are left out."""
    arguments = {f"item{index}": item for index, item in enumerate(filter(None, items))}
    return Message(separator.join(f"{{{name}}}" for name in arguments), arguments)


def listed(items: Iterable[str], most: int = 6) -> Message:
    """As in "A, B and C". Each is named once, and those past `most` are counted."""
    unique = list(dict.fromkeys(items))
    if len(unique) > most:
        unique[most - 1 :] = [msg("{count} more", count=len(unique) - most + 1)]
    if len(unique) < 2:
        return joined(unique)
    return msg("{others} and {last}", others=joined(unique[:-1], ", "), last=unique[-1])


def alternatives(items: Iterable[str]) -> Message:
    """As in "A, B or C"."""
    unique = list(dict.fromkeys(items))
    if len(unique) < 2:
        return joined(unique)
    return msg("{others} or {last}", others=joined(unique[:-1], ", "), last=unique[-1])


def capitalised(text: str) -> Message:
    """With a capital in every language, as for a heading or a table's cell."""
    return Message(_CAPITAL, {"text": text})


def render(text: str, language: str) -> str:
    """Plain text in a language such as "nl". What has no translation stays English."""
    return str(text) if language == "en" else "".join(part.text for part in parts(text, language))


def parts(text: str, language: str) -> Iterator[MessagePart]:
    """The same in pieces, each with what it refers to. The outermost link wins."""
    if not isinstance(text, Message):
        yield MessagePart(text, None, True)
        return
    template = translated(text.template, text.plural, text.arguments.get("count"), language)
    yield from _filled(template, text.arguments, text.target, language)


_CAPITAL = "{text!s}"  # The template of `capitalised`, which no other message has.


class _Placeholder(NamedTuple):
    literal: str  # What comes before it.
    name: str | None
    spec: str
    opens_sentence: bool


@lru_cache(maxsize=4096)
def _slots(template: str) -> tuple[_Placeholder, ...]:
    is_sentence = template.endswith((".", "?")) or template == _CAPITAL
    return tuple(
        _Placeholder(literal, name, spec or "", literal.endswith(". ") if literal or index else is_sentence)
        for index, (literal, name, spec, _) in enumerate(Formatter().parse(template))
    )


def _filled(
    template: str, arguments: Mapping[str, object], target: Target | None, language: str
) -> Iterator[MessagePart]:
    for literal, name, spec, opens_sentence in _slots(template):
        if literal:
            yield MessagePart(literal, target, False)
        if name is None:
            continue
        value = arguments[name]
        inner = parts(value if isinstance(value, Message) else format(value, spec), language)
        for index, part in enumerate(part for part in inner if part.text):
            text = part.text
            if opens_sentence and not index and not part.verbatim:
                text = text[0].upper() + text[1:]
            yield MessagePart(text, target or part.target, part.verbatim)


def _english(template: str, plural: str, arguments: Mapping[str, object]) -> str:
    template = plural if plural and arguments["count"] != 1 else template
    if any(
        slot.opens_sentence and isinstance(arguments.get(slot.name or ""), Message)
        for slot in _slots(template)
    ):
        return "".join(part.text for part in _filled(template, arguments, None, "en"))
    return template.format_map(arguments)
