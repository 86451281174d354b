"""Each insulated joint is bridged, and each pair of them, with both neighbours' feeds live.

It asks two things. No bridged joint may hold a relay up under a train. And where signal rails of one
frequency meet, the failure must drop a relay of one circuit or the other, so that it gets repaired.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...model.catalogue import keys
from ...model.core.messages import Message, listed, msg
from ...model.core.progress import Progress
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.rail_graph import Gap
from ..network.conditions import Condition, at_high_supply, sweep, uneven
from ..network.fault_positions import Places, place_of, shunt_places, spot
from ..network.faults import Bridge, Scenario
from ..network.reduction import Reduction
from ..network.response import Response, responses
from ..network.subnetworks import Network
from ..network.tolerances import spread
from ..network.transmission_line import Complex, Real
from ..network.two_ports import MIN_OHM
from .outcome import Outcome, highest
from .phrases import level_left, name_shunt, together_with
from .scenarios import scenario_in, shunt_at

Case = tuple[Gap, ...]  # One gap, or the two of a pair.
_STEP_M = 50.0
_MAX_VALUES = 200_000  # In one array.


class _ClearTrackResult(NamedTuple):
    """What one circuit makes of a case on clear track: its highest drop ratio in each ballast state."""

    circuit: TrackCircuit
    ratios: Real
    worst: list[Condition]  # Each of those states, in the drift that holds highest.
    supply: float


def study(
    derived: Derived, network: Network, circuits: Sequence[TrackCircuit], progress: Progress
) -> dict[str, Outcome]:
    """By circuit id. A joint between two circuits counts for both."""
    cases = cases_of(derived, network, circuits)
    watched = vertices_of(cases)
    outcomes = {circuit.record.id: Outcome() for circuit in circuits}
    seen: dict[Case, list[_ClearTrackResult]] = defaultdict(list)
    states, waiting = _states(derived), [circuit for circuit in circuits if circuit.record.id in cases]
    for done, response in enumerate(responses(Reduction(Network(derived, watched=watched)), waiting, states)):
        circuit = response.circuit
        progress(
            done / len(waiting),
            msg("Failing the joints of {circuit}", circuit=derived.names.of(circuit.record)),
        )
        its_cases = cases[circuit.record.id]
        response = spread(response)
        ratios = _judge_under_train(response, its_cases, outcomes[circuit.record.id]).reshape(
            -1, len(states), len(its_cases)
        )
        rows = ratios.argmax(axis=0).T * len(states) + np.arange(len(states))
        for case, levels, worst in zip(its_cases, ratios.max(axis=0).T, rows.tolist(), strict=True):
            conditions = [response.conditions[row] for row in worst]
            seen[case].append(_ClearTrackResult(circuit, levels, conditions, response.feed.supply.high_volts))
    returns = {circuit: _returns(network, circuit) for circuit in waiting}
    for case, views in seen.items():
        if not (pair := _like_neighbours(derived, case)):
            continue
        both = [view for view in views if view.circuit in pair]
        if len(both) == 1:
            other = next(circuit for circuit in pair if circuit is not both[0].circuit)
            text = msg(
                "Its joint with {circuit} was not judged, because that circuit cannot be rated.",
                circuit=derived.names.of(other.record),
            )
            outcome = outcomes[both[0].circuit.record.id]
            outcome.not_judged, outcome.blocked = text, True
        # With no way back for the current, one joint joins nothing: it shows only when its partner fails too.
        elif both and (len(case) > 1 or returns[pair[0]] & returns[pair[1]]):
            _judge_detection(derived, case, both, states, outcomes)
    return outcomes


def joint_cases(network: Network) -> Iterator[Case]:
    """Each joint by itself, and each pair: the two rails of one joint, or of one staggered boundary."""
    for gaps in _pairs(network):
        yield from _cases(gaps)


def cases_of(derived: Derived, network: Network, circuits: Sequence[TrackCircuit]) -> dict[str, list[Case]]:
    """Those of `joint_cases` that touch each circuit, by its id."""
    wanted = set(circuits)
    by_circuit: dict[str, list[Case]] = defaultdict(list)
    for gaps in _pairs(network):
        touched = {
            derived.circuits.of_span(span) for gap in gaps for span in (gap.span_before, gap.span_after)
        }
        touched.update(circuit for gap in gaps for circuit in _signal_rails(derived, gap))
        for circuit in touched:
            if circuit is not None and circuit in wanted:
                by_circuit[circuit.record.id] += _cases(gaps)
    return dict(by_circuit)


def _pairs(network: Network) -> Iterator[Case]:
    """The gaps of each boundary and of each other joint, less those that the rails bridge anyway."""
    groups = [boundary.gaps for boundary in network.derived.sections.boundaries]
    at_boundaries = {gap.joint.id for gaps in groups for gap in gaps}
    inner: dict[str, list[Gap]] = defaultdict(list)
    for gap in network.graph.gaps:
        if gap.joint.id not in at_boundaries:
            inner[gap.joint.id].append(gap)
    for group in (*groups, *inner.values()):
        yield tuple(gap for gap in group if network.node[gap.before] != network.node[gap.after])


def _cases(gaps: Case) -> list[Case]:
    return [*((gap,) for gap in gaps), *([gaps] if len(gaps) == 2 else [])]


def vertices_of(cases: Mapping[str, list[Case]]) -> dict[str, list[int]]:
    """What each circuit's response must reach."""
    return {
        id_: [v for case in its_cases for gap in case for v in (gap.before, gap.after)]
        for id_, its_cases in cases.items()
    }


