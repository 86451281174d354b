"""The circuits table is edited as a spreadsheet is."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication
from support.plans import layouts
from twinrail.model import edits
from twinrail.model.core.records import Circuit

KEY, CONTROL = Qt.Key, Qt.KeyboardModifier.ControlModifier


def settings_of(drafter, plan):
    drafter.start_on(plan)
    drafter.window.docks["circuits"].raise_()
    panel = drafter.window.panels["circuits"]
    panel.settings_button.click()
    panel.table.header().setSortIndicator(0, Qt.SortOrder.DescendingOrder)
    return panel, panel.table


def go(table, row, column):
    column = next(n for n, title in enumerate(table.titles) if title.startswith(column))
    table.select_cell(row, column)


def test_typing_survives_a_rating_and_a_type_is_chosen_from_a_list(drafter):
    first = layouts.three_in_a_row(traction="none").plan
    first = edits.change(first, first.named(Circuit, "3 T").id, guessed=("type",))
    panel, table = settings_of(drafter, first)
    keys = drafter.qtbot
    go(table, 1, "Feed capacitor")
    keys.keyClicks(table, "2")
    drafter.workspace.ratings.refresh()
    drafter.settle()
    table.header().setSortIndicator(0, Qt.SortOrder.AscendingOrder)
    keys.keyClicks(table.editor, ",1x")
    keys.keyClick(table.editor, KEY.Key_Return)
    assert "of 2 T" in panel.refusal.text() and not table.editor.isHidden() and drafter.plan is first
    keys.keyClick(table.editor, KEY.Key_Backspace)
    keys.keyClick(table.editor, KEY.Key_Return)
    assert drafter.plan.named(Circuit, "2 T").settings == {"feed_uf": 2.1}
    assert table.editor.isHidden() and table.currentIndex().row() == 2

    go(table, 2, "Type")
    assert table.currentIndex().data().endswith("(guess)")
    keys.keyClick(table, KEY.Key_F2)
    popup = table.editor.drop_down.popup()
    (index,) = popup.model().match(popup.model().index(0, 0), 0, "nl-dc", 1, Qt.MatchFlag.MatchExactly)
    popup.scrollTo(index)
    keys.mouseClick(popup.viewport(), Qt.MouseButton.LeftButton, pos=popup.visualRect(index).center())
    circuit = drafter.plan.named(Circuit, "3 T")
    assert (circuit.type, circuit.guessed, table.currentIndex().data()) == ("nl-dc", (), "nl-dc")

    go(table, 1, "Feed capacitor")
    keys.keyClick(table, KEY.Key_Delete)
    assert drafter.plan.named(Circuit, "2 T").settings == {}


def test_copy_and_paste_follow_the_screen(drafter):
    first = layouts.three_in_a_row(traction="none").plan
    first = edits.change(first, first.named(Circuit, "2 T").id, name="=2+2", settings={"feed_uf": 1.125})
    panel, table = settings_of(drafter, first)
    keys, clipboard = drafter.qtbot, QApplication.clipboard()
    keys.keyClick(table, KEY.Key_A, CONTROL)
    for headings in (Qt.KeyboardModifier.NoModifier, Qt.KeyboardModifier.ShiftModifier):
        keys.keyClick(table, KEY.Key_C, CONTROL | headings)
        assert '="=2+2"\t' in clipboard.text()
        keys.keyClick(table, KEY.Key_V, CONTROL)
        assert panel.refusal.isHidden() and drafter.plan is first

    panel.filter.setText("3 T")
    assert [row.cells[0].text for row in table.rows] == ["3 T"]
    panel.filter.setText(" t")
    assert [row.cells[0].text for row in table.rows] == ["3 T", "1 T"]
    go(table, 0, "Feed capacitor")
    clipboard.setText("2,5\r\nnone\r\n")
    keys.keyClick(table, KEY.Key_V, CONTROL)
    assert "row 2, column A" in panel.refusal.text() and drafter.plan is first
    clipboard.setText("2,5\r\n3\r\n")
    keys.keyClick(table, KEY.Key_V, CONTROL)
    assert [circuit.settings["feed_uf"] for circuit in drafter.plan.all(Circuit)] == [3, 1.125, 2.5]
    drafter.command("undo")
    assert drafter.plan is first
