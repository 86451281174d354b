"""Derailers, and level crossings over several tracks, in each format."""

import pytest
from support.files import railml3_files as v3
from support.plans.samples import imported
from twinrail.model.importers import import_file
from twinrail.model.records import Derailer, LevelCrossing


@pytest.fixture
def read(tmp_path):
    def run(text):
        (tmp_path / "a.xml").write_text(text, encoding="utf-8")
        return import_file(tmp_path / "a.xml")[0]

    return run


def railml2(*contents):
    tracks = "".join(
        f"""<track id="t{index}"><trackTopology><trackBegin pos="0"><openEnd/></trackBegin>
        <trackEnd pos="300"><openEnd/></trackEnd></trackTopology><ocsElements>{on}</ocsElements></track>"""
        for index, on in enumerate(contents)
    )
    return f'<railml version="2.3"><infrastructure><tracks>{tracks}</tracks></infrastructure></railml>'


def derailers(plan):
    return [(d.at_m, d.type, d.direction, d.side, d.guessed) for d in plan.all(Derailer)]


def test_railml_2_gives_the_side_as_seen_along_the_track(read):
    plan = read(
        railml2(
            """<derailers><derailer id="a" pos="50" dir="down" derailSide="left" kind="singleCatchPoints"/>
            <derailer id="b" pos="90"/></derailers>"""
        )
    )
    assert derailers(plan) == [
        (50, "trap_points", "down", "left", ()),
        (90, "derailer", "up", "right", ("direction", "side")),
    ]


def test_railml_3_gives_the_side_as_seen_in_its_direction(read):
    stated = 'derailSide="left" constructionType="doubleCatchPoint"'
    thing = v3.thing("derailerIS", "d", "a", 'pos="50" applicationDirection="reverse"', stated)
    assert derailers(read(v3.document([v3.element("a", 300)], things=thing))) == [
        (50, "trap_points", "down", "right", ())
    ]


def test_railml_2_crossings_are_one_by_name_and_kilometrage(read):
    road = '<levelCrossings><levelCrossing id="{}" name="Kerkweg" pos="50" absPos="{}" {}/></levelCrossings>'
    plan = read(
        railml2(road.format("a", 1050, ""), road.format("b", 1050, 'length="6"'), road.format("c", 2050, ""))
    )
    a, b, c = plan.all(LevelCrossing)
    assert a.road == b.road is not None and c.road is None
    assert (a.width_m, a.guessed, b.width_m, c.guessed) == (6, (), 6, ("width_m",))


def test_railml_3_crossings_are_one_by_their_id_or_parent(read):
    things = v3.thing(
        "levelCrossingIS", "x", "a", 'pos="50"', inner='<spotLocation netElementRef="b" pos="52"/>'
    )
    things += "".join(
        v3.thing("levelCrossingIS", f"y{on}", on, 'pos="200"', 'belongsToParent="y"') for on in "ab"
    )
    plan = read(v3.document([v3.element("a", 300), v3.element("b", 300)], things=things))
    roads = [part.road for part in plan.all(LevelCrossing)]
    assert None not in roads and roads[0] == roads[1] != roads[2] == roads[3]


def test_imx_gives_a_derailing_block_and_whole_crossings(sample):
    plan = imported(sample("imx/groningen-5.0.xml"))[0]
    assert [(d.name, d.type, d.direction, d.guessed) for d in plan.all(Derailer)] == [
        ("St233", "derailer", "up", ("side",))
    ]
    parts = plan.all(LevelCrossing)
    assert len({p.road or p.id for p in parts}) == len({p.source_id for p in parts}) < len(parts)
