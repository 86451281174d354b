"""Gathers every string of the interface into a catalogue for Qt Linguist."""

import ast
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from ...export.formats import FORMATS
from ...model.cad.title_block import FIELDS
from ...model.catalogue import circuit_types
from ...model.checks import finding
from ...model.core import records
from ...model.rules import built_in_rule_sets, limit_titles
from .text import humanise


def strings() -> dict[str, str]:
    """Each string, with where it comes from."""
    editor = Path(__file__).parents[1]
    origins = {}
    for path in sorted(editor.rglob("*.py")):
        origins |= dict.fromkeys(_marked(_parse(path)), path.relative_to(editor.parent).as_posix())
    for path in (*sorted(Path(str(records.__file__)).parent.glob("*.py")), Path(str(finding.__file__))):
        origins |= dict.fromkeys(_declared(_parse(path)), "A field, kind or choice")
    for kind in circuit_types().values():
        origins |= {setting.title: "A circuit setting" for setting in kind.settings.values()}
    origins |= {rules.title: "A rule set" for rules in built_in_rule_sets().values()}
    origins |= dict.fromkeys(limit_titles().values(), "A limit")
    origins |= {each.title: "An export format" for each in FORMATS.values()}
    origins |= dict.fromkeys(map(humanise, FIELDS), "A field of a title block")
    return dict(sorted(origins.items()))


class Entry(NamedTuple):
    source: str
    origin: str
    text: str | None
    finished: bool


def catalogue(language: str, entries: Iterable[Entry]) -> bytes:
    """The content of a Qt Linguist file."""
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Twinrail"
    for entry in entries:
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = entry.source
        ElementTree.SubElement(message, "extracomment").text = entry.origin
        state = {} if entry.finished else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = entry.text
    ElementTree.indent(root)
    return ElementTree.tostring(root, "utf-8", xml_declaration=True) + b"\n"


def pseudo(text: str) -> str:
    """Marked and longer, to show what is not translated and what would not fit."""
    return f"«{text}{'·' * (len(text) // 4)}»"


def _parse(path: Path) -> ast.AST:
    return ast.parse(path.read_text(encoding="utf-8"))


def _texts(node: ast.AST) -> Iterator[str]:
    match node:
        case ast.Constant(value=str(text)) if text:
            yield text
        case ast.IfExp(body=first, orelse=second):
            yield from (*_texts(first), *_texts(second))
        case ast.Tuple(elts=items):
            yield from (text for item in items for text in _texts(item))


def _marked(tree: ast.AST) -> Iterator[str]:
    for node in ast.walk(tree):
        match node:
            case ast.Call(func=ast.Name(id="tr" | "tr_noop"), args=[argument]):
                yield from _texts(argument)
            case ast.Call(func=ast.Name(id="tr_key"), args=[argument]):
                yield from map(humanise, _texts(argument))


def _declared(tree: ast.AST) -> Iterator[str]:
    for node in ast.walk(tree):
        match node:
            case ast.keyword(arg="title" | "description", value=value):
                yield from _texts(value)
            case ast.keyword(arg="tag", value=value) | ast.Subscript(ast.Name(id="Literal"), value):
                yield from map(humanise, _texts(value))
