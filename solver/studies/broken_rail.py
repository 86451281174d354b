"""Each rail and wire is broken in turn. The worse of the rail graph's verdict and the network's stands."""

import numpy as np

from ...model.catalogue import keys
from ...model.core.messages import Message, msg
from ...model.topology.broken_rail import BreakStatus
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.track_layout import Stretch, merged_stretches
from ..network.conditions import at_high_supply
from ..network.fault_positions import Places, break_places, name_edge, shunt_places, spot
from ..network.response import Indices, Observers, Response
from ..network.tolerances import spread
from ..network.transmission_line import Real
from .detour import HiddenBreak, WireBreak, way_round
from .outcome import Outcome, highest
from .phrases import level_left, name_shunt, together_with
from .scenarios import break_at, scenario_in, shunt_at

_MAX_VALUES = 100_000  # In one array.


def study(response: Response) -> Outcome:
    """Judges each break, and gives the rating's figures on coverage and on hidden breaks."""
    response = spread(response)
    derived, circuit = response.network.derived, response.circuit
    breaks, edges = derived.breaks[circuit.record.id], derived.graph.edges
    outcome = Outcome(figures={"hidden_breaks": ()})
    tolerated = _judge_spurs(response, outcome)
    required = set(breaks.must_detect) - tolerated
    missed = [index for index in required if breaks.status[index] != "detected"]
    if bypassed := [index for index in missed if breaks.status[index] == "bypassed"]:
        outcome.failures.append(
            msg(
                "A break is bypassed on {length:.1f} m of rail that must show it, such as {rail}.",
                length=sum(edges[index].length_m for index in bypassed),
                rail=name_edge(derived, min(bypassed), 0.5),
            )
        )
        _enter_hidden(response, outcome, min(bypassed), 0.5, 0)
        _enter_undetectable(response, outcome, min(bypassed))
    wires: dict[int, BreakStatus] = {
        index: status for index, status in breaks.status.items() if edges[index].kind == "wire"
    }
    missed_m = sum(edges[index].length_m for index in missed)
    stretches = [derived.graph.spans[edges[index].span].stretch(edges[index].rail) for index in missed]

    tested = [index for index, status in breaks.status.items() if status in ("detected", "bypassed")]
    places = break_places(derived, circuit, tested)
    if tested:
        observers = response.currents(places.items, places.shares)
        currents = response.faulted(observers)
        ratios = places.peaks(response.drop_ratio(currents.transpose(0, 2, 1)))
        must = np.array([index in required and breaks.status[index] == "detected" for index in places.items])
        up = ratios.max(axis=0) > 1
        if must.any():
            _judge_detection(response, outcome, places, np.where(must, ratios, -np.inf))
            missed_m += float(places.weights_m[must & up].sum())
            stretches += (_stretch(response, places, int(index)) for index in np.flatnonzero(must & up))
        # Any other break may leave the relays up, so long as a train still drops one.
        others = np.flatnonzero(np.array([index not in required for index in places.items]) & up)
        hiding = _judge_bypass(response, outcome, places, observers, others) if len(others) else []
        stretches += (_stretch(response, places, i) for i in hiding if places.items[i] not in wires)
        for index, edge in enumerate(places.items):
            if edge in wires and up[index]:
                wires[edge] = "hidden" if index in hiding else "bypassed"

    total_m = sum(edges[index].length_m for index in required)
    coverage = min(max(0.0, round(1 - missed_m / total_m, 6)), 1.0) if total_m else None
    # Both cables of a doubled wire fare alike.
    each = {
        edges[index].owner: WireBreak(
            wire=edges[index].owner, name=name_edge(derived, index, 0), status=status
        )
        for index, status in wires.items()
        if status != "exempt"
    }
    outcome.figures |= {
        "broken_rail_coverage": coverage,
        "missed_breaks": merged_stretches(stretches),
        "wire_breaks": tuple(each.values()),
    }
    if outcome.margin is None and not (outcome.failures or outcome.marginal_reasons):
        outcome.not_judged = msg("It has no rail in which a break must show.")
    return outcome


