"""The adjuster meets NS's commissioning test where no other test pays for it, and says why not elsewhere."""

import json
import re
from pathlib import Path

import pytest
from bonded_line import bonded_line
from layouts import DOUBLE, SINGLE
from second_opinion import needs_ngspice, ngspice
from twinrail.cli.main import main
from twinrail.model import edits, load, save
from twinrail.model.derived import derive
from twinrail.model.records import Circuit
from twinrail.solver import design, rate
from twinrail.solver.adjust import adjust_and_report
from twinrail.solver.conditions import DRY
from twinrail.solver.spice import Shunt, netlist

DROP_AWAY = 0.070 * 0.891  # NS: 0.070 A at 63°, with 110 V on the local coil.
STATION = Path(__file__).parents[2] / "examples" / "nl-station.twinrail"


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


@needs_ngspice
def test_the_example_station_meets_it_and_no_verdict_pays():
    plan, accounts = adjust_and_report(load(STATION))
    ratings, plain = rate(plan), rate(adjust_and_report(without_the_test(plan))[0])
    tested = [(r, a) for r, a in zip(ratings, accounts, strict=True) if commissioning(r).applies]
    assert len(tested) == 5
    for rating, account in tested:
        assert site_level(plan, rating, 0.3) < 1 < site_level(plan, rating, 0.5)
        assert account.commissioning_margin == pytest.approx(commissioning(rating).margin, rel=0.01)
        assert not account.commissioning_remark
    order = ["fail", "marginal", "pass"]
    assert all(order.index(a.verdict) >= order.index(b.verdict) for a, b in zip(ratings, plain, strict=True))


def test_the_local_voltage_comes_first_as_in_ns_s_own_order():
    plan = bonded_line(DOUBLE, 240)
    (plain,), (met,) = (adjust_and_report(each)[1] for each in (without_the_test(plan), plan))
    assert met.commissioning_margin > 1.05 and met.settings["local_v"] > plain.settings["local_v"]
    assert met.settings["feed_v"] == plain.settings["feed_v"]


@needs_ngspice
def test_detection_comes_first_and_the_account_gives_the_figures(tmp_path, capsys):
    """A test shunt of 0.45 Ω must drop it over all the tolerances, so 0.5 Ω drops it too."""
    given = bonded_line(DOUBLE, 240, test_shunt_ohm=0.45)
    plan, (account,) = adjust_and_report(given)
    (rating,) = rate(plan)
    assert account.works and rating.verdict == "pass" and commissioning(rating).status == "fail"
    level = site_level(plan, rating, 0.5)
    assert account.commissioning_margin == pytest.approx(level, rel=1e-3)
    assert f"0.5 Ω leaves {level:.0%} of the drop-away level" in account.commissioning_remark
    margin = float(
        re.search(r"leave 1 T a margin of (\S+) in this test: Shunt", account.commissioning_remark)[1]
    )
    shunt = next(test for test in rating.tests if test.key == "shunt")
    assert margin == pytest.approx(shunt.margin * level, abs=0.02)

    save(given, path := tmp_path / "a.twinrail")
    assert main(["adjust", str(path)]) == 0 and account.commissioning_remark in capsys.readouterr().out
    assert main(["adjust", str(path), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["circuits"][0]["commissioning_margin"] < 1


def test_a_level_beyond_the_range_of_the_voltages():
    _, (account,) = adjust_and_report(bonded_line(DOUBLE, 240, commissioning_shunt_ohm=0.01))
    assert account.works and "No voltages in the type's range" in account.commissioning_remark


def test_single_rail_has_no_such_test():
    _, (account,) = adjust_and_report(bonded_line(SINGLE, 240))
    assert (account.commissioning_margin, account.commissioning_remark) == (None, "")


def test_design_ends_with_the_same_settings():
    plan = bonded_line(DOUBLE, 240)
    designed = design(plan)
    assert commissioning(rate(designed)[0]).status == "pass" and designed == adjust_and_report(plan)[0]
