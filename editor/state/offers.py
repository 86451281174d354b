"""Edits that the user may want next. They are on show until the plan changes, and never interrupt."""

from collections.abc import Iterable
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from ...model.core.plan import Plan
from ...model.editing.signal_moves import move_signals, signals_left_behind
from ...model.topology.derived import Derived
from ..i18n.text import tr, tr_message
from .document import Document, Edit
from .readouts import metres_text


class Offer(NamedTuple):
    """`title` is on its button, and names its undo step."""

    title: str
    edit: Edit


class Offers(QObject):
    """`open` has those on show."""

    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.open: tuple[Offer, ...] = ()
        document.plan_changed.connect(self.withdraw)

    def show(self, offers: Iterable[Offer]) -> None:
        if (offers := tuple(offers)) != self.open:
            self.open = offers
            self.changed.emit()

    def withdraw(self) -> None:
        self.show(())

    def follow_edit(self, before: Derived, after: Plan) -> None:
        """Offer to take along the signals whose boundary has just been moved."""
        if not (moves := signals_left_behind(before, after)):
            return
        if len(moves) == 1:
            signal, distance = tr_message(before.names.of(moves[0].signal)), metres_text(moves[0].metres)
            title = tr("Take {signal} along ({distance})").format(signal=signal, distance=distance)
        else:
            title = tr("Take the {count} signals along").format(count=len(moves))
        self.show([Offer(title, partial(move_signals, moves=moves))])
