from msgspec.structs import replace
from twinrail.model import Plan, edits
from twinrail.model.edits.draft import Draft
from twinrail.model.records import Cabinet, Relay, Track
from twinrail.solver.design.cabinets import assign_cabinets


def housed(plan, places):
    draft = Draft(plan)
    assign_cabinets(draft, {draft.add(Relay, track=track.id, at_m=at_m).id for track, at_m in places})
    return draft.done()


def test_a_cabinet_stands_in_the_middle_of_its_ends():
    plan = edits.draw_track(Plan(), [(0, 0), (400, 0)])
    plan = housed(plan, [(plan.all(Track)[0], at_m) for at_m in (100, 200, 300)])
    assert [cabinet.x for cabinet in plan.all(Cabinet)] == [200]
    assert [relay.cable_m for relay in plan.all(Relay)] == [115, 15, 115]


def test_ends_drawn_side_by_side_share_a_cabinet_unless_the_kilometrage_parts_them():
    plan = edits.draw_track(edits.draw_track(Plan(), [(0, 0), (400, 0)]), [(0, 40), (400, 40)])
    for second_km, wanted in ((0.0, 1), (2.0, 2)):
        tracks = [
            replace(t, km_start=km, km_end=km + 0.4)
            for t, km in zip(plan.all(Track), (0.0, second_km), strict=True)
        ]
        measured = Plan([*plan.objects.values(), *tracks], plan.header)
        assert len(housed(measured, [(track, 200) for track in tracks]).all(Cabinet)) == wanted
