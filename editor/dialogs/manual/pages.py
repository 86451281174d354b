"""The manual's pages as text: where they are, what they link to, and a search of their sections."""

import posixpath
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

# A wheel installs the folder at the same place beside `editor` as a checkout has it.
FOLDER = Path(__file__).resolve().parents[3] / "docs"

_LINK = re.compile(r"\[([^]]*)\]\(([^)\s]+)\)")
_COMMENT = re.compile(r"<!--.*?-->", re.DOTALL)


class ManualAddress(NamedTuple):
    """A file by its path from `FOLDER`, such as "guide/design.md", and the anchor of a heading in it."""

    page: str
    anchor: str = ""

    def follow(self, link: str) -> "ManualAddress":
        """Where a relative link on this page leads."""
        path, _, anchor = link.partition("#")
        page = posixpath.normpath(posixpath.join(posixpath.dirname(self.page), path)) if path else self.page
        return ManualAddress(page, anchor)


INDEX = ManualAddress("README.md")


class ManualSection(NamedTuple):
    """A heading, and the text up to the next one."""

    address: ManualAddress
    page_title: str
    heading: str
    text: str


def anchor_of(heading: str) -> str:
    """As GitHub makes it, so that one link works there and in the editor."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def page_text(page: str) -> str:
    """The file without its comments. Raises `OSError` if it cannot be read."""
    return _COMMENT.sub("", (FOLDER / page).read_text("utf-8", errors="replace"))


def links(text: str) -> list[str]:
    """The target of each link and picture in a Markdown text."""
    return [match[2] for match in _LINK.finditer(text)]


def sections(page: str) -> Iterator[ManualSection]:
    """The page, cut at its headings. The first section is headed by the page's title."""
    parts: list[tuple[str, list[str]]] = []
    in_code = False
    for line in page_text(page).splitlines():
        in_code ^= line.startswith("```")
        if not in_code and (heading := re.match(r"#+ (.*)", line)):
            parts.append((heading[1].replace("`", ""), []))
        elif parts:
            parts[-1][1].append(_LINK.sub(r"\1", line))
    for heading, lines in parts:
        yield ManualSection(ManualAddress(page, anchor_of(heading)), parts[0][0], heading, " ".join(lines))


@cache
def contents() -> tuple[ManualSection, ...]:
    """The sections of every page that the index lists, in its order. Missing pages are left out."""
    listed = links(page_text(INDEX.page)) if (FOLDER / INDEX.page).is_file() else []
    pages = dict.fromkeys(INDEX.follow(link).page for link in listed)
    present = (page for page in pages if page.endswith(".md") and (FOLDER / page).is_file())
    return tuple(section for page in present for section in sections(page))


def search(query: str) -> list[ManualSection]:
    """The sections that contain every word, in any letter case.

    Those with the words in their heading come first, and then those that have the whole phrase most often.
    """
    words = query.lower().split()
    phrase = " ".join(words)

    def matches(section: ManualSection) -> bool:
        text = f"{section.heading} {section.text}".lower()
        return all(word in text for word in words)

    def relevance(section: ManualSection) -> tuple[int, int]:
        return sum(word in section.heading.lower() for word in words), section.text.lower().count(phrase)

    return sorted(filter(matches, contents()), key=relevance, reverse=True) if words else []
