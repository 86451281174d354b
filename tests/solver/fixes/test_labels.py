"""A fix is labelled by a message, which names its objects as the sheet does."""

import re

from twinrail.examples import example
from twinrail.model import check
from twinrail.model.core.messages import Message, msg, parts
from twinrail.model.topology.derived import derive
from twinrail.solver.fixes import CANDIDATES
from twinrail.solver.fixes.candidate import in_sequence


def test_every_candidate_has_a_message_with_no_id():
    plan = example("nl-station-faults")
    findings = [finding for finding in check(plan) if finding.severity == "error" and not finding.fix]
    labels = [fix.label for finding in findings for fix in CANDIDATES[finding.rule](derive(plan), finding)]
    assert len(labels) > 10
    for label in labels:
        assert isinstance(label, Message), label
        assert set(re.findall(r"\w+", label)).isdisjoint(plan.objects), label


def test_the_steps_of_a_fix_keep_their_links():
    relay = msg("the relay").linked("r1")
    first, second = msg("Add a return bond"), msg("Remove {objects}", objects=relay)
    label = in_sequence([first, second, first])
    assert label == "Add a return bond. Remove the relay"
    assert [part.text for part in parts(label, "en") if part.target == "r1"] == ["the relay"]
