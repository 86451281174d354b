"""An office's own symbols in a plan: keeping them, placing them, and letting them stand in for Twinrail's."""

from collections.abc import Iterable, Mapping
from itertools import count
from typing import Any

from msgspec.structs import replace

from ..core.errors import EditError
from ..core.messages import msg
from ..core.plan import Plan
from ..core.records import OfficeSymbol, OwnSymbol, PlacedSymbol, Point, Record
from .objects import add, change_header


def set_symbols(
    plan: Plan, symbols: Iterable[OfficeSymbol], stand_ins: Mapping[OwnSymbol, str] | None = None
) -> Plan:
    """Give the plan just these symbols. Of two with one name, whatever its case, the later counts.

    `stand_ins` names the one to draw for each of Twinrail's own, such as `{"RELAY": "B-relais"}`. Without
    it they stay as they are. Raises `EditError` if a symbol that is in use would be missing.
    """
    stand_ins = plan.header.stand_ins if stand_ins is None else stand_ins
    used = {*stand_ins.values(), *(placed.symbol for placed in plan.all(PlacedSymbol))}
    spelling = {name.casefold(): name for name in used}
    by_name = {each.name.casefold(): each for each in symbols}
    had = {each.name for each in plan.header.symbols} | set(stand_ins.values())
    if missing := [name for name in used & had if name.casefold() not in by_name]:
        raise EditError(msg("Symbol {name} is in use, so the plan must have it", name=min(missing)))
    kept = tuple(replace(by_name[key], name=spelling.get(key, by_name[key].name)) for key in sorted(by_name))
    return change_header(plan, symbols=kept, stand_ins=dict(sorted(stand_ins.items())))


def place_symbol(plan: Plan, name: str, point: Point, **fields: Any) -> Plan:
    """Place one of the plan's symbols on the sheet. `fields` are `angle_deg`, `scale` and `mirrored`."""
    if all(symbol.name != name for symbol in plan.header.symbols):
        raise EditError(msg("The plan has no symbol '{name}'", name=name))
    return add(plan, PlacedSymbol, symbol=name, x=point[0], y=point[1], **fields)


def bring_symbols(plan: Plan, part: Plan, records: list[Record]) -> tuple[Plan, list[Record]]:
    """Give the plan the symbols that these records of a copied part show, renamed where a name is taken."""
    wanted, names = {r.symbol for r in records if isinstance(r, PlacedSymbol)}, dict[str, str]()
    for symbol in (symbol for symbol in part.header.symbols if symbol.name in wanted):
        known = {each.name.casefold(): each for each in plan.header.symbols}
        renamed = (replace(symbol, name=f"{symbol.name[:190]}_{n}") if n > 1 else symbol for n in count(1))
        brought = next(each for each in renamed if known.get(each.name.casefold(), each) == each)
        plan, names[symbol.name] = set_symbols(plan, (*plan.header.symbols, brought)), brought.name
    return plan, [
        replace(r, symbol=names.get(r.symbol, r.symbol)) if isinstance(r, PlacedSymbol) else r
        for r in records
    ]
