"""The Norwegian, Swedish and Saltsjöbanan types: their tables, their relays, and that each can be set."""

import json
import math

import numpy as np
import pytest
from support.oracles.ngspice import needs_ngspice, ngspice
from support.plans.layouts import Sketch
from twinrail.cli.main import main
from twinrail.model import edits
from twinrail.model.catalogue import circuit_types
from twinrail.model.core.progress import silent
from twinrail.model.records import Joint
from twinrail.model.topology.derived import derive
from twinrail.solver.adjuster.run import Adjuster
from twinrail.solver.analysis.netlist import Break, netlist
from twinrail.solver.analysis.single_circuit import calculate
from twinrail.solver.network.conditions import uneven
from twinrail.solver.network.relays import disturbance
from twinrail.solver.network.two_ports import terminations, two_port
from twinrail.solver.rating.rate import rate
from types_page import PAGE, current_page, published, swedish_feed_ohm


def alone(name, length_m, traction="none", **settings):
    kind, sketch = circuit_types()[name], Sketch(traction, rules="no" if name.startswith("no") else "se")
    sketch.track((0, 0), (500, 0), length_m=length_m + 100)
    track = sketch.on(250)
    for at_m in (50, length_m + 50):
        if kind.rails == "double":
            sketch.boundary(track, at_m, "plain" if traction == "none" else "impedance_bonds")
        else:
            sketch.add(Joint, track, at_m, rail="left")
    ends = [(track, 50.5), (track, length_m + 49.5)]
    centre = [(track, 50 + length_m / 2)] if kind.feed_at == "centre" else []
    sketch.circuit("1", *centre, *ends, type=name, settings=settings)
    return sketch.plan


def relay_of(name):
    return next(f for f in terminations(derive(alone(name, 100))).values() if f.role == "relay")


def set_to_pick_up(plan):
    """Without the last steps of `adjust`, which lower type 3 at 1000 m: it fails with trains elsewhere."""
    return Adjuster(plan, None).set(silent).plan


def results(plan):
    (rating,) = rate(plan)
    return {test.key: test for test in rating.tests}


def calc(capsys, words):
    assert main(["calc", "--json", *words.split()]) == 0
    return json.loads(capsys.readouterr().out)


def test_the_swedish_feed_resistance_table(capsys):
    rows = published("se-feed-resistance.csv")
    for row in rows:
        assert swedish_feed_ohm(row) == pytest.approx(row["feed_ohm"], rel=0.05), row
    for row in rows[::12]:
        words = "{type} --length {length_m} --ballast {ballast_ohm_km} --set relay_ohm={relay_ohm}"
        figures = calc(capsys, words.format(**row) + " --adjust feed_ohm")
        assert figures["settings"]["feed_ohm"] == pytest.approx(row["feed_ohm"], rel=0.05), row
        assert figures["relay_level"] == pytest.approx(2.2)
        assert figures["relay_current_a"] == pytest.approx(2.2 / row["relay_ohm"])


def test_the_page_of_types_is_current():
    assert PAGE.read_text("utf-8") == current_page(), "run: python docs/generate/types_page.py"


@pytest.mark.parametrize(("name", "ohm"), [("no-type-1", 13), ("no-type-2", 16), ("no-type-3", 13)])
def test_norwegian_return_impedance_whatever_the_cable(name, ohm):
    relay = relay_of(name)
    for relay.cable_ohm in (0, 9):
        assert abs(1 / two_port(relay.stages(), 95).rails) == pytest.approx(ohm, abs=0.4)


def test_a_centre_feed_is_sized_for_the_longer_half(capsys):
    def half(km):  # The admittance, and the volts at the feed for each volt at a relay of 8 Ω.
        gamma_l, z0_ohm = km * math.sqrt(0.12 / 2), math.sqrt(0.12 * 2)
        volts = math.cosh(gamma_l) + z0_ohm / 8 * math.sinh(gamma_l)
        return (math.sinh(gamma_l) / z0_ohm + math.cosh(gamma_l) / 8) / volts, volts

    (short_s, short_v), (long_s, long_v) = half(0.5), half(1.5)
    figures = calc(
        capsys, "se-epl --length 2000 --feed-at 1500 --ballast 2 --set relay_ohm=8 --adjust feed_ohm"
    )
    assert figures["settings"]["feed_ohm"] == pytest.approx(
        (6 / (2.2 * long_v) - 1) / (short_s + long_s), rel=1e-4
    )
    assert figures["relay_levels"] == pytest.approx([2.2 * long_v / short_v, 2.2], rel=1e-4)
    ahead, behind = calc(capsys, "se-epl --length 2000 --shunt 0 --at -900")["relay_levels"]
    assert behind < 1e-3 < ahead


def test_a_choice_of_frequency(capsys):
    low, high = (calc(capsys, f"no-type-3 --length 1000 --ballast 2 --frequency {hz}") for hz in (95, 105))
    assert (low["frequency_hz"], high["frequency_hz"]) == (95, 105)
    assert high["relay_level"] < low["relay_level"]  # The rails' reactance grows.


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("no-type-1 --length 100 --frequency 50", "only in 95 or 105 Hz"),
        ("no-type-1 --length 100 --feed-at 50", "fed at its end"),
        ("se-epl --length 100 --feed-at 101", "feed's place must be"),
        ("se-epl --length 100 --shunt 1 --at 60", "from -50 to 50"),
        ("se-epl --length 100 --set relay_ohm=0", "relay_ohm must be more than 0"),
    ],
)
def test_unusable_arguments_are_named(words, cause, capsys):
    assert main(["calc", *words.split()]) == 2
    assert cause in capsys.readouterr().err


