"""Exporting the detail drawings from the editor."""

from support.plans import layouts


def test_the_menu_writes_the_details(drafter, tmp_path):
    drafter.document.replace(layouts.proved_turnout().plan)
    drafter.will_pick(tmp_path / "a.svg")
    drafter.command("export.details")
    drafter.settle()
    assert "Detail 1" in (tmp_path / "a.svg").read_text(encoding="utf-8")
