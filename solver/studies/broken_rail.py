"""Each rail and wire is broken in turn. The worse of the rail graph's verdict and the network's stands."""

import numpy as np

from ...model.layout import Stretch, joined
from ..lines import Complex, Real
from ..places import Places, break_places, name_edge, name_span, shunt_places
from ..response import Indices, Probes, Response
from .outcome import Outcome, highest

_BREAKS_TOGETHER = 32


def study(response: Response) -> Outcome:
    derived, circuit = response.network.derived, response.circuit
    breaks, edges = derived.breaks[circuit.record.id], derived.graph.edges
    outcome = Outcome()
    tolerated = _judge_spurs(response, outcome)
    required = set(breaks.must_detect) - tolerated
    missed = [index for index in required if breaks.status[index] != "detected"]
    if bypassed := [index for index in missed if breaks.status[index] == "bypassed"]:
        outcome.failures.append(
            f"A break is bypassed on {sum(edges[index].length_m for index in bypassed):.1f} m of rail that "
            f"must show it, such as {name_edge(derived, min(bypassed), 0.5)}."
        )
    missed_m = sum(edges[index].length_m for index in missed)
    stretches = [derived.graph.spans[edges[index].span].stretch(edges[index].rail) for index in missed]

    tested = [index for index, status in breaks.status.items() if status in ("detected", "bypassed")]
    places = break_places(derived, circuit, tested)
    if tested:
        probes = response.currents(places.items, places.shares)
        currents = _broken(response, probes, response.coils)
        holding = places.peaks(response.holding(currents.transpose(0, 2, 1)))
        must = np.array([index in required and breaks.status[index] == "detected" for index in places.items])
        up = holding.max(axis=0) > 1
        if must.any():
            _judge_detection(response, outcome, places, np.where(must, holding, -np.inf))
            missed_m += float(places.weights_m[must & up].sum())
            stretches += (_stretch(response, places, int(index)) for index in np.flatnonzero(must & up))
        # Any other break may leave the relays up, so long as a train still drops one.
        others = np.flatnonzero(np.array([index not in required for index in places.items]) & up)
        if len(others):
            _judge_bypass(response, outcome, places, probes, others)

    total_m = sum(edges[index].length_m for index in required)
    coverage = min(max(round(1 - missed_m / total_m, 6), 0.0), 1.0) if total_m else None
    outcome.figures = {"broken_rail_coverage": coverage, "missed_breaks": joined(stretches)}
    return outcome


def _judge_spurs(response: Response, outcome: Outcome) -> set[int]:
    """Returns the edges of the spurs that are too short to hide a vehicle."""
    derived = response.network.derived
    tolerated: set[int] = set()
    for spur in derived.breaks[response.circuit.record.id].spurs:
        length = round(spur.length_m, 3)
        if length <= derived.rules.spur_warning_m.value:
            tolerated.update(spur.edges)
            continue
        where = name_edge(derived, spur.edges[0], 0.5)
        found = outcome.failures if length > derived.rules.spur_error_m.value else outcome.doubts
        found.append(f"A break in {where} is hidden, and leaves up to {length:.1f} m of track dead.")
    return tolerated


def _broken(response: Response, breaks: Probes, probes: Probes) -> Complex:
    """The readings under each break, as [condition, break, probe]."""
    emf = response.clear(breaks) / response.own(breaks)
    return response.clear(probes)[:, None] - response.between(probes, breaks).swapaxes(1, 2) * emf[..., None]


def _judge_detection(response: Response, outcome: Outcome, places: Places, holding: Real) -> None:
    state, worst = highest(holding)
    load = float(holding.max())
    where = name_edge(response.network.derived, places.items[worst], places.shares[worst])
    detail = (
        f"current passes round it by bonds or earth, and holds {load:.0%} of the drop-away level "
        f"in {response.conditions[state]} at high supply"
    )
    outcome.judge(
        load,
        f"A break in {where} drops no relay: {detail}.",
        f"A break in {where} only just drops a relay: {detail}.",
    )


