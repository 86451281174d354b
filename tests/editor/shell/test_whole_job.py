"""From a table of kilometrages to a finished DXF, by keyboard and mouse alone."""

import ezdxf
import pytest
from support.detail_hand import LEFT, DetailHand
from twinrail.editor.canvas.camera import Camera
from twinrail.model import records as r
from twinrail.model.core.kilometres import format_km
from twinrail.model.topology.derived import derive

# Three tracks, and a crossover from the upper to the lower one with a double slip in the middle.
# Each row has the tool's word, and for each point the place that is pointed at and what is typed.
UPPER, MIDDLE, LOWER = 40, 0, -40
TRACK = (
    *(("track", ((0, y), "12+000"), ((300, y), "12+500")) for y in (MIDDLE, UPPER, LOWER)),
    ("crossover", ((20, UPPER), "12+130"), ((20, LOWER), "12+370")),
    ("double slip", ((20, MIDDLE), "12+248")),
)
BOUNDARIES = {
    UPPER: ("12+100", "12+230"),
    MIDDLE: ("12+170", "12+330"),
    LOWER: ("12+270", "12+400"),
    UPPER / 2: ("12+190",),
    LOWER / 2: ("12+310",),
}
SIGNALS = {UPPER: "12+095", MIDDLE: "12+165", LOWER: "12+265"}


def spot(km, y):
    """Equal kilometrage is drawn in one column, at 1 m to the millimetre."""
    return int(km[3:]), y


def on_track(drafter, kind, **fields):
    """The level and the kilometrage of each, to the millimetre."""
    derived = derive(drafter.plan)
    found = (x for x in drafter.plan.all(kind) if all(getattr(x, k) == v for k, v in fields.items()))
    return sorted(standing(derived, each) for each in found)


def standing(derived, place):
    y = derived.geometry[place.track].point(place.at_m)[1]
    return 20 * round(y / 20), format_km(derived.positions.at(place.track, place.at_m).km, decimals=3)


def choose_in_menu(drafter, key):
    action, bar = drafter.window.commands.actions[key], drafter.window.menuBar()
    (menu,) = (title.menu() for title in bar.actions() if action in title.menu().actions())
    drafter.qtbot.mouseClick(bar, LEFT, pos=bar.actionGeometry(menu.menuAction()).center())
    assert menu.isVisible()
    drafter.qtbot.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())


def lay_out(drafter):
    for word, *points in TRACK:
        drafter.take(word)
        for point, text in points:
            drafter.enter(text, point)
    drafter.take("boundary")
    for y, kilometrages in BOUNDARIES.items():
        for km in kilometrages:
            drafter.enter(km, spot(km, y))
    drafter.take("signal")
    for y, km in SIGNALS.items():
        drafter.enter(km, (20, y - 3))


def open_detail(drafter, node):
    drafter.take("select")
    drafter.qtbot.waitUntil(lambda: not drafter.workspace.scene.stale)
    return DetailHand(drafter, (node.x, node.y))


def type_at(hand, key, *places):
    hand.press(key)
    for place in places:
        hand.hover(place)
        hand.type(f"{place[1]:g}")


def bond(drafter):
    upper, lower = sorted((n for n in drafter.plan.all(r.Node) if n.type == "turnout"), key=lambda n: n.x)
    (slip,) = (node for node in drafter.plan.all(r.Node) if node.type == "double_slip")
    hand = open_detail(drafter, upper)
    type_at(hand, "joint_pair", ("C", 15, "left"))
    hand.use("jumper", ("B", 25.83, "left"), ("C", 25.83, "right"))
    hand = open_detail(drafter, slip)
    type_at(hand, "joint_pair", ("A", 9.7, "left"), ("D", 9.7, "right"))
    hand.use("jumper", *((leg, 12.92, rail) for leg, rail in zip("ABCD", ("left", "right") * 2, strict=True)))
    hand.window.close()
    drafter.use("bonding", (lower.x, lower.y))


def equip(drafter):
    drafter.use("feed", (103, UPPER + 3), (173, MIDDLE - 3), (397, LOWER + 3))
    drafter.use(
        "relay", (227, UPPER), (187, 21), (193, 19), (327, MIDDLE), (307, -19), (313, -21), (273, LOWER)
    )
    drafter.use("no_circuit", *((x, y) for x in (20, 480) for y in (UPPER, MIDDLE, LOWER)))
    drafter.use("cabinet", (250, 70))


