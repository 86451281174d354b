"""Traction return and interference, against published figures and closed forms."""

import json

import pytest
from support.plans.layouts import SINGLE, Sketch, cross_bonded, three_in_a_row
from twinrail.cli.main import main
from twinrail.model import edits, save
from twinrail.model.catalogue.records import LoopImpedance, RailProfile
from twinrail.model.records import (
    Booster,
    Feed,
    Joint,
    OnRail,
    OnTap,
    Relay,
    ReturnBond,
    ReturnConductor,
    Substation,
)
from twinrail.model.topology.derived import derive
from twinrail.solver import rate
from twinrail.solver.adjuster.run import adjust
from twinrail.solver.network.conditions import Condition
from twinrail.solver.network.subnetworks import Network
from twinrail.solver.network.transmission_line import mutual_ohm_km
from twinrail.solver.studies.interference import findings
from twinrail.solver.traction.exposure import exposures
from twinrail.solver.traction.sharing import share


def one_circuit(kind, length_m, traction="none", settings=None, **header):
    """On a continuous right rail, with a substation beyond the relay if it is electrified."""
    sketch = Sketch(traction, **header)
    sketch.track((0, 0), (400, 0), length_m=length_m + 100)
    sketch.line = track = sketch.on(200)
    double = kind in ("se-dl", "se-dpl", "no-type-3")
    for at_m in (50, 50 + length_m):
        if double:
            sketch.boundary(track, at_m, "plain" if traction == "none" else "impedance_bonds")
        else:
            sketch.add(Joint, track, at_m, rail="left")
    ends = [(track, 50.01), (track, 49.99 + length_m)]
    middle = [(track, 50 + length_m / 2)] * (kind in ("se-epl", "se-dpl"))
    sketch.circuit("1 T", *middle, *ends, type=kind, settings=settings or {})
    if traction != "none":
        sketch.add(Substation, to=OnRail(track, length_m + 90, "right"))
    return sketch


def result(plan, key):
    return next(test for test in rate(plan)[0].tests if test.key == key)


def test_2000_a_over_600_m_of_return_rail_gives_40_v_and_8_a():
    sketch = one_circuit(SINGLE, 600, "dc", {"relay_ohm": 5 - 1.1714}, train_current_a=2000)
    sharing = share(sketch.plan, sketch.line, 50.01)
    amperes = sharing.ends[sketch.plan.all(Relay)[0].id]
    assert (amperes * 5, amperes) == pytest.approx((40, 8), rel=0.03)
    test = result(sketch.plan, "traction-return")
    assert (test.status, test.concern) == ("fail", "availability")
    assert test.margin == pytest.approx(6.25 / 8, rel=0.03)


def test_a_relay_with_no_balance_impedance_is_dropped_by_direct_current():
    """On clear track, 90 m of return rail drives the loop of feed and relay."""
    sketch = one_circuit(SINGLE, 90, "dc", train_current_a=3000)
    amperes = 3000 * 0.033 * 0.09 / (2.5 + 2.5 + 1.1714)
    assert result(sketch.plan, "traction-return").margin == pytest.approx(1 / amperes, rel=0.01)
    assert (
        result(one_circuit(SINGLE, 110, "dc", train_current_a=3000).plan, "traction-return").status == "pass"
    )


@pytest.mark.parametrize(("amperes", "status"), [(1000, "pass"), (1600, "fail")])
def test_each_half_of_a_bond_carries_half_of_the_train(amperes, status):
    sketch = three_in_a_row()
    sketch.add(Substation, to=OnTap(sketch.bond_at(sketch.on(250), 950.5).id))
    test = result(edits.change_header(sketch.plan, train_current_a=amperes), "traction-return")
    assert (test.status, test.margin) == (status, pytest.approx(750 / (amperes / 2), rel=1e-3))


def test_the_rejected_capacitor_fed_single_rail_is_saturated():
    test = result(one_circuit("sb-single-rail", 300, "dc").plan, "traction-return")
    assert (test.status, test.margin) == ("fail", pytest.approx(4 / (1000 * 0.06 * 0.3), rel=0.01))


