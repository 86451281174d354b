"""Edits one circuit type, rail profile or rule set. Its pages follow from the record's declaration."""

from collections.abc import Callable
from typing import Any

from msgspec import inspect, structs
from PySide6.QtWidgets import (
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QScrollArea,
    QStackedWidget,
    QWidget,
)

from ....model.core.errors import EditError
from ....model.core.plan import Plan
from ....model.core.records import Definition
from ....model.definitions.custom import RECORDS, Kind, available, from_table, to_table
from ....model.editing.defining import define
from ....model.rules import limit_titles
from ....model.rules.records import Limit
from ...i18n.text import tr, tr_key, tr_noop
from ...state.workspace import Workspace
from .columns import GridColumn, caption, unwrapped
from .grid import Grid
from .modal import EditDialog

Path = tuple[str, ...]

_CHAIN = tr_noop(
    "From the source or the relay's coil towards the rails. Each cell names a value or a setting."
)
_HINTS = {
    "values": tr_noop(
        "To replace an assumed value, enter the maker's, then give its standing and its source."
    ),
    "settings": tr_noop("What is chosen for each circuit, by hand or by adjusting."),
    "chain": _CHAIN,
    "bond": _CHAIN,
    "loop": tr_noop("Of both rails, go and return. Direct current comes first."),
    "limits": tr_noop("An empty value leaves a rule out, where it is optional."),
    "severities": tr_noop("By the key of a check, such as fouling."),
    "sources": tr_noop("By the key of a check, for the findings that no limit gives a source."),
}
_REFERENCES: dict[str, Kind] = {
    "rail_profile": "rail_profile",
    "single_rail_type": "circuit_type",
    "double_rail_type": "circuit_type",
}
# The limits that a rule set may leave out, and still has.
_DEFAULT_LIMITS: dict[str, Any] = {
    field.name: {"value": field.default.value, "source": field.default.source}
    for field in structs.fields(RECORDS["rule_set"])
    if isinstance(field.default, Limit)
}


