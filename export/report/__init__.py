"""The design report of a plan, as a PDF or as one HTML file."""

from collections.abc import Iterator

from ...model.core.plan import Plan
from ...model.core.progress import Progress, part_of, silent
from ..render.pdf_svg import Page, pdf_bytes
from .contents import report
from .paging import paginate
from .webpage import webpage


def report_pdf(plan: Plan, progress: Progress = silent) -> bytes:
    document = report(plan, part_of(progress, 0.0, 0.75))
    progress(0.75, "Setting the pages")
    pages = paginate(document)

    def told() -> Iterator[Page]:
        for number, page in enumerate(pages):
            progress(0.8 + 0.2 * number / len(pages), f"Writing page {number + 1} of {len(pages)}")
            yield page

    return pdf_bytes(told(), document.title)


def report_html(plan: Plan, progress: Progress = silent) -> bytes:
    return webpage(report(plan, part_of(progress, 0.0, 0.95))).encode()
