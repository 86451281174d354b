"""A test's worst case in JSON and in the netlist."""

import json
from pathlib import Path
from typing import get_args

import pytest
from support.oracles.ngspice import needs_ngspice, ngspice
from twinrail.cli.main import main
from twinrail.model import load
from twinrail.model.topology.derived import derive
from twinrail.solver.network.conditions import Condition
from twinrail.solver.network.faults import KINDS, Fault, Shunt, read
from twinrail.solver.network.relays import relay_model
from twinrail.solver.network.subnetworks import Network

ROOT = Path(__file__).parents[2]
PLAN = str(ROOT / "tests" / "data" / "verdicts" / "train-next-door.twinrail")


def rated_tests(capsys):
    main(["rate", PLAN, "--json", "--circuit", "A"])
    return {test["key"]: test for test in json.loads(capsys.readouterr().out)["circuits"][0]["tests"]}


def test_json_names_the_kind_of_each_fault(capsys):
    tests = rated_tests(capsys)
    scenario = tests["trains-shunt"]["scenario"]
    assert scenario.keys() == {"circuit_id", "faults", "condition", "supply"}
    own, other, *_ = scenario["faults"]
    assert (own["kind"], own["track"], other["kind"], other["track"]) == ("shunt", "t3", "shunt", "t6")
    assert tests["feed-load"]["scenario"] is None


def test_every_kind_and_key_is_in_the_manual():
    page = (ROOT / "docs" / "reference" / "command-line.md").read_text("utf-8")
    assert KINDS.keys() == set(get_args(Fault))
    for kind, name in KINDS.items():
        assert f"| `{name}` | {', '.join(f'`{field}`' for field in kind._fields)} |" in page
    assert [field for field in Condition._fields if f"`{field}`" not in page] == []


@needs_ngspice
@pytest.mark.parametrize("key", ["trains-shunt", "trains-clear"])
def test_ngspice_gives_the_rated_level_for_the_exported_worst_case(key, capsys, tmp_path):
    margin, path = rated_tests(capsys)[key]["margin"], tmp_path / "a.cir"
    assert main(["export", PLAN, "--spice", str(path), "--worst", "A", "--test", key]) == 0
    level, relay = (
        ngspice(path.read_text())["r11"],
        relay_model(Network(derive(load(PLAN))).terminations["r11"]),
    )
    simulated = relay.drop_away / level if key == "trains-shunt" else level / relay.pick_up
    assert simulated == pytest.approx(margin, rel=0.01)


@needs_ngspice
def test_the_netlist_takes_several_trains(tmp_path):
    path, plan = tmp_path / "a.cir", load(PLAN)
    trains = ["--train", "t3", "51", "0.5", "--train", "t6", "349", "0.01"]
    assert main(["export", PLAN, "--spice", str(path), *trains]) == 0
    circuit = derive(plan).circuits.all[0].record.id
    expected = read(plan, circuit, [Shunt("t3", 51, 0.5), Shunt("t6", 349, 0.01)]).relay_level["r11"]
    assert ngspice(path.read_text())["r11"] == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--train t99 5 0.1", "no track named 't99'"),
        ("--train t3 here 0.1", "metres and ohms"),
        ("--train t3 9999 0.1", "no place at 9999 m"),
        ("--train t3 5 nan", "0 Ω or more"),
        ("--worst Z", "no circuit named 'Z'"),
        ("--worst A --test clear", "trains-shunt, trains-clear"),
        ("--test trains-clear", "goes with --worst"),
    ],
)
def test_a_case_that_the_plan_lacks_is_refused(options, cause, capsys, tmp_path):
    assert main(["export", PLAN, "--spice", str(tmp_path / "a.cir"), *options.split()]) == 2
    assert cause in capsys.readouterr().err and not list(tmp_path.iterdir())


def test_trains_go_only_into_the_netlist(capsys, tmp_path):
    assert main(["export", PLAN, "--dxf", str(tmp_path / "a.dxf"), "--train", "t3", "5", "0.1"]) == 2
    assert "only into the netlist" in capsys.readouterr().err
