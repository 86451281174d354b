"""The name that a turnout or track gives to a circuit."""

import pytest
from twinrail.model.editing.name_parts import in_pattern


@pytest.mark.parametrize(
    ("pattern", "name", "circuit"),
    [
        ("Sf. {}", "Spv. 12", "Sf. 12"),
        ("Sf. {}", "V. sw13", "Sf. 13"),
        ("{} T", "Wissel 21A", "21 AT"),
        ("{} T", "A112", "A112 T"),
        ("Sf. {}", "North", "Sf. North"),
    ],
)
def test_a_circuit_takes_the_number_of_its_turnout_without_the_word_before_it(pattern, name, circuit):
    assert in_pattern(pattern, name) == circuit
