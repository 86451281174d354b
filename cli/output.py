"""The forms in which the commands print results: JSON, tables in columns, and counts."""

import json
from collections.abc import Collection, Iterable, Sequence

import msgspec

from ..model.core.text_format import single_spaced


def print_json(document: object) -> None:
    """A record or dataclass becomes an object, and a message its English text."""
    print(json.dumps(document, indent=2, allow_nan=False, default=_fields))


def _fields(record: object) -> object:
    return msgspec.to_builtins(record, enc_hook=_plain)


def _plain(value: object) -> str | float:
    """msgspec refuses subclasses of the built-in types: messages, and numpy's numbers."""
    if isinstance(value, str):
        return str(value)
    if isinstance(value, float):
        return float(value)
    raise TypeError(f"JSON cannot hold a {type(value).__name__}")


def table_lines(rows: Iterable[Sequence[str]], right: Collection[int] = ()) -> list[str]:
    """One line for each row, with the cells in columns. `right` has the numbers of the right-aligned columns.

    A row may be shorter than the others, and an empty row gives an empty line.
    """
    table = [[single_spaced(cell) for cell in row] for row in rows]
    columns = range(max(map(len, table), default=0))
    widths = [max(len(row[column]) for row in table if column < len(row)) for column in columns]
    return [
        "  ".join(
            cell.rjust(widths[column]) if column in right else cell.ljust(widths[column])
            for column, cell in enumerate(row)
        ).rstrip()
        for row in table
    ]


def counted(count: int, noun: str) -> str:
    """As in "1 circuit" and "2 circuits". The commands speak only English."""
    return f"{count} {noun}{'' if count == 1 else 's'}"
