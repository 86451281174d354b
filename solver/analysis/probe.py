"""The fault probe: every relay and every rail current of a plan, with any faults at once."""

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache, partial
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np

from ...model.catalogue import keys
from ...model.core.errors import TwinrailError
from ...model.core.messages import msg
from ...model.core.plan import Plan
from ...model.core.records import Relay
from ...model.topology.derived import derive
from ...model.topology.track_layout import Stretch
from ..network.conditions import DRY, Condition
from ..network.faults import Break, Fault, Keyed, Shunt, broken_edge, place, single_parts, updates
from ..network.global_solution import GlobalFactorisation
from ..network.relays import RelayModel, relay_model
from ..network.response import together
from ..network.solvability import unsolvable_reason
from ..network.subnetworks import Network
from ..network.transmission_line import Real
from ..network.two_ports import two_port, type_at

State = Literal["up", "forbidden", "down", "unjudged"]
Detection = Literal["detected", "missed", "unjudged", "no_circuit", "coding"]

_MAX_CACHED_FACTORS = 12
# The first state of the tests with trains elsewhere: dry, with induction between the tracks.
INDUCED = DRY._replace(beside=True, induction=1)


class RelayReading(NamedTuple):
    """A relay's level in its type's unit, and as a share of each threshold. Between them it is forbidden."""

    state: State
    level: float | None = None
    of_pick_up: float | None = None
    of_drop_away: float | None = None


class Wheelset(NamedTuple):
    """One shunt, whether its circuit detects it, and the current through it."""

    shunt: Shunt
    detection: Detection  # It is missed unless a relay of its circuit is right down.
    circuit_id: str | None
    current_a: float


class Snapshot(NamedTuple):
    """Currents are r.m.s., over all frequencies together."""

    relays: dict[str, RelayReading]  # Every relay of the plan, by id.
    wheelsets: list[Wheelset]
    rails: list[Stretch]  # Each piece of rail, cut at the faults.
    rail_current_a: Real  # In the middle of each.
    wire_current_a: dict[str, float]


