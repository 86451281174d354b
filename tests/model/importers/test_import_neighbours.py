"""The neighbours of an imported plan, from the map or from the kilometrage."""

import pytest
from support.files.cad_drawings import drawing
from support.files.imx_files import siding
from support.plans.samples import imported
from twinrail.model.importers import Around, CentreLines, import_file
from twinrail.model.records import Neighbours, Track
from twinrail.model.topology.derived import derive


def test_a_siding_on_the_map_lies_5_m_to_the_left(tmp_path):
    plan = import_file(siding(5).write(tmp_path)).plan
    (pair,) = derive(plan).adjacency.at(plan.named(Track, "main").id, 150)
    assert (pair.other, pair.side, pair.assumed) == (plan.named(Track, "siding").id, "left", False)
    assert (pair.distance_m, pair.across(150)) == pytest.approx((5, 150), abs=0.4)
    assert derive(plan).adjacency.at(plan.named(Track, "main").id, 210) == []
    assert all(track.neighbours_known for track in plan.all(Track))


def test_a_cropped_import_has_those_of_its_area(tmp_path):
    plan = import_file(siding(5).write(tmp_path), area=Around("W1", 120)).plan
    main = plan.named(Track, "main")
    assert [pair.side for pair in derive(plan).adjacency.at(main.id, 100)] == ["left"] and main.length_m < 200


def test_concentric_curves_are_abreast_by_their_angle_and_a_far_track_is_no_neighbour(tmp_path):
    quarter = 2**0.5 - 1  # The bulge of a quarter circle.
    drawing(*([(r, 0, quarter), (0, r, 0)] for r in (500, 504.5, 600))).saveas(path := tmp_path / "a.dxf")
    plan = import_file(path, centre_lines=CentreLines(["Spår"])).plan
    inner, outer, _ = sorted(plan.all(Track), key=lambda track: track.length_m)
    (pair,) = derive(plan).adjacency.pairs
    assert {pair.track, pair.other} == {inner.id, outer.id}
    assert pair.distance_m == pytest.approx(4.5, abs=0.1)
    ((_, at_m, same_way),) = derive(plan).adjacency.tracks(inner.id, inner.length_m / 4)
    assert at_m == pytest.approx(outer.length_m * (0.25 if same_way else 0.75), abs=1)


@pytest.mark.parametrize("name", ["railml2/eidsvoll.railml", "railml2/nor-simple-rtc-2.4nor.xml"])
def test_a_diagram_or_no_map_gives_guesses_by_kilometrage(sample, name):
    plan, report = imported(sample(name))
    positions, pairs = derive(plan).positions, plan.all(Neighbours)
    assert len(pairs) > 5 and all(pair.guessed and pair.distance_m is None for pair in pairs)
    for pair in pairs:
        here, there = positions.at(pair.track, pair.to_m), positions.at(pair.other, pair.other_to_m)
        assert here.km == pytest.approx(there.km, abs=1e-4)
    assert not any(track.neighbours_known for track in plan.all(Track))
    assert any("same kilometrage" in remark for remark in report.assumed)
