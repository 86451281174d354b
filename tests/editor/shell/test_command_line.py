"""A drafter's habits from AutoCAD: words, typed points, ortho and the modify commands."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from support.plans import layouts
from twinrail.editor.commands.words import AUTOCAD_WORDS, Vocabulary
from twinrail.editor.shell import command_line
from twinrail.editor.state import point_input
from twinrail.model import Plan, edits
from twinrail.model import records as r
from twinrail.model.core.errors import EditError

Key = Qt.Key
ESC, BACK = "\x1b", "\b"
USUAL = (
    "MOVE M COPY CO CP OFFSET O TRIM TR EXTEND EX ROTATE RO ARRAY AR PLOT ZOOM Z ERASE E MIRROR MI UNDO U "
    "REDO SAVE OPEN FIND _move ._copy DIST DI TEXT DT MT LINE PLINE RECTANG ARC -LAYER REVCLOUD"
)


def keys(drafter, text):
    drafter.qtbot.keyClicks(drafter.canvas, text)


def ends(plan):
    return sorted((node.x, node.y) for node in plan.all(r.Node))


def line(*fittings):
    """400 m, drawn 100 mm long."""
    plan = edits.draw_track(Plan(), ((0, 0), (100, 0)), 400)
    for kind, at_m in fittings:
        plan = edits.add(plan, kind, track=plan.all(r.Track)[0].id, at_m=at_m)
    return plan


def start(drafter, plan, *selected):
    """Nothing here reads a rating, so only the drawing is waited for."""
    drafter.document.replace(plan)
    drafter.canvas.set_camera(type(drafter.canvas.camera)(3.0, 30, 300))
    drafter.qtbot.waitUntil(lambda: not drafter.workspace.scene.stale)
    drafter.workspace.selection.set(record.id for kind in selected for record in plan.all(kind))


def test_no_letter_or_word_edits_without_enter_whatever_the_tool(drafter):
    plan, toolbox = layouts.three_in_a_row().plan, drafter.window.toolbox
    start(drafter, plan, r.Circuit, r.Track)
    selected, alphabet = drafter.workspace.selection.ids, "abcdefghijklmnopqrstuvwxyz"
    words = ("plot", "erase", "delete", "reverse", "Mirror", "pline", "undo", "3dorbit", "explode")
    toolbox.preview.show = lambda *_: None  # Previews edit nothing, and take time.
    for index, tool in enumerate(toolbox.tools):
        for word in (words[index % len(words)], "plot"):
            toolbox.choose(tool)
            drafter.hover((50, 0))
            keys(drafter, word + BACK * 12)
        toolbox.choose(tool)
        keys(drafter, "plto\r")
        assert toolbox.tool.key == tool
    for letter in alphabet:
        for modifier in (Qt.KeyboardModifier.NoModifier, Qt.KeyboardModifier.ShiftModifier):
            toolbox.choose("select")
            drafter.qtbot.keyClick(drafter.canvas, letter, modifier)
    assert (drafter.plan, drafter.workspace.selection.ids) == (plan, selected)
    assert drafter.document.undo_name is None


def test_plot_prints_and_an_unknown_word_says_so(drafter, monkeypatch):
    plan, window, printed = layouts.three_in_a_row().plan, drafter.window, []
    monkeypatch.setattr("twinrail.editor.dialogs.paper.printing.preview", lambda *args: printed.append(args))
    start(drafter, plan, r.Circuit)
    window.activateWindow()
    drafter.qtbot.waitUntil(window.isActiveWindow)
    keys(drafter, "plot\rp\rexplode\r")
    assert len(printed) == 1
    assert window.command_line.remark.text() == "Unknown command: explode"
    assert window.toolbox.tool.key == "select"
    # Begun on a button, the word comes whole: its last letter with Enter would erase.
    window.status.stop_button.show()
    window.status.stop_button.setFocus()
    for letter in "pe\r":
        QTest.keyClick(window.focusWidget(), letter)
    assert window.command_line.remark.text() == "Unknown command: pe"
    assert drafter.plan is plan
    keys(drafter, "reverse\r")
    assert drafter.document.undo_name == "Reverse polarity"
    keys(drafter, "u ")
    assert drafter.plan is plan


def test_every_command_has_its_words_with_completion_history_and_repeat(drafter, monkeypatch):
    window, commands = drafter.window, drafter.window.commands.commands
    words = Vocabulary(commands)
    assert [word for word in USUAL.split() if words.key(word) is None] == []
    assert AUTOCAD_WORDS.keys() <= commands.keys()
    reached = {words.key(word) for key, command in commands.items() for word in (key, command.title)}
    assert reached | {words.key("copyclip")} == set(commands)
    keys(drafter, "passing loop\r")
    assert window.toolbox.tool.key == "loop"
    keys(drafter, "rot\t")
    assert window.command_line.line.text() == "rotate"
    keys(drafter, f" {ESC}")
    assert window.toolbox.tool.key == "select"
    keys(drafter, "boundry\r\r")
    assert window.toolbox.tool.key == "rotate"
    for key in (Key.Key_Up, Key.Key_Up, Key.Key_Up, Key.Key_Return):
        drafter.qtbot.keyClick(drafter.canvas, key)
    assert window.toolbox.tool.key == "loop"
    drafter.qtbot.keyClicks(window.command_line.line, "trim\r")
    assert window.toolbox.tool.key == "trim"
    monkeypatch.setattr(command_line, "_PAUSE_S", -1)
    keys(drafter, f"{ESC}tj")
    assert window.toolbox.tool.key == "joint"
    start(drafter, plan := line(), r.Track)
    keys(drafter, "xye\r")
    assert drafter.plan is plan


@pytest.mark.parametrize(
    ("text", "point"),
    [
        ("100,50", (100, 50)),
        ("#-1.5,.5", (-1.5, 0.5)),
        ("@100,50", (110, 70)),
        ("@", (10, 20)),
        ("@20<30", (27.321, 30)),
        ("20<-90", (0, -20)),
        ("@100m,-2mm", (35, 18)),
    ],
)
def test_points_are_read_in_millimetres_of_the_sheet(text, point):
    assert point_input.point(text, (10, 20), 4) == point


@pytest.mark.parametrize("text", ["@100", "@1,5,2", "1,", "@1,5<30", "@nan,0", "@5<", "9" * 400 + ",0"])
def test_what_is_no_point_is_refused(text):
    with pytest.raises(EditError):
        point_input.point(text, (0, 0), 4)


def test_track_is_drawn_by_typed_points_and_a_decimal_comma_is_asked_about(drafter):
    keys(drafter, "t1.5,2\r@100,50\r@40<0\r")
    (track,) = drafter.plan.all(r.Track)
    assert (ends(drafter.plan), track.via) == ([(1.5, 2), (141.5, 52)], ((101.5, 52),))
    scale = drafter.plan.header.metres_per_mm
    assert track.length_m == pytest.approx((12500**0.5 + 40) * scale, abs=0.002)
    before = drafter.plan
    keys(drafter, "612,5\r")
    drafter.click((200, 50))
    assert drafter.plan is before
    assert "612.5" in drafter.window.command_line.remark.text()
    keys(drafter, "\r")
    assert ends(drafter.plan)[-1] == (612, 5)


def test_f8_holds_a_line_level_and_a_distance_goes_towards_the_pointer(drafter):
    assert drafter.window.commands.commands["ortho"].shortcuts == ("F8",)
    drafter.command("ortho")
    drafter.use("track", (0, 0), (100, 20))
    drafter.hover((150, -15))
    keys(drafter, "12.5mm\r\r")
    assert ends(drafter.plan) == [(0, 0), (112.5, 0)]
    assert not drafter.window.toolbox.tool.in_progress
    drafter.workspace.selection.set(drafter.plan.objects)
    drafter.use("move", (0, 0))
    drafter.hover((10, 40))
    keys(drafter, "7\r")
    assert ends(drafter.plan) == [(0, 7), (112.5, 7)]


def test_objects_are_selected_after_the_word_and_each_command_is_one_undo_step(drafter):
    first = line((r.Signal, 100))
    start(drafter, first)
    keys(drafter, "m\r")
    drafter.click((70, 0))
    keys(drafter, "\r0,0\r@10,5\r")
    assert (ends(drafter.plan), drafter.workspace.selection.ids) == ([(10, 5), (110, 5)], ())
    keys(drafter, "ro\rall\r\r10,5\r90\r")
    assert ends(drafter.plan) == [(10, 5), (10, 105)]
    keys(drafter, "all\rmi\r0,0\r@0,1\r")
    assert ends(drafter.plan) == [(-10, 5), (-10, 105)]
    keys(drafter, "all\rco\r0,0\r@0,100\r@50,0\r\r")
    assert ends(drafter.plan) == [(-10, 5), (-10, 105), (-10, 205), (40, 5), (40, 105)]
    assert [track.length_m for track in drafter.plan.all(r.Track)] == [400] * 3
    keys(drafter, "u\r" * 5)
    assert drafter.plan is first


def test_objects_on_track_move_and_repeat_by_real_metres(drafter):
    def places():
        return [signal.at_m for signal in drafter.plan.all(r.Signal)]

    start(drafter, line((r.Signal, 100)), r.Signal)
    keys(drafter, "move\r-37.5\r")
    assert places() == [62.5]
    start(drafter, drafter.plan, r.Signal)
    keys(drafter, "move\r0+300\r")
    assert places() == [300]
    start(drafter, drafter.plan, r.Signal)
    keys(drafter, "ar\r4\r")
    drafter.click((75, 0))
    drafter.hover((20, 0))
    keys(drafter, "80\r")
    assert places() == [300, 220, 140, 60]
    start(drafter, line((r.Signal, 100)), r.Signal)
    keys(drafter, "cp\r50\r")
    drafter.click((25, 0))
    drafter.click((75, 0))
    assert places() == [100, 150, 300]


def test_offset_trim_extend_and_an_array_of_annotations(drafter):
    start(drafter, edits.add(line(), r.SheetLine, points=((80, -20), (80, 60))))
    keys(drafter, "o\r20\r")
    drafter.click((30, 0))
    drafter.click((30, 50))
    assert ends(drafter.plan) == [(0, 0), (0, 20), (100, 0), (100, 20)]
    keys(drafter, "\rtr\r\r")
    drafter.click((90, 20))
    assert sorted(track.length_m for track in drafter.plan.all(r.Track)) == [320, 400]
    start(drafter, drafter.plan, r.SheetLine)
    keys(drafter, "\rarray\r2x2\r0,0\r@50,100\r")
    starts = [each.points[0] for each in drafter.plan.all(r.SheetLine)]
    assert starts == [(80, -20), (130, -20), (80, 80), (130, 80)]
    keys(drafter, "ex\r")
    drafter.click((70, 20))
    assert ends(drafter.plan)[-1] == (130, 20)


def test_annotations_are_drawn_and_turned_by_words_alone(drafter):
    keys(drafter, "l 0,0 @40,0 @9,9 u @20<90 c rec 50,0 @30,10 dt 5,-8 Spoor 1\r")
    (ring,), (box,), (text,) = (drafter.plan.all(kind) for kind in (r.SheetLine, r.SheetRectangle, r.Note))
    assert (ring.points, ring.closed) == (((0, 0), (40, 0), (40, 20)), True)
    assert (box.x, box.y, box.width_mm, box.height_mm) == (50, 0, 30, 10)
    assert (text.x, text.y, text.text) == (5, -8, "Spoor 1")
    keys(drafter, "all ro 0,0 90 ")
    (text,) = drafter.plan.all(r.Note)
    assert (text.x, text.y, text.angle_deg) == (8, 5, 90)


def test_a_track_end_that_is_moved_onto_a_track_joins_it(drafter):
    start(drafter, plan := edits.draw_track(line(), ((10, 30), (30, 20))))
    drafter.workspace.selection.set([plan.all(r.Track)[1].end.node])
    keys(drafter, "m 30,20 @30,-20 ")
    assert [(node.x, node.y) for node in drafter.plan.all(r.Node) if node.type == "turnout"] == [(60, 0)]


def test_layer_brings_up_its_panel(drafter):
    keys(drafter, "layer\r")
    drafter.qtbot.waitUntil(
        lambda: not drafter.window.panels["layers"].visibleRegion().isEmpty(), timeout=1000
    )


def test_zoom(drafter):
    start(drafter, line())
    canvas, first = drafter.canvas, drafter.canvas.camera
    keys(drafter, "z 2x ")
    assert canvas.camera.scale == 6
    keys(drafter, "zoom\rw\r10,0\r30,1\r")
    assert canvas.camera.scale == pytest.approx(0.92 * canvas.width() / 20)
    keys(drafter, "z\rp\r\rp\r")
    assert canvas.camera == first
    keys(drafter, "z\re\r")
    fitted = canvas.camera
    canvas.fit()
    assert canvas.camera == fitted != first


def test_an_option_letter_picks_no_tool_and_runs_no_command(drafter):
    """TRIM's fence was the Feed tool, ROTATE's reference the Relay tool, and COPY's exit erased."""
    plan, toolbox = line(), drafter.window.toolbox
    start(drafter, plan, r.Track)
    for word, letters in (("tr", "fceu"), ("ro", "rc"), ("co", "dmeao"), ("rec", "fw"), ("text", "j")):
        keys(drafter, f"{word}\r")
        tool = toolbox.tool
        for letter in letters:
            keys(drafter, f"{letter}\r")
            assert (toolbox.tool, drafter.plan) == (tool, plan)
            assert f"no option {letter.upper()}" in drafter.window.command_line.remark.text()
    drafter.workspace.selection.clear()
    keys(drafter, f"{ESC}e\rw\r")
    assert toolbox.tool.key == "erase"
    keys(drafter, f"{ESC}rec\r0,20\r#9,30\rf")
    assert toolbox.tool.key == "feed"


