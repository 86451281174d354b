"""Writes the generated parts of docs/reference/types.md. Run it after a change to the catalogue."""

import cmath
import csv
import math
import re
import tomllib
from pathlib import Path

from twinrail.model.catalogue import circuit_types, track_data
from twinrail.solver.analysis.single_circuit import calculate, straight_plan
from twinrail.solver.network.conditions import Condition
from twinrail.solver.network.faults import Break, read

ROOT = Path(__file__).parents[2]
PAGE = ROOT / "docs" / "reference" / "types.md"
# The report's greatest `relay_ohm` for se-dpl, by its whole length.
DPL_LIMITS = {2000: 35.4, 2500: 10.2, 3000: 4.8, 4000: 1.8}


def published(name):
    with (ROOT / "tests" / "data" / "reference" / name).open() as file:
        return [
            {key: text if key == "type" else float(text) if text else None for key, text in row.items()}
            for row in csv.DictReader(file)
        ]


def swedish_feed_ohm(row):
    """The relay's voltage is 1 / |a + b R| in the feed resistor R, so three solutions give the root."""

    def inverse_square(ohm):
        settings = {"relay_ohm": row["relay_ohm"], "feed_ohm": ohm}
        return (
            calculate(row["type"], row["length_m"], row["ballast_ohm_km"], None, settings).relay_level ** -2
        )

    low, middle, high = map(inverse_square, (0, 10, 20))
    a = (high - 2 * middle + low) / 200
    b = (middle - low) / 10 - 10 * a
    return (math.sqrt(b * b - 4 * a * (low - 2.2**-2)) - b) / (2 * a)


def dpl_break_v(length_m, relay_ohm):
    """The feed resistor for 2.2 V at 2 Ω·km, and the most that a break then leaves on the weaker relay.

    That is given with both rails leaking to earth, and with only one.
    """
    settings = calculate("se-dpl", length_m, 2, None, {"relay_ohm": relay_ohm}, "feed_ohm").settings
    plan = straight_plan(
        circuit_types()["se-dpl"], length_m, 2, settings | {"feed_v": 7.2}, 0, length_m / 2, ()
    )
    cuts = [Break("track", share * length_m, "left") for share in (0.2, 0.25, 0.3)]
    alike = [Condition(wetness, 0.143) for wetness in (0.1, 0.143, 0.3)]
    unlike = [Condition(0.0, 0.143, leaky=leg) for leg in (1, -1)]
    return settings["feed_ohm"], *(
        max(min(read(plan, "circuit", [cut], state).relay_level.values()) for cut in cuts for state in states)
        for states in (alike, unlike)
    )


def _table(headings, rows):
    lines = [" | ".join(map(str, ("", *row, ""))).strip() for row in (headings, *rows)]
    return "\n".join([lines[0], "|" + "---|" * len(headings), *lines[1:]])


def _overview():
    relays = {"phase": "two-phase", "polarity": "polarised", "magnitude": "blind to phase and polarity"}
    return _table(
        ("Type", "Rails", "Supply", "Feed", "Relay", "Traction", "Use"),
        [
            (
                f"`{kind.name}`",
                kind.rails,
                ("coded DC" if kind.coded else "DC") + (", battery" if kind.battery else "")
                if kind.direct_current
                else " or ".join(f"{hz:g}" for hz in kind.frequencies_hz) + " Hz",
                kind.feed_at,
                relays[kind.response],
                ", ".join(name if name == "none" else name.upper() for name in kind.traction),
                kind.use.replace("_", " "),
            )
            for kind in circuit_types().values()
        ],
    )


def _entries(kind):
    found = {}
    for name, s in kind.settings.items():
        span = f" ({s.minimum:g} to {s.maximum:g})" if s.minimum < s.maximum else ""
        found[name] = (f"{s.default:g} {s.unit}{span}", s.standing, s.source)
    return found | {
        n: (f"{q.value:g} {q.unit}".strip(), q.standing, q.source) for n, q in kind.values.items()
    }


def _values():
    kinds, parts = circuit_types(), []
    for name, kind in kinds.items():
        base = tomllib.loads((ROOT / f"model/catalogue/types/{name}.toml").read_text("utf-8")).get("based_on")
        same = _entries(kinds[base]) if base else {}
        rows = [(f"`{key}`", *entry) for key, entry in _entries(kind).items() if same.get(key) != entry]
        like = f" Its values are those of `{base}`{', but for these' if rows else ''}." if base else ""
        parts += [f"### {name}", f"{kind.title}.{like}"]
        parts += [_table(("Name", "Value", "Standing", "Source"), rows)] if rows else []
    return "\n\n".join(parts)


