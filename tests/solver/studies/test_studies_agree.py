"""The studies on seeded random stations: against ngspice, and the properties that must hold of any plan."""

import random

import numpy as np
import pytest
from support.oracles.ngspice import alike, bonded_station, needs_ngspice, ngspice, spice_levels
from support.plans.layouts import cross_bonded
from twinrail.model import edits
from twinrail.model.records import Relay
from twinrail.model.topology.derived import derive
from twinrail.solver import adjust, rate
from twinrail.solver.network import fault_positions
from twinrail.solver.network.conditions import DRY, Condition, sweep
from twinrail.solver.network.faults import Break, Bridge, OpenWire, Shunt
from twinrail.solver.network.reduction import Reduction
from twinrail.solver.network.response import responses
from twinrail.solver.network.solvability import unsolvable_reason
from twinrail.solver.network.subnetworks import FLOATING_S, Network, point_end_s
from twinrail.solver.network.tolerances import drifted_stages, drifts, spread
from twinrail.solver.network.two_ports import two_port
from twinrail.solver.studies import broken_rail, clear, commissioning, failed_joint, feed_load, shunt

SEEDS = (1, 2, 3, 4)


def solved(plan, conditions=None):
    """Each circuit's response, with its joints in reach, and its cases of failed joints."""
    derived = derive(plan)
    circuits = [circuit for circuit in derived.circuits.all if not unsolvable_reason(derived, circuit)]
    cases = failed_joint.cases_of(derived, Network(derived), circuits)
    network = Network(derived, watched=failed_joint.vertices_of(cases))
    return list(responses(Reduction(network), circuits, conditions or sweep(derived))), cases


def somewhere(rng, graph, spans):
    index, share = rng.choice(spans), rng.uniform(0.1, 0.9)
    span = graph.spans[index]
    return fault_positions.Places([index], np.array([share]), np.ones(1), np.zeros(0, int)), (
        span.track,
        span.from_m + share * span.length_m,
    )


@needs_ngspice
@pytest.mark.parametrize("seed", SEEDS)
def test_the_worst_cases_that_are_reported(seed):
    plan = bonded_station(seed)
    response = random.Random(seed).choice(solved(plan)[0])
    id_, wide = response.circuit.record.id, spread(response)
    low, high = ((1 + sign * response.feed.values["supply_tolerance"]) ** 2 for sign in (-1, 1))
    pick_up, drop_away, limit = np.array([model[1:4] for model in response.models]).T

    def levels(outcome, faults=()):
        condition = next(c for c in wide.conditions if outcome.conditions.startswith(f"{c} at "))
        like = [c for c in wide.conditions if str(c) == str(condition)]
        return np.array([spice_levels(plan, id_, faults, c) for c in like])

    result = clear.study(response)
    assert result.figures["pickup_margin"] == alike((low * levels(result) / pick_up).min())
    result = clear.overdrive(response)
    assert 1 / result.margin == alike((high * levels(result) / limit).max())
    result = shunt.study(response)
    at_drop = Shunt(result.place.track, result.place.from_m, result.figures["drop_shunt_ohm"])
    assert (high * levels(result, [at_drop]) / drop_away).min(axis=1).max() == alike(1)


@needs_ngspice
@pytest.mark.parametrize("seed", SEEDS)
def test_breaks_and_joints_over_the_tolerances(seed):
    plan, rng = bonded_station(seed), random.Random(seed)
    solutions, cases = solved(plan)
    for response in map(spread, rng.sample(solutions, 2)):
        circuit, graph = response.circuit, response.network.graph
        id_, state = circuit.record.id, rng.randrange(len(response.conditions))
        spans = [span for span in circuit.section.spans if graph.spans[span].node is None]
        spots, at = somewhere(rng, graph, spans)
        train = Shunt(*at, response.feed.values["test_shunt_ohm"])

        def theirs(*faults, id_=id_, condition=response.conditions[state]):
            return spice_levels(plan, id_, faults, condition)

        cut, at = somewhere(rng, graph, spans)
        rail = rng.choice(["left", "right"])
        breaks = [(Break(*at, rail), graph.spans[cut.items[0]].edge(rail))]
        breaks += [(OpenWire(graph.edges[wire].owner), wire) for wire in response.subnetwork.wires[:1]]
        for fault, edge in breaks:
            probe = response.currents([edge], cut.shares)
            ours = response.levels(response.faulted(probe)[:, 0])
            assert ours[state].tolist() == alike(theirs(fault)), fault

        for case in (rng.choice(cases[id_]), max(cases[id_], key=len)):
            bridges = [Bridge(gap.joint.id, gap.rail) for gap in case]
            ((alone, shunted),) = failed_joint.bridged(response, [case], spots)
            assert response.levels(alone)[state, :, 0].tolist() == alike(theirs(*bridges)), case
            assert response.levels(shunted)[state, :, 0, 0].tolist() == alike(theirs(*bridges, train)), case


