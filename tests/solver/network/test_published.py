"""The published Dutch tables and cases, through the solver and through `twinrail calc`."""

import cmath
import csv
import json
import math
from pathlib import Path

import pytest
from twinrail.cli.main import main
from twinrail.solver.analysis.single_circuit import calculate

# The tables leave the rails out. A circuit of 1 cm has next to none, and can have the same total ballast.
SHORT_M = 0.01
COILS = cmath.rect(2.9, math.radians(66))


def table(name):
    with (Path(__file__).parents[2] / "data" / "reference" / name).open() as file:
        return [
            {key: float(text) if text else None for key, text in row.items()} for row in csv.DictReader(file)
        ]


@pytest.fixture
def calc(capsys):
    def run(type, length_m, total_ballast_ohm=math.inf, shunt=None, adjust=None, **settings):
        words = [
            "calc",
            type,
            "--json",
            "--length",
            length_m,
            "--ballast",
            total_ballast_ohm * length_m / 1000,
        ]
        words += ["--shunt", shunt, "--at", length_m / 2] if shunt else []
        words += ["--adjust", adjust] if adjust else []
        words += (f"--set={name}={value}" for name, value in settings.items())
        assert main(list(map(str, words))) == 0
        return json.loads(capsys.readouterr().out)

    return run


def test_direct_current_table(calc):
    for row in table("nl-dc.csv"):
        settings = {name: row[name] for name in ("feed_v", "feed_ohm", "relay_ohm")}
        figures = calc("nl-dc", SHORT_M, row["total_ballast_ohm"], row["shunt_ohm"], **settings)
        assert figures["relay_current_a"] == pytest.approx(row["relay_current_a"], abs=0.001), row


def test_single_rail_table(calc):
    for row in table("nl-single-rail.csv"):
        settings = {"feed_ohm": row["feed_ohm"], "relay_ohm": row["relay_ohm"], "coil_ohm": COILS.real}
        settings["coil_mh"] = COILS.imag / (0.1 * math.pi)
        feed_v = 0.2 / calc("nl-single-rail-50", SHORT_M, 3, feed_v=1, **settings)["relay_level"]
        clear = calc("nl-single-rail-50", SHORT_M, 3, feed_v=feed_v, **settings)
        shunted = calc("nl-single-rail-50", SHORT_M, shunt=1, feed_v=feed_v, **settings)
        assert feed_v == pytest.approx(row["feed_v"], abs=0.06), row
        assert clear["relay_angle_deg"] == pytest.approx(row["clear_angle_deg"], abs=0.3), row
        assert clear["relay_current_a"] == pytest.approx(row["clear_current_a"], abs=0.01), row
        assert shunted["relay_angle_deg"] == pytest.approx(row["shunted_angle_deg"], abs=0.3), row
        assert shunted["relay_level"] == pytest.approx(row["shunted_torque"], abs=0.001), row


def test_double_rail_table(calc):
    for row in table("nl-double-rail.csv"):
        figures = calc("nl-double-rail-75", 900, 5 / 0.9, feed_uf=row["feed_uf"], relay_uf=row["relay_uf"])
        assert figures["relay_level"] == pytest.approx(row["torque"], abs=0.002), row


def test_the_worst_of_three_places_is_the_relay_end():
    levels = {at: calculate("nl-double-rail-75", 900, shunt=(0.3, at)).relay_level for at in (0, 450, 900)}
    assert max(levels, key=levels.get) == 900


def test_adjusting_a_resistor_matches_ohms_law(calc):
    figures = calc("nl-dc", SHORT_M, 3, adjust="feed_ohm", feed_v=2, relay_ohm=3)
    # 0.2 A in the relay and as much in the ballast, at 0.6 V.
    assert figures["settings"]["feed_ohm"] == pytest.approx(1.4 / 0.4, rel=1e-4)
    assert (figures["relay_level"], figures["rail_voltage_v"], figures["feed_current_a"]) == pytest.approx(
        (0.2, 0.6, 0.4), rel=1e-4
    )


def test_a_long_line_matches_the_telegraph_equations():
    gamma, surge = math.sqrt(0.066 / 1.5), math.sqrt(0.066 * 1.5)
    cosh, sinh = math.cosh(9 * gamma), math.sinh(9 * gamma)
    expected = 2 / (3.2 * cosh + surge * sinh + 3.2 * (3.2 * sinh / surge + cosh))
    assert calculate("nl-dc", 9000, 1.5).relay_level == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("nl-ac --length 100", "no circuit type 'nl-ac'"),
        ("nl-dc --length nan", "length must be"),
        ("nl-dc --length -5", "length must be"),
        ("nl-dc --length 100 --ballast 0", "ballast must be"),
        ("nl-dc --length 100 --shunt 1", "go together"),
        ("nl-dc --length 100 --shunt 1 --at 101", "place must be from 0 to 100"),
        ("nl-dc --length 100 --set feed_uf=2", "no setting 'feed_uf'"),
        ("nl-dc --length 100 --set feed_v", "NAME=NUMBER"),
        ("nl-dc --length 100 --set feed_v=inf", "feed_v must be"),
        ("nl-single-rail-50 --length 100 --set local_v=0", "local_v must be more than 0"),
        ("nl-dc --length 100 --set feed_v=0.1 --adjust feed_ohm", "stays short of pick-up"),
    ],
)
def test_unusable_arguments_are_named(words, cause, capsys):
    assert main(["calc", *words.split()]) == 2
    assert cause in capsys.readouterr().err
