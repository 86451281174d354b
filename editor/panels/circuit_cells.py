"""What the circuits table shows, edits and copies for the values that the user enters."""

from collections.abc import Mapping
from typing import NamedTuple

from PySide6.QtCore import QLocale

from ...model.catalogue import CircuitType
from ...model.core.plan import Plan
from ...model.core.records import Circuit
from ...model.core.text_format import single_spaced
from ...model.spreadsheet.applying import GUESS_MARK
from ...model.spreadsheet.pasting import DEFAULT_MARK, NAME, ShownColumn
from ...model.spreadsheet.quantities import is_ambiguous
from ..i18n.text import tr
from ..widgets.editable_table import CellInput
from ..widgets.table import Cell

Types = Mapping[str, CircuitType]


class CircuitValue(NamedTuple):
    """One value of a circuit. It is None where the circuit's type has no such thing."""

    value: str | float | None
    default: bool = False
    guessed: bool = False


def setting_columns(plan: Plan, types: Types) -> list[ShownColumn]:
    """One for each setting of the types that the plan uses, and for any other that a circuit has."""
    titles: dict[str, str] = {}
    for used in sorted({circuit.type for circuit in plan.all(Circuit)} & types.keys()):
        for name, setting in types[used].settings.items():
            title = f"{tr(setting.title)} ({setting.unit})" if setting.unit else tr(setting.title)
            titles.setdefault(name, name if title in titles.values() else title)
    stray = {name for circuit in plan.all(Circuit) for name in circuit.settings} - titles.keys()
    titles |= {name: name for name in sorted(stray - {NAME, "type", "frequency_hz", "", "id", "end"})}
    return [ShownColumn(title, name) for name, title in titles.items()]


def value_of(circuit: Circuit, types: Types, field: str) -> CircuitValue:
    kind = types.get(circuit.type)
    if field == NAME:
        return CircuitValue(circuit.name)
    if field == "type":
        return CircuitValue(circuit.type, guessed=field in circuit.guessed)
    if field == "frequency_hz":
        entered, default = circuit.frequency_hz, kind and kind.frequencies_hz[0]
    else:
        setting = kind and kind.settings.get(field)
        entered, default = circuit.settings.get(field), setting and setting.default
    return CircuitValue(default if entered is None else entered, entered is None, field in circuit.guessed)


def shown_cell(circuit: Circuit, types: Types, field: str) -> Cell:
    value, default, guessed = value_of(circuit, types, field)
    if value is None:
        return Cell("–", figure=True, muted=True)
    text = value if isinstance(value, str) else f"{value:.10g}"
    text = tr("{value} (guess)").format(value=text) if guessed else text
    return Cell(text) if isinstance(value, str) else Cell(text, order=value, figure=True, muted=default)


def input_of(circuit: Circuit, types: Types, field: str) -> CellInput | None:
    value, default, _ = value_of(circuit, types, field)
    if isinstance(value, str):
        return CellInput(value, list(types) if field == "type" else ())
    if value is None:
        return None
    text, kind = f"{value:.10g}", types.get(circuit.type)
    if field == "frequency_hz":
        return CellInput(text, [f"{hz:.10g}" for hz in kind.frequencies_hz] if kind else ())
    return CellInput("", placeholder=text) if default else CellInput(text)


def copied_value(circuit: Circuit, types: Types, field: str) -> str:
    """As a paste reads it back: a default stays a default, and a guess a guess."""
    value, default, guessed = value_of(circuit, types, field)
    if value is None:
        return ""
    text = value if isinstance(value, str) else copied_number(value)
    if guessed or default:
        return copied_text(f"{text} {GUESS_MARK if guessed else DEFAULT_MARK}")
    return copied_text(text) if isinstance(value, str) else text


def copied_number(value: float) -> str:
    """With the decimal mark that this computer's spreadsheet expects."""
    text = f"{value:.10g}"
    text += "0" * is_ambiguous(text)
    return text.replace(".", "," if QLocale.system().decimalPoint() == "," else ".")


def copied_text(text: str) -> str:
    """One cell, which a spreadsheet takes for neither a formula nor a date."""
    from ...export.schedules.workbook import csv_cell  # Its spreadsheet library is slow to load.

    text = csv_cell(single_spaced(text))
    return '"' + text.replace('"', '""') + '"' if text.startswith('"') else text
