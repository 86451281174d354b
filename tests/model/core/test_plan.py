"""What is remembered of a plan stands beside it."""

import weakref

import pytest
from twinrail.model.core.plan import Plan, PlanSet


def test_a_plan_set_goes_by_identity_and_keeps_no_plan_alive():
    plans, plan = PlanSet(), Plan()
    plans.add(plan)
    assert plan in plans and Plan() not in plans
    reference = weakref.ref(plan)
    del plan
    assert reference() is None and Plan() not in plans


def test_a_plan_takes_no_flags():
    with pytest.raises(AttributeError):
        Plan().validated = True
