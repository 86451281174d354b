"""The cab signal: against ngspice, against Ohm's law, and its verdicts."""

import cmath
import random
import re
import subprocess

import numpy as np
import pytest
from support.oracles.ngspice import needs_ngspice
from support.plans.bonded_line import bonded_line
from support.plans.random_layouts import random_station
from twinrail.model import edits
from twinrail.model.records import Circuit, Feed, Relay
from twinrail.solver import adjust, rate
from twinrail.solver.analysis.atb import Axles, profiles, stuck_currents
from twinrail.solver.analysis.curves import Subject
from twinrail.solver.analysis.netlist import Shunt, netlist, printed_levels
from twinrail.solver.analysis.phasors import phasors, torque_map
from twinrail.solver.designer import complete_bonding

BOTH = ("nl-single-rail-atb-both", "nl-double-rail-atb-both")


def subject(plan):
    return Subject(plan, plan.all(Circuit)[0].id)


def cab_test(plan):
    return next(test for test in rate(plan)[0].tests if test.key == "cab-signal")


def with_settings(plan, **settings):
    circuit = plan.all(Circuit)[0]
    return edits.change(plan, circuit.id, settings={**circuit.settings, **settings})


def rewired(text, end, change):
    """The netlist with the lines of one feed or relay changed."""
    block = re.search(rf"^\* {end.role} {end.id} .*?\n(?=\*|\.options)", text, re.M | re.S)[0]
    return text.replace(block, change(block))


def keyed_on(text, relay):
    """The coding supply is wired in by hand here, and not by the solver's code."""
    values = relay.values
    source = f"DC 0 AC {values['code_v']} {values['code_phase_deg']}"

    def change(block):
        if "code_uf" in values:
            block = re.sub(r"^(C\S+ \S+ \S+) \S+$", rf"\1 {values['code_uf']}e-6", block, flags=re.M)
            return sourced(block, source)
        rows = [line.split() for line in block.splitlines()]
        ohm = values["code_ohm"] + relay.cable_ohm
        return f"{block}Rcode {rows[1][1]} code {ohm}\nVcode code {rows[-1][2]} {source}\n"

    return rewired(text, relay, change)


def sourced(text, source):
    return re.sub(r"DC 0 AC .*$", source, text, flags=re.M)


def silenced(text):
    return sourced(text, "DC 0 AC 0")


@needs_ngspice
@pytest.mark.parametrize("seed", range(4))
def test_random_stations_agree_with_ngspice(seed, tmp_path):
    plan, rng = complete_bonding(random_station(seed, BOTH, traction="dc")), random.Random(seed)
    circuit = rng.choice(plan.all(Circuit))
    response = Subject(plan, circuit.id).response
    judged = [profile for profile in profiles(response) if profile.approach.judged.any()]
    for approach, on, off in (judged[0], judged[-1]):
        index = rng.choice([i for i in approach.places.inner.tolist() if approach.judged[i]])
        state = rng.randrange(len(response.conditions))
        span = response.network.graph.spans[approach.places.items[index]]
        at_m = span.from_m + approach.places.shares[index] * span.length_m
        # An open shunt just ahead makes the shortest cell of that span, whose two coils are the meters.
        faults = [
            Shunt(span.track, at_m, 0.01),
            Shunt(span.track, at_m + 0.01 * approach.ahead_is_up[index], 1e9),
        ]
        text = netlist(plan, faults, response.conditions[state])
        block = text.split(f"* track {span.track}, {span.from_m:g} m to")[1].split("\n*")[0]
        coils = sorted(re.findall(r"^(L\S+) \S+ \S+ (\S+)$", block, re.M), key=lambda coil: float(coil[1]))[
            :2
        ]
        meters = "".join(f"let a = mag(i({name}))\necho relay {name} level $&a\n" for name, _ in coils)
        text = text.replace("\nquit", f"\n{meters}quit")

        def run(text, coils=coils):
            (tmp_path / "plan.cir").write_text(text)
            done = subprocess.run(
                ["ngspice", "-b", "plan.cir"], cwd=tmp_path, capture_output=True, timeout=60
            )
            levels = printed_levels(done.stdout.decode())
            return np.array([levels[name] for name, _ in coils]), levels

        if approach.sender:
            relay = response.relays[approach.sender - 1]
            (all_on, levels), alone, rest = (
                run(keyed_on(text, relay)),
                run(keyed_on(silenced(text), relay)),
                run(text),
            )
            stuck = stuck_currents(response, approach.sender, Axles(response, approach.places), 0.01)
            ours = response.levels(stuck[0])[state, :, index]
            assert ours == pytest.approx([levels[r.id] for r in response.relays], rel=1e-3, abs=1e-6)
        else:
            live = f"DC 0 AC {response.feed.values['feed_v']}"
            alone = run(rewired(silenced(text), response.feed, lambda b, live=live: sourced(b, live)))
            all_on, rest = run(text)[0], run(rewired(text, response.feed, silenced))
        assert on[state, :, index] == pytest.approx(0.95 * np.minimum(all_on, alone[0]), rel=1e-3)
        assert off[state, :, index] == pytest.approx(1.05 * rest[0], rel=1e-3, abs=1e-4)


