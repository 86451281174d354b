"""The workbook's lists of the whole plan: circuits, readings, joints, bonds, cables and materials."""

from collections import Counter
from collections.abc import Iterator

from ...model.catalogue import track_data
from ...model.catalogue.keys import CABLE_OHM_MM2_KM, WIRE_OHM_KM
from ...model.core.errors import TwinrailError
from ...model.core.messages import Message, joined, msg_data, render
from ...model.core.plan import Plan, natural_key
from ...model.core.records import (
    Booster,
    ImpedanceBond,
    Joint,
    OnRail,
    Record,
    ReturnConductor,
    Substation,
    Terminal,
    Track,
    Wire,
    kind_of,
    other,
)
from ...model.numbering.register import normalised_label, transformer_of
from ...model.rules import sheet_language
from ...model.topology.derived import Derived, derive
from ...solver.analysis.probe import Prober
from ...solver.network.conditions import DRY, WET
from ...solver.network.relays import relay_model
from ...solver.rating.rate import Rating, rate
from ..drawing.text_metrics import one_line
from .cabinet import Schedule, position_label, track_label
from .strings import Strings
from .tables import Cell, cabinet_name

Table = list[list[Cell]]


def lists(plan: Plan, schedules: list[Schedule], strings: Strings) -> Iterator[tuple[str, str, Table]]:
    """Each with its title, and a note on how to read it. Messages are in the language of the sheets."""
    language = sheet_language(plan.header)
    for title, note, table in _lists(plan, schedules, strings):
        yield (
            title,
            note,
            [[one_line(render(c, language)) if isinstance(c, Message) else c for c in row] for row in table],
        )


def _lists(plan: Plan, schedules: list[Schedule], strings: Strings) -> Iterator[tuple[str, str, Table]]:
    derived, ratings = derive(plan), {rating.circuit_id: rating for rating in rate(plan)}
    yield strings["circuits"], "", _circuits(derived, ratings, strings)
    yield strings["readings"], f"{strings['nominal']}.", _readings(plan, schedules, ratings, strings)
    yield strings["joints"], f"{strings['sides']}.", _joints(derived, strings)
    yield strings["bonds"], f"{strings['sides']}.", _bonds(plan, strings)
    yield strings["cables"], "", _cables(schedules, strings)
    yield strings["materials"], "", _materials(plan, schedules, strings)


def _headings(strings: Strings, keys: str) -> list[Cell]:
    return [strings.get(key, key) for key in keys.split()]


def _figure(value: float | None, strings: Strings) -> Cell:
    return strings["unrated"] if value is None else float(f"{value:.4g}")


def _circuits(derived: Derived, ratings: dict[str, Rating], strings: Strings) -> Table:
    circuits = sorted(derived.circuits.all, key=lambda circuit: natural_key(circuit.name))
    settings = {name: s for c in circuits if c.type for name, s in c.type.settings.items()}
    titles = [f"{strings.get(name, s.title)} ({s.unit})".removesuffix(" ()") for name, s in settings.items()]
    table = [[*_headings(strings, "circuit type hz length verdict margin drop_shunt"), *titles]]
    table[0] += _headings(strings, "remark assumed")
    for circuit in circuits:
        rating, kind, hz = ratings[circuit.record.id], circuit.type, circuit.frequency_hz
        row: list[Cell] = [one_line(circuit.name), one_line(circuit.record.type), "" if hz is None else hz]
        row += [round(circuit.section.length_m, 1), strings[rating.verdict]]
        row += [_figure(rating.pickup_margin, strings), _figure(rating.drop_shunt_ohm, strings)]
        for name in settings:
            if not kind or name not in kind.settings:
                row.append("")
                continue
            ends = {"feed": circuit.feeds, "relay": circuit.relays}.get(kind.settings[name].end, ())
            end_settings = [end.settings for end in ends] or [{}]
            values = [kind.resolve(circuit.record.settings, each)[name] for each in end_settings]
            row.append(values[0] if len(set(values)) == 1 else " / ".join(f"{value:g}" for value in values))
        table.append([*row, joined(rating.reasons), joined(rating.assumed_titles, ", ")])
    return table


