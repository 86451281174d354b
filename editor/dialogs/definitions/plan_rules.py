"""Changes the limits and severities of the rule set, for one plan."""

from typing import get_args

from msgspec import inspect
from PySide6.QtWidgets import QTabWidget, QWidget

from ....model.core.plan import Plan
from ....model.core.records import Severity
from ....model.core.text_format import source_text
from ....model.edits import change_header
from ....model.rules import CHECK_KEYS, limit_titles, rule_sets
from ...i18n.text import tr, tr_key, tr_message
from ...state.workspace import Workspace
from .columns import GridColumn
from .grid import Grid
from .modal import EditDialog


class PlanRulesDialog(EditDialog):
    def __init__(self, parent: QWidget, workspace: Workspace) -> None:
        super().__init__(parent, workspace, tr("Limits and severities"))
        header, text, number = workspace.plan.header, inspect.StrType(), inspect.FloatType()
        rules = rule_sets(header)[header.rules]
        limits = {name: getattr(rules, name) for name in limit_titles()}
        self.limits = Grid(
            tr("Limits"),
            [
                GridColumn("limit", tr("Limit"), text),
                GridColumn("own", tr("This plan"), number, optional=True),
                GridColumn("ruled", tr("Rule set"), number, optional=True),
                GridColumn("cited", tr("Source"), text),
            ],
            (
                {"limit": tr(limit_titles()[name]), "own": header.limits.get(name)}
                | ({"ruled": limit.value, "cited": tr_message(source_text(limit.source))} if limit else {})
                for name, limit in limits.items()
            ),
            tr("Where “This plan” is empty, the rule set applies: {title}.").format(title=tr(rules.title)),
            ("limit", "ruled", "cited"),
        )
        defaults = {key: tr_key(severity) for key, severity in rules.severities.items()}
        self.severities = Grid(
            tr("Severities"),
            [
                GridColumn("check", tr("Check"), text),
                GridColumn("own", tr("This plan"), inspect.LiteralType(get_args(Severity)), optional=True),
                GridColumn("ruled", tr("Rule set"), text),
            ],
            (
                {
                    "check": key,
                    "own": header.severities.get(key),
                    "ruled": defaults.get(key, tr("By the finding")),
                }
                for key in CHECK_KEYS
            ),
            tr("A severity applies to every finding of its check. It hides none, and changes no rating."),
            ("check", "ruled"),
        )
        self.tabs = QTabWidget()
        for grid in (self.limits, self.severities):
            self.tabs.addTab(grid, grid.title)
        self.column.insertWidget(0, self.tabs, 1)
        self.resize(900, 640)

    def edit(self, plan: Plan) -> Plan:
        limits, severities = (
            {key: row["own"] for key, row in zip(keys, grid.rows(), strict=True) if row["own"] is not None}
            for keys, grid in ((limit_titles(), self.limits), (CHECK_KEYS, self.severities))
        )
        return change_header(plan, limits=limits, severities=severities)
