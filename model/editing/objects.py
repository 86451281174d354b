"""Adding objects and changing their fields."""

from collections.abc import Iterable
from functools import partial
from operator import mul
from typing import Any

import msgspec

from ..core.errors import EditError
from ..core.messages import msg
from ..core.node_kinds import NODE_KINDS, PORTS
from ..core.plan import Plan
from ..core.records import Feed, Node, NodeType, Record, ReturnConductor, Track, other
from ..definitions.custom import check_header
from ..topology.guesses import entered
from ..validation.integrity import conform
from .draft import Draft
from .drawn_neighbours import enter_drawn
from .neighbours import move_neighbours


def add(plan: Plan, kind: type[Record], /, **fields: Any) -> Plan:
    """Add one object, such as `add(plan, Joint, track="t3", at_m=120)`. It is given a new id."""
    draft = Draft(plan)
    try:
        record = draft.add(kind, **fields)
    except TypeError as error:
        raise EditError(msg("Cannot add the object: {cause}", cause=str(error))) from error
    if isinstance(record, ReturnConductor):
        enter_drawn(draft, {record.id})
    return draft.done()


def change(plan: Plan, object_id: str, /, **fields: Any) -> Plan:
    """Set fields of one object."""
    return change_many(plan, [object_id], **fields)


def change_many(plan: Plan, ids: Iterable[str], /, **fields: Any) -> Plan:
    """Set the same fields of several objects: of all, or of none."""
    draft = Draft(plan)
    for record in (draft.get(Record, object_id) for object_id in dict.fromkeys(ids)):
        if unknown := fields.keys() - (set(record.__struct_fields__) - {"id"}):
            raise draft.refusal(record, msg("it has no field '{field}' to set", field=min(unknown)))
        changed = draft.change(record, **fields)
        if "length_m" in fields and isinstance(changed, Track | ReturnConductor):
            scale = changed.length_m / plan.get(type(changed), record.id).length_m
            move_neighbours(draft, record.id, record.id, partial(mul, scale))
    return draft.done()


def change_header(plan: Plan, /, **fields: Any) -> Plan:
    """Set fields of the header, which apply to the whole plan."""
    draft = Draft(plan)
    try:
        draft.header = conform(entered(plan.header, **fields))
    except (TypeError, msgspec.ValidationError) as error:
        cause = str(error).replace("`$.", "`")
        raise EditError(msg("Cannot change the plan: {cause}", cause=cause)) from error
    check_header(draft.header)
    return draft.done()


def reverse_feeds(plan: Plan, *feed_ids: str) -> Plan:
    """Change over the leads of feeds, and so the polarity of their circuits."""
    draft = Draft(plan)
    for feed in (draft.get(Feed, feed_id) for feed_id in feed_ids):
        draft.change(feed, plus=other(feed.plus))
    return draft.done()


def node_types(node: Node) -> list[NodeType]:
    """The types that a node can take with the tracks that it has."""
    return [name for name, ports in PORTS.items() if ports == PORTS[node.type]]


def set_node_type(plan: Plan, node_id: str, node_type: NodeType) -> Plan:
    """Change an open end to a buffer stop, a diamond to a slip, or back."""
    node = plan.get(Node, node_id)
    if node_type not in node_types(node):
        wanted = next((kind.noun for name, kind in NODE_KINDS.items() if name == node_type), node_type)
        raise EditError(
            msg(
                "The tracks at {node} do not fit the type {type}; draw or delete track",
                node=Draft(plan).name_of(node),
                type=wanted,
            )
        )
    return change(plan, node_id, type=node_type)
