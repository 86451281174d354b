"""Exporting the report from the editor."""

from support.plans import layouts
from twinrail.export import report
from twinrail.model.core.progress import silent


def test_the_report_is_written_with_progress(drafter, tmp_path, monkeypatch):
    passed, real = [], report.report_html

    def watched(plan, progress=silent, language=None):
        passed.append(progress)
        return real(layouts.turnout().plan, progress, language)

    monkeypatch.setattr(report, "report_html", watched)
    drafter.will_pick(tmp_path / "a.html")
    drafter.command("export.report")
    drafter.settle()
    assert "NOT PASSED" in (tmp_path / "a.html").read_text(encoding="utf-8")
    assert passed[0] is not silent