def also_missed(derived: Derived, circuit: TrackCircuit, outcome: Outcome, rails: set[int]) -> None:
    """Takes these edges off the figures of a study that found every break in them detected."""
    edges, proved = derived.graph.edges, derived.breaks[circuit.record.id].must_detect
    if missed := rails.intersection(proved):
        share = sum(edges[index].length_m for index in missed) / sum(
            edges[index].length_m for index in proved
        )
        outcome.figures["broken_rail_coverage"] = max(
            0.0, round(outcome.figures["broken_rail_coverage"] - share, 6)
        )
        outcome.figures["missed_breaks"] = merged_stretches(
            (*outcome.figures["missed_breaks"], *derived.graph.stretches(missed))
        )


def _judge_spurs(response: Response, outcome: Outcome) -> set[int]:
    """Returns the edges of the spurs that are too short to hide a vehicle."""
    derived = response.network.derived
    tolerated: set[int] = set()
    for spur in derived.breaks[response.circuit.record.id].spurs:
        length = round(spur.length_m, 3)
        if length <= derived.rules.spur_warning_m.value:
            tolerated.update(spur.edges)
            continue
        text = msg(
            "A break in {rail} is hidden, and leaves up to {length:.1f} m of track dead.",
            rail=name_edge(derived, spur.edges[0], 0.5),
            length=length,
        )
        if length > derived.rules.spur_error_m.value:
            outcome.failures.append(text)
            _enter_undetectable(response, outcome, spur.edges[0])
        else:
            outcome.marginal_reasons.append(text)
    return tolerated


def _place(response: Response, index: int, share: float) -> Stretch | None:
    edge = response.network.graph.edges[index]
    if edge.kind != "rail":
        return None
    at = spot(response.network.derived, edge.span, share)
    return Stretch(at.track, at.from_m, at.to_m, edge.rail)


def _enter_undetectable(response: Response, outcome: Outcome, edge: int) -> None:
    """A break that no setting would show."""
    outcome.margin, outcome.conditions = 0.0, msg("any conditions")
    outcome.where, outcome.place = name_edge(response.network.derived, edge, 0.5), _place(response, edge, 0.5)


def _enter_hidden(
    response: Response, outcome: Outcome, index: int, share: float, state: int, with_train: bool = False
) -> None:
    """Enters a hidden break, with the way round it."""
    edge, condition = response.network.graph.edges[index], response.conditions[state]
    rails, wires = way_round(response.network, response.circuit, index)
    hidden = HiddenBreak(
        where=name_edge(response.network.derived, index, share),
        place=_place(response, index, share),
        wire=None if edge.kind == "rail" else edge.owner,
        with_train=with_train,
        rails=rails,
        wires=wires,
        by_earth=condition.leaks_to_earth or not (rails or wires),
    )
    outcome.figures["hidden_breaks"] += (hidden,)


def _judge_detection(response: Response, outcome: Outcome, places: Places, ratios: Real) -> None:
    state, worst = highest(ratios)
    load = float(ratios.max())
    edge, share = places.items[worst], float(places.shares[worst])
    where = name_edge(response.network.derived, edge, share)
    conditions = at_high_supply(response.conditions[state])

    def detail() -> Message:
        return msg(
            "current passes round it, and holds {level:.0%} of the drop-away level in {conditions}",
            level=load,
            conditions=conditions,
        )

    if load > 1:
        _enter_hidden(response, outcome, edge, share, state)
    outcome.judge(
        load,
        lambda: msg("A break in {rail} drops no relay: {detail}.", rail=where, detail=detail()),
        lambda: msg("A break in {rail} only just drops a relay: {detail}.", rail=where, detail=detail()),
        where=where,
        place=_place(response, edge, share),
        conditions=conditions,
        scenario=scenario_in(response, state, [break_at(response, edge, share)]),
    )


