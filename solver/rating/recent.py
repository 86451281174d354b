"""The latest ratings, so that an unchanged plan is not solved twice.

A design rates its result, and then so do the review, the editor and each export. Undo returns to a plan
that was rated before.
"""

from collections import OrderedDict
from collections.abc import Hashable, Iterator, Sequence
from contextlib import contextmanager
from hashlib import sha256
from threading import Lock
from typing import Generic, TypeVar

from ...model.core.plan import Plan

T = TypeVar("T")


def fingerprint(plan: Plan) -> bytes:
    """Of every field of the header and the records, and of their order. Any edit gives another."""
    return sha256(repr((plan.header, *plan.objects.values())).encode(errors="backslashreplace")).digest()


class Recent(Generic[T]):
    """Lists of immutable items, by key, for any thread. Beyond `limit` items, the longest unused go."""

    def __init__(self, limit: int) -> None:
        self._limit, self._lock = limit, Lock()
        self._lists: OrderedDict[Hashable, tuple[T, ...]] = OrderedDict()

    def get(self, key: Hashable) -> list[T] | None:
        with self._lock:
            if key not in self._lists:
                return None
            self._lists.move_to_end(key)
            return list(self._lists[key])

    def put(self, key: Hashable, items: Sequence[T]) -> None:
        with self._lock:
            if items:
                self._lists[key] = tuple(items)
            while sum(map(len, self._lists.values())) > self._limit:
                self._lists.popitem(last=False)

    @contextmanager
    def suspended(self) -> Iterator[None]:
        """Inside, nothing is found and nothing is kept. This is for timing the solver, or altering it."""
        with self._lock:
            before, self._limit, self._lists = (self._limit, self._lists), 0, OrderedDict()
        try:
            yield
        finally:
            with self._lock:
                self._limit, self._lists = before
