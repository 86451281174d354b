"""What a check reports."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from ..core.messages import joined, listed, msg
from ..core.plan import Plan
from ..core.records import Severity, Waiver
from ..editing.rubbish import without_rubbish
from ..topology.derived import derive
from ..topology.track_layout import Stretch

# From the most severe down.
SEVERITIES: tuple[Severity, ...] = ("error", "warning", "info")


class Fix:
    """An edit that should remove a finding. `label` says what it does, and `apply` gives the edited plan.

    Whatever the edit, the plan that comes out has no new rubbish: see `editing.rubbish`.
    """

    def __init__(self, label: str, apply: Callable[[Plan], Plan]) -> None:
        self.label, self._edit = label, apply

    def apply(self, plan: Plan) -> Plan:
        """The edited plan. Raises `EditError` if the edit cannot be made, or not without rubbish."""
        return self.outcome(plan)[1]

    def outcome(self, plan: Plan) -> tuple[str, Plan]:
        """As `apply`, after a label that also names the wires which the edit left with nothing to do."""
        edited, removed = without_rubbish(plan, self._edit(plan))
        if not removed:
            return self.label, edited
        names = listed(map(derive(plan).names.of, removed))
        return joined([self.label, msg("Remove {objects}", objects=names)], ". "), edited


class Figure(NamedTuple):
    """How large a fault is. A waiver records it, and lapses when it gets worse."""

    name: str  # Its key in a waiver, such as "length_m". It tells the figures of one rule apart.
    value: float
    unit: str = "m"
    lower_is_worse: bool = False

    @classmethod
    def of_choice(cls, key: str, choice: str) -> "Figure":
        """For what has no size. A waiver of it is valid for this choice and no other."""
        return cls(f"{key}={choice}"[-200:], 1, "")

    @property
    def is_choice(self) -> bool:
        return "=" in self.name

    @property
    def topic(self) -> str:
        return _topic(self.name)

    def is_worse_than(self, accepted: float) -> bool:
        worse_by = accepted - self.value if self.lower_is_worse else self.value - accepted
        return worse_by > 1e-9 * abs(accepted)

    def text(self, value: float | None = None) -> str:
        """Its own value or another, with the unit."""
        return f"{self.value if value is None else value:.7g} {self.unit}".strip()


def complaints(topic: str, *keys: str) -> tuple[Figure, ...]:
    """The figures of a fault that has no size. Plan files store the keys, so they must never change.

    Findings of one rule that can stand on the same objects at once need different topics.
    """
    return tuple(Figure.of_choice(topic, key) for key in keys)


def _topic(name: str) -> str:
    return name.partition("=")[0]


@dataclass(frozen=True)
class Finding:
    """One fault or remark. `rule` is its check's key, and `stretches` are the rails to highlight.

    The `message` is made with `msg`, and names objects with `derived.names`.
    """

    rule: str
    severity: Severity
    message: str
    # The ids of the objects concerned, the one to look at first. With the rule they key a waiver.
    objects: tuple[str, ...]
    stretches: tuple[Stretch, ...] = ()
    # Where the check has had to work the fix out anyway. `solver.fixes` tries it like any other.
    fix: Fix | None = field(default=None, compare=False)
    source: str = ""  # Who says so: a publication, "assumed", or the plan itself.
    figures: tuple[Figure, ...] = ()  # At least one: the fault's size, or else its `complaints`.
    # The one on its rule and objects, whether it is still valid or not.
    waiver: Waiver | None = field(default=None, hash=False)
    # A note that whoever reads the verdict must see, such as a guess or a check that was not judged.
    remark: bool = False
    # What else the user may have meant, where only they can know. `fix` is the likeliest.
    other_fixes: tuple[Fix, ...] = field(default=(), compare=False)

    @property
    def is_open_remark(self) -> bool:
        """Raised to a warning or waived, it counts as that instead."""
        return self.remark and self.severity == "info" and not self.waived

    def is_subject_of(self, waiver: Waiver) -> bool:
        """Whether a waiver was given for it. Figures' topics tell apart findings on the same objects."""
        topics = {figure.topic for figure in self.figures}
        other_figures = waiver.accepted and topics and topics.isdisjoint(map(_topic, waiver.accepted))
        return (waiver.rule, set(waiver.objects)) == (self.rule, set(self.objects)) and not other_figures

    @property
    def waived(self) -> bool:
        return self.waiver is not None and not self.lapse

    @property
    def waiver_reason(self) -> str | None:
        """The reason of its waiver, if that is valid."""
        return self.waiver.reason if self.waiver and self.waived else None

    @property
    def accepted_text(self) -> str:
        """The figures that its waiver records, with their units."""
        accepted = self.waiver.accepted if self.waiver else {}
        shown = (figure for figure in self.figures if figure.name in accepted and not figure.is_choice)
        return ", ".join(figure.text(accepted[figure.name]) for figure in shown)

    @property
    def lapse(self) -> str:
        """Why its waiver is no longer valid, as a sentence. Empty if it is valid, or if there is none."""
        if (waiver := self.waiver) is None:
            return ""
        for figure in self.figures:
            accepted, now = waiver.accepted.get(figure.name), figure.text()
            if accepted is None and figure.is_choice:
                if waiver.accepted:
                    return msg("The finding has a complaint that the waiver did not accept.")
                return msg("The waiver does not record which complaint it accepted.")
            if accepted is None:
                return msg(
                    "The waiver does not record which figure it accepted, and it is now {now}.", now=now
                )
            if figure.is_worse_than(accepted):
                return msg(
                    "The waiver accepted {accepted}, and it is now {now}.",
                    accepted=figure.text(accepted),
                    now=now,
                )
        if waiver.severity and SEVERITIES.index(self.severity) < SEVERITIES.index(waiver.severity):
            return msg("The finding has become more severe since it was waived.")
        return ""
