"""The dialogs for a plan's rules, and for its own types, rails and rule sets."""

import pytest
from support.plans import layouts
from twinrail.editor.dialogs.definitions.form import DefinitionDialog
from twinrail.editor.dialogs.definitions.library import CopyDialog, LibraryDialog
from twinrail.editor.dialogs.definitions.plan_rules import PlanRulesDialog
from twinrail.model import Plan
from twinrail.model.catalogue import circuit_types
from twinrail.model.definitions.custom import RECORDS, available, copy_of


def shown(drafter, kind):
    (dialog,) = (each for each in drafter.window.findChildren(kind) if each.isVisible())
    return dialog


def row_of(grid, text):
    return next(row for row in range(grid.table.rowCount()) if grid.table.item(row, 0).text() == text)


def test_limits_and_severities_are_changed_for_the_plan(drafter):
    drafter.start_on(layouts.three_in_a_row().plan)
    drafter.command("plan_rules")
    dialog = shown(drafter, PlanRulesDialog)
    cell = dialog.limits.cell(row_of(dialog.limits, "Shortest circuit (m)"), "own")
    cell.setText("long")
    dialog.accept()
    assert "Shortest circuit (m), This plan needs a number" in dialog.refusal.text()
    cell.setText("300,5")
    dialog.severities.cell(row_of(dialog.severities, "length"), "own").setText("Warning")
    dialog.accept()
    # Making an error a warning is lenient, and is a finding itself.
    findings = [(f.rule, f.severity) for f in drafter.findings()]
    assert findings == [("length", "warning")] * 3 + [("override", "warning")]
    drafter.click_row("findings", lambda finding: finding.rule == "length")
    assert "Source: set for this plan" in drafter.window.panels["findings"].detail.content.plain


def test_a_type_is_copied_edited_exported_and_imported(drafter, tmp_path):
    drafter.command("definitions")
    library = shown(drafter, LibraryDialog)
    library.choose("circuit_type", "nl-dc")
    library.buttons["copy"].click()
    naming = shown(drafter, CopyDialog)
    naming.name.setText("<b>mine")
    naming.accept()
    form = shown(drafter, DefinitionDialog)
    values = form.grids["values",]
    cell = values.cell(row_of(values, "pick_up"), "value")
    cell.setText("0.01")
    form.accept()
    assert "drop_away: it must not be more than pick_up" in form.refusal.text()
    cell.setText("0,25")
    form.accept()
    changed = circuit_types(drafter.plan)["<b>mine"].values["pick_up"]
    assert (changed.value, changed.standing, changed.source) == (0.25, "assumed", "")

    made = drafter.plan.header.definitions
    drafter.will_pick(tmp_path / "mine.twinrail-types")
    library.buttons["export"].click()
    library.buttons["remove"].click()
    assert drafter.plan.header.definitions == ()
    library.buttons["import"].click()
    assert drafter.plan.header.definitions == made
    (tmp_path / "mine.twinrail-types").write_text("{")
    library.buttons["import"].click()
    assert "cut short" in library.refusal.text()
    library.accept()


@pytest.mark.parametrize("kind", RECORDS)
def test_a_form_gives_back_what_it_was_given(drafter, kind):
    for name in available(kind):
        definition = copy_of(Plan().header, kind, name, "mine")
        form = DefinitionDialog(drafter.window, drafter.workspace, definition)
        assert form.edit(Plan()).header.definitions[0].body == definition.body
        form.reject()