def test_one_broken_lead_shows_as_unbalance():
    sketch = three_in_a_row()
    track = sketch.on(250)
    sketch.add(Substation, to=OnTap(sketch.bond_at(track, 950.5).id))
    sketch.add(Joint, track, 500, rail="left", role="internal")
    load = share(sketch.plan, track, 100).bonds[sketch.bond_at(track, 649.5).id]
    assert load == pytest.approx((1000, 1000, 1000), rel=1e-3)


def test_a_booster_draws_the_current_into_the_return_conductor():
    def carried(kind):
        sketch = Sketch("ac")
        sketch.track((0, 0), (600, 0), length_m=3000)
        track = sketch.on(300)
        halves = [
            sketch.add(ReturnConductor, points=((x, 20), (x + 290, 20)), length_m=1500) for x in (0, 310)
        ]
        link = sketch.add(kind, a=OnTap(halves[0].id, 1500), b=OnTap(halves[1].id, 0))
        sketch.add(ReturnBond, a=OnRail(track, 0, "left"), b=OnTap(halves[0].id, 0))
        sketch.add(ReturnBond, a=OnRail(track, 3000, "left"), b=OnTap(halves[1].id, 1500))
        sketch.add(Substation, to=OnTap(halves[0].id, 0))
        sharing = share(sketch.plan, track, 2990)
        return sharing.wires[link.id], sharing.rails[0][1]

    assert carried(Booster)[0] == pytest.approx(400, rel=0.02) and carried(Booster)[1] < 10
    assert carried(ReturnBond)[0] < 250


def over_a_break(hz, ohm_km, earth_s_km):
    """A long rail beside short insulated ones, with all the leakage going through the earth."""
    length_m = round(5000 / (ohm_km * earth_s_km) ** 0.5)
    sketch = Sketch(wet_ballast_ohm_km=2 / earth_s_km)
    sketch.track((0, 0), (400, 0), length_m=2 * length_m)
    track = sketch.on(200)
    for step in range(1, 80):
        for way in (-1, 1):
            sketch.add(Joint, track, length_m + way * round(10 + (step - 1) * length_m / 80), rail="left")
    open_ends = {"feed_ohm": 1e8, "relay_ohm": 1e8}
    sketch.circuit("1 T", (track, length_m - 9), (track, length_m + 9), type="nl-dc", settings=open_ends)
    derived = derive(sketch.plan)
    network = Network(derived)
    # The rail whose own impedance, with its return through the earth, is the published one.
    mutual = mutual_ohm_km(hz, False)
    loop = 2 * ((ohm_km**2 - mutual.imag**2) ** 0.5 - mutual.real)
    points = (LoopImpedance(hz=0, ohm_km=loop), LoopImpedance(hz=100, ohm_km=loop))
    profile = RailProfile(name="published", loop=points, standing="published", source="SJ")
    network.lines.profiles = [profile] * len(derived.graph.spans)
    (exposure,) = exposures(network, derived.circuits.all, [hz], [Condition(1.0, earth_s_km)])
    edges = derived.graph.edges
    case = next(
        i for i, case in enumerate(exposure.cases) if len(case) == 1 and edges[case[0][0]].rail == "right"
    )
    return abs(exposure.over_break[0, 0, case]), abs(exposure.break_ohm[0, 0, case])


@pytest.mark.parametrize(("earth_s_km", "volts"), [(0.02, 405), (2.86, 34)])
def test_the_voltage_over_a_break(earth_s_km, volts):
    assert 7 * over_a_break(0.0, 0.06, earth_s_km)[0] == pytest.approx(volts, rel=0.03)


@pytest.mark.parametrize(("earth_s_km", "ohms"), [(0.02, 6), (2.86, 0.5)])
def test_the_impedance_over_a_break(earth_s_km, ohms):
    assert over_a_break(50 / 3, 0.18, earth_s_km)[1] == pytest.approx(ohms, rel=0.03)


