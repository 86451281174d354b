"""How a relay's torque comes about: its phasors, and its level over both capacitors."""

from typing import NamedTuple

import numpy as np

from ...model.catalogue import keys
from ..network.fault_positions import shunt_places
from ..network.transmission_line import Real
from ..network.two_ports import two_port
from .curves import Subject

_CAPACITORS: tuple[str, ...] = (keys.FEED_UF, keys.RELAY_UF)
_GRID = 61


class Phasors(NamedTuple):
    """Track currents of one relay, turned so that the local current is real and the torque is imaginary."""

    relay: str
    number: int  # Among the relays.
    wet: complex  # The least torque on clear track, at low supply.
    dry: complex  # The greatest, at high supply.
    shunted: complex | None  # The greatest under the test shunt, at high supply.


class TorqueMap(NamedTuple):
    """The relay's level over a grid of both capacitors. `present` is their setting, in µF."""

    feed_uf: Real
    relay_uf: Real
    level: Real  # [feed, relay]: the weakest relay in the worst ballast, at low supply.
    present: tuple[float, float]


def phasors(subject: Subject) -> Phasors | None:
    """Of the relay with the least margin. None where it is insensitive to phase."""
    response = subject.response
    if response.feed.type.response != "phase":
        return None
    clear, supply = response.unfaulted(response.coils), response.feed.supply
    index = int((response.levels(clear) / [model.pick_up for model in response.models]).min(axis=0).argmin())
    turn = 1j * (response.models[index].turn or 1) * response.models[index].gain
    turned, shunted = clear[:, index] * turn, None
    places = shunt_places(subject.derived, subject.circuit)
    if places.items:
        observers = response.voltages(places.items, places.shares)
        drawn = response.unfaulted(observers) / (
            response.feed.values[keys.TEST_SHUNT_OHM] + response.self_impedance(observers)
        )
        coils = clear[..., None] - response.transfer_impedance(response.coils, observers) * drawn[:, None]
        # Of several relays, each answers for the places at which it is the one to drop.
        shares = response.levels(coils) / np.array([[model.drop_away] for model in response.models])
        decisive = (coils[:, index] * turn)[shares.argmin(axis=1) == index]
        shunted = supply.high_level * complex(decisive[decisive.imag.argmax()]) if len(decisive) else None
    return Phasors(
        subject.derived.names.of(subject.circuit.relays[index]),
        index,
        supply.low_level * complex(turned[turned.imag.argmin()]),
        supply.high_level * complex(turned[turned.imag.argmax()]),
        shunted,
    )


def torque_map(subject: Subject) -> TorqueMap | None:
    """With the same capacitor at every relay. None for a type that lacks either capacitor."""
    response, settings = subject.response, subject.response.feed.type.settings
    if not all(name in settings for name in _CAPACITORS):
        return None
    axes = [np.linspace(settings[name].minimum, settings[name].maximum, _GRID) for name in _CAPACITORS]
    grid = dict(zip(_CAPACITORS, (axis.ravel() for axis in np.meshgrid(*axes, indexing="ij")), strict=True))
    ends = [response.feed, *response.relays]
    fitted = [two_port(end.stages(), response.hz) for end in ends]
    tried = [two_port(end.stages(grid), response.hz) for end in ends]
    change_s = np.stack([new.rails - old.rails for new, old in zip(tried, fitted, strict=True)], axis=1)
    leads = response.across(ends)
    ends_ohm = response.transfer_impedance(leads, leads)
    added_a = (tried[0].transfer - fitted[0].transfer) * response.feed.source_v(response.hz)
    open_v = response.unfaulted(leads) + ends_ohm[:, :, 0] * added_a[:, None, None]
    volts = np.linalg.solve(np.eye(len(ends)) + ends_ohm * change_s[:, None, None], open_v[..., None])[..., 0]
    shares = [
        model.level(volts[..., index] * tried[index].transfer[:, None]) / model.pick_up
        for index, model in enumerate(response.models, 1)
    ]
    low = response.feed.supply.low_level * subject.relay.pick_up
    present = response.feed.values[keys.FEED_UF], response.relays[0].values[keys.RELAY_UF]
    return TorqueMap(axes[0], axes[1], low * np.min(shares, axis=(0, 2)).reshape(_GRID, _GRID), present)
