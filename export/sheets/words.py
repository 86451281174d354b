"""What a sheet says for itself, in English, Dutch, Norwegian and Swedish."""

from ...model.records import Language
from ..drawing.captions import DESIGN_AID

_ORDER: tuple[Language, ...] = ("en", "nl", "no", "sv")
# The keys in capitals are the legend's, in its order: a layer, or the start of a block's name.
WORDS = {
    "or_sheet": ("Track circuit plan (OR)", "OR-blad", "Sporisoleringsplan", "Spårledningsplan"),
    "project": ("Project", "Project", "Prosjekt", "Projekt"),
    "title": ("Title", "Titel", "Tittel", "Titel"),
    "content": ("Content", "Inhoud", "Innhold", "Innehåll"),
    "number": ("Drawing number", "Tekeningnummer", "Tegningsnummer", "Ritningsnummer"),
    "revision": ("Revision", "Versie", "Revisjon", "Revision"),
    "date": ("Date", "Datum", "Dato", "Datum"),
    "drawn": ("Drawn", "Getekend", "Tegnet", "Ritad"),
    "checked": ("Checked", "Gecontroleerd", "Kontrollert", "Granskad"),
    "sheet": ("Sheet", "Blad", "Blad", "Blad"),
    "of": ("{} of {}", "{} van {}", "{} av {}", "{} av {}"),
    "size": ("Size", "Formaat", "Format", "Format"),
    "see": ("See sheet {}", "Zie blad {}", "Se blad {}", "Se blad {}"),
    "boundary": ("Joint", "Las", "Skjøt", "Skarv"),
    "no_km": (
        "No kilometrage entered",
        "Geen kilometrering ingevoerd",
        "Kilometrering er ikke angitt",
        "Längdmätning är inte angiven",
    ),
    "measured": ("(from own zero)", "(vanaf eigen nulpunt)", "(fra eget nullpunkt)", "(från egen nollpunkt)"),
    "errors": (
        "NOT FOR CONSTRUCTION. Open errors: {}",
        "NIET VOOR UITVOERING. Open fouten: {}",
        "IKKE FOR BYGGING. Åpne feil: {}",
        "EJ FÖR BYGGNATION. Öppna fel: {}",
    ),
    "uncovered": (
        "INCOMPLETE. Part of the plan is on no sheet",
        "ONVOLLEDIG. Een deel van het plan staat op geen blad",
        "UFULLSTENDIG. En del av planen er ikke på noe blad",
        "OFULLSTÄNDIG. En del av planen finns inte på något blad",
    ),
    "design_aid": (
        DESIGN_AID,
        "Gemaakt met Twinrail, een ontwerphulp zonder certificering. Laat controleren voor gebruik.",
        "Laget med Twinrail, et hjelpemiddel som ikke er sertifisert. Må kontrolleres før bruk.",
        "Gjord med Twinrail, ett hjälpmedel som inte är certifierat. Ska granskas före användning.",
    ),
    "RAIL_INSULATED": ("Insulated rail", "Geïsoleerd been", "Isolert skinne", "I-räl"),
    "RAIL_RETURN": ("Other rail", "Overig been", "Annen skinne", "Övrig räl"),
    "JUMPERS": ("Jumper", "Doorverbinding", "Forbindelse", "Förbindning"),
    "RETURN_BONDS": ("Return bond", "Retourverbinding", "Returforbindelse", "Returförbindning"),
    "CROSS_BONDS": ("Cross bond", "Dwarsverbinding", "Tverrforbindelse", "Tvärförbindning"),
    "RETURN_CONDUCTORS": ("Return conductor", "Retourleiding", "Returledning", "Återledning"),
    "JOINT": ("Boundary joint", "Scheidingslas", "Isolert skjøt", "Isolerskarv"),
    "INTERNAL": ("Internal joint", "Interne las", "Indre skjøt", "Inre skarv"),
    "PLUS": ("Positive rail", "Plusbeen", "Plusskinne", "Plusräl"),
    "MINUS": ("Negative rail", "Minbeen", "Minusskinne", "Minusräl"),
    "FEED": ("Feed", "Voeding", "Tilførsel", "Matning"),
    "FEED_DC": ("DC feed", "DC-voeding", "DC-tilførsel", "DC-matning"),
    "RELAY": ("Relay", "Relais", "Relé", "Relä"),
    "IMPEDANCE_BOND": ("Impedance bond", "Railspoel", "Filterimpedans", "Drossel"),
    "BOLT": ("Connection", "Aansluiting", "Tilkobling", "Anslutning"),
    "BOOSTER": ("Booster", "Zuigtransformator", "Sugetransformator", "Sugtransformator"),
    "SUBSTATION": ("Substation", "Onderstation", "Matestasjon", "Matningsstation"),
    "CABINET": ("Cabinet", "Relaiskast", "Apparatskap", "Skåp"),
    "NO_CIRCUIT": ("No track circuit", "Geen detectie", "Uten sporfelt", "Utan spårledning"),
    "BLADE": ("Blade or frog", "Tong of puntstuk", "Tunge, skinnekryss", "Tunga, korsning"),
    "BUFFER_STOP": ("Buffer stop", "Stootjuk", "Endebutt", "Stoppbock"),
    "OPEN_END": ("Track continues", "Spoor loopt door", "Sporet fortsetter", "Spåret fortsätter"),
    "LEVEL_CROSSING": ("Level crossing", "Overweg", "Planovergang", "Plankorsning"),
    "SIGNAL_MAIN": ("Main signal", "Hoofdsein", "Hovedsignal", "Huvudsignal"),
    "SIGNAL_DISTANT": ("Distant signal", "Voorsein", "Forsignal", "Försignal"),
    "SIGNAL_DWARF": ("Dwarf signal", "Dwergsein", "Dvergsignal", "Dvärgsignal"),
    "SIGNAL_OTHER": ("Other signal", "Overig sein", "Annet signal", "Annan signal"),
    "NEW_WORK": ("New (red, heavy)", "Nieuw (rood, dik)", "Nytt (rødt, tykt)", "Nytt (rött, tjockt)"),
    "REMOVED_WORK": ("Removed (green)", "Vervalt (groen)", "Fjernes (grønt)", "Slopas (grönt)"),
}


def say(language: Language, key: str, *values: object) -> str:
    return WORDS[key][_ORDER.index(language)].format(*values)
