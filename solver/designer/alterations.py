"""Says what a design did to the objects that were there already."""

from typing import NamedTuple

from ...model.core.messages import Message, listed, msg
from ...model.core.plan import Plan
from ...model.revisions.record_diff import Change, compare
from ...model.topology.derived import derive


class Alteration(NamedTuple):
    """One thing that was done, and the ids of all that it was done to."""

    message: Message
    objects: tuple[str, ...]
    overrides: bool  # It replaces what was entered, rather than a blank or a guess.


def alterations(given: Plan, designed: Plan) -> list[Alteration]:
    """Those that override come first, and name every object. The others count those past the sixth."""
    changes, before, after = compare(given, designed), derive(given).names, derive(designed).names
    done: dict[tuple[Message, bool], dict[str, str]] = {}  # The names, by id.
    for record in changes.removed:
        done.setdefault((msg("Removed"), True), {})[record.id] = before.of(record)
    for change in changes.changed:
        # A mark of a guess comes and goes with its field.
        for field in [field for field in change.fields if field != "guessed"] or change.fields:
            done.setdefault(_deed(change, field), {})[change.after.id] = after.of(change.after)
    found = [
        Alteration(
            msg(
                "{deed}: {objects}", deed=deed, objects=listed(names.values(), len(names) if overrides else 6)
            ),
            tuple(names),
            overrides,
        )
        for (deed, overrides), names in done.items()
    ]
    return sorted(found, key=lambda each: not each.overrides)


def _deed(change: Change, field: str) -> tuple[Message, bool]:
    """What was done to one field, and whether that overrides what was entered."""
    was, now = getattr(change.before, field), getattr(change.after, field)
    is_guess = field in change.before.guessed
    match field:
        case "plus":
            return msg("Reversed"), not is_guess
        case "cabinet" if not was:
            return msg("Cabinet filled in"), False
        case "cable_m" if not was:
            return msg("Cable length filled in"), False
        case "frequency_hz" if was is None:
            return msg("Frequency filled in"), False
        case "settings" if was.items() <= now.items():
            return msg("Settings filled in"), False
        case "settings":
            return msg("Settings adjusted") if now else msg("Settings cleared"), not is_guess
        case "cable_mm2" if now > was:
            return msg("Cable cores made thicker"), not is_guess
        case "doubled" if now:
            return msg("Cable doubled"), False
        case "type":
            return msg("Guessed type revised") if is_guess else msg("Type changed"), not is_guess
        case "frequency_hz" if is_guess:
            return msg("Guessed frequency revised"), False
        case _ if is_guess or field == "guessed":
            return msg("Guess revised"), False
        case _:
            return msg("Changed"), True
