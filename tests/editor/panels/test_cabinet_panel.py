"""The cabinet sheet in the editor."""

from PySide6.QtCore import Qt
from twinrail import examples
from twinrail.model.records import Cabinet, Feed


def test_it_follows_the_canvas_and_takes_numbers(drafter, qtbot, monkeypatch):
    drafter.start_on(plan := examples.example("nl-station"))
    assert drafter.window.panels["cabinet"].table.rowCount() == 0  # Behind its tab it does no work.
    drafter.window.docks["cabinet"].raise_()
    panel, selection = drafter.window.panels["cabinet"], drafter.workspace.selection
    table, cabinet = panel.table, plan.named(Cabinet, "Rk 4")
    feed = next(feed for feed in plan.all(Feed) if feed.cabinet == cabinet.id)
    selection.set([feed.id])
    assert panel.cabinets.currentText() == cabinet.name
    [chosen] = table.selectionModel().selectedRows()
    row = chosen.row()
    other = 0 if row else 1
    place = table.visualItemRect(table.item(other, 0)).center()
    qtbot.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=place)
    assert selection.ids == drafter.workspace.spotlight[0] != (feed.id,)

    def type_terminals(text):
        table.setCurrentCell(row, 9)
        table.editItem(table.item(row, 9))
        line = table.indexWidget(table.currentIndex())
        line.setText(text)
        qtbot.keyClick(line, Qt.Key.Key_Return)
        drafter.settle()
        qtbot.wait(10)
        drafter.settle()

    was = table.item(row, 9).text()
    type_terminals("7")
    assert drafter.plan is plan and table.item(row, 9).text() == was
    type_terminals(table.item(other, 9).text())
    assert [finding.rule for finding in drafter.workspace.findings.value if "once" in finding.message] == [
        "equipment"
    ]
    assert not table.item(row, 9).icon().isNull()
    monkeypatch.setattr("twinrail.editor.widgets.message_boxes.choose", lambda *_: "renumber")
    panel.renumber.click()
    assert table.item(row, 9).text() == was
    drafter.document.undo()
    assert table.item(row, 9).text() != was
