from msgspec.structs import replace
from twinrail.model import Plan
from twinrail.model.records import Cabinet, Feed, Note
from twinrail.model.revisions.record_diff import compare


def test_what_is_added_removed_and_changed():
    feed, kept = Feed(id="f1", track="t1", at_m=5), Note(id="n1", x=0, y=0)
    before = Plan([feed, kept, Note(id="n2", x=1, y=1), Note(id="x", x=2, y=2)])
    cabinets = [Cabinet(id=key, x=0, y=0) for key in ("x", "c10", "c9")]
    changes = compare(before, Plan([replace(feed, plus="right"), kept, *cabinets]))
    assert [record.id for record in changes.added] == ["c9", "c10", "x"]
    assert [record.id for record in changes.removed] == ["n2", "x"]
    assert [(change.before, change.fields) for change in changes.changed] == [(feed, ("plus",))]
    assert (changes.added_by_kind, [f.id for f in changes.reversed_feeds]) == ({"cabinet": 3}, ["f1"])
    assert not compare(before, Plan(before.objects.values()))
