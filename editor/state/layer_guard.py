"""Keeps what is on a hidden or locked layer from being picked, moved or deleted."""

from collections.abc import Collection, Iterable

from ...export.drawing.visibility import hidden_in, locked_in
from ...model.core.errors import EditError
from ...model.core.messages import Message, msg
from ...model.core.plan import Plan
from ...model.core.records import Node, OnRail, OnTrack, Record, Track, terminals
from ...model.topology.derived import derive
from .scene import Scene

# The fields that say where something is drawn.
_ON_SHEET = ("x", "y", "points", "via", "angle_deg", "start", "end", "label_offset", "offset_mm")


class LayerGuard:
    """For one plan. The scene tells which layers its objects are on."""

    def __init__(self, plan: Plan, scene: Scene) -> None:
        self._plan, self._scene = plan, scene
        self._hidden, self._locked = hidden_in(plan, "screen"), locked_in(plan)

    def bars(self, object_id: str) -> bool:
        """Whether any of the object's layers is locked, or all are hidden."""
        return bool(self._locking(object_id) or self._hiding(object_id))

    def hidden(self) -> frozenset[str]:
        """The ids of the objects that are not shown."""
        return (
            frozenset(key for key in self._plan.objects if self._hiding(key)) if self._hidden else frozenset()
        )

    def free(self, ids: Iterable[str]) -> list[str]:
        return [key for key in ids if not self.bars(key)]

    def reason(self, object_id: str) -> Message:
        """Why an object that it `bars` cannot be touched."""
        name = derive(self._plan).names.of(object_id)
        if layer := self._locking(object_id):
            return msg(
                "Layer {layer} is locked, and {object} is on it. Unlock it in Layers",
                layer=layer,
                object=name,
            )
        layer = self._hiding(object_id)
        return msg(
            "Layer {layer} is hidden, and {object} is on it. Show it in Layers", layer=layer, object=name
        )

    def unseen(self, ids: Iterable[str]) -> Message | None:
        """What to say if any of these new objects is not shown."""
        if not (layer := min(filter(None, map(self._hiding, ids)), default="")):
            return None
        return msg("Placed on layer {layer}, which is hidden. Show it in Layers", layer=layer)

    def checked(self, after: Plan, selected: Collection[str]) -> Plan:
        """The edited plan. Raises `EditError` if the edit deletes what is barred, or moves what is locked.

        What is hidden goes along with a joint or track that moves. A barred object can be `selected` by its
        name, to be looked at, and then takes no change.
        """
        if not (self._hidden or self._locked):
            return after
        for key, old in self._plan.objects.items():
            if (new := after.objects.get(key)) is old or new == old:
                continue
            if self.bars(key) and (new is None or key in selected):
                raise EditError(self.reason(key))
            if new and (locked := self._held_by(old)) and _place(self._plan, old) != _place(after, new):
                raise EditError(self.reason(locked))
        return after

    def _held_by(self, record: Record) -> str:
        """The id of what is locked and would move with it: itself, or for a node, a track that ends there."""
        tracks = self._plan.all(Track) if isinstance(record, Node) and self._locked else ()
        legs = (track.id for track in tracks if record.id in (track.start.node, track.end.node))
        return next((key for key in (record.id, *legs) if self._locking(key)), "")

    def _locking(self, object_id: str) -> str:
        return min(self._locked & self._layers(object_id), default="") if self._locked else ""

    def _hiding(self, object_id: str) -> str:
        return (
            min(layers, default="")
            if self._hidden and (layers := self._layers(object_id)) <= self._hidden
            else ""
        )

    def _layers(self, object_id: str) -> set[str]:
        return self._scene.object_layers.get(object_id, set())


def _place(plan: Plan, record: Record) -> list[object]:
    """On a track that is its kilometrage, which stays when the track is split, joined or reversed."""
    on_rails = (each for each in (record, *terminals(record)) if isinstance(each, OnTrack | OnRail))
    kms = (round(derive(plan).positions.at(each.track, each.at_m).km, 5) for each in on_rails)
    return [*kms, *(getattr(record, name, None) for name in _ON_SHEET)]
