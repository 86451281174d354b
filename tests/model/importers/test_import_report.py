"""The import report names what has no name by its place, and comes in other languages."""

import re

from support.files.imx_files import line, location, remarked, siding
from twinrail.model.core.messages import render
from twinrail.model.importers import Kilometres, import_file


def one_circuit(tmp_path):
    """2 km of line R from km 10, with a joint every 400 m, two circuits and two axle counters."""
    station = line(2000)
    station.add("KilometerRibbon", "R", location((-100, 9), (2100, 9)) + "<Measures>9.9 12.1</Measures>")
    for number in range(1, 5):
        station.joint(f"J{number}", "line", 400 * number)
    station.circuit("1T", "J2", "J3")
    station.circuit("2T", "J1")
    for at_m in (798, 1800):
        station.place("AxleCounterDetectionPoint", f"A{at_m}", "line", at_m)
    return station.write(tmp_path)


def test_what_has_no_name_is_named_by_its_place(tmp_path):
    plan, report = import_file(one_circuit(tmp_path), axle_counters=True)
    assert remarked(report.assumed, "boundary proposed") == ["at R 11+800 on track line"]
    assert remarked(report.left_out, "there already") == ["at R 10+798 on track line"]
    assert remarked(report.assumed, "to an open end") == ["at R 11+900 on track line (200 m)"]
    # The section that the axle counter divides is no longer listed.
    assert remarked(report.assumed, "no declared circuit") == ["at R 10+600 on track line (400 m)"]
    assert not set(re.findall(r"\w+", report.text(None))) & plan.objects.keys()


def test_places_follow_the_cut_to_an_area(tmp_path):
    _, report = import_file(one_circuit(tmp_path), axle_counters=True, area=Kilometres(10.5, 11.9))
    assert remarked(report.assumed, "boundary proposed") == ["at R 11+800 on track line"]
    assert not any("no declared circuit" in remark or "to an open end" in remark for remark in report.assumed)


def test_the_report_comes_in_dutch(tmp_path):
    report = import_file(siding().write(tmp_path)).report
    assert type(str(report)) is str and "joint in an unknown rail, taken as in both (1): J4" in str(report)
    dutch = render(report.message(), "nl")
    assert (
        "wissels 1" in dutch and "ES-las in een onbekende spoorstaaf, opgevat als in beide (1): J4" in dutch
    )
