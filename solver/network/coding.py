"""A relay end that sends the cab signal from a supply of its own."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...model.catalogue import keys
from .two_ports import Numbers, Termination, two_port


class KeyedEnd(NamedTuple):
    """A relay end while its coding supply is on."""

    rails_s: Numbers
    source_a: Numbers  # Into shorted rails, for each volt of the supply.
    coil_s: Numbers  # The current in the relay's coil for each volt on the rails,
    coil_a: Numbers  # and for each volt of the supply.


def coding_supply(relay: Termination) -> Termination:
    """The chain from a relay end's own supply to the rails."""
    assert relay.type.coding is not None
    return replace(relay, chain=relay.type.coding.chain + relay.type.bond * relay.type.through_bond)


def keyed_relay(relay: Termination, hz: float, changes: Mapping[str, Numbers] | None = None) -> KeyedEnd:
    coding, supply = relay.type.coding, two_port(coding_supply(relay).stages(changes), hz)
    turn = np.exp(1j * np.radians(relay.values[keys.CODE_PHASE_DEG]))
    if coding and coding.through_relay:
        return KeyedEnd(supply.rails, supply.transfer * turn, supply.transfer, -supply.source * turn)
    relay_port = two_port(relay.stages(changes), hz)
    return KeyedEnd(relay_port.rails + supply.rails, supply.transfer * turn, relay_port.transfer, 0.0)
