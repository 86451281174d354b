"""What a choice of boundaries costs, by the rule set's weights, and the limits that a new circuit keeps."""

import math
from typing import NamedTuple

from ..rules import RuleSet
from ..topology.derived import Derived
from ..topology.sections import Section

MOST_ENDS = 4  # Each end but one takes a relay, and more of them share too little current.
_MOST_WORKING_ENDS = 5  # With more, no setting serves all the relays in the wet.
_WITH_FOUR_RELAYS = 0.75  # Of the usual length. At all of it they have no reserve left.
_LONGEST_IN_A_STATION_M = 400.0  # A longer single-rail circuit's feed can keep a neighbour's relay up.
# Under DC traction a broken return rail sends the neighbours' feeds through the relay. They grow with length.
_LONGEST_UNDER_DC_M = 260.0
_ON_MASTS = 0.6  # Of the rule set's length. Under AC traction the masts lead current round a broken rail.
_CABLE_M = 75.0  # From a feed or relay to its cabinet: half of a cabinet's reach.
_LENGTH_STEP_M = 50.0  # Excess length counts as one fault for each such step.


class Score(NamedTuple):
    """The lower, the better. Each figure outweighs all those after it."""

    unworkable: int = 0  # How far circuits are beyond what could pass a rating, or the most point ends.
    errors: int = 0  # Boundaries that a check would report.
    hindrances: int = 0  # Pairs of routes that share a circuit, though both could be set.
    forced_fouling: int = 0  # Fouling joints among turnouts that cannot do without one.
    ill_advised: int = 0  # How far circuits are beyond the advised limits.
    cost: int = 0  # In millionths of the weights' unit, so that the order of a sum does not matter.

    def plus(self, other: "Score") -> "Score":
        a, b = self, other
        return Score(a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3], a[4] + b[4], a[5] + b[5])


def priced(amount: float) -> Score:
    return Score(cost=round(amount * 1e6))


def longest_in_a_station_m(derived: Derived) -> float:
    """Of a new single-rail circuit, with all its branches."""
    rules, under_dc = derived.rules, derived.plan.header.traction == "dc"
    working_m = _LONGEST_UNDER_DC_M if under_dc else _LONGEST_IN_A_STATION_M
    return max(min(0.98 * rules.longest_single_rail_m.value, working_m), 2 * shortest_m(rules))


def share_on_masts(derived: Derived, section: Section) -> float:
    """How much of the rule set's length a new circuit may have in this section."""
    on_masts = derived.plan.header.traction == "ac" and derived.sections.is_electrified(section)
    return _ON_MASTS if on_masts else 1.0


def shortest_m(rules: RuleSet) -> float:
    """Of a new circuit, with a metre to spare."""
    return rules.shortest_circuit_m.value + 1


def boundary_cost(rules: RuleSet) -> float:
    return 2 * rules.cost_joint.value


def circuit_cost(rules: RuleSet, relays: int = 1, bonds: int = 0) -> float:
    """With its feed, relays and their cables, but not its joints."""
    return (
        rules.cost_circuit.value
        + relays * rules.cost_relay.value
        + bonds * rules.cost_impedance_bond.value
        + (1 + relays) * _CABLE_M * rules.cost_cable_m.value
    )


def junction_circuit(derived: Derived, ends: int, point_ends: int, frogs: int, length_m: float) -> Score:
    """A single-rail circuit with turnouts or crossings. `length_m` is that of all its branches."""
    rules = derived.rules
    # In series the branches add up. In parallel they only leak, which single rail bears for longer.
    working_m = rules.longest_single_rail_m.value * (0.98 if rules.series_bonding else 1.5)
    relays = 1 if rules.series_bonding else max(ends - 1, 1)
    if relays >= MOST_ENDS:
        working_m = _WITH_FOUR_RELAYS * longest_in_a_station_m(derived)
    joints = 2 * ends + 2 * frogs
    return Score(
        unworkable=max(ends - _MOST_WORKING_ENDS, 0)
        + math.ceil(max(point_ends - rules.most_point_ends.value, 0))
        + _steps(length_m - working_m),
        ill_advised=max(ends - MOST_ENDS, 0)
        + (joints > rules.most_joints.value)
        + _steps(length_m - longest_in_a_station_m(derived)),
        cost=priced(circuit_cost(rules, relays)).cost,
    )


def _steps(excess_m: float) -> int:
    return math.ceil(max(round(excess_m, 3), 0.0) / _LENGTH_STEP_M)
