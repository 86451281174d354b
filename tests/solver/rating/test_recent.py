"""A rating is given again only for the very same plan and circuits."""

from msgspec.structs import replace
from support.plans.layouts import single_rail_pair
from twinrail.model import Plan, edits
from twinrail.model.core.progress import silent
from twinrail.model.records import Circuit
from twinrail.model.storage.plan_file import decode, encode
from twinrail.model.topology.derived import derive
from twinrail.solver.rating.rate import RECENT, rate, rate_circuits
from twinrail.solver.rating.recent import Recent, fingerprint


def test_the_same_plan_is_solved_once_and_gives_what_solving_it_again_does():
    data = encode(single_rail_pair().plan)
    first = rate(decode(data, "one"))
    rate(decode(data, "two")).clear()
    assert rate(decode(data, "three"))[0] is first[0]
    with RECENT.suspended():
        again = rate(decode(data, "four"))
    assert again == first and again[0] is not first[0]
    assert rate(decode(data, "five"))[0] is first[0]


def test_an_edit_or_another_choice_of_circuits_is_solved_anew():
    plan = single_rail_pair().plan
    derived, before = derive(plan), rate(plan)
    (alone,) = rate_circuits(derived, derived.circuits.all[:1], silent)
    assert alone is not before[0]
    changed = edits.change(plan, plan.all(Circuit)[0].id, settings={"feed_v": 1.0})
    assert rate(changed)[0].pickup_margin < before[0].pickup_margin


def test_the_fingerprint_takes_in_the_header_the_last_digit_and_the_order():
    plan = single_rail_pair().plan
    records, circuit = list(plan.objects.values()), plan.all(Circuit)[0]
    plans = [
        plan,
        Plan(records, replace(plan.header, supply_tolerance=0.07)),
        Plan(records[::-1], plan.header),
        *(Plan([*records, replace(circuit, settings={"feed_v": v})], plan.header) for v in (1.0, 1 + 3e-16)),
    ]
    assert len(set(map(fingerprint, plans))) == len(plans)


def test_the_longest_unused_goes_first():
    recent = Recent(limit=4)
    recent.put("a", [1, 2])
    recent.put("b", [3, 4])
    recent.get("a")
    recent.put("c", [5])
    assert [recent.get(key) for key in "abc"] == [[1, 2], None, [5]]
