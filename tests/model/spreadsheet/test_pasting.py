"""Blocks from a spreadsheet's clipboard go into the table of circuits whole, or not at all."""

import pytest
from support.plans import layouts
from twinrail.model import edits
from twinrail.model.core.errors import EditError
from twinrail.model.core.records import Circuit
from twinrail.model.spreadsheet.pasting import ShownColumn, ShownTable, paste_cells, type_cells

PLAN = layouts.three_in_a_row().plan
ONE, TWO, THREE = (circuit.id for circuit in PLAN.all(Circuit))
COLUMNS = (("Circuit", "circuit"), ("Type", "type"), ("Capacitor", "feed_uf"), ("Rating", ""))
GRID = ShownTable([THREE, ONE, TWO], [ShownColumn(*each) for each in COLUMNS])


def capacitors(plan):
    return [circuit.settings.get("feed_uf") for circuit in plan.all(Circuit)]


@pytest.mark.parametrize(
    ("selected", "text", "wanted"),
    [
        ([(0, 2)], "2,5\r\n1,125\r\n3\r\n", [1.125, 3, 2.5]),
        ([(0, 2)], '"2.5"\n\n3 µF', [None, 3, 2.5]),
        ([(0, 2), (2, 2)], "2,2\r\n", [None, 2.2, 2.2]),
        ([(1, 0)], "Capacitor\n2\n3\n", [2, 3, None]),
        ([], "Sectie\tfeed_uf\tRating\tRemark\n2t\t2\tPass\tx\n3 T\t3\tFail\t\n", [None, 2, 3]),
        ([(0, 1), (1, 1)], "\t2\n", [2, None, 2]),
    ],
)
def test_a_block_goes_to_the_rows_on_screen(selected, text, wanted):
    plan = paste_cells(PLAN, GRID, selected, text).plan
    assert capacitors(plan) == wanted
    assert [circuit.name for circuit in plan.all(Circuit)] == ["1 T", "2 T", "3 T"]


def test_names_may_swap_and_be_quoted_and_a_type_is_no_guess_afterwards():
    plan = edits.change(PLAN, ONE, guessed=("name", "type"))
    text = f'1 T\t\n"a ""b""\tc"\t{plan.objects[ONE].type}\n="=1+1"\tnl-dc\n'
    circuits = paste_cells(plan, GRID, [(0, 0)], text).plan.all(Circuit)
    assert [circuit.name for circuit in circuits] == ['a "b" c', "=1+1", "1 T"]
    assert (circuits[0].guessed, circuits[1].type) == ((), "nl-dc")


@pytest.mark.parametrize(
    ("at", "text", "cause"),
    [
        ((0, 2), "2\nabc\n", "row 2, column A: Capacitor of 1 T: 'abc' is not a number"),
        ((0, 1), "\t2\nnl-none\t2", "row 2, column A: Type of 1 T: there is no circuit type"),
        ((0, 2), "2\n1.125", "may be 1.125 or 1125"),
        ((0, 2), "99999", "Capacitor of 3 T: 99999 is outside"),
        ((0, 2), "2\tPass", "column B: Rating of 3 T: it is calculated"),
        ((0, 2), "2\t\t4", "column C: it falls beyond"),
        ((1, 2), "2\n2\n2", "3 rows, and the table has room for 2"),
        ((0, 0), "2 t", "Circuit of 3 T: The name 2 T is in use"),
        ((0, 0), "=A1", "formula"),
        ((0, 0), 'A\n"B', "row 2: its quotation marks"),
        ((0, 0), "Circuit\tType\n9 T\tnl-dc", "row 2, column A: the table shows no circuit '9 T'"),
        ((0, 0), "Circuit\tfeed_uf\n1 T\t2\n1 T\t3", "row 3, column A: more than one row"),
        ((0, 0), "Circuit\tEnd\tCable\n1 T\tfeed\t2", "row for each circuit"),
        ((0, 0), " \r\n", "no cells"),
    ],
)
def test_a_bad_cell_is_named(at, text, cause):
    with pytest.raises(EditError, match=cause):
        paste_cells(PLAN, GRID, [at], text)


def test_a_typed_mark_is_a_decimal_mark_and_nothing_is_the_default():
    plan = type_cells(PLAN, GRID, [(1, 2)], "1.125").plan
    assert capacitors(plan) == [1.125, None, None]
    assert type_cells(plan, GRID, [(1, 2)], "").plan == PLAN
