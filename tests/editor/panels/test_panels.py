"""The property panel and the tables."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QTextDocumentFragment
from PySide6.QtWidgets import QLabel
from support.plans import layouts
from twinrail import examples
from twinrail.editor.widgets.links import LinkLabel
from twinrail.model import Plan, edits
from twinrail.model.records import Circuit, Header, Track


def test_every_object_of_the_example_shows_its_fields(drafter):
    drafter.start_on(examples.example())
    for record in {type(record): record for record in drafter.plan.objects.values()}.values():
        drafter.workspace.selection.set([record.id])
        shown = {name for owner, name in drafter.window.panels["properties"].editors if owner == record.id}
        assert shown >= {"name", "length_m", "type", "rail", "plus"} & set(record.__struct_fields__)
        drafter.canvas.repaint()


def test_a_typed_length_is_applied_and_nonsense_is_refused(drafter):
    drafter.start_on(layouts.three_in_a_row().plan)
    (track,) = drafter.plan.all(Track)
    drafter.workspace.selection.set([track.id])
    drafter.type_into(track.id, "length_m", "750,5")
    for nonsense in ("nan", "-3", "long", "1e99"):
        drafter.type_into(track.id, "length_m", nonsense)
        assert "Real length" in drafter.window.status.line.text()
        assert drafter.window.panels["properties"].editors[track.id, "length_m"].text() == "750.5"
    assert drafter.plan.get(Track, track.id).length_m == 750.5


def test_a_circuit_offers_its_type_and_that_types_settings(drafter):
    drafter.start_on(layouts.three_in_a_row().plan)
    drafter.click_row("circuits", lambda rating: rating.name == "2 T")
    circuit, panel = drafter.plan.named(Circuit, "2 T"), drafter.window.panels["properties"]
    drafter.type_into(circuit.id, "settings.feed_uf", "2.1")
    assert drafter.plan.get(Circuit, circuit.id).settings == {"feed_uf": 2.1}
    choice = panel.editors[circuit.id, "type"]
    choice.activated.emit(choice.findText("nl-dc"))
    assert drafter.plan.get(Circuit, circuit.id).settings == {}
    assert (circuit.id, "settings.feed_ohm") in panel.editors


def test_results_are_greyed_from_the_edit_until_they_are_replaced(drafter):
    drafter.start_on(layouts.three_in_a_row(("left", "left", "left")).plan)
    drafter.click_row("findings", lambda finding: finding.fix)
    findings, circuits = drafter.window.panels["findings"], drafter.window.panels["circuits"]
    drafter.workspace.selection.clear()
    drafter.workspace.edit("Mirror", edits.mirror)
    assert (findings.table.stale, circuits.table.stale, findings.fix_button.isEnabled()) == (
        True,
        True,
        False,
    )
    drafter.workspace.ratings.stop()
    drafter.settle()
    assert (findings.table.stale, circuits.table.stale) == (False, True)
    assert circuits.summary.text() == "Out of date"


def test_a_check_that_cannot_run_never_reads_as_clean(drafter):
    drafter.document.replace(Plan(layouts.three_in_a_row().plan.objects.values(), Header(rules="unheard of")))
    drafter.qtbot.waitUntil(lambda: not drafter.workspace.findings.stale)
    assert drafter.window.panels["findings"].summary.text().startswith("Not judged")


def test_names_are_never_read_as_markup(drafter):
    sketch = layouts.three_in_a_row(("left", "left", "left"))
    sketch.do(edits.change, sketch.plan.named(Circuit, "2 T").id, name="<b>2</b>")
    drafter.start_on(sketch.plan)
    drafter.click_row("findings", lambda finding: "<b>" in finding.message)
    table = drafter.window.panels["findings"].table
    assert "&lt;b&gt;2" in table.currentIndex().data(Qt.ItemDataRole.ToolTipRole)
    others = (label for label in drafter.window.findChildren(QLabel) if not isinstance(label, LinkLabel))
    assert {label.textFormat() for label in others} == {Qt.TextFormat.PlainText}
    detail = drafter.window.panels["findings"].detail
    shown = QTextDocumentFragment.fromHtml(detail.text()).toPlainText()
    assert "<b>2</b>" in shown and shown == detail.content.plain
