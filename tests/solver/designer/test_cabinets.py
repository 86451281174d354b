from twinrail.model import Plan, edits
from twinrail.model.editing.draft import Draft
from twinrail.model.records import Cabinet, Neighbours, Relay, Track
from twinrail.solver.designer.cabinets import assign_cabinets


def housed(plan, places):
    draft = Draft(plan)
    assign_cabinets(draft, {draft.add(Relay, track=track.id, at_m=at_m).id for track, at_m in places})
    return draft.done()


def test_a_cabinet_stands_in_the_middle_of_its_ends():
    plan = edits.draw_track(Plan(), [(0, 0), (400, 0)])
    plan = housed(plan, [(plan.all(Track)[0], at_m) for at_m in (100, 200, 300)])
    assert [cabinet.x for cabinet in plan.all(Cabinet)] == [200]
    assert [relay.cable_m for relay in plan.all(Relay)] == [115, 15, 115]


def test_ends_share_a_cabinet_where_their_tracks_are_neighbours():
    plan = edits.draw_track(edits.draw_track(Plan(), [(0, 0), (400, 0)]), [(0, 40), (400, 40)])
    places = [(track, 200) for track in plan.all(Track)]
    assert len(housed(plan, places).all(Cabinet)) == 1
    apart = edits.delete(plan, *(record.id for record in plan.all(Neighbours)))
    assert len(housed(apart, places).all(Cabinet)) == 2


def test_a_cabinet_stands_between_the_tracks_of_a_yard_and_clear_of_its_ends():
    plan = Plan()
    for y in range(0, 7 * 32, 32):
        plan = edits.draw_track(plan, [(0, y), (400, y)])
    (cabinet,) = housed(plan, [(plan.all(Track)[3], 200)]).all(Cabinet)
    # The relay and its label take 15 mm each way. The cabinet with its name is 10 mm by 9 mm.
    assert 20 < abs(cabinet.x - 200) <= 30
    assert abs(cabinet.y - 96) < 32 and 3 + 6.5 < cabinet.y % 32 < 32 - 3 - 2.5
