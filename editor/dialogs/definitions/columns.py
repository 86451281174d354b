"""The fields of a definition's records, as text to edit. They come from the records' own declarations."""

from typing import Any, NamedTuple

from msgspec import NODEFAULT, inspect

from ....model.core.errors import EditError
from ...i18n.text import tr, tr_key, tr_noop

# Where a field's name would not do as its caption.
CAPTIONS = {
    "ohm": tr_noop("Resistance (Ω)"),
    "mh": tr_noop("Inductance (mH)"),
    "uf": tr_noop("Capacitance (µF)"),
    "hz": tr_noop("Frequency (Hz)"),
    "ohm_km": tr_noop("Loop impedance (Ω/km)"),
    "degrees": tr_noop("Angle (°)"),
    "frequencies_hz": tr_noop("Frequencies (Hz)"),
    "level_ohm": tr_noop("Level in volts across"),
    "over_m": tr_noop("Only over (m)"),
    "longest_m": tr_noop("Length under (m)"),
    "longest_with_return_conductor_m": tr_noop("With return conductor (m)"),
    "rail_gap_mm": tr_noop("Drawn gauge (mm)"),
    "traction_hz": tr_noop("AC traction (Hz)"),
    "cross_bond_every_bond": tr_noop("Cross bond at every impedance bond"),
}


def unwrapped(declared: inspect.Type) -> tuple[inspect.Type, bool]:
    """A type without its annotations, and whether it may be left out."""
    if isinstance(declared, inspect.Metadata):
        return unwrapped(declared.type)
    if isinstance(declared, inspect.UnionType):
        members = [member for member in declared.types if not isinstance(member, inspect.NoneType)]
        literals = tuple(
            v for member in members if isinstance(member, inspect.LiteralType) for v in member.values
        )
        optional = len(members) < len(declared.types)
        return inspect.LiteralType(literals) if literals else unwrapped(members[0])[0], optional
    return declared, False


def caption(name: str) -> str:
    return tr(CAPTIONS[name]) if name in CAPTIONS else tr_key(name)


class GridColumn(NamedTuple):
    """One field of a record: how its value is shown as text, and read back."""

    name: str
    title: str
    type: inspect.Type
    optional: bool = False
    default: Any = None

    @classmethod
    def of(cls, field: inspect.Field) -> "GridColumn":
        default = None if field.default is NODEFAULT else field.default
        return cls(field.name, caption(field.name), *unwrapped(field.type), default)

    @property
    def choices(self) -> dict[str, Any]:
        """The values on offer, by their text. Empty for free text."""
        by_text: dict[str, Any] = {}
        if isinstance(self.type, inspect.BoolType):
            by_text = {tr("Yes"): True, tr("No"): False}
        elif isinstance(self.type, inspect.LiteralType):
            by_text = {str(v).upper() if v in ("ac", "dc") else tr_key(str(v)): v for v in self.type.values}
        return by_text | {"": None} if by_text and self.optional else by_text

    def show(self, value: Any) -> str:
        if choices := self.choices:
            return next((text for text, offered in choices.items() if offered == value), next(iter(choices)))
        if isinstance(self.type, inspect.VarTupleType):
            return "; ".join(self._item.show(item) for item in value or ())
        return (
            "" if value is None else str(value).removesuffix(".0") if isinstance(value, float) else str(value)
        )

    def read(self, text: str, place: str) -> Any:
        """Takes a decimal comma too. Raises `EditError`."""
        text = text.strip()
        if choices := {key.casefold(): value for key, value in self.choices.items()}:
            if text.casefold() not in choices:
                cause = tr("{place}: it must be one of {choices}")
                raise EditError(cause.format(place=place, choices=", ".join(self.choices)))
            return choices[text.casefold()]
        if isinstance(self.type, inspect.VarTupleType):
            return [self._item.read(item, place) for item in text.split(";") if item.strip()]
        if isinstance(self.type, inspect.StrType):
            return text
        if not text and self.optional:
            return None
        try:
            number = float(text.replace(",", ".").replace("−", "-"))
        except ValueError as error:
            raise EditError(tr("{field} needs a number").format(field=place)) from error
        return int(number) if isinstance(self.type, inspect.IntType) and number.is_integer() else number

    @property
    def _item(self) -> "GridColumn":
        assert isinstance(self.type, inspect.VarTupleType)
        return GridColumn(self.name, self.title, *unwrapped(self.type.item_type))