@pytest.mark.parametrize(
    ("name", "amperes", "hz", "lifts", "lowers"),
    [
        ("se-epl", 1, 0, 4, 0),
        ("se-epl", -1, 0, 0, 4),
        ("se-dc-end-fed", -1, 0, 8, 8),
        ("se-ekl", 1, 0, 0, 4),
        ("se-ekl", 1, 1, 4, 4),
        ("se-eev100", 1, 0, 0, 0),
        ("se-eev100", 1j, 100, 8, 8),
        ("se-eev100", 1, 50, 8 / (1 + 12**2), 0),
        ("se-etv100", 1, 0, 0, 0),
        ("se-etv100", 1j, 100, 8, 8),
        ("no-type-1", 1, 105, 1 / math.hypot(1, 25), 1 / math.hypot(1, 25)),
    ],
)
def test_what_a_foreign_current_does(name, amperes, hz, lifts, lowers):
    assert disturbance(relay_of(name), np.array(amperes), hz)[:2] == pytest.approx((lifts, lowers))


def test_a_surge_is_cut_by_the_relays_lag():
    t = np.linspace(0, 2, 20001)
    peak = ((np.exp(-4 * t) - np.exp(-t / 0.1)) / (1 - 0.4)).max()
    assert disturbance(relay_of("se-epl"), np.array(1.0), 0, 4).lifts == pytest.approx(4 * peak, rel=1e-5)


def test_the_drop_shunt_of_a_relay_rated_in_volts():
    # 7.2 V through 3 Ω gives 1.1 V across the shunt and 8 Ω in parallel. The rails add next to nothing.
    (rating,) = rate(alone("se-dc-end-fed", 20, feed_ohm=3))
    assert rating.drop_shunt_ohm == pytest.approx(1 / (6.1 / 3.3 - 1 / 8), rel=0.01)


def test_rusty_rail():
    def rusty(**settings):
        return results(alone("se-eev100", 200, **settings))["rusty-rail"]

    assert (rusty().status, rusty().margin) == ("pass", pytest.approx(1.1, rel=1e-3))
    assert rusty(drop_away=1.08).status == "fail"
    assert (rusty(drop_away=0.8).concern, rusty(residual_v=2).margin) == ("safety", pytest.approx(0.55, 0.01))
    assert results(alone("no-type-1", 200))["rusty-rail"].status == "not judged"


@pytest.mark.parametrize("name", [name for name, kind in circuit_types().items() if kind.direct_current])
def test_direct_current_never_passes_under_dc_traction(name):
    suitability = results(alone(name, 100, "dc"))["suitability"]
    assert (suitability.status, suitability.concern) == ("fail", "safety")


@pytest.mark.parametrize(
    ("name", "length_m", "traction"),
    [
        ("no-type-1", 250, "ac"),
        ("no-type-2", 600, "ac"),
        ("no-type-3", 1000, "ac"),
        ("no-type-4", 2000, "ac"),
        ("se-etv100", 300, "ac"),
        ("se-eev100", 300, "ac"),
        ("se-dtv100", 800, "ac"),
        ("se-dev100", 800, "ac"),
        ("se-ekl", 1000, "ac"),
        ("se-dkl", 1200, "none"),
        ("se-epl", 1500, "ac"),
        ("se-dpl", 2000, "none"),
        ("se-dl", 1000, "none"),
        ("se-dc-end-fed", 120, "ac"),
        ("sb-single-rail", 300, "none"),
        ("sb-double-rail", 800, "dc"),
    ],
)
def test_each_type_can_be_set_at_an_ordinary_length(name, length_m, traction):
    plan = alone(name, length_m, traction)
    if circuit_types()[name].rails == "double":  # See the next test for masts that earth the track well.
        plan = edits.change_header(plan, masts_s_km=0.02)
    by_test = results(set_to_pick_up(plan))
    assert {by_test[key].status for key in ("clear", "shunt", "broken-rail", "suitability")} == {"pass"}
    assert calculate(name, length_m).relay_level > 0


@needs_ngspice
def test_masts_on_both_sides_carry_current_round_a_broken_rail():
    """The centre taps at both ends lead to rails that are well earthed, so the earth closes the loop."""
    plan = set_to_pick_up(edits.change_header(alone("no-type-3", 1000, "ac"), masts_s_km=0.02))
    plan = edits.change_header(plan, masts_s_km=None)
    test = results(plan)["broken-rail"]
    assert test.status == "fail" and "masts" in test.conditions
    cut = Break(test.place.track, test.place.from_m, test.place.rail)
    levels = [max(ngspice(netlist(plan, [cut], state)).values()) for state in uneven(derive(plan))]
    assert 1 / test.margin == pytest.approx(1.05**2 * max(levels) / 0.075, rel=1e-3)
