"""The adjuster meets NS's commissioning test where no other test pays for it, and says why not elsewhere."""

import json
import re

import pytest
from support.oracles.ngspice import needs_ngspice, ngspice
from support.plans.bonded_line import bonded_line
from support.plans.layouts import DOUBLE, SINGLE, Sketch
from twinrail.cli.main import main
from twinrail.model import edits, save
from twinrail.model.core.progress import silent
from twinrail.model.records import Circuit, Joint
from twinrail.model.topology.derived import derive
from twinrail.solver import design, rate
from twinrail.solver.adjuster.run import Adjuster, adjust_and_report
from twinrail.solver.analysis.netlist import Shunt, netlist
from twinrail.solver.designer import complete_bonding
from twinrail.solver.network.conditions import DRY
from twinrail.solver.network.faults import read

DROP_AWAY = 0.070 * 0.891  # NS: 0.070 A at 63°, with 110 V on the local coil.


def commissioning(rating):
    return next(test for test in rating.tests if test.key == "commissioning")


def site_level(plan, rating, ohm):
    """By ngspice: the weakest relay's share of its drop-away level, with a shunt at the test's place."""
    place = commissioning(rating).place
    levels = ngspice(netlist(plan, [Shunt(place.track, place.from_m, ohm)], DRY))
    circuit = next(c for c in derive(plan).circuits.all if c.record.id == rating.circuit_id)
    local_v = circuit.record.settings.get("local_v", 110)
    return min(levels[relay.id] for relay in circuit.relays) * local_v / 110 / DROP_AWAY


def without_the_test(plan):
    """A relay that need only stay up at 100 Ω meets it as it is."""
    for circuit in plan.all(Circuit):
        plan = edits.change(plan, circuit.id, settings={**circuit.settings, "commissioning_shunt_ohm": 100})
    return plan


def beside_single_rail(length_m):
    sketch = Sketch("dc")
    sketch.track((0, 0), (500, 0), length_m=length_m + 300)
    track = sketch.on(250)
    for at_m in (50, 50 + length_m, 250 + length_m):
        sketch.add(Joint, track, at_m)
    sketch.add(Circuit, track, 60, name="A", type=DOUBLE)
    sketch.add(Circuit, track, 60 + length_m, name="B", type=SINGLE)
    return complete_bonding(sketch.plan)


@needs_ngspice
@pytest.mark.parametrize("length_m", [200, 500])
def test_it_is_met_beside_single_rail_where_a_failed_joint_limits_the_level(length_m):
    given = beside_single_rail(length_m)
    unraised = Adjuster(given, None).set(silent).plan
    assert site_level(unraised, rate(unraised)[0], 0.5) < 1
    plan, (adjustment, _) = adjust_and_report(given)
    double, single = rate(plan)
    assert site_level(plan, double, 0.3) < 1 < site_level(plan, double, 0.5)
    assert adjustment.commissioning_margin == pytest.approx(site_level(plan, double, 0.5), rel=1e-3)
    assert (double.verdict, single.verdict, adjustment.commissioning_remark) == ("pass", "pass", "")
    source_a = read(plan, double.circuit_id).feed_current_a
    assert adjustment.clear_va == pytest.approx(adjustment.settings["feed_v"] * abs(source_a), rel=1e-3)


def test_the_local_voltage_comes_first_as_in_ns_s_own_order():
    plan = bonded_line(DOUBLE, 240)
    (plain,), (met,) = (adjust_and_report(each)[1] for each in (without_the_test(plan), plan))
    assert met.commissioning_margin > 1.05 and met.settings["local_v"] > plain.settings["local_v"]
    assert met.settings["feed_v"] == plain.settings["feed_v"]


@needs_ngspice
def test_detection_comes_first_and_the_report_gives_the_figures(tmp_path, capsys):
    """A test shunt of 0.45 Ω must drop it over all the tolerances, so 0.5 Ω drops it too."""
    given = bonded_line(DOUBLE, 240, test_shunt_ohm=0.45)
    plan, (adjustment,) = adjust_and_report(given)
    (rating,) = rate(plan)
    assert adjustment.works and rating.verdict == "pass" and commissioning(rating).status == "fail"
    level = site_level(plan, rating, 0.5)
    assert adjustment.commissioning_margin == pytest.approx(level, rel=1e-3)
    assert f"0.5 Ω leaves {level:.0%} of the drop-away level" in adjustment.commissioning_remark
    margin = float(
        re.search(r"leave 1 T a margin of (\S+) in this test: ", adjustment.commissioning_remark)[1]
    )
    # Other capacitors may do better than more voltage alone.
    shunt = next(test for test in rating.tests if test.key == "shunt")
    assert shunt.margin * level - 0.02 < margin < 1

    save(given, path := tmp_path / "a.twinrail")
    assert main(["adjust", str(path)]) == 0 and adjustment.commissioning_remark in capsys.readouterr().out
    assert main(["adjust", str(path), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["circuits"][0]["commissioning_margin"] < 1


def test_a_level_beyond_the_range_of_the_voltages():
    _, (adjustment,) = adjust_and_report(bonded_line(DOUBLE, 240, commissioning_shunt_ohm=0.01))
    assert adjustment.works and "No voltages in the type's range" in adjustment.commissioning_remark


def test_single_rail_has_no_such_test():
    _, (adjustment,) = adjust_and_report(bonded_line(SINGLE, 240))
    assert (adjustment.commissioning_margin, adjustment.commissioning_remark) == (None, "")


def test_design_ends_with_the_same_settings():
    plan = bonded_line(DOUBLE, 240)
    designed = design(plan)
    assert commissioning(rate(designed)[0]).status == "pass" and designed == adjust_and_report(plan)[0]