def bridged(response: Response, cases: Sequence[Case], spots: Places) -> Iterator[tuple[Complex, Complex]]:
    """Coil currents, a few cases at a time: as [condition, relay, case], and with the shunt's place too."""
    gaps = list(dict.fromkeys(gap for case in cases for gap in case))
    joints, coils = response.over([(gap.before, gap.after) for gap in gaps]), response.coils
    shunts = response.voltages(spots.items, spots.shares)
    mutual, volts = response.transfer_impedance(joints, joints), response.unfaulted(joints)
    to_coils, to_shunts = (
        response.transfer_impedance(coils, joints),
        response.transfer_impedance(joints, shunts),
    )
    clear, transfer = response.unfaulted(coils), response.transfer_impedance(coils, shunts)
    rails_v, rails_ohm = (
        response.unfaulted(shunts),
        response.self_impedance(shunts) + response.feed.values[keys.TEST_SHUNT_OHM],
    )
    count = max(1, _MAX_VALUES // max(transfer.size, 1))
    for start in range(0, len(cases), count):
        some = cases[start : start + count]
        a, b = (np.array([gaps.index(case[end]) for case in some]) for end in (0, -1))
        # The first gap is bridged, and then the second, which for a single joint takes no current.
        first_s = 1 / (mutual[:, a, a] + MIN_OHM)
        share = mutual[:, a, b] * first_s
        second_s = np.divide(
            1, mutual[:, b, b] + MIN_OHM - share * mutual[:, b, a], out=0 * share, where=a != b
        )
        steps = (
            (first_s, volts[:, a], to_coils[..., a], to_shunts[:, a]),
            (
                second_s,
                volts[:, b] - share * volts[:, a],
                to_coils[..., b] - share[:, None] * to_coils[..., a],
                to_shunts[:, b] - share[..., None] * to_shunts[:, a],
            ),
        )
        coil_a, reach = clear[..., None], transfer[:, :, None]
        open_v, ohm = rails_v[:, None], rails_ohm[:, None]
        for siemens, across_v, at_coils, at_shunts in steps:
            drawn = siemens[..., None] * at_shunts
            coil_a = coil_a - at_coils * (siemens * across_v)[:, None]
            reach = reach - at_coils[..., None] * drawn[:, None]
            open_v, ohm = open_v - drawn * across_v[..., None], ohm - drawn * at_shunts
        yield coil_a, coil_a[..., None] - reach * (open_v / ohm)[:, None]


def _states(derived: Derived) -> list[Condition]:
    """Ballast only weakens what comes through a joint, so dry, the knee and wet are enough."""
    states = sweep(derived)
    earthed = [state for state in states if state.earth_s_km and state not in uneven(derived)]
    beside = next(state for state in states if state.beside)
    return [states[0], beside, earthed[len(earthed) // 2], earthed[-1]]


def _judge_under_train(response: Response, cases: list[Case], outcome: Outcome) -> Real:
    """Judges the cases under a train, and returns the drop ratios on clear track as [condition, case]."""
    derived = response.network.derived
    spots = shunt_places(derived, response.circuit, _STEP_M)
    clear, levels, places = [], [], []
    for alone, shunted in bridged(response, cases, spots):
        clear.append(response.drop_ratio(alone))
        if spots.items:
            ratios = spots.peaks(response.drop_ratio(shunted))
            levels.append(ratios.max(axis=2))
            places.append(ratios.argmax(axis=2))
    if spots.items:
        ratios = np.hstack(levels)
        state, index = highest(ratios)
        load, worst = float(ratios.max()), int(np.hstack(places)[state, index])
        span, share = spots.items[worst], float(spots.shares[worst])
        joints, shunt = name_joints(derived, cases[index]), name_shunt(derived, span, share)
        conditions = at_high_supply(response.conditions[state])
        outcome.judge(
            load,
            lambda: msg(
                "With {joints} bridged, {shunt} drops no relay: {detail}.",
                joints=joints,
                shunt=shunt,
                detail=level_left(load, conditions),
            ),
            lambda: msg(
                "With {joints} bridged, {shunt} only just drops a relay: {detail}.",
                joints=joints,
                shunt=shunt,
                detail=level_left(load, conditions),
            ),
            where=together_with(joints, shunt),
            place=spot(derived, span, share),
            conditions=conditions,
            scenario=scenario_in(response, state, [shunt_at(response, span, share), *bridges(cases[index])]),
        )
    return np.hstack(clear)


def _signal_rails(derived: Derived, gap: Gap) -> list[TrackCircuit | None]:
    return [derived.circuits.of_signal_rail(derived.graph.conductor[v]) for v in (gap.before, gap.after)]


def _like_neighbours(derived: Derived, case: Case) -> tuple[TrackCircuit, TrackCircuit] | None:
    """The two circuits of one frequency between whose signal rails the case lies, if it does."""
    for gap in case:
        a, b = _signal_rails(derived, gap)
        if a and b and a is not b and a.frequency_hz == b.frequency_hz:
            return a, b
    return None


def _returns(network: Network, circuit: TrackCircuit) -> set[int]:
    """The conductors of its return rail and of its centre taps."""
    taps = (termination.tap for termination in network.subnetwork_of[circuit.record.id].terminations)
    return {network.graph.conductor[tap] for tap in taps if tap is not None} | (
        circuit.conductors - circuit.insulated
    )


def _judge_detection(
    derived: Derived,
    case: Case,
    views: list[_ClearTrackResult],
    states: list[Condition],
    outcomes: dict[str, Outcome],
) -> None:
    ratios = np.min([view.ratios for view in views], axis=0)
    state = int(ratios.argmax())
    load = float(ratios[state])
    if not any(outcomes[view.circuit.record.id].is_affected_by(load) for view in views):
        return
    weakest = min(views, key=lambda view: view.ratios[state])
    scenario = Scenario(weakest.circuit.record.id, bridges(case), weakest.worst[state], weakest.supply)
    joints, conditions = name_joints(derived, case), at_high_supply(states[state])
    names = listed(sorted(derived.names.of(view.circuit.record) for view in views))
    words = {"joints": joints, "circuits": names, "level": load, "conditions": conditions}
    for view in views:
        outcomes[view.circuit.record.id].judge(
            load,
            lambda: msg(
                "With {joints} bridged, the relays of {circuits} all stay up, so the failure is not seen: "
                "the weakest keeps {level:.0%} of its drop-away level in {conditions}.",
                **words,
            ),
            lambda: msg(
                "With {joints} bridged, a relay of {circuits} only just drops: the weakest keeps "
                "{level:.0%} of its drop-away level in {conditions}.",
                **words,
            ),
            where=joints,
            place=place_of(case[0].joint),
            conditions=conditions,
            scenario=scenario,
        )


def bridges(case: Case) -> tuple[Bridge, ...]:
    """A case as faults."""
    return tuple(Bridge(gap.joint.id, gap.rail) for gap in case)


def name_joints(derived: Derived, case: Case) -> Message:
    """As in "both joints at 42+050" or "the left rail's joint at 42+050", linked to the first joint."""
    first = case[0]
    joint = first.joint
    place = derived.names.at(joint.track, joint.at_m)
    if len(case) > 1:
        text = msg("both joints {place}", place=place)
    elif first.rail == "left":
        text = msg("the left rail's joint {place}", place=place)
    else:
        text = msg("the right rail's joint {place}", place=place)
    return text.linked(joint.id)