def _readings(plan: Plan, schedules: list[Schedule], ratings: dict[str, Rating], strings: Strings) -> Table:
    prober = Prober(plan)
    try:
        states = [prober.read(condition=condition).relays for condition in (DRY, WET)]
    except TwinrailError:
        states = []
    table: Table = []
    for schedule in schedules:
        for row in schedule.rows:
            if row.role != "relay" or not row.circuit:
                continue
            rating, levels, unit = ratings[row.circuit.record.id], [None] * 4, ""
            if states and rating.verdict != "unrated" and (kind := row.circuit.type):
                model = relay_model(prober.network.terminations[row.end.id])
                levels = [*(state[row.end.id].level for state in states), model.pick_up, model.drop_away]
                unit = kind.level_unit
            cells = [
                row.name,
                cabinet_name(schedule, strings),
                row.place or position_label(derive(plan), row.end),
                *(_figure(x, strings) for x in levels),
            ]
            table.append([*cells, unit, strings[rating.verdict], joined(rating.assumed_titles, ", ")])
    table.sort(key=lambda row: natural_key(str(row[0])))
    return [
        _headings(strings, "circuit cabinet place dry wet pick_up drop_away unit verdict assumed"),
        *table,
    ]


def _name(record: Record) -> str:
    return one_line(getattr(record, "name", ""))


def _place(plan: Plan, track_id: str, at_m: float, rail: str, strings: Strings) -> list[Cell]:
    """Track, kilometrage, position and rail."""
    track = plan.get(Track, track_id)
    positions = derive(plan).positions
    km = positions.kilometrage(track_id, at_m)
    falling = km is not None and not positions.ranges[track_id].rising
    side = other(rail) if falling and rail in ("left", "right") else rail
    return [
        track_label(derive(plan), track),
        "" if km is None else round(km, 4),
        round(at_m, 2),
        strings[side],
    ]


def _joints(derived: Derived, strings: Strings) -> Table:
    table: Table = []
    for joint in derived.plan.all(Joint):
        length_m = derived.plan.get(Track, joint.track).length_m
        sides = (
            derived.sections.at(joint.track, min(max(joint.at_m + m, 0), length_m)) for m in (-0.01, 0.01)
        )
        names = dict.fromkeys(one_line(circuit.name) for section in sides for circuit in section.circuits)
        place = _place(derived.plan, joint.track, joint.at_m, joint.rail, strings)
        table.append([_name(joint), *place, strings[joint.role], " | ".join(names)])
    table.sort(key=lambda row: (row[2] == "", row[2] or 0, natural_key(str(row[1])), row[3]))
    return [_headings(strings, "name track km position rail role circuits"), *table]


def _terminal(plan: Plan, end: Terminal, strings: Strings) -> list[Cell]:
    if isinstance(end, OnRail):
        return _place(plan, end.track, end.at_m, end.rail, strings)
    record = plan.objects[end.object]
    if isinstance(record, ImpedanceBond):
        return [
            *_place(plan, record.track, record.at_m, "tap", strings)[:3],
            f"{strings['tap']} {_name(record)}".strip(),
        ]
    return ["", "", round(end.at_m, 2), f"{strings[kind_of(record)]} {_name(record)}".strip()]