def _rails():
    def loop(rail):
        return "; ".join(
            f"{p.ohm_km:.3g}∠{p.degrees:.0f}° at {p.hz:g} Hz" if p.hz else f"{p.ohm_km:g} at DC"
            for p in rail.loop
        )

    rows = [(rail.name, loop(rail), rail.standing, rail.source) for rail in track_data().profiles]
    return _table(("Rail", "Loop impedance (Ω/km)", "Standing", "Source"), rows)


def _figures():
    rows = []

    def compare(title, pairs, relative=False):
        theirs, ours = max(pairs, key=lambda pair: abs(pair[1] - pair[0]) / (pair[0] if relative else 1))
        apart = f"{abs(ours / theirs - 1):.1%}" if relative else f"{abs(ours - theirs):.2g}"
        rows.append((title, len(pairs), f"{theirs:g}", f"{ours:.4g}", apart))

    def short(name, total_ohm, shunt, settings):  # These tables leave the rails out.
        return calculate(name, 0.01, (total_ohm or math.inf) * 1e-5, shunt and (shunt, 0.005), settings)

    def pick(row, *names):
        return {name: row[name] for name in names}

    pairs = []
    for row in published("nl-dc.csv"):
        found = short(
            "nl-dc", row["total_ballast_ohm"], row["shunt_ohm"], pick(row, "feed_v", "feed_ohm", "relay_ohm")
        )
        pairs.append((row["relay_current_a"], found.relay_current_a))
    compare("NS, direct current: relay current (A)", pairs)

    coils, columns = cmath.rect(2.9, math.radians(66)), {}
    for row in published("nl-single-rail.csv"):
        settings = pick(row, "feed_ohm", "relay_ohm") | {
            "coil_ohm": coils.real,
            "coil_mh": coils.imag / (0.1 * math.pi),
        }
        settings["feed_v"] = 0.2 / short("nl-single-rail-50", 3, None, settings | {"feed_v": 1}).relay_level
        clear, shunted = (
            short("nl-single-rail-50", 3, None, settings),
            short("nl-single-rail-50", None, 1, settings),
        )
        for title, key, ours in (
            ("feed voltage (V)", "feed_v", settings["feed_v"]),
            ("clear current (A)", "clear_current_a", clear.relay_current_a),
            ("clear angle (°)", "clear_angle_deg", clear.relay_angle_deg),
            ("shunted angle (°)", "shunted_angle_deg", shunted.relay_angle_deg),
            ("shunted torque", "shunted_torque", shunted.relay_level),
        ):
            columns.setdefault(title, []).append((row[key], ours))
    for title, pairs in columns.items():
        compare(f"NS, single rail: {title}", pairs)

    pairs = [
        (
            row["torque"],
            calculate("nl-double-rail-75", 900, 5, None, pick(row, "feed_uf", "relay_uf")).relay_level,
        )
        for row in published("nl-double-rail.csv")
    ]
    compare("NS, double rail: torque (a calibration)", pairs)
    for name in ("se-eev100", "se-dc-end-fed"):
        table = [row for row in published("se-feed-resistance.csv") if row["type"] == name]
        compare(
            f"SJ, `{name}`: feed resistor (Ω)", [(r["feed_ohm"], swedish_feed_ohm(r)) for r in table], True
        )
    levels = {
        place: calculate("nl-double-rail-75", 900, shunt=(0.3, at_m)).relay_level
        for place, at_m in (("feed end", 0), ("middle", 450), ("relay end", 900))
    }
    rows.append(
        ("NS, double rail: worst of three places for 0.3 Ω", 1, "relay end", max(levels, key=levels.get), "-")
    )
    return _table(("Table", "Values", "Published", "Ours", "Apart"), rows)


def _dpl():
    rows = [
        (f"{length_m / 1000:g}", ohm, *(f"{value:.2f}" for value in dpl_break_v(length_m, ohm)))
        for length_m, ohm in DPL_LIMITS.items()
    ]
    return _table(
        (
            "Length (km)",
            "SJ's greatest `relay_ohm`",
            "Our `feed_ohm`",
            "Both rails leak (V)",
            "One rail leaks (V)",
        ),
        rows,
    )


def current_page():
    parts = {"overview": _overview, "values": _values, "rails": _rails, "figures": _figures, "dpl": _dpl}
    return re.sub(
        r"<!-- generated: (\w+) -->.*?<!-- end -->",
        lambda match: f"<!-- generated: {match[1]} -->\n\n{parts[match[1]]()}\n\n<!-- end -->",
        PAGE.read_text("utf-8"),
        flags=re.DOTALL,
    )


if __name__ == "__main__":
    PAGE.write_text(current_page(), "utf-8")
