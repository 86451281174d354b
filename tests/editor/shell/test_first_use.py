"""What a drafter from general CAD expects, and what a small screen needs."""

from PySide6.QtCore import Qt
from twinrail import examples


def test_space_takes_up_the_last_tool_but_leaves_one_in_hand_alone(drafter):
    toolbox, canvas = drafter.window.toolbox, drafter.window.canvas
    toolbox.choose("boundary")
    toolbox.escape()
    drafter.qtbot.keyClick(canvas, Qt.Key.Key_Space)
    assert toolbox.tool.key == "boundary"
    toolbox.choose("note")
    drafter.click((50, 50))
    drafter.qtbot.keyClicks(canvas, "a b")
    assert toolbox.tool.typed == "a b"


def test_a_filter_that_is_put_away_hides_nothing(drafter):
    drafter.start_on(examples.example("nl-station-faults"))
    panel, everything = drafter.window.panels["findings"], drafter.findings()
    assert panel.filter.isHidden()
    panel.filter_button.click()
    assert not panel.filter.isHidden()
    panel.filter.text.setText("no such words")
    assert drafter.findings() == []
    panel.filter_button.click()
    assert drafter.findings() == everything != []


def test_the_type_column_is_whole_or_left_to_the_tooltip(drafter):
    drafter.start_on(examples.example("nl-station"))
    drafter.window.docks["circuits"].raise_()
    table = drafter.window.panels["circuits"].table
    for width, hidden in ((420, True), (900, False)):
        table.setFixedWidth(width)
        assert table.isColumnHidden(6) == hidden
    assert all(row.cells[6].text in row.tip for row in table.rows)
