"""What is painted over the drawing, from the bottom up. Each is made with the canvas, and has `paint`."""

from .changes import ProposedChanges
from .conductor import HoveredConductor
from .findings import FindingMarks
from .frames import FrameOutlines
from .legend import Legend
from .neighbours import SelectedPlaces
from .offers import OfferButtons
from .overview import Overview
from .probe import ProbeMarks
from .rename import RenameEditor
from .ruler import Ruler
from .selected import Selected
from .spotlight import Spotlight
from .welcome import Welcome

OVERLAYS = (
    Welcome,
    FrameOutlines,
    Spotlight,
    ProposedChanges,
    HoveredConductor,
    FindingMarks,
    Selected,
    SelectedPlaces,
    Ruler,
    ProbeMarks,  # After the ruler, which would cover its readings.
    RenameEditor,
    Legend,
    Overview,
    OfferButtons,
)
