"""The facts that are named once: node kinds and catalogue keys."""

from typing import get_args

from twinrail.model.catalogue import circuit_types, keys, track_data
from twinrail.model.catalogue.traction import traction_data
from twinrail.model.core.node_kinds import NODE_KINDS
from twinrail.model.core.records import NodeType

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