@needs_ngspice
@pytest.mark.parametrize("seed", SEEDS)
def test_a_break_with_a_train(seed):
    plan, rng = bonded_station(seed), random.Random(seed)
    response = spread(rng.choice(solved(plan)[0]))
    graph, circuit = response.network.graph, response.circuit
    spots = fault_positions.along(circuit.section.spans[:1], [10.0], 10)
    spots = spots._replace(inner=spots.inner[:0], shares=np.array([0, 0.4, 0.9]))
    cut, at = somewhere(rng, graph, circuit.section.spans)
    probe = response.currents([graph.spans[cut.items[0]].left], cut.shares)
    drop_ratio, worst = broken_rail.with_train(response, probe, spots)
    state = int(drop_ratio.argmax())
    span = graph.spans[spots.items[0]]
    at_m = span.from_m + max(spots.shares[worst[state, 0]] * span.length_m, 0.002)
    faults = [Break(*at, "left"), Shunt(span.track, at_m, response.feed.values["test_shunt_ohm"])]
    levels = spice_levels(plan, circuit.record.id, faults, response.conditions[state])
    assert drop_ratio[state, 0] == alike(
        1.05**2 * min(levels / np.array([m.drop_away for m in response.models]))
    )


@pytest.mark.parametrize("seed", SEEDS)
def test_power_balances(seed):
    """What the feeds put on the rails is lost in relays, bonds, cables, ballast and steel, metre by metre."""
    derived, condition = derive(bonded_station(seed)), Condition(0.6, 0.0, True)
    network = Network(derived)
    (hz,) = network.frequencies
    given = lost = 0.0
    nodes, weights = np.polynomial.legendre.leggauss(6)
    for subnetwork, outside in Reduction(network).norton_equivalents(network.subnetworks, hz, [condition]):
        (system,), sections = network.equations(subnetwork, hz, [condition])
        ports = len(subnetwork.ports)
        system[:ports, :ports] += outside.system[0, :, :-1]
        system[:ports, -1] += outside.system[0, :, -1]
        unknowns = np.linalg.solve(system[:, :-1], system[:, -1])
        at = {node: unknowns[row] for node, row in subnetwork.row_of.items()}
        lost += FLOATING_S * sum(abs(value) ** 2 for value in at.values())
        (z,), (y,) = network.lines.per_km(subnetwork.spans, hz, [condition])
        for index, span in enumerate(subnetwork.spans):
            a, b, c, d = (at[node] for node in network.corners(span))
            start, end = np.array([a - b, (a + b) / 2]), np.array([c - d, (c + d) / 2])
            gamma_l, z0_ohm, x = (
                sections.gamma_l[0, index],
                sections.z0_ohm[0, index],
                (nodes[:, None] + 1) / 2,
            )
            volts = (start * np.sinh(gamma_l * (1 - x)) + end * np.sinh(gamma_l * x)) / np.sinh(gamma_l)
            first_a = unknowns[len(at) + 2 * index :][:2] + start * sections.end_s[0, index]
            amperes = first_a * np.cosh(gamma_l * x) - start / z0_ohm * np.sinh(gamma_l * x)
            per_km = abs(volts) ** 2 * y[index, :2] + abs(amperes) ** 2 * z[index].real
            lost += per_km.sum(axis=1) @ weights / 2 * network.lines.length_km[span]
        for wire, amperes in zip(
            subnetwork.wires, unknowns[len(at) + 2 * len(subnetwork.spans) :], strict=True
        ):
            lost += abs(amperes) ** 2 * network.wire_ohm(wire, hz).real * (wire not in subnetwork.borrowed)
        for end in subnetwork.point_ends:
            lost += abs(at[network.node[end.left]] - at[network.node[end.right]]) ** 2 * point_end_s(
                condition
            )
        for termination in subnetwork.terminations:
            plus, minus = at[network.node[termination.plus]], at[network.node[termination.minus]]
            port, volts = two_port(termination.stages(), hz), plus - minus
            watts = (volts * np.conj(port.transfer * termination.source_v(hz) - port.rails * volts)).real
            given, lost = (given + watts, lost) if termination.role == "feed" else (given, lost - watts)
            if termination.tap is not None:
                across = (plus + minus) / 2 - at[network.node[termination.tap]]
                lost += abs(across) ** 2 * (1 / termination.tap_stage().impedance(hz)).real
    assert given > 0.1 and lost == pytest.approx(given, rel=1e-5)