def with_train(response: Response, breaks: Observers, spots: Places) -> tuple[Real, Indices]:
    """`Response.drop_ratio` with a break and the test shunt at once, and the shunt's worst place.

    Both are [condition, break]. As with any spur, a stretch too short to hide a vehicle is left out.
    """
    derived = response.network.derived
    starts = np.flatnonzero(spots.shares == 0)
    lengths_m = np.add.reduceat(spots.weights_m, starts)
    spur_m = min(derived.rules.spur_warning_m.value + 1e-6, lengths_m.sum() / 2)
    coils, shunts = response.coils, response.voltages(spots.items, spots.shares)
    clear, volts = response.unfaulted(coils)[..., None, None], response.unfaulted(shunts)[:, None]
    transfer = response.transfer_impedance(coils, shunts)[:, :, None]
    rails_ohm = response.feed.values[keys.TEST_SHUNT_OHM] + response.self_impedance(shunts)[:, None]
    worst, places = [], []
    count = max(1, _MAX_VALUES // transfer.size)
    for first in range(0, len(breaks.rows), count):
        some = breaks.pick(slice(first, first + count))
        mutual, to_coils = (
            response.transfer_impedance(some, shunts),
            response.transfer_impedance(coils, some)[..., None],
        )
        amperes, self_ohm = response.unfaulted(some)[..., None], response.self_impedance(some)[..., None]
        share = mutual / self_ohm
        drawn = (volts - share * amperes) / (rails_ohm - share * mutual)
        emf = amperes / self_ohm - share * drawn
        ratios = spots.peaks(response.drop_ratio(clear - to_coils * emf[:, None] - transfer * drawn[:, None]))
        by_span = np.maximum.reduceat(ratios, starts, axis=2)
        order = np.argsort(-by_span, axis=2)
        rank = (lengths_m[order].cumsum(axis=2) > spur_m).argmax(axis=2, keepdims=True)
        counted = np.take_along_axis(by_span, np.take_along_axis(order, rank, axis=2), axis=2)
        worst.append(counted[..., 0])
        places.append((ratios == counted).argmax(axis=2))
    return np.concatenate(worst, axis=1), np.concatenate(places, axis=1)


def _judge_bypass(
    response: Response, outcome: Outcome, places: Places, observers: Observers, chosen: Indices
) -> list[int]:
    """Returns those of the chosen places at which a break hides a train."""
    derived = response.network.derived
    spots = shunt_places(derived, response.circuit)
    if not spots.items:
        return []
    ratios, worst = with_train(response, observers.pick(chosen), spots)
    state, index = highest(ratios)
    load, at = float(ratios.max()), int(worst[state, index])
    shunt = response.voltages([spots.items[at]], spots.shares[[at]])
    drawn = response.unfaulted(shunt) / (
        response.feed.values[keys.TEST_SHUNT_OHM] + response.self_impedance(shunt)
    )
    sound = (
        response.unfaulted(response.coils)
        - response.transfer_impedance(response.coils, shunt)[..., 0] * drawn
    )
    if response.drop_ratio(sound).max() > 1:
        return []  # The shunt test fails with no break at all, and says so.
    edge, share = places.items[chosen[index]], float(places.shares[chosen[index]])
    where, conditions = name_edge(derived, edge, share), at_high_supply(response.conditions[state])
    if load > 1:
        _enter_hidden(response, outcome, edge, share, state, with_train=True)
    shunt_name = name_shunt(derived, spots.items[at], spots.shares[at])
    words = {"rail": where, "shunt": shunt_name, "level": load, "conditions": conditions}
    outcome.judge(
        load,
        lambda: msg(
            "A break in {rail} is hidden: the way round it is so long that {shunt} leaves {level:.0%} of "
            "the drop-away level in {conditions}.",
            **words,
        ),
        lambda: msg(
            "With a break in {rail}, {shunt} only just drops a relay: {detail}.",
            rail=where,
            shunt=shunt_name,
            detail=level_left(load, conditions),
        ),
        refinable=0 < response.conditions[state].wetness < 1,
        where=together_with(where, shunt_name),
        place=_place(response, edge, share),
        conditions=conditions,
        scenario=scenario_in(
            response,
            state,
            [shunt_at(response, spots.items[at], spots.shares[at]), break_at(response, edge, share)],
        ),
    )
    return chosen[ratios.max(axis=0) > 1].tolist()


def _stretch(response: Response, places: Places, index: int) -> Stretch:
    """The rail that one place stands for."""
    graph = response.network.graph
    edge, share = graph.edges[places.items[index]], float(places.shares[index])
    span = graph.spans[edge.span]
    at_m, reach = span.from_m + share * span.length_m, float(places.weights_m[index]) / (1 + (0 < share < 1))
    from_m, to_m = max(at_m - reach - 0.001, span.from_m), min(at_m + reach + 0.001, span.to_m)
    return Stretch(span.track, round(from_m, 3), round(to_m, 3), edge.rail)
