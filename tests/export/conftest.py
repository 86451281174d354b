"""Fixtures for the exports."""

import pytest
from twinrail.export.sheets import stamp
from twinrail.model import edits


@pytest.fixture
def rated_once(monkeypatch):
    """Plans that differ only in paper, frames or language share the rating behind their stamp."""
    judge = stamp.judge
    monkeypatch.setattr(
        stamp,
        "judge",
        lambda plan: judge(edits.change_header(plan, paper="A3", frames=(), language="automatic")),
    )
