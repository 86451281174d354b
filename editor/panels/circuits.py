"""Lists the circuits with their ratings."""

from collections import Counter

from ...model.core.messages import joined
from ...model.core.plan import natural_key
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import derive
from ...solver.rating.rate import Rating
from ..i18n.text import tr, tr_message, tr_noop
from ..state.workspace import Workspace
from ..widgets.links import LinkLabel
from ..widgets.table import Cell, Row
from .results import ResultsPanel

# Each verdict's title and icon, the most severe first.
VERDICTS = {
    "fail": (tr_noop("Fail"), "error"),
    "unrated": (tr_noop("Unrated"), "unrated"),
    "marginal": (tr_noop("Marginal"), "warning"),
    "pass": (tr_noop("Pass"), "pass"),
}


class CircuitsPanel(ResultsPanel):
    key = "circuits"
    title = tr_noop("Circuits")

    def __init__(self, workspace: Workspace) -> None:
        titles = (tr("Circuit"), tr("Rating"), tr("Pick-up"), tr("Drop shunt"), tr("Coverage"), tr("Length"))
        super().__init__(workspace, workspace.ratings, (*titles, tr("Type")), stretch=6)
        self.table.spare = 6
        self.detail = LinkLabel(workspace)
        self.detail.setContentsMargins(8, 4, 8, 4)
        self.column.addWidget(self.detail)
        self.table.chosen.connect(self._reveal)
        workspace.ratings.changed.connect(self._explain)
        self._explain()

    def rows(self) -> list[Row]:
        ratings = self.workspace.ratings
        if ratings.plan is None or not ratings.value:
            return []
        circuits = {circuit.record.id: circuit for circuit in derive(ratings.plan).circuits.all}
        ordered = sorted(ratings.value, key=lambda r: (list(VERDICTS).index(r.verdict), natural_key(r.name)))
        return [_row(rating, circuits[rating.circuit_id]) for rating in ordered]

    def summary_text(self) -> str:
        ratings = self.workspace.ratings.value
        counts = Counter(str(rating.verdict) for rating in ratings)
        parts = [f"{tr(title)}: {counts[key]}" for key, (title, _) in VERDICTS.items() if counts[key]]
        if cautions := sum(len(rating.cautions) for rating in ratings):
            parts.append(tr("Cautions: {count}").format(count=cautions))
        if any(rating.assumed for rating in ratings):
            parts.append(tr("* rests on assumed values"))
        return "  ·  ".join(parts) or tr("No circuits yet: place a feed and a relay")

    def _reveal(self, rating: Rating) -> None:
        self._explain()
        self.workspace.go_to(rating.circuit_id, by_link=False)

    def _explain(self) -> None:
        rating: Rating | None = self.table.current
        lines = (*rating.reasons, *rating.cautions)[:2] if rating else ()
        self.detail.setVisible(bool(lines))
        self.detail.setEnabled(not self.result.stale)
        self.detail.set_message(joined(lines, "\n"))


def _figure(value: float | None, pattern: str) -> Cell:
    return Cell("–", figure=True) if value is None else Cell(pattern.format(value), order=value, figure=True)


def _row(rating: Rating, circuit: TrackCircuit) -> Row:
    title, icon = VERDICTS[rating.verdict]
    coverage = rating.broken_rail_coverage
    cells = (
        Cell(tr_message(rating.name)),
        Cell(
            tr(title) + " *" * bool(rating.assumed),
            icon,
            rating.verdict,
            list(VERDICTS).index(rating.verdict),
        ),
        _figure(rating.pickup_margin, "{:.2f} ×"),
        _figure(rating.drop_shunt_ohm, "{:.2f} Ω"),
        # Rounded down, so that 100 % means all of it.
        _figure(None if coverage is None else int(100 * coverage + 1e-9), "{} %"),
        _figure(circuit.section.length_m, "{:.0f} m"),
        Cell(circuit.record.type),
    )
    lines = [
        *map(tr_message, dict.fromkeys((*rating.reasons, *rating.cautions, *rating.notes))),
        tr("Type: {type}").format(type=circuit.record.type),
    ]
    if rating.assumed:
        lines.append(
            tr("* Assumed: {values}").format(values=", ".join(map(tr_message, rating.assumed_titles)))
        )
    return Row(rating.circuit_id, rating, cells, "\n".join(lines))
