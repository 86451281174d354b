"""What a column means, from its heading in English, Dutch, Norwegian or Swedish."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from ..catalogue import EndRole, circuit_types
from ..catalogue.keys import CODE_OHM, CODE_PHASE_DEG, CODE_UF, CODE_V, LOCAL_V, TEST_SHUNT_OHM
from ..core.plan import Plan
from ..core.records import Circuit, CircuitEnd
from .cells import CellRow, normalised
from .quantities import is_unit

# Columns that say which object a row is about.
KEYS = ("circuit", "end", "id")
# Those of an OA schedule, which mean the setting of that part at the row's end.
PARTS = ("transformer", "capacitor", "resistor")
UNITS = {"frequency_hz": "Hz", "cable_m": "m", "cable_mm2": "mm²"}
TEXTS = (*KEYS, "type", "cabinet")
# What stands under one of these in an OA workbook is derived, and repeats what the rows above it set.
FOR_READING = {
    "en": "For reading: Twinrail does not import what follows.",
    "nl": "Ter inzage: Twinrail leest het volgende niet in.",
    "no": "Til informasjon: Twinrail leser ikke inn det som følger.",
    "sv": "För kännedom: Twinrail läser inte in det som följer.",
}

_WORDS = {
    "circuit": "circuit, track circuit, section, name, circuit name, sectie, sectienaam, naam, "
    "spoorstroomloop, spoorsectie, sporfelt, sporavsnitt, felt, navn, spårledning, sektion, namn",
    "end": "end, role, side, einde, uiteinde, zijde, kant, ende, ände, sida",
    "id": "id, object id",
    "type": "type, circuit type, soort, sectietype, sporfelttype, typ, spårledningstyp",
    "frequency_hz": "frequency, freq, frequentie, frekvens",
    "cabinet": "cabinet, kast, relaiskast, skap, apparatskap, skåp, apparatskåp, kur",
    "cable_m": "cable, cable length, kabel, kabellengte, lengte kabel, kabellengde, kabellängd",
    "cable_mm2": "cable core, core, cross section, cable cross section, doorsnede, aderdoorsnede, "
    "kabeldoorsnede, tverrsnitt, kabeltverrsnitt, area, kabelarea, ledararea, tvärsnitt",
    "transformer": "voltage, spanning, spenning, spänning",
    "capacitor": "capacitor, capacitance, condensator, capaciteit, kondensator, kapasitans, kapacitans",
    "resistor": "resistor, resistance, weerstand, motstand, motstånd, resistans",
    LOCAL_V: "lokale spanning, lokaalspanning, lokalspenning, lokalspänning, lokal spenning",
    TEST_SHUNT_OHM: "testshunt, proefshunt, prøveshunt, provshunt",
    CODE_V: "codespanning, kodespenning, kodspänning",
    CODE_OHM: "codeweerstand, kodemotstand, kodmotstånd",
    CODE_UF: "codecondensator, kodekondensator, kodkondensator",
    CODE_PHASE_DEG: "codefase, kodefase, kodfas",
}
_ROLES: dict[EndRole, str] = {
    "feed": "feed, supply, voeding, voedings, mating, matings, mate, tilførsel, tilførsels, matning, "
    "matnings, batteri",
    "relay": "relay, relais, relé, retur, relä, upptag, upptags, return",
}
_SYMBOLS = {"t": "transformer", "u": "transformer", "c": "capacitor", "r": "resistor"}
_SUFFIXES = {"transformer": "v", "capacitor": "uf", "resistor": "ohm"}
_PLAIN = str.maketrans("éèëäæåøö", "eeeaaaoo")
_BRACKETS = re.compile(r"(.*?)[(\[]([^()\[\]]*)[)\]][ :*]*", re.DOTALL)
_LAST_WORD = re.compile(r"(.*?)(?:\s+(?:in|i))?[\s,/_]+([^\s,/_]+)", re.DOTALL)


def _plain(text: str) -> str:
    return "".join(filter(str.isalnum, normalised(text))).translate(_PLAIN)


_ROLE_WORDS: dict[str, EndRole] = {
    _plain(word + end): role
    for role, words in _ROLES.items()
    for word in words.split(", ")
    for end in ("", *_WORDS["end"].split(", "))
}


class Column(NamedTuple):
    """What a column sets, and the unit that its heading gives."""

    field: str  # A field of the plan's records, one of `KEYS` or `PARTS`, or the name of a setting.
    role: EndRole | None = None  # As in "Feed cable".
    unit: str = ""


def role_of(text: str) -> EndRole | None:
    return _ROLE_WORDS.get(_plain(text))


@cache
def _vocabulary() -> dict[str, Column]:
    known: dict[str, Column] = {}
    for field, words in _WORDS.items():
        for word in map(_plain, (*words.split(", "), field)):
            known[word] = Column(field)
            for name, role in _ROLE_WORDS.items():
                if field in PARTS:
                    known[name + word] = known[word + name] = Column(f"{role}_{_SUFFIXES[field]}")
                elif field in ("cabinet", "cable_m", "cable_mm2"):
                    known[name + word] = known[word + name] = Column(field, role)
    # It is the Dutch word for any equipment cabinet.
    known["relaiskast"] = Column("cabinet")
    return known


class Headings:
    """Gives the `column` of a heading, or None. It knows the settings of every type that the plan can use."""

    def __init__(self, plan: Plan) -> None:
        kinds = circuit_types(plan).values()
        names = {name for kind in kinds for name in (*kind.values, *kind.settings)}
        names.update(name for owner in (*plan.all(Circuit), *plan.all(CircuitEnd)) for name in owner.settings)
        self._names = names - {*_WORDS.keys() - {n for kind in kinds for n in kind.settings}}
        known = {_plain(name): Column(name) for name in sorted(self._names)}
        for kind in reversed(kinds):
            known |= {_plain(setting.title): Column(name) for name, setting in kind.settings.items()}
        self._known = known | _vocabulary()
        self.column = lru_cache(maxsize=4096)(self._column)

    def of_row(self, row: CellRow) -> dict[int, Column]:
        """By position. Empty unless the row names objects and something to set."""
        columns = {
            x: column
            for x, cell in enumerate(row.cells)
            if isinstance(cell, str) and 0 < len(cell) < 300 and (column := self.column(cell))
        }
        fields = {column.field for column in columns.values()}
        return columns if fields & {"circuit", "id"} and fields - set(KEYS) else {}

    def _column(self, heading: str) -> Column | None:
        if heading in self._names:
            return Column(heading)
        heading = unicodedata.normalize("NFKC", heading)
        if match := _BRACKETS.fullmatch(heading):
            title, unit = match[1].strip(), match[2].strip()
            if (column := self._titled(title)) and not role_of(unit):
                return column._replace(unit=unit) if column.field != "cable_m" else _cable(column, unit)
            if is_unit(unit) and _plain(title) in _SYMBOLS:
                return Column(_SYMBOLS[_plain(title)], None, unit)
        if column := self._titled(heading):
            return column
        match = _LAST_WORD.fullmatch(heading)
        if match and is_unit(match[2]) and (column := self._titled(match[1])):
            return column._replace(unit=match[2]) if column.field != "cable_m" else _cable(column, match[2])
        return None

    def _titled(self, title: str) -> Column | None:
        return Column(title) if title in self._names else self._known.get(_plain(title))


def _cable(column: Column, unit: str) -> Column:
    """The unit tells a cable's core from its length."""
    return Column("cable_mm2" if normalised(unit) == "mm2" else "cable_m", column.role, unit)
