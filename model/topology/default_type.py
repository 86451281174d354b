"""The one choice of a circuit type for a section whose type nobody has entered."""

from .derived import Derived
from .sections import Section


def default_type(derived: Derived, section: Section, suits_single_rail: bool) -> str:
    """The name of the rule set's single-rail or double-rail type. An impedance bond asks for double rail.

    The caller judges `suits_single_rail` by what it knows. The editor sees how the section is bonded, an
    importer has only its length, and the designer is about to choose the bonding itself.
    """
    return derived.rules.usual_type(single_rail=suits_single_rail and not section.bonds)