class DefinitionDialog(EditDialog):
    def __init__(self, parent: QWidget, workspace: Workspace, definition: Definition) -> None:
        super().__init__(parent, workspace, f"{tr_key(definition.kind)}: {definition.name}")
        self._definition, self._table = definition, to_table(definition)
        self._readers: dict[Path, Callable[[], Any]] = {}
        self.grids: dict[Path, Grid] = {}
        self.fields: dict[Path, QLineEdit | QComboBox] = {}
        self.index, self._pages = QListWidget(), QStackedWidget()
        general, scroll = QWidget(), QScrollArea(widgetResizable=True)
        self._form = QFormLayout(general)
        self._add_page(tr("General"), scroll)
        if definition.kind == "rule_set":
            self._add_limits()
        self._add_record(inspect.type_info(RECORDS[definition.kind]), (), self._table)
        scroll.setWidget(general)
        if definition.kind == "rail_profile":
            self.grids["loop",].edited.connect(self._mark_assumed)
        self.index.setFixedWidth(self.index.sizeHintForColumn(0) + 36)
        self.index.currentRowChanged.connect(self._pages.setCurrentIndex)
        self.index.setCurrentRow(0)
        row = QHBoxLayout()
        row.addWidget(self.index)
        row.addWidget(self._pages)
        self.column.insertLayout(0, row, 1)
        self.resize(1000, 600)

    def edit(self, plan: Plan) -> Plan:
        table = to_table(self._definition)
        for path, read in self._readers.items():
            holder = table
            for name in path[:-1]:
                holder = holder[name]
            holder[path[-1]] = read()
        if limits := self.grids.get(("limits",)):
            for name, row in zip(limit_titles(), limits.rows(), strict=True):
                limit = None if row["value"] is None else {"value": row["value"], "source": row["source"]}
                if name in _DEFAULT_LIMITS and limit in (None, _DEFAULT_LIMITS[name]):
                    table.pop(name, None)
                else:
                    table[name] = limit
        return define(plan, from_table(table))

    def _add_page(self, title: str, page: QWidget) -> None:
        self.index.addItem(title)
        self._pages.addWidget(page)

    def _add_grid(
        self, path: Path, columns: list[GridColumn], rows: Any, fixed: tuple[str, ...] = ()
    ) -> Grid:
        title, hint = ": ".join(map(caption, path)), tr(_HINTS.get(path[-1], ""))
        self.grids[path] = grid = Grid(title, columns, rows, hint, fixed)
        self._add_page(title, grid)
        return grid

    def _add_limits(self) -> None:
        columns = [
            GridColumn("limit", tr("Limit"), inspect.StrType()),
            GridColumn("value", tr("Value"), inspect.FloatType(), optional=True),
            GridColumn("source", tr("Source"), inspect.StrType()),
        ]
        limits = _DEFAULT_LIMITS | self._table
        rows = ({"limit": tr(title), **(limits.get(name) or {})} for name, title in limit_titles().items())
        self._add_grid(("limits",), columns, rows, ("limit",))

    def _add_record(self, record: inspect.Type, above: Path, table: dict[str, Any]) -> None:
        assert isinstance(record, inspect.StructType)
        for field in record.fields:
            column, path = GridColumn.of(field), (*above, field.name)
            declared, value = column.type, table.get(field.name, column.default)
            if path == ("name",) or field.name in limit_titles():
                continue
            if isinstance(declared, inspect.StructType):
                if value is not None:  # A part that the original lacks, such as coding, comes from another.
                    self._add_record(declared, path, value)
            elif isinstance(declared, inspect.DictType):
                self._add_mapping(path, unwrapped(declared.value_type)[0], value or {})
            elif isinstance(declared, inspect.VarTupleType) and isinstance(
                declared.item_type, inspect.StructType
            ):
                columns = list(map(GridColumn.of, declared.item_type.fields))
                self._readers[path] = self._add_grid(path, columns, value or ()).rows
            else:
                self._add_field(path, column, value)

    def _add_mapping(self, path: Path, entry: inspect.Type, table: dict[str, Any]) -> None:
        is_record = isinstance(entry, inspect.StructType)
        columns = (
            list(map(GridColumn.of, entry.fields)) if is_record else [GridColumn("entry", tr("Value"), entry)]
        )
        columns.sort(key=lambda column: column.name == "source")
        rows = ({"key": key, **(value if is_record else {"entry": value})} for key, value in table.items())
        grid = self._add_grid(path, [GridColumn("key", tr("Name"), inspect.StrType()), *columns], rows)

        def read() -> dict[str, Any]:
            entries: dict[str, Any] = {}
            for row in grid.rows():
                if (key := row.pop("key")) in entries:
                    raise EditError(tr("{place}: {name} occurs twice").format(place=grid.title, name=key))
                entries[key] = row if is_record else row["entry"]
            return entries

        self._readers[path] = read

    def _add_field(self, path: Path, column: GridColumn, value: Any) -> None:
        title, offered = ": ".join(map(caption, path)), list(column.choices)
        if kind := _REFERENCES.get(column.name):
            offered = list(dict.fromkeys((*available(kind, self.workspace.plan.header), value)))
        if offered:
            box = self.fields[path] = QComboBox()
            box.addItems(offered)
            box.setCurrentText(column.show(value))
            text = box.currentText
        else:
            line = self.fields[path] = QLineEdit(column.show(value))
            if isinstance(column.type, inspect.VarTupleType):
                line.setPlaceholderText(tr("Separated by semicolons"))
            text = line.text
        self._form.addRow(title, self.fields[path])
        self._readers[path] = lambda: column.read(text(), title)

    def _mark_assumed(self) -> None:
        """Changed figures no longer come from the cited source."""
        source, standing = self.fields["source",], self.fields["standing",]
        assert isinstance(source, QLineEdit) and isinstance(standing, QComboBox)
        if source.text() == self._table["source"]:
            source.clear()
            standing.setCurrentText(tr_key("assumed"))