def with_train(response: Response, breaks: Probes, spots: Places) -> tuple[Real, Indices]:
    """`Response.holding` with a break and the test shunt at once, and the shunt's worst place.

    Both are [condition, break]. As with any spur, a stretch too short to hide a vehicle is left out.
    """
    derived = response.network.derived
    starts = np.flatnonzero(spots.shares == 0)
    lengths_m = np.add.reduceat(spots.weights_m, starts)
    spur_m = min(derived.rules.spur_warning_m.value + 1e-6, lengths_m.sum() / 2)
    coils, shunts = response.coils, response.voltages(spots.items, spots.shares)
    clear, volts = response.clear(coils)[..., None, None], response.clear(shunts)[:, None]
    transfer = response.between(coils, shunts)[:, :, None]
    rails_ohm = response.feed.values["test_shunt_ohm"] + response.own(shunts)[:, None]
    worst, places = [], []
    for first in range(0, len(breaks.rows), _BREAKS_TOGETHER):
        some = breaks.pick(slice(first, first + _BREAKS_TOGETHER))
        mutual, to_coils = response.between(some, shunts), response.between(coils, some)[..., None]
        amperes, own = response.clear(some)[..., None], response.own(some)[..., None]
        share = mutual / own
        drawn = (volts - share * amperes) / (rails_ohm - share * mutual)
        emf = amperes / own - share * drawn
        holding = spots.peaks(response.holding(clear - to_coils * emf[:, None] - transfer * drawn[:, None]))
        by_span = np.maximum.reduceat(holding, starts, axis=2)
        order = np.argsort(-by_span, axis=2)
        rank = (lengths_m[order].cumsum(axis=2) > spur_m).argmax(axis=2, keepdims=True)
        counted = np.take_along_axis(by_span, np.take_along_axis(order, rank, axis=2), axis=2)
        worst.append(counted[..., 0])
        places.append((holding == counted).argmax(axis=2))
    return np.concatenate(worst, axis=1), np.concatenate(places, axis=1)


def _judge_bypass(
    response: Response, outcome: Outcome, places: Places, probes: Probes, chosen: Indices
) -> None:
    derived = response.network.derived
    spots = shunt_places(derived, response.circuit)
    if not spots.items:
        return
    holding, worst = with_train(response, probes.pick(chosen), spots)
    state, index = highest(holding)
    load, spot = float(holding.max()), int(worst[state, index])
    shunt = response.voltages([spots.items[spot]], spots.shares[[spot]])
    drawn = response.clear(shunt) / (response.feed.values["test_shunt_ohm"] + response.own(shunt))
    sound = response.clear(response.coils) - response.between(response.coils, shunt)[..., 0] * drawn
    if response.holding(sound).max() > 1:
        return  # The shunt test fails with no break at all, and says so.
    where = name_edge(derived, places.items[chosen[index]], float(places.shares[chosen[index]]))
    train = f"the test shunt {name_span(derived, spots.items[spot], spots.shares[spot])}"
    detail = f"{load:.0%} of the drop-away level in {response.conditions[state]} at high supply"
    outcome.judge(
        load,
        f"A break in {where} is hidden: the way round it is so long that {train} leaves {detail}.",
        f"With a break in {where}, {train} only just drops a relay: it leaves {detail}.",
        0 < response.conditions[state].wetness < 1,
    )


def _stretch(response: Response, places: Places, index: int) -> Stretch:
    """The rail that one place stands for."""
    graph = response.network.graph
    edge, share = graph.edges[places.items[index]], float(places.shares[index])
    span = graph.spans[edge.span]
    at_m, reach = span.from_m + share * span.length_m, float(places.weights_m[index]) / (1 + (0 < share < 1))
    from_m, to_m = max(at_m - reach - 0.001, span.from_m), min(at_m + reach + 0.001, span.to_m)
    return Stretch(span.track, round(from_m, 3), round(to_m, 3), edge.rail)
