"""Gathers the sentences of the engine from its source, as templates such as `{0} has {1} feeds.`"""

import ast
import math
import re
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import get_args

from ...export.wiring import diagram
from ...model.catalogue import circuit_types
from ...model.catalogue.records import EndRole
from ...model.catalogue.titles import value_title
from ...model.catalogue.traction import traction_data
from ...model.core import records
from ...model.rules import limit_titles
from ...solver.rating import rate

_MODEL = (
    "checks/*.py",
    "edits/*.py",
    "circuits.py",
    "kilometres.py",
    "findings.py",
    "overrides.py",
    "phrases.py",
    "catalogue/titles.py",
)
_UNSPOKEN = ("spice.py", "straight.py", "reduction.py", "response.py")  # Nothing in them reaches the editor.
# What reaches a sentence from data, and so stands in no string of the source.
_WORDS = ("left", "right", "feed", "relay", "transformer", "resistor", "fuse", "pass", "marginal", "fail")
_WORDS += ("Relay {0}", "unrated", "assumed", "frequency", "stations", "info")


def templates() -> dict[str, str]:
    """Each template, with where it comes from and what fills its slots."""
    model, solver = Path(str(records.__file__)).parent, Path(str(rate.__file__)).parent
    paths = [path for pattern in _MODEL for path in sorted(model.glob(pattern))]
    paths += [path for path in sorted(solver.rglob("*.py")) if path.name not in _UNSPOKEN]
    paths.append(Path(str(diagram.__file__)))
    found: dict[str, str] = dict.fromkeys(_WORDS, "A word")
    for path in paths:
        for text, slots in _spoken(ast.parse(path.read_text(encoding="utf-8"))):
            origin = path.relative_to(model.parent).as_posix()
            found.setdefault(text.strip(), "; ".join((origin, *slots)))
    for noun in _nouns():
        found |= dict.fromkeys((noun, noun + " {0}"), "A kind of object")
    for kind in circuit_types().values():
        found[kind.title] = "A circuit type"
        for role, traction in product(get_args(EndRole), (False, True)):
            found |= {part.title: "A part" for part in kind.parts(role, traction, math.inf)}
        found |= {value_title(kind, name): "A value of a type" for name in (*kind.values, *kind.settings)}
    found |= dict.fromkeys(limit_titles().values(), "A limit")
    return found | {source.title: "A source of interference" for source in traction_data().sources}


def _nouns() -> Iterator[str]:
    tree = ast.parse(Path(str(records.__file__)).read_text(encoding="utf-8"))
    tags = (node.value for node in ast.walk(tree) if isinstance(node, ast.keyword) and node.arg == "tag")
    for key in (*(tag.value for tag in tags if isinstance(tag, ast.Constant)), *get_args(records.NodeType)):
        yield str(key).replace("_", " ")


def _spoken(node: ast.AST, chosen: bool = False) -> Iterator[tuple[str, list[str]]]:
    """A single word is taken for a key, unless it is a title or a branch of `a if b else c`."""
    match node:
        case ast.Expr(value=ast.Constant()):
            return
        case ast.Constant(value=str(text)):
            if re.search("[a-z]{2}", text) and (chosen or " " in text or text.istitle()) and "_" not in text:
                yield text.replace("{", "{{").replace("}", "}}"), []
        case ast.JoinedStr(values=parts):
            text, slots = "", []
            for part in parts:
                if isinstance(part, ast.FormattedValue):
                    text += f"{{{len(slots)}}}"
                    slots.append(f"{{{len(slots)}}} is {ast.unparse(part.value)}")
                    yield from _spoken(part.value)
                elif isinstance(part, ast.Constant):
                    text += str(part.value).replace("{", "{{").replace("}", "}}")
            if " " in text and re.search("[a-z]{2}", text):
                yield text, slots
        case ast.keyword(arg="rail", value=ast.IfExp()):
            return
        case _:
            annotations = getattr(node, "annotation", None), getattr(node, "returns", None)
            for child in (child for child in ast.iter_child_nodes(node) if child not in annotations):
                yield from _spoken(child, isinstance(node, ast.IfExp) and child is not node.test)