class Prober:
    """Solves a plan with any faults. Moving a fault costs no new factorisation. Not thread-safe."""

    def __init__(self, plan: Plan) -> None:
        self.plan, self.derived = plan, derive(plan)
        self.network = network = Network(self.derived)
        graph, circuits = self.derived.graph, self.derived.circuits.all
        self.unsolvable_reasons = {
            c.record.id: reason for c in circuits if (reason := unsolvable_reason(self.derived, c))
        }
        self._relays = defaultdict(list)
        for circuit in circuits:
            for relay in () if circuit.record.id in self.unsolvable_reasons else circuit.relays:
                end = network.terminations[relay.id]
                supply = network.terminations[circuit.feeds[0].id].supply
                self._relays[end.hz].append((end, end.stages(), relay_model(end), supply))
        feeds = [end for end in network.terminations.values() if end.role == "feed"]
        self._high_volts = {
            hz: max(feed.supply.high_volts for feed in feeds if feed.hz == hz) for hz in network.frequencies
        }
        self._rails = {
            index: graph.spans[edge.span].stretch(edge.rail)
            for index, edge in enumerate(graph.edges)
            if edge.kind == "rail"
        }
        self._wires = [index for index, edge in enumerate(graph.edges) if edge.kind in ("wire", "feeder")]
        self._factored = lru_cache(_MAX_CACHED_FACTORS)(partial(GlobalFactorisation, network))

    def test_shunt_ohm(self, track: str, at_m: float) -> float:
        """That of the circuit at this place, or else of the rule set's type."""
        span = place(self.derived.graph, track, at_m)[0]
        circuit = self.derived.circuits.of_span(span)
        settings = circuit.record.settings if circuit else {}
        return type_at(self.derived, span).resolve(settings)[keys.TEST_SHUNT_OHM]

    def read(
        self, faults: Sequence[Fault] = (), condition: Condition = INDUCED, supply: float | None = 1.0
    ) -> Snapshot:
        """Every relay and current with these faults at once.

        `supply` is a share of the nominal voltage of every feed and local coil. With None each relay has the
        high supply of its own rating, and the currents that of the highest feed.
        """
        graph = self.derived.graph
        parts = single_parts(self.derived, faults)
        shunts = [part for part in parts if isinstance(part, Shunt)]
        shunted = [place(graph, shunt.track, shunt.at_m) for shunt in shunts]
        breaks = [broken_edge(self.network, part) for part in parts if isinstance(part, Break)]
        rails, middles = self._pieces(shunted, breaks)
        # While its end sends the code, a relay is not in the circuit as it was set.
        keyed = {part.relay for part in parts if isinstance(part, Keyed)}

        relays = {relay.id: RelayReading("unjudged") for relay in self.plan.all(Relay)}
        squares, shunt_squares = np.zeros(len(rails) + len(self._wires)), np.zeros(len(shunts))
        for hz in self.network.frequencies:
            ends = self._relays[hz]
            try:
                factorisation = self._factored(hz, condition)
                drawn, readings = factorisation.faulted(
                    *updates(factorisation, hz, parts),
                    together(
                        factorisation.across([(end.plus, end.minus) for end, *_ in ends]),
                        factorisation.currents(middles),
                        factorisation.through(self._wires),
                    ),
                )
            except (RuntimeError, np.linalg.LinAlgError) as error:
                raise TwinrailError(msg("The network has no solution with these faults")) from error
            for (end, stages, model, feed_supply), volts in zip(ends, readings, strict=False):
                coil = two_port(stages, hz * condition.hz_share).transfer * volts
                if end.id not in keyed:
                    factor = feed_supply.high_level if supply is None else feed_supply.level(supply)
                    relays[end.id] = _reading(model, factor * float(model.level(coil)))
            share = self._high_volts[hz] if supply is None else supply
            squares += np.abs(share * readings[len(ends) :]) ** 2
            shunt_squares += np.abs(share * drawn[: len(shunts)]) ** 2

        currents, in_wires = np.sqrt(squares), defaultdict(float)
        for edge, current in zip(self._wires, currents[len(rails) :].tolist(), strict=True):
            in_wires[graph.edges[edge].owner] += current
        wheelsets = [
            Wheelset(shunt, *self._detection(span, relays, keyed), float(current))
            for shunt, (span, _), current in zip(shunts, shunted, np.sqrt(shunt_squares), strict=True)
        ]
        return Snapshot(relays, wheelsets, rails, currents[: len(rails)], dict(in_wires))

    def _pieces(
        self, shunted: list[tuple[int, float]], breaks: list[tuple[int, float]]
    ) -> tuple[list[Stretch], list[tuple[int, float]]]:
        """The rails cut at the faults, and the edge and share of each piece's middle."""
        graph, cuts = self.derived.graph, defaultdict(set)
        for span, share in (*shunted, *((graph.edges[edge].span, share) for edge, share in breaks)):
            cuts[graph.spans[span].left].add(share)
            cuts[graph.spans[span].right].add(share)
        rails = [rail for edge, rail in self._rails.items() if edge not in cuts]
        middles = [(edge, 0.5) for edge in self._rails if edge not in cuts]
        for edge, shares in cuts.items():
            rail = self._rails[edge]
            start, length = rail.from_m, rail.to_m - rail.from_m
            for a, b in pairwise(sorted({0.0, 1.0, *shares})):
                rails.append(Stretch(rail.track, start + a * length, start + b * length, rail.rail))
                middles.append((edge, (a + b) / 2))
        return rails, middles

    def _detection(
        self, span: int, relays: dict[str, RelayReading], keyed: set[str]
    ) -> tuple[Detection, str | None]:
        circuit = self.derived.circuits.of_span(span)
        if circuit is None:
            return "no_circuit", None
        if any(relay.id in keyed for relay in circuit.relays):
            return "coding", circuit.record.id
        states = {relays[relay.id].state for relay in circuit.relays}
        if not states or "unjudged" in states:
            return "unjudged", circuit.record.id
        return "detected" if "down" in states else "missed", circuit.record.id


def _reading(model: RelayModel, level: float) -> RelayReading:
    if not np.isfinite(level):
        return RelayReading("unjudged")
    state = "up" if level >= model.pick_up else "down" if level <= model.drop_away else "forbidden"
    return RelayReading(state, level, level / model.pick_up, level / model.drop_away)
