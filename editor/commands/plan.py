"""The Plan menu: the long jobs that complete a plan."""

from collections.abc import Callable

from ...model import edits
from ...model.core.plan import Plan
from ...model.core.progress import Progress
from ...model.core.records import Circuit, CircuitEnd, Node, Track
from ...model.topology.track_layout import forks
from ...solver.adjuster.result import Adjustment
from ...solver.adjuster.run import adjust_and_report
from ..dialogs.definitions.library import LibraryDialog
from ..dialogs.definitions.plan_rules import PlanRulesDialog
from ..dialogs.design.review import start_design
from ..i18n.text import tr
from ..panels.circuit.adjusted import show_adjustments
from .command import Command, Menu, Shell


def menu() -> Menu:
    return Menu(
        tr("&Plan"),
        (
            Command(
                "design",
                tr("Design the bonding and settings"),
                start_design,
                "design",
                ("Ctrl+D",),
                enabled=lambda w: bool(w.workspace.plan.all(Track)),
                detail=lambda w: tr("selection") if w.workspace.selection.ids else tr("whole plan"),
                toolbar="main",
                context=True,
            ),
            Command(
                "detail",
                tr("Bond by hand in the detail"),
                lambda w: w.workspace.detail_requested.emit(_selected_junctions(w)[0]),
                enabled=lambda w: len(_selected_junctions(w)) == 1,
                context=True,
            ),
            Command(
                "adjust",
                tr("Adjust settings"),
                _adjust,
                "adjust",
                ("Ctrl+J",),
                enabled=lambda w: bool(w.workspace.plan.all(Circuit)),
                detail=lambda w: tr("selected circuits") if _selected_circuits(w) else tr("all circuits"),
                toolbar="main",
                context=True,
            ),
            Command(
                "tidy",
                tr("Tidy: redraw as a schematic"),
                lambda w: _edit_in_background(w, tr("Tidy"), lambda plan, _: edits.tidy(plan), w.canvas.fit),
                enabled=lambda w: bool(w.workspace.plan.all(Track)),
            ),
            Command(
                "confirm",
                tr("Confirm guesses"),
                _confirm,
                enabled=lambda w: any(record.guessed for record in w.workspace.selection.records),
                context=True,
            ),
            Command("refresh", tr("Check and rate again"), _refresh, "rate", ("F5",)),
            None,
            Command(
                "plan_rules",
                tr("Limits and severities…"),
                lambda w: PlanRulesDialog(w.widget, w.workspace).open(),
            ),
            Command(
                "definitions",
                tr("Types, rails and rule sets…"),
                lambda w: LibraryDialog(w.widget, w.workspace).open(),
            ),
        ),
    )


def _confirm(window: Shell) -> None:
    ids = tuple(window.workspace.selection.ids)
    window.workspace.edit(tr("Confirm guesses"), lambda plan: edits.confirm(plan, ids))


def _refresh(window: Shell) -> None:
    for result in window.workspace.results:
        result.refresh()


def _selected_circuits(window: Shell) -> list[str]:
    workspace = window.workspace
    records = (r for r in workspace.selection.records if isinstance(r, Circuit | CircuitEnd))
    return sorted({c.id for r in records for c in workspace.derived.sections.at(r.track, r.at_m).circuits})


def _adjust(window: Shell) -> None:
    ids = _selected_circuits(window) or [circuit.id for circuit in window.workspace.plan.all(Circuit)]
    report: list[Adjustment] = []

    def work(plan: Plan, progress: Progress) -> Plan:
        adjusted, report[:] = adjust_and_report(plan, ids, progress)
        return adjusted

    _edit_in_background(
        window, tr("Adjust settings"), work, lambda: show_adjustments(window.widget, window.workspace, report)
    )


def _edit_in_background(
    window: Shell,
    name: str,
    work: Callable[[Plan, Progress], Plan],
    then: Callable[[], None] = lambda: None,
) -> None:
    """Make a slow edit in the background. If the user edits meanwhile, their edit stands."""
    workspace, before = window.workspace, window.workspace.plan

    def done(after: Plan) -> None:
        if workspace.plan is not before:
            workspace.show_status(
                tr("{job}: the plan was edited meanwhile; run it again").format(job=name), refusal=True
            )
            return
        if after == before:
            workspace.show_status(tr("{job}: nothing to change").format(job=name))
        elif workspace.edit(name, lambda _: after):
            workspace.show_status(tr("{job}: done. Undo takes it all back").format(job=name))
        then()

    window.run_task(name, lambda progress: work(before, progress), done)


def _selected_junctions(window: Shell) -> list[str]:
    return [r.id for r in window.workspace.selection.records if isinstance(r, Node) and forks(r)]
