"""The plan file: it reads back exactly, diffs well, and refuses what is damaged."""

import json
import os
import random
import re

import pytest
from twinrail import examples
from twinrail.model import Plan, load, save
from twinrail.model.core.errors import FileError
from twinrail.model.records import End, Joint, Node, Note, Track
from twinrail.model.storage.plan_file import decode, encode


def line(*more):
    ends = [Node(id=f"n{index}", x=100.0 * index, y=0.0, type="open_end") for index in (1, 2)]
    track = Track(id="t3", start=End("n1", "end"), end=End("n2", "end"), length_m=500.0, name="Spor Ø")
    return Plan([*ends, track, Joint(id="j4", track="t3", at_m=120.5), *more])


TEXT = encode(line()).decode()


@pytest.mark.parametrize("name", examples.names())
def test_a_plan_reads_back_the_same(tmp_path, name):
    plan = examples.example(name)
    save(plan, tmp_path / "plan.twinrail")
    assert load(tmp_path / "plan.twinrail") == plan
    assert os.listdir(tmp_path) == ["plan.twinrail"]


def test_the_file_has_one_object_a_line_whatever_the_order_of_entry():
    plan = line(Note(id="txt10", x=0.0, y=0.0, text="two\nlines"), Note(id="txt9", x=0.0, y=0.0))
    data = encode(plan)
    assert encode(Plan(reversed(list(plan.objects.values())))) == data
    ids = [json.loads(row.rstrip(b","))["id"] for row in data.splitlines()[3:-1]]
    assert ids == ["n1", "n2", "t3", "j4", "txt9", "txt10"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-32"])
def test_a_file_that_an_editor_saved_again_still_opens(encoding):
    assert decode(("\n " + TEXT).replace("\n", "\r\n").encode(encoding), "p") == line()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"version":2', '"version":99', "version: it is format 99, from a newer Twinrail"),
        ('"version":2', '"version":true', "version: True is not a format version"),
        ('"twinrail"', '"other"', "is not a Twinrail plan"),
        ("500.0", "NaN", r"object 3 \(t3\), length_m: .*nan"),
        ("500.0", "Infinity", r"object 3 \(t3\), length_m: .*inf"),
        ("500.0", "-5", r"object 3 \(t3\), length_m: .*-5"),
        ("500.0", '"500"', r"object 3 \(t3\), length_m: .*str"),
        ("500.0", "100", r"object 4 \(j4\): its position, 120.5 m, lies beyond"),
        ('"track":"t3"', '"track":"t9"', r"object 4 \(j4\): there is no track 't9'"),
        ('"id":"j4"', '"id":"t3"', "an earlier object has the same id"),
        ('"at_m"', '"at_m":1,"at_m"', "'at_m' stands twice"),
        ('"at_m"', '"colour":1,"at_m"', "unknown field `colour`"),
        ('"joint"', '"teapot"', r"object 4 \(j4\), kind"),
        ("Spor", r"\ud800", "invalid character"),
        ('"j4",', '"j4"', r"line 7, column \d+: not valid JSON"),
        ('"objects":[', '"objects":' + "[" * 100_000, "nested too deeply|not valid JSON|cut short"),
    ],
    ids=lambda value: value[:20],
)
def test_damage_is_named_with_its_place(old, new, message):
    assert old in TEXT
    with pytest.raises(FileError, match=rf"^plan: .*({message})"):
        decode(TEXT.replace(old, new).encode(), "plan")


def test_a_file_cut_anywhere_says_so():
    data = TEXT.rstrip().encode()
    for size in range(1, len(data)):
        with pytest.raises(FileError, match="cut short"):
            decode(data[:size], "plan")


def test_a_merge_conflict_is_named():
    with pytest.raises(FileError, match=r"line 7: .*merge conflict"):
        decode(TEXT.replace('{"kind":"joint"', '<<<<<<< HEAD\n{"kind":"joint"').encode(), "plan")


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b" \n", "is empty"),
        (b"<ImSpoor/>", "twinrail import"),
        (b"\x89PNG\xff", "not a Twinrail plan"),
        (b"[1]", "not a Twinrail plan"),
        (TEXT.encode("cp1252"), "line 6: the text is not UTF-8"),
    ],
    ids=range(5),
)
def test_other_kinds_of_file_are_refused(tmp_path, data, message):
    (tmp_path / "plan").write_bytes(data)
    with pytest.raises(FileError, match=message):
        load(tmp_path / "plan")


def test_paths_that_cannot_be_used_are_named(tmp_path):
    with pytest.raises(FileError, match="is a folder"):
        load(tmp_path)
    with pytest.raises(FileError, match="absent: cannot be read"):
        load(tmp_path / "absent")
    with pytest.raises(FileError, match="does not exist"):
        save(line(), tmp_path / "absent" / "plan")


def test_a_failed_save_leaves_the_earlier_file(tmp_path, monkeypatch):
    def full_disk(_descriptor):
        raise OSError(28, "No space left on device")

    save(line(), tmp_path / "plan")
    with pytest.raises(FileError, match="no track 'gone'"):
        save(line(Joint(id="j5", track="gone", at_m=1.0)), tmp_path / "plan")
    monkeypatch.setattr(os, "fsync", full_disk)
    with pytest.raises(FileError, match="No space left"):
        save(Plan(), tmp_path / "plan")
    assert load(tmp_path / "plan") == line() and os.listdir(tmp_path) == ["plan"]


def test_mutated_files_give_a_plan_or_one_line():
    chance, text = random.Random(1), encode(examples.example()).decode()
    values = list(re.finditer(r'"[^"]*"|-?[0-9.]+', text))
    oddities = ["null", "[]", "{}", "-1", "1e999", "9" * 5000, '""', "true", '"\\n"']
    for _ in range(300):
        value = chance.choice(values)
        new = chance.choice([*oddities, *(other[0] for other in chance.sample(values, 9))])
        try:
            plan = decode((text[: value.start()] + new + text[value.end() :]).encode(), "plan")
        except FileError as error:
            assert str(error).startswith("plan: ") and "\n" not in str(error)
        else:
            assert decode(encode(plan), "plan") == plan


def test_mutated_bytes_and_lines_give_a_plan_or_one_line():
    chance, clean, plans = random.Random(2), encode(examples.example()), 0
    for _ in range(300):
        parts = clean.splitlines(keepends=True) if chance.random() < 0.5 else re.findall(rb"(?s).", clean)
        at = chance.randrange(len(parts))
        new = [b"", parts[at] * 2, chance.choice(parts), bytes([chance.randrange(256)]), b"[" * 100_000]
        parts[at] = chance.choice(new)
        try:
            plan = decode(b"".join(parts), "plan")
        except FileError as error:
            assert str(error).startswith("plan: ") and "\n" not in str(error)
        else:
            assert decode(encode(plan), "plan") == plan
            plans += 1
    assert plans > 10
