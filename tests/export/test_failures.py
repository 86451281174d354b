"""An export that fails names the cause, and leaves the earlier file whole."""

import errno
import os

import pytest
from support.plans import layouts
from twinrail.export import export
from twinrail.export.formats import FORMATS
from twinrail.model.core.errors import FileError

PLAN = layouts.three_in_a_row().plan
FORMS = [(key, suffix) for key, format_ in FORMATS.items() for suffix in format_.suffixes if suffix != ".htm"]


def failing(code):
    def fail(*_):
        raise OSError(code, os.strerror(code))

    return fail


# Windows refuses the replacing of a file that another program has open.
FAULTS = (
    ("replace", failing(errno.EACCES), "open in another program"),
    ("fsync", failing(errno.ENOSPC), os.strerror(errno.ENOSPC)),
    ("access", lambda path, mode, **_: mode != os.W_OK, "read-only"),
)


@pytest.mark.parametrize(("key", "suffix"), FORMS)
def test_the_earlier_file_stays_whole(tmp_path, monkeypatch, key, suffix):
    (path := tmp_path / f"a{suffix}").write_bytes(b"earlier")
    with pytest.raises(FileError, match="does not exist"):
        export(PLAN, **{key: tmp_path / "missing" / path.name})
    for name, fault, cause in FAULTS:
        with monkeypatch.context() as patch, pytest.raises(FileError, match=cause) as refusal:
            patch.setattr(os, name, fault)
            export(PLAN, **{key: path})
        assert str(path) in str(refusal.value)
        assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"earlier"]


def test_a_disk_that_fills_on_the_second_file_leaves_both(tmp_path, monkeypatch):
    paths = {"dxf": tmp_path / "a.dxf", "spice": tmp_path / "a.cir"}
    for path in paths.values():
        path.write_bytes(b"earlier")
    turns = iter((os.fsync, failing(errno.ENOSPC)))
    monkeypatch.setattr(os, "fsync", lambda file: next(turns)(file))
    with pytest.raises(FileError, match=r"a\.cir"):
        export(PLAN, **paths)
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"earlier"] * 2