def test_single_rail_in_dry_ballast_follows_ohms_law():
    plan = bonded_line("nl-single-rail-atb-feed", 500, feed_v=20, feed_ohm=2, relay_ohm=60)
    plan = edits.change(plan, plan.all(Feed)[0].id, cable_m=0)
    ((approach, on, off),) = profiles(subject(plan).response)
    loop = cmath.rect(0.93, np.radians(75)) * approach.from_feed_m[approach.judged] / 1000
    for rail in on[0]:
        assert rail[approach.judged] == pytest.approx(0.95 * 20 / np.abs(2.01 + loop), rel=1e-3)
    assert off.max() < 1e-3


def test_above_resonance_the_current_peaks_mid_circuit():
    def peak_m(feed_uf):
        (profile,) = profiles(subject(bonded_line("nl-double-rail-atb-feed", 900, feed_uf=feed_uf)).response)
        return profile.approach.from_feed_m[np.where(profile.approach.judged, profile.on[0, 0], 0).argmax()]

    assert peak_m(1.2) < 20 and 100 < peak_m(2.6) < 800


@pytest.mark.parametrize("type", BOTH)
def test_verdicts(type):
    plan = adjust(bonded_line(type, 500))
    settings = plan.all(Circuit)[0].settings
    assert cab_test(plan).status == "pass" and settings["local_v"] < 110
    for name, end in (("feed_v", "feed"), ("code_v", "relay")):
        weak = cab_test(with_settings(plan, **{name: 0.85 * settings[name]}))
        assert (weak.status, weak.concern) == ("fail", "availability") and f"the {end}" in weak.remarks[0]
    stuck = cab_test(with_settings(plan, code_phase_deg=0))
    assert (stuck.status, stuck.concern) == ("fail", "safety") and "stuck" in stuck.remarks[0]


def test_a_current_that_does_not_stop_fails():
    plan = adjust(bonded_line("nl-double-rail-atb-both", 500))
    assert "code is off" in cab_test(with_settings(plan, atb_off_a=1e-4)).remarks[0]


def test_a_type_without_coding_is_not_judged():
    assert cab_test(bonded_line("nl-double-rail-75", 500)).status == "not judged"


def test_the_torque_map_and_phasors_agree_with_the_rating():
    plan = bonded_line("nl-double-rail-75", 900)
    torque = torque_map(subject(plan))
    for i, j in ((5, 50), (24, 24), (40, 10)):
        tried = with_settings(plan, feed_uf=float(torque.feed_uf[i]), relay_uf=float(torque.relay_uf[j]))
        level = 0.098 * rate(tried)[0].pickup_margin
        assert (torque.level[i, j], phasors(subject(tried)).wet.imag) == pytest.approx(
            (level, level), rel=0.01
        )
    assert len(plan.all(Relay)) == 1 and torque_map(subject(bonded_line("nl-dc", 100))) is None