def annotate(drafter):
    drafter.take("platform")
    for km in ("12+030", "12+210"):
        drafter.enter(km, (100, LOWER - 10))
    drafter.take("dimension")
    for point in ((170, MIDDLE), (330, MIDDLE), (250, -75)):
        drafter.click(point)
    for km in ("12+130", "12+412.5"):
        drafter.enter(km, (450, UPPER))
    drafter.click((250, 90))
    drafter.take("revcloud")
    for text in ("225,-15", "@50,30"):
        drafter.enter(text)


def assert_positions(drafter):
    plan, derived = drafter.plan, derive(drafter.plan)
    nodes = [(n.type, n.y, format_km(derived.positions.of_node(n).km, decimals=3)) for n in plan.all(r.Node)]
    ends = [("open_end", y, km) for y in (UPPER, MIDDLE, LOWER) for km in ("12+000", "12+500")]
    forks = [("turnout", UPPER, "12+130"), ("turnout", LOWER, "12+370"), ("double_slip", MIDDLE, "12+248")]
    assert sorted(nodes) == sorted(ends + forks)
    boundaries = sorted((y, km) for y, kilometrages in BOUNDARIES.items() for km in kilometrages)
    assert on_track(drafter, r.Joint, role="boundary") == boundaries
    assert on_track(drafter, r.Signal) == sorted(SIGNALS.items())
    # 15 m behind the toe, and 9.7 m each side of the slip's middle. The last is the standard bonding's.
    *by_hand, _ = (joint for joint in plan.all(r.Joint) if joint.role == "internal")
    assert sorted(standing(derived, joint)[1] for joint in by_hand) == ["12+145", "12+238.3", "12+257.7"]
    (platform,), (cloud,) = plan.all(r.Platform), plan.all(r.Cloud)
    ends = [standing(derived, end) for end in (platform.start, platform.end)]
    assert ends == [(LOWER, "12+030"), (LOWER, "12+210")]
    assert cloud.points == ((225, -15), (275, -15), (275, 15), (225, 15))


def assert_annotations(document, plan):
    def entity(record, kind):
        owned = (each for each in document.modelspace().query(kind) if each.has_xdata("TWINRAIL"))
        return next(each for each in owned if each.get_xdata("TWINRAIL")[0].value == record.id)

    def box(outline):
        xs, ys = zip(*outline.get_points("xy"), strict=True)
        return min(xs), min(ys), max(xs), max(ys)

    platform, cloud = (entity(plan.all(kind)[0], "LWPOLYLINE") for kind in (r.Platform, r.Cloud))
    left, _, right, top = box(platform)
    assert platform.closed and (left, right) == (30, 210) and top < LOWER
    assert box(cloud) == (225, -15, 275, 15) and all(bulge for (bulge,) in cloud.get_points("b"))
    dimensions = [entity(record, "DIMENSION").dxf for record in plan.all(r.Dimension)]
    assert [each.text for each in dimensions] == ["160 m", "282.5 m"]
    drawn = [mm for each in dimensions for mm in (each.defpoint2.x, each.defpoint3.x, each.defpoint.y)]
    assert drawn == pytest.approx([170, 330, -75, 130, 412.5, 90], abs=0.01)


def test_a_station_is_typed_bonded_annotated_and_exported(drafter, tmp_path):
    # Nothing here reads a preview or the window's ratings. The export rates the plan for its stamp.
    drafter.window.toolbox.preview.show = lambda *_: None
    drafter.workspace.ratings._work = lambda *_: []
    drafter.canvas.set_camera(Camera(1.9, 30, 300))
    for stage in (lay_out, bond, equip, annotate):
        stage(drafter)
    assert [finding.message for finding in drafter.findings() if finding.severity != "info"] == []
    assert [len(drafter.plan.all(kind)) for kind in (r.Circuit, r.Jumper)] == [3, 4]
    assert_positions(drafter)

    drafter.will_pick(tmp_path / "station.dxf")
    choose_in_menu(drafter, "export")
    drafter.settle()
    document = ezdxf.readfile(tmp_path / "station.dxf")
    assert not document.audit().has_issues
    assert_annotations(document, drafter.plan)
    texts = {text.dxf.text for text in document.modelspace().query("TEXT")}
    assert {
        "1 T",
        "2 T",
        "3 T",
        *SIGNALS.values(),
        *(km for kms in BOUNDARIES.values() for km in kms),
    } <= texts
