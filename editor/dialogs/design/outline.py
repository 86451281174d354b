"""Lists what a design adds and changes, and what it leaves. A line that has a place zooms to it."""

from collections import Counter
from collections.abc import Iterable, Sequence

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QPushButton, QWidget

from ....model.checks.finding import Finding, Fix
from ....model.core.messages import joined
from ....model.topology.track_layout import Stretch
from ....solver.designer import Designed
from ....solver.designer.alterations import alterations
from ....solver.designer.materials import bill
from ....solver.designer.offers import DesignInput
from ....solver.designer.stranded import proposed_substations
from ....solver.rating.rate import Rating
from ...i18n.text import compose, tr, tr_key
from ...state.workspace import Workspace
from ...widgets.links import LINKED_TEXT, LinkDelegate, LinkedText
from .bill import BillTable

# The panels list them all, once the design is applied.
_MAX_LINES = 100
_VERDICTS = ("fail", "unrated", "marginal", "pass")


class Outline(QListWidget):
    fix_chosen = Signal(object)

    def __init__(self, workspace: Workspace, start: DesignInput, designed: Designed) -> None:
        super().__init__()
        self._next_row = 0
        self.fix_buttons: list[QPushButton] = []
        self._workspace = workspace
        self._places: dict[int, tuple[Sequence[str], Sequence[Stretch]]] = {}  # By row.
        self.links = LinkDelegate(self)
        self.links.activated.connect(workspace.go_to)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        if start.made:
            self._heading(tr("With these fixes"))
        for text in start.made:
            self._line(text)
        for text in start.refused:
            self._line(text, "warning")
        if designed.conflicts:
            self._heading(tr("Conflicts"))
        for conflict in designed.conflicts:
            self._line(conflict.message, "error", conflict.objects)
            if conflict.fix:
                self._offer(conflict.fix)
        if proposals := proposed_substations(designed.plan):
            self._heading(tr("To be confirmed"))
        for text in proposals:
            self._line(text, "warning")
        if altered := alterations(workspace.plan, designed.plan):
            self._heading(tr("Changes"))
        for each in altered:
            self._line(each.message, "warning" if each.overrides else "", each.objects)
        self._heading(tr("The plan afterwards"))
        self._line(tr("Checking and rating…"))
        self.bill = BillTable(bill(workspace.plan, designed))
        self._bill_item = self._widget(self.bill)
        self._next_row -= 1  # What remains matters most, so it goes above the bill.
        self.currentItemChanged.connect(self._reveal)
        self.itemClicked.connect(self._reveal)

    def show_judged(self, findings: list[Finding], ratings: list[Rating]) -> None:
        self._remove_last_line()
        open_findings = [finding for finding in findings if finding.severity != "info" and not finding.waived]
        severities, verdicts = Counter(f.severity for f in open_findings), Counter(r.verdict for r in ratings)
        text = tr("Errors: {errors}. Warnings: {warnings}")
        self._line(text.format(errors=severities["error"], warnings=severities["warning"]))
        if ratings:
            self._line(_counts((v, verdicts[v]) for v in reversed(_VERDICTS) if verdicts[v]))
        if any(rating.assumed for rating in ratings):
            self._line(tr("Ratings rest on assumed values."))
        lines = [(f.message, f.severity, f.objects, f.stretches) for f in open_findings]
        lines += [
            (
                _rating_line(r),
                status,
                (r.circuit_id,),
                (),
            )
            for r in sorted(ratings, key=lambda rating: _VERDICTS.index(rating.verdict))
            if r.verdict != "pass" and (status := "warning" if r.verdict == "marginal" else "error")
        ]
        lines.sort(key=lambda line: line[1] != "error")
        for line in lines[:_MAX_LINES]:
            self._line(*line)
        if len(lines) > _MAX_LINES:
            self._line(tr("and {count} more").format(count=len(lines) - _MAX_LINES))

    def show_unjudged(self, cause: str) -> None:
        self._remove_last_line()
        self._line(tr("Not judged. {cause}").format(cause=cause), "error")

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._bill_item.setSizeHint(QSize(1, self.bill.heightForWidth(self.viewport().width())))
        super().resizeEvent(event)

    def _remove_last_line(self) -> None:
        self._next_row -= 1
        self.takeItem(self._next_row)

    def _offer(self, fix: Fix) -> None:
        self._line(compose(tr("Fix: {fix}"), fix=fix.label))
        self.fix_buttons.append(button := QPushButton(tr("Preview with this fix")))
        button.clicked.connect(lambda: self.fix_chosen.emit(fix))
        self._widget(button)

    def _widget(self, widget: QWidget) -> QListWidgetItem:
        item = self._line("")
        item.setSizeHint(QSize(1, widget.sizeHint().height()))
        self.setItemWidget(item, widget)
        return item

    def _heading(self, text: str) -> None:
        item = self._line(text)
        font = item.font()
        font.setBold(True)
        item.setFont(font)

    def _line(
        self, text: str, status: str = "", ids: Sequence[str] = (), stretches: Sequence[Stretch] = ()
    ) -> QListWidgetItem:
        content, theme = LinkedText(text), self._workspace.theme
        item = QListWidgetItem(content.plain)
        item.setData(LINKED_TEXT, content)
        if status:
            item.setIcon(theme.icon(status, theme.status(status)))
        if ids or stretches:
            self._places[self._next_row] = (ids, stretches)
        else:
            item.setFlags(Qt.ItemFlag.ItemIsEnabled)
        self.insertItem(self._next_row, item)
        self._next_row += 1
        return item

    def _reveal(self, item: QListWidgetItem | None) -> None:
        if item and (place := self._places.get(self.row(item))):
            self._workspace.reveal(*place)


def _rating_line(rating: Rating) -> str:
    name = joined([rating.name]).linked(rating.circuit_id)
    return joined((name, joined((f"{tr_key(rating.verdict)}.", *rating.reasons[:1]))), ": ")


def _counts(counts: Iterable[tuple[str, int]]) -> str:
    return "\n".join(f"{tr_key(key)}: {count}" for key, count in counts)
