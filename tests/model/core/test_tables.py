"""The facts that are named once: node kinds and catalogue keys."""

import ast
from pathlib import Path
from typing import get_args

from twinrail.model.catalogue import circuit_types, keys, track_data
from twinrail.model.catalogue.traction import traction_data
from twinrail.model.core.node_kinds import NODE_KINDS
from twinrail.model.core.records import NodeType

ROOT = Path(__file__).resolve().parents[3]
KEYS = {name: key for name, key in vars(keys).items() if name.isupper()}


def test_the_table_has_every_kind_of_node_and_its_frogs_lie_between_its_ports():
    assert tuple(NODE_KINDS) == get_args(NodeType)
    for kind in NODE_KINDS.values():
        assert {port for frog in kind.frogs for port in frog} <= set(kind.ports)


def test_each_named_key_is_in_the_catalogue():
    shipped = {key for kind in circuit_types().values() for key in kind.resolve()}
    shipped |= {*track_data().values, *traction_data().values}
    # The solver works out the tuning of a bond that stands by itself.
    assert set(KEYS.values()) - shipped == {keys.TUNING_UF}
    assert all(name == key.upper() for name, key in KEYS.items())


def spelt_out(source):
    """The lines that compare with a node kind, or look up a catalogue key, as a literal."""
    for node in ast.walk(ast.parse(source)):
        match node:
            case ast.Compare(comparators=operands):
                literals, names = [part for each in operands for part in ast.walk(each)], NODE_KINDS
            case ast.Subscript(slice=key) | ast.Call(ast.Attribute(attr="get"), [key, *_]):
                literals, names = [key], KEYS.values()
            case _:
                continue
        if any(isinstance(each, ast.Constant) and each.value in names for each in literals):
            yield node.lineno


def test_the_source_uses_the_names():
    assert sorted(spelt_out('a.type in ("link", b)\nv["feed_v"]\nv.get("pick_up")\nv[FEED_V]')) == [1, 2, 3]
    folders = ("model", "solver", "export", "editor", "cli")
    paths = (path for folder in folders for path in (ROOT / folder).rglob("*.py"))
    assert [f"{path}:{line}" for path in paths for line in spelt_out(path.read_text("utf-8"))] == []