def _bonds(plan: Plan, strings: Strings) -> Table:
    ends = [
        f"{strings[end]}: {text}"
        for end in ("from", "to")
        for text in _headings(strings, "track km position rail")
    ]
    table = [[*_headings(strings, "name kind"), *ends, *_headings(strings, "count length ohm assumed")]]
    per_km = track_data().values[WIRE_OHM_KM]
    assumed = f"{per_km.value:g} {per_km.unit}" * (per_km.standing == "assumed")
    for wire in sorted(plan.all(Wire), key=kind_of):
        count, places = (
            1 + wire.doubled,
            (*_terminal(plan, wire.a, strings), *_terminal(plan, wire.b, strings)),
        )
        ohm = [_figure(per_km.value * wire.length_m / 1000 / count, strings), assumed]
        row = [_name(wire), strings[kind_of(wire)], *places, count, wire.length_m]
        table.append(row + (["", ""] if isinstance(wire, Booster) else ohm))
    blank = [*[""] * 4, 1, "", "", ""]
    for bond in plan.all(ImpedanceBond):
        place = _place(plan, bond.track, bond.at_m, "both", strings)
        table.append([_name(bond), strings["impedance_bond"], *place, *blank])
    for station in plan.all(Substation):
        cable = [1, station.length_m, _figure(per_km.value * station.length_m / 1000, strings), assumed]
        table.append(
            [_name(station), strings["substation"], *_terminal(plan, station.to, strings), *blank[:4], *cable]
        )
    return table


def _cables(schedules: list[Schedule], strings: Strings) -> Table:
    table = [_headings(strings, "cabinet cable_no destination cores cable_mm2 cable_m loop_ohm remark")]
    per_km = track_data().values[CABLE_OHM_MM2_KM].value
    for schedule in schedules:
        for row in sorted(schedule.rows, key=lambda row: natural_key(row.labels.get("cable", ""))):
            end, cable = (
                row.end,
                [cabinet_name(schedule, strings), row.labels.get("cable", ""), row.destination],
            )
            ohm = _figure(per_km / end.cable_mm2 * end.cable_m / 1000, strings)
            rest = (end.cable_m, ohm, "") if end.cable_m else ("", "", strings["no_length"])
            table.append([*cable, 2, end.cable_mm2, *rest])
    return table


def _materials(plan: Plan, schedules: list[Schedule], strings: Strings) -> Table:
    pieces, metres = Counter[tuple[str, str]](), dict[tuple[str, str], float]()

    def add_length(key: tuple[str, str], length_m: float) -> None:
        metres[key] = metres.get(key, 0.0) + length_m

    for schedule in schedules:
        transformers: set[str] = set()
        cables: dict[str, list[tuple[float, float]]] = {}
        for row in schedule.rows:
            cable = normalised_label(row.labels.get("cable", row.end.id))
            cables.setdefault(cable, []).append((row.end.cable_m, row.end.cable_mm2))
            pieces["terminal", ""] += 2
            for item in row.items:
                if item.part.kind == "transformer" and schedule.cabinet:
                    if transformer_of(item.label) in transformers:
                        continue
                    transformers.add(transformer_of(item.label))
                # A capacitor is bought by its value; resistors and transformers are set on site.
                size = joined((msg_data(item.part.title), item.rating), ", ")
                pieces[item.part.kind, item.text if item.part.kind == "capacitor" else size] += 1
        for pairs in cables.values():
            add_length(("cable", f"{2 * len(pairs)} × {max(mm2 for _, mm2 in pairs):g} mm²"), max(pairs)[0])
        pieces["cabinet", ""] += schedule.cabinet is not None
    pieces["joint", ""] = sum(len(joint.rails) for joint in plan.all(Joint))
    pieces.update((kind_of(r), "") for kind in (ImpedanceBond, Substation, Booster) for r in plan.all(kind))
    for wire in plan.all(Wire):
        if not isinstance(wire, Booster):
            pieces[kind_of(wire), ""] += 1 + wire.doubled
            add_length((kind_of(wire), strings["cable"]), wire.length_m * (1 + wire.doubled))
    for conductor in plan.all(ReturnConductor):
        add_length(("return_conductor", ""), conductor.length_m)
    table: Table = [
        [strings[kind].lower(), text, n, strings["pieces"]] for (kind, text), n in pieces.items() if n
    ]
    table += ([strings[kind], text, round(m, 1), "m"] for (kind, text), m in metres.items() if m)
    if unmeasured := sum(not row.end.cable_m for schedule in schedules for row in schedule.rows):
        table.append([strings["cable"], strings["no_length"], unmeasured, strings["pieces"]])
    table.sort(key=lambda row: natural_key(f"{row[0]} {row[1]}"))
    return [_headings(strings, "kind description count unit"), *table]
