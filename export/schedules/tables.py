"""A cabinet's schedule and terminal strip as rows of cells, under their headings."""

from ...model.numbering.register import CORES, TERMINALS
from ..drawing.text_metrics import one_line
from .cabinet import COLUMNS, Schedule, ScheduleItem, ScheduleRow, strip
from .strings import Strings

Cell = str | float

VALUES = {"transformer": "T (V)", "capacitor": "C (µF)", "resistor": "R (Ω)"}


def cabinet_name(schedule: Schedule, strings: Strings) -> str:
    if schedule.cabinet is None:
        return strings["no_cabinet"]
    return one_line(schedule.cabinet.name) or f"{strings['unnamed_cabinet']} {schedule.number}"


def decimal_comma(value: float) -> str:
    return f"{value:.10g}".replace(".", ",")


def labels_of(row: ScheduleRow, kind: str) -> str:
    return " ".join(item.label for item in row.items if item.part.kind == kind)


def items_with_value(row: ScheduleRow, kind: str) -> list[ScheduleItem]:
    return [item for item in row.items if item.part.kind == kind and item.value is not None]


def schedule_table(rows: list[ScheduleRow], strings: Strings) -> list[list[Cell]]:
    wiring = (strings[key] for key in ("cable_no", "terminals", "cores", "cable_m", "cable_mm2"))
    headings: list[Cell] = [strings["circuit"], *COLUMNS.values(), "TPR", strings["end"], strings["type"]]
    headings += [*VALUES.values(), *wiring, strings["other"], "Id", strings["remark"]]
    return [headings, *(_cells(row, strings) for row in rows)]


def _cells(row: ScheduleRow, strings: Strings) -> list[Cell]:
    values: list[Cell] = []
    for kind in VALUES:
        figures = [item.value or 0.0 for item in items_with_value(row, kind)]
        values.append(figures[0] if len(figures) == 1 else " / ".join(map(decimal_comma, figures)))
    return [
        row.name,
        *(labels_of(row, kind) for kind in COLUMNS),
        labels_of(row, "repeater"),
        strings[row.role],
        one_line(row.circuit.record.type) if row.circuit else "",
        *values,
        row.labels.get("cable", ""),
        *(", ".join(row.labels[key] for key in keys if row.labels) for keys in (TERMINALS, CORES)),
        row.end.cable_m,
        row.end.cable_mm2,
        other_parts(row, strings),
        row.end.id,
        ", ".join(filter(None, (problem_text(row, strings), _defaults(row, strings)))),
    ]


def other_parts(row: ScheduleRow, strings: Strings) -> str:
    """Whatever the columns have no room for."""
    texts = []
    for item in row.items:
        kind = item.part.kind
        value = "" if kind in VALUES or item.value is None else f"{item.value:g} {item.unit}"
        if value or item.rating or (kind not in COLUMNS and kind != "repeater"):
            texts.append(" ".join(filter(None, (item.label or strings[kind], value, item.rating))))
    return ", ".join(texts)


def problem_text(row: ScheduleRow, strings: Strings) -> str:
    problems = []
    if row.circuit is None or row.circuit.invalid_reason:
        problems.append(
            strings["outside" if not row.circuit else "flawed" if row.circuit.type else "unknown_type"]
        )
    if row.twice:
        problems.append(f"{strings['twice']}: {' '.join(row.labels[key] for key in row.twice)}")
    return ", ".join(problems)


def _defaults(row: ScheduleRow, strings: Strings) -> str:
    unset = [i.label or strings[i.part.kind] for i in row.items if i.value is not None and not i.chosen]
    return f"{strings['default']}: {' '.join(unset)}" if unset else ""


def strip_table(schedule: Schedule, strings: Strings) -> list[list[Cell]]:
    table: list[list[Cell]] = [[strings[key] for key in ("destination", "terminal", "cable_no", "core")]]
    for cable in strip(schedule):
        table.extend([row.destination, terminal, cable.label, core] for terminal, core, row in cable.cores)
    return table
