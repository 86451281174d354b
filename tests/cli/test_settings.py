"""`twinrail settings`."""

import json

from twinrail import examples
from twinrail.cli.main import main
from twinrail.model import load, save
from twinrail.model.records import Circuit


def test_it_shows_first_and_writes_only_when_asked(tmp_path, capsys):
    plan, table = str(tmp_path / "a.twinrail"), tmp_path / "t.csv"
    save(before := examples.example("nl-station"), plan)
    assert main(["settings", plan, "--template", str(table)]) == 0
    assert main(["settings", plan, str(table)]) == 0
    assert "0 changes" in capsys.readouterr().out
    table.write_text("Sectie;Voedingsspanning\n21 BT;7,5\nX;1\n")
    assert main(["settings", plan, str(table), "--json"]) == 0
    report = json.loads(capsys.readouterr().out)
    assert [(c["object"], c["field"], c["new"]) for c in report["changes"]] == [("21 BT", "feed_v", 7.5)]
    assert report["skipped"][0]["place"] == "row 3" and load(plan) == before
    assert main(["settings", plan, str(table), "-o", str(table)]) == 2
    assert main(["settings", plan, str(table), "-o", plan]) == 0
    assert load(plan).named(Circuit, "21 BT").settings["feed_v"] == 7.5
