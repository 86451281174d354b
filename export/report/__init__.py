"""The design report of a plan, as a PDF or as one HTML file."""

from ...model.core.plan import Plan
from ...model.core.progress import Progress, part_of, silent
from .contents import report
from .pdf import document_pdf
from .webpage import webpage


def report_pdf(plan: Plan, progress: Progress = silent, language: str | None = None) -> bytes:
    """The report on A4 pages. `language` is a code such as "nl"; the default is that of the sheets."""
    return document_pdf(report(plan, part_of(progress, 0.0, 0.75), language), part_of(progress, 0.75, 1.0))


def report_html(plan: Plan, progress: Progress = silent, language: str | None = None) -> bytes:
    """The report as one HTML file in UTF-8. `language` is as for `report_pdf`."""
    return webpage(report(plan, part_of(progress, 0.0, 0.95), language)).encode()
