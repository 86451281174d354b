"""Sources and users' text as a sentence gives them."""

from .messages import Message, joined, msg

# Our own words in a source. The title of a publication is not translated.
_SOURCE_WORDS: dict[str, Message] = {
    str(words): words
    for words in (
        msg("assumed"),
        msg("fitted"),
        msg("published"),
        msg("the plan"),
        msg("set for this plan"),
        msg("margin: assumed"),
    )
}


def source_text(*sources: str) -> Message:
    """The sources of limits or catalogue values in a row, each named once."""
    pieces = (piece for source in dict.fromkeys(sources) for piece in source.split("; "))
    return joined((_SOURCE_WORDS.get(piece, piece) for piece in pieces), "; ")


def single_spaced(text: str) -> str:
    """On one line, with one space between words."""
    return " ".join(text.split())
