"""The file formats that a plan can be exported in. Importing this loads none of their libraries."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..model.core.plan import Plan
    from ..model.core.progress import Progress
    from ..solver.network.faults import Scenario


@dataclass(frozen=True)
class Format:
    """One kind of export, and the functions that write it."""

    key: str  # The option of `twinrail export`, and the keyword of `export`.
    title: str
    # For each suffix, the usual one first, the function from a plan to bytes, as "module:name".
    writers: dict[str, str]
    slow: bool = False  # Its functions take a `progress` too.
    revisable: bool = False  # Its functions take a `drawing` too, in place of the plan's own.
    electrical: bool = False  # Its functions take a `scenario` too: trains, faults and conditions.
    translated: bool = False  # Its functions take a `language` too, in place of that of the sheets.

    @property
    def suffixes(self) -> tuple[str, ...]:
        return tuple(self.writers)

    def function(
        self,
        suffix: str = "",
        progress: "Progress | None" = None,
        since: "Plan | None" = None,
        scenario: "Scenario | None" = None,
        language: str | None = None,
    ) -> "Callable[[Plan], bytes]":
        """The function that makes a file with this suffix. Any other suffix gets the usual form.

        It is given those of the other arguments that this format takes.
        """
        module, name = self.writers.get(suffix.lower(), self.writers[self.suffixes[0]]).split(":")
        writer = getattr(import_module(module, __package__), name)
        if progress and self.slow:
            writer = partial(writer, progress=progress)
        if scenario is not None and self.electrical:
            writer = partial(writer, scenario=scenario)
        if language is not None and self.translated:
            writer = partial(writer, language=language)
        if since is not None and self.revisable:
            from .drawing.revised import draw_since

            return lambda plan: writer(plan, drawing=draw_since(since, plan))
        return writer


FORMATS = {
    format_.key: format_
    for format_ in (
        Format("dxf", "OR sheet (DXF)", {".dxf": ".dxf.writer:dxf_bytes"}, revisable=True),
        Format("pdf", "OR sheets (PDF)", {".pdf": ".sheets:sheets_pdf"}, revisable=True),
        Format("svg", "OR sheets (SVG)", {".svg": ".sheets:sheets_svg"}, revisable=True),
        Format(
            "details",
            "Detail drawings (PDF, DXF or SVG)",
            {
                ".pdf": ".details.pages:details_pdf",
                ".dxf": ".details.pages:details_dxf",
                ".svg": ".details.pages:details_svg",
            },
        ),
        Format(
            "oa",
            "OA sheets (XLSX, CSV, PDF or DXF)",
            {
                ".xlsx": ".schedules.workbook:xlsx_bytes",
                ".csv": ".schedules.workbook:csv_bytes",
                ".pdf": ".schedules.pages:oa_pdf",
                ".dxf": ".schedules.pages:oa_dxf",
            },
        ),
        Format(
            "report",
            "Report (PDF or HTML)",
            {".pdf": ".report:report_pdf", ".html": ".report:report_html", ".htm": ".report:report_html"},
            slow=True,
            translated=True,
        ),
        Format(
            "spice", "Electrical network (SPICE netlist)", {".cir": ".spice:spice_bytes"}, electrical=True
        ),
    )
}
