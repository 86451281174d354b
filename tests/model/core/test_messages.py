"""A message is its English text, and can be worded in another language with its links."""

import pickle

import message_catalogue
import polib
import pytest
from twinrail.examples import example
from twinrail.model import Plan, edits
from twinrail.model.core import translations
from twinrail.model.core.errors import EditError, FileError
from twinrail.model.core.messages import Spot, capitalised, joined, listed, msg, msg_plural, parts, render
from twinrail.model.records import Circuit, Node, Relay, Track
from twinrail.model.topology.derived import derive

PO = """
msgid ""
msgstr "Plural-Forms: nplurals=2; plural=(n > 1);\\n"

msgid "{thing} is {length:.1f} m long."
msgstr "{length:.1f} m is de lengte van {thing}."

msgid "the rail"
msgstr "de spoorstaaf"

msgid "{count} joint"
msgid_plural "{count} joints"
msgstr[0] "{count} las"
msgstr[1] "{count} lassen"

msgid "It keeps {level:.0%}."
msgstr "Het houdt genoeg."
"""


@pytest.fixture
def language(tmp_path, monkeypatch):
    (tmp_path / "xx.po").write_text(PO, "utf-8")
    monkeypatch.setattr(translations, "_folders", [translations.SHIPPED])
    translations.add_folder(tmp_path)
    return "xx"


def test_a_sentence_begins_with_a_capital_unless_it_begins_with_the_users_text(language):
    sentence = msg("{thing} is {length:.1f} m long.", thing=msg("the rail"), length=2)
    assert (sentence, render(sentence, language)) == (
        "The rail is 2.0 m long.",
        "2.0 m is de lengte van de spoorstaaf.",
    )
    assert msg("{thing} is {length:.1f} m long.", thing=joined(["a{1}"]), length=2) == "a{1} is 2.0 m long."
    assert render(capitalised(msg("the rail")), language) == "De spoorstaaf"


def test_the_users_text_is_never_translated(language):
    assert render(joined(["the rail", msg("the rail")], ", "), language) == "the rail, de spoorstaaf"


def test_a_plural_follows_the_languages_rule(language):
    counted = [msg_plural("{count} joint", "{count} joints", count) for count in (0, 1, 2)]
    assert counted == ["0 joints", "1 joint", "2 joints"]
    assert [render(each, language) for each in counted] == ["0 las", "1 las", "2 lassen"]


def test_a_translation_that_drops_a_figure_is_not_used(language):
    assert render(msg("It keeps {level:.0%}.", level=1.2), language) == "It keeps 120%."


def test_a_damaged_file_is_named(tmp_path):
    (tmp_path / "yy.po").write_text("msgid broken\nnonsense")
    with pytest.raises(FileError, match=r"yy\.po"):
        translations.read(tmp_path / "yy.po")


def test_lists():
    assert [listed("ABCD"[:count], 3) for count in range(5)] == [
        "",
        "A",
        "A and B",
        "A, B and C",
        "A, B and 2 more",
    ]


def test_it_survives_pickling_and_an_error(language):
    sentence = msg("{thing} is {length:.1f} m long.", thing=msg("the rail").linked("t1"), length=2)
    assert list(parts(pickle.loads(pickle.dumps(sentence)), language)) == list(parts(sentence, language))
    assert EditError(sentence).message is sentence


def test_objects_are_named_as_on_the_sheet_and_linked():
    plan = example("nl-station")
    derived = derive(plan)
    circuit = next(circuit for circuit in derived.circuits.all if circuit.name == "622 T")
    relay, names = circuit.relays[0], derived.names
    # That track begins at kilometre 41.2.
    assert names.of(relay) == f"the relay of 622 T at 41+{round(200 + relay.at_m):03d}"
    assert {part.target for part in parts(names.of(relay), "nl")} == {relay.id}
    assert names.of(plan.named(Node, "21A")) == "turnout 21A"
    assert names.at(relay.track, 100) == "at 41+300 in 622 T"
    assert {part.target for part in parts(names.at(relay.track, 100), "en")} == {
        None,
        Spot(relay.track, 100),
        circuit.record.id,
    }


def test_unnamed_tracks_side_by_side_have_different_names():
    plan = edits.draw_track(edits.draw_track(Plan(), [(0, 0), (800, 0)]), [(0, 40), (800, 40)])
    assert [derive(plan).names.of(track) for track in plan.all(Track)] == [
        f"the track from 0+000 to 0+800 (no. {number})" for number in (1, 2)
    ]


def test_no_name_shows_an_id():
    plan = example("no-station")
    plan = edits.change_many(plan, [circuit.id for circuit in plan.all(Circuit)[::2]], name="")
    assert plan.all(Relay)
    for record in plan.objects.values():
        assert plan.objects.keys().isdisjoint(derive(plan).names.of(record).split())


def test_the_dutch_has_every_message_and_no_other():
    path = translations.SHIPPED / "nl.po"
    assert {entry.msgid for entry in polib.pofile(str(path))} == message_catalogue.templates().keys()
    assert translations.read(path).forms.keys() == message_catalogue.templates().keys()