@pytest.mark.parametrize("seed", SEEDS[:3])
def test_halving_the_step_changes_no_verdict(seed, monkeypatch):
    coarse, step = rate(bonded_station(seed)), fault_positions._step
    monkeypatch.setattr(fault_positions, "_step", lambda *arguments: step(*arguments) / 2)
    for before, after in zip(coarse, rate(bonded_station(seed)), strict=True):
        assert after.verdict == before.verdict
        assert [test.status for test in after.tests] == [test.status for test in before.tests]
        # Where two relays take over from each other, the worst place is a corner and no parabola.
        assert after.drop_shunt_ohm == pytest.approx(before.drop_shunt_ohm, rel=5e-3)


@pytest.mark.parametrize("seed", SEEDS)
def test_what_the_rail_graph_calls_hidden_is_never_detected(seed):
    """Each circuit keeps one relay, so that its other branches are spurs."""
    plan = bonded_station(seed)
    for circuit in derive(plan).circuits.all:
        for relay in circuit.relays[1:]:
            plan = edits.delete(plan, plan.get(Relay, relay.id).id)
    derived, tried = derive(plan), 0
    for rating in rate(plan):
        if rating.verdict == "unrated":
            continue
        breaks, wires = derived.breaks[rating.circuit_id], {w.wire: w.status for w in rating.wire_breaks}
        for spur in breaks.spurs:
            for index in spur.edges if spur.length_m > 2.7 else ():
                edge, tried = derived.graph.edges[index], tried + 1
                assert rating.verdict != "pass"
                if edge.kind == "wire":
                    assert wires[edge.owner] == "hidden"
                elif index in breaks.must_detect:
                    span = derived.graph.spans[edge.span]
                    assert any(
                        (s.track, s.rail) == (span.track, edge.rail)
                        and s.from_m <= span.from_m <= span.to_m <= s.to_m
                        for s in rating.missed_breaks
                    )
    assert tried


@needs_ngspice
@pytest.mark.parametrize("seed", SEEDS)
def test_commissioning(seed):
    sound = [r for r in solved(bonded_station(seed))[0] if "commissioning_shunt_ohm" in r.feed.values]
    plan = bonded_station(seed) if sound else adjust(cross_bonded().plan)
    response = (sound or solved(plan)[0])[0]
    outcome, values = commissioning.study(response), response.feed.values
    drop_away = np.array([model.drop_away for model in response.models])

    def drop_ratio(ohm):
        train = Shunt(outcome.place.track, outcome.place.from_m, ohm)
        return (spice_levels(plan, response.circuit.record.id, [train], DRY) / drop_away).min()

    expected = min(1 / drop_ratio(values["test_shunt_ohm"]), drop_ratio(values["commissioning_shunt_ohm"]))
    assert outcome.margin == alike(expected)


def source_amperes(stages, hz):
    """By ngspice: what 1 V drives into a feed's chain with the rails shorted."""
    lines, node = ["* feed", "V0 n0 0 AC 1"], "n0"
    for i, stage in enumerate(stages, 1):
        if stage.kind == "transformer":
            gain = 1 / stage.ratio
            lines += (f"E{i} e{i} 0 {node} 0 {gain}", f"V{i} e{i} n{i} 0", f"F{i} {node} 0 V{i} {gain}")
        else:
            far = f"n{i}" if stage.kind == "series" else "0"
            last = f"V{i} b{i} {far} 0" if stage.farad is None else f"C{i} b{i} {far} {stage.farad}"
            lines += (f"R{i} {node} a{i} {stage.ohm + 1e-7}", f"L{i} a{i} b{i} {stage.henry}", last)
        node = node if stage.kind == "across" else f"n{i}"
    commands = (
        f"ac lin 1 {hz} {hz}",
        "let amperes = mag(i(V0))",
        "echo relay source level $&amperes",
        "quit",
    )
    lines += (f"Vshort {node} 0 0", ".options noopac", ".control", *commands, ".endc", ".end")
    return ngspice("\n".join(lines) + "\n")["source"]


@needs_ngspice
@pytest.mark.parametrize("seed", SEEDS)
def test_feed_load(seed):
    for feed in {
        response.feed.type.name: response.feed for response in solved(bonded_station(seed))[0]
    }.values():
        volts = feed.values["feed_v"] * (1 + feed.values["supply_tolerance"])
        each = (source_amperes(drifted_stages(feed, d, {}), feed.hz * d.hz) for d in drifts(feed.values))
        by_place = {
            load.part.kind: load.value for load in feed_load.loads(feed, feed.type.parts("feed", True, 100))
        }
        assert by_place["transformer"] == alike(volts**2 * max(each))
