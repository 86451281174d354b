"""Writes the gettext file of the engine's messages for a language, or brings it up to date.

python docs/generate/message_catalogue.py model/core/locale/nl.po [--missing]
"""

import argparse
import ast
import math
import sys
from itertools import product
from pathlib import Path
from typing import get_args

import polib
from twinrail.model.catalogue import circuit_types, track_data
from twinrail.model.catalogue.records import EndRole
from twinrail.model.catalogue.titles import value_title
from twinrail.model.catalogue.traction import traction_data
from twinrail.model.core.messages import Message, msg_data
from twinrail.model.revisions.entries import field_titles
from twinrail.model.rules import built_in_rule_sets, limit_titles

ROOT = Path(__file__).resolve().parents[2]
FOLDERS = ("model", "solver", "export", "editor")


def templates():
    """By template: its plural, and the file that it comes from."""
    entries = {}
    for path in sorted(path for folder in FOLDERS for path in (ROOT / folder).rglob("*.py")):
        origin = path.relative_to(ROOT).as_posix()
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            match node:
                case ast.Call(ast.Name("msg"), [ast.Constant(str(template))]):
                    entries.setdefault(template, ("", origin))
                case ast.Call(ast.Name("msg_plural"), [ast.Constant(str(one)), ast.Constant(str(many)), *_]):
                    entries[one] = many, origin
                case ast.Call(ast.Name("msg" | "msg_plural")):
                    raise ValueError(f"{origin}, line {node.lineno}: a template must be a literal string")
    for title in data_titles():
        entries.setdefault((title if isinstance(title, Message) else msg_data(title)).template, ("", "data"))
    return dict(sorted(entries.items()))


def data_titles():
    """What `msg_data` is given."""
    for kind in circuit_types().values():
        yield kind.title
        for role, traction in product(get_args(EndRole), (False, True)):
            yield from (part.title for part in kind.parts(role, traction, math.inf))
        yield from (value_title(kind, name) for name in (*kind.values, *kind.settings))
    yield from (value_title(None, name) for name in track_data().values)
    yield from limit_titles().values()
    yield from field_titles()
    yield from (rules.title for rules in built_in_rule_sets().values())
    yield from (source.title for source in traction_data().sources)


def updated(path):
    """The file with an entry for each template and no others. Translations are kept."""
    old = polib.pofile(str(path)) if path.exists() else polib.POFile()
    known, new = {entry.msgid: entry for entry in old}, polib.POFile(wrapwidth=0)
    new.metadata = old.metadata or {
        "Language": path.stem,
        "Content-Type": "text/plain; charset=UTF-8",
        "Plural-Forms": "nplurals=2; plural=(n != 1);",
    }
    for template, (plural, origin) in templates().items():
        entry = known.get(template)
        if entry is None or entry.msgid_plural != plural:
            forms = {"msgid_plural": plural, "msgstr_plural": {0: "", 1: ""}} if plural else {}
            entry = polib.POEntry(msgid=template, flags=["python-brace-format"], **forms)
        entry.comment, entry.obsolete = origin, False
        new.append(entry)
    return new


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("file", type=Path, help="LANGUAGE.po")
    parser.add_argument("--missing", action="store_true", help="only list the gaps; exit with 1 if any")
    options = parser.parse_args()
    catalogue = updated(options.file)
    if options.missing:
        gaps = [f"{entry.comment}: {entry.msgid}" for entry in catalogue if not entry.translated()]
        print("\n".join(gaps))
        sys.exit(bool(gaps))
    catalogue.save(str(options.file))
