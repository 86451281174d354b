"""The plain OR sheet, as it is exported."""

from ....export.drawing.layers import LAYERS, RAIL_INSULATED, RAIL_RETURN
from ...i18n.text import tr_noop
from .view import INK, Look, View

VIEW = View(
    "sheet",
    tr_noop("OR sheet"),
    (
        Look(tr_noop("Insulated rail"), INK, LAYERS[RAIL_INSULATED].weight_mm),
        Look(tr_noop("Return rail, or not insulated"), INK, LAYERS[RAIL_RETURN].weight_mm),
    ),
)