def test_last_previous_crossing_undo_and_exit(drafter):
    start(drafter, line())
    keys(drafter, f"rec\r0,20\r@10,10\r{ESC}")
    (first,) = drafter.plan.all(r.SheetRectangle)
    keys(drafter, "m\rl\r\r0,0\r@5,0\rco\rp\r\r0,0\r@20,0\r@40,0\ru\r@60,0\re\r")
    assert sorted(each.x - first.x for each in drafter.plan.all(r.SheetRectangle)) == [5, 25, 65]
    assert drafter.window.toolbox.idle
    start(drafter, line())
    keys(drafter, "m\rw\r40,-9\r60,9\r")
    assert not drafter.workspace.selection.ids
    keys(drafter, "c\r40,-9\r60,9\r")
    assert drafter.workspace.selection.records == list(drafter.plan.all(r.Track))


def test_a_typed_point_is_refused_for_its_own_reason_and_a_diamond_is_lifted(drafter):
    start(drafter, line())
    drafter.hover((50, 30))
    keys(drafter, "track\r20,20\r@0,0.1\r")
    toolbox = drafter.window.toolbox
    assert not toolbox.preview.runner.busy and not toolbox.preview.refusal
    keys(drafter, f"@60,-40\r{ESC}{ESC}")
    drafter.use("flyover", (41, 6))
    assert len(drafter.plan.all(r.Flyover)) == 1


def test_stretch_with_a_crossing_box_moves_only_the_end_inside_it(drafter):
    start(drafter, line())
    keys(drafter, "stretch\rc\r120,-9\r60,9\r\r0,0\r@30,0\r")
    assert ends(drafter.plan) == [(0, 0), (130, 0)]
