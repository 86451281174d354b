"""Which objects are selected."""

from collections.abc import Iterable

from PySide6.QtCore import QObject, Signal

from ...model.core.records import Record
from ...model.core.roads import once_each
from .document import Document


class Selection(QObject):
    """Ids in the order of picking. They are always ids of the document's plan."""

    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self.ids: tuple[str, ...] = ()
        # The bends in the box that made the selection, by track and index. They move with it.
        self.bends: frozenset[tuple[str, int]] = frozenset()
        self.by_link = False  # Made by following a link, whose panel must stay as it is.
        self.previous: tuple[str, ...] = ()  # What was selected when it was last cleared.
        self.newest: tuple[str, ...] = ()  # What the last edit that added anything has added.
        self._known = document.plan.objects
        document.plan_changed.connect(self._follow)
        document.replaced.connect(self._forget)

    @property
    def records(self) -> list[Record]:
        objects = self._document.plan.objects
        return [objects[object_id] for object_id in self.ids if object_id in objects]

    def set(self, ids: Iterable[str], bends: Iterable[tuple[str, int]] = (), by_link: bool = False) -> None:
        objects = self._document.plan.objects
        self.bends = frozenset(bend for bend in bends if bend[0] in objects)
        wanted = tuple(once_each(self._document.plan, (key for key in ids if key in objects)))
        if wanted != self.ids:
            self.ids, self.by_link = wanted, by_link
            self.changed.emit()

    def toggle(self, object_id: str) -> None:
        others = [selected for selected in self.ids if selected != object_id]
        self.set(others if object_id in self.ids else [*others, object_id], self.bends)

    def clear(self) -> None:
        self.previous = self.ids or self.previous
        self.set(())

    def _forget(self) -> None:
        self.set(())
        self.previous, self.newest, self._known = (), (), self._document.plan.objects

    def _follow(self) -> None:
        known, self._known = self._known, self._document.plan.objects
        self.newest = tuple(key for key in self._known if key not in known) or self.newest
        self.set(self.ids, self.bends)