def loads(plan, key="geomagnetic"):
    derived = derive(plan)
    ((_, cases),) = findings(Network(derived), derived.circuits.all)
    return {f.broken: f.load for f in cases if f.safety and f.source.key == key}, cases


@pytest.mark.parametrize("length_m", [50, 150, 300])
def test_end_fed_direct_current_is_held_up_and_the_polarised_pair_is_not(length_m):
    end_fed = one_circuit("se-dc-end-fed", length_m).plan
    by_break, _ = loads(end_fed)
    assert by_break[""] == pytest.approx(7 * length_m / 1000 / 1.1, rel=0.01)
    assert (by_break[""] > 1) == (length_m == 300) and by_break["return rail"] > 1
    test = result(end_fed, "interference")
    assert (test.status, test.concern) == ("fail", "safety")
    by_break, _ = loads(one_circuit("se-epl", length_m).plan)
    assert by_break[""] < 1 and by_break["return rail"] < 1


def test_single_rail_under_alternating_traction_has_twelve_combinations():
    _, cases = loads(one_circuit("se-epl", 300, "ac").plan)
    assert len({(f.source.key, f.broken) for f in cases}) == 12 and len(cases) == 24


@pytest.mark.parametrize(
    ("kind", "length_m", "traction"),
    [
        ("no-type-1", 240, "ac"),
        ("no-type-2", 240, "ac"),
        ("no-type-3", 900, "ac"),
        ("se-etv100", 300, "ac"),
        ("se-eev100", 300, "ac"),
        ("se-ekl", 600, "ac"),
        ("se-epl", 2000, "ac"),
        ("se-dpl", 2000, "none"),
        ("se-dl", 300, "none"),
        ("nl-dc", 100, "none"),
    ],
)
def test_the_standard_types_pass(kind, length_m, traction):
    sketch = one_circuit(kind, length_m, traction, rules=kind[:2])
    if kind == "nl-dc":
        for at_m in (50, 150):
            sketch.add(Joint, sketch.line, at_m, rail="right")
    tests = {test.key: test for test in rate(adjust(sketch.plan))[0].tests}
    assert tests["interference"].status == "pass", tests["interference"]
    assert tests["traction-return"].status in ("pass", "not judged"), tests["traction-return"]


def test_the_polarised_pair_reports_what_a_broken_signal_rail_leaves_open():
    test = result(adjust(one_circuit("se-epl", 1500, "ac", rules="se").plan), "interference")
    assert any(remark.startswith("Safety") and "already shown" in remark for remark in test.remarks)


def test_the_result_does_not_depend_on_the_direction_of_a_track():
    sketch = one_circuit("se-epl", 600, "ac")
    sketch.do(edits.split_track, sketch.line, 200)
    before, _ = loads(sketch.plan)
    after, _ = loads(edits.reverse_track(sketch.plan, sketch.plan.all(Feed)[0].track))
    assert (after[""], after["return rail"]) == pytest.approx((before[""], before["return rail"]), rel=1e-4)


def test_the_command(tmp_path, capsys):
    sketch = cross_bonded()
    sketch.add(Substation, to=OnTap(sketch.bond_at(sketch.on(250), 950.5).id))
    save(sketch.plan, path := str(tmp_path / "plan.twinrail"))
    assert main(["traction", path, "--circuit", "1 T", "--current", "1200", "--json"]) == 0
    assert list(json.loads(capsys.readouterr().out)["substations"].values()) == [
        pytest.approx(1200, rel=1e-4)
    ]
    assert main(["traction", path, "--track", sketch.on(250), "--at", "100"]) == 0
    assert "1000 A DC (assumed)" in capsys.readouterr().out
    for wrong in (["--track", "none"], ["--track", sketch.on(250), "--at", "nan"], ["--circuit", "9"]):
        assert main(["traction", path, *wrong]) == 2
