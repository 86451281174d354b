"""The words of the detail drawings, in English, Dutch, Norwegian and Swedish."""

from dataclasses import dataclass

from ...model.core.records import Language
from .contents import centimetres

_ORDER: tuple[Language, ...] = ("en", "nl", "no", "sv")
DETAIL_STRINGS = {
    "details": ("Bonding details", "Detailtekeningen", "Detaljtegninger", "Detaljritningar"),
    "detail": ("Detail {}", "Detail {}", "Detalj {}", "Detalj {}"),
    "index": ("Index", "Overzicht", "Oversikt", "Förteckning"),
    "continued": ("continued", "vervolg", "forts.", "forts."),
    "runs_on": (
        "Continued on the next sheet",
        "Vervolg op het volgende blad",
        "Fortsetter på neste blad",
        "Fortsätter på nästa blad",
    ),
    "nothing": (
        "The plan has no turnouts or crossings.",
        "Het plan heeft geen wissels of kruisingen.",
        "Planen har ingen sporveksler eller sporkryss.",
        "Planen har inga växlar eller spårkors.",
    ),
    "turnout": ("Turnout", "Wissel", "Sporveksel", "Växel"),
    "diamond": ("Diamond", "Kruising", "Sporkryss", "Spårkors"),
    "single_slip": ("Single slip", "Half Engels wissel", "Enkel kryssveksel", "Enkel korsningsväxel"),
    "double_slip": ("Double slip", "Heel Engels wissel", "Dobbel kryssveksel", "Dubbel korsningsväxel"),
    "open_end": ("End of the plan", "Einde van het plan", "Planens ende", "Planens slut"),
    "buffer_stop": ("Buffer stop", "Stootjuk", "Endebutt", "Stoppbock"),
    "left_hand": ("left-hand", "linksleidend", "venstre", "vänster"),
    "right_hand": ("right-hand", "rechtsleidend", "høyre", "höger"),
    "curve": ("curve {}", "boog {}", "kurve {}", "kurva {}"),
    "straight": ("straight", "rechtdoor", "rettspor", "rakspår"),
    "branch": ("branch", "afbuigend", "avvik", "grenspår"),
    "left": ("left", "links", "venstre", "vänster"),
    "right": ("right", "rechts", "høyre", "höger"),
    "toe": ("toe", "tongspits", "tungespiss", "tungspets"),
    "frog": ("frog", "puntstuk", "kryss", "korsning"),
    "middle": ("middle", "midden", "midten", "mitten"),
    "looking": (
        "Left and right: looking this way",
        "Links en rechts: in deze richting gezien",
        "Venstre og høyre: sett i denne retningen",
        "Vänster och höger: sett i denna riktning",
    ),
    "from_toe": (
        "Metres along each leg from the toe (the tips of the blades). Not to scale.",
        "Meters langs elke tak vanaf de tongspits. Niet op schaal.",
        "Meter langs hver gren fra tungespissen. Ikke i målestokk.",
        "Meter längs varje gren från tungspetsen. Ej skalenlig.",
    ),
    "from_middle": (
        "Metres along each leg from the middle: between the two obtuse frogs, halfway between the "
        "end frogs. Not to scale.",
        "Meters langs elke tak vanaf het midden: tussen de twee kruisstukken, halverwege de "
        "puntstukken. Niet op schaal.",
        "Meter langs hver gren fra midten: mellom de to sidekryssene, midt mellom endekryssene. "
        "Ikke i målestokk.",
        "Meter längs varje gren från mitten: mellan de två dubbelkorsningarna, mitt emellan "
        "ändkorsningarna. Ej skalenlig.",
    ),
    "check_frog": (
        "Check the frog's distance on site before you cut a rail.",
        "Controleer de afstand van het puntstuk ter plaatse voor het zagen.",
        "Kontroller avstanden til krysset på stedet før skinnen kappes.",
        "Kontrollera avståndet till korsningen på plats innan rälen kapas.",
    ),
    "check_toes": (
        "The toes' distance is assumed. Check it and the frogs' on site before you cut a rail.",
        "De afstand van de tongspitsen is aangenomen. Controleer die en de puntstukken ter plaatse "
        "voor het zagen.",
        "Avstanden til tungespissene er antatt. Kontroller den og kryssene på stedet før skinnen kappes.",
        "Avståndet till tungspetsarna är antaget. Kontrollera det och korsningarna på plats innan "
        "rälen kapas.",
    ),
    "serves": (
        "This drawing is for",
        "Deze tekening geldt voor",
        "Tegningen gjelder for",
        "Ritningen gäller för",
    ),
    "name": ("Name", "Naam", "Navn", "Namn"),
    "type": ("Type", "Type", "Type", "Typ"),
    "sheet": ("Sheet", "Blad", "Blad", "Blad"),
    "km": ("Kilometrage", "Kilometrering", "Kilometrering", "Längdmätning"),
    "rising": ("rising towards {}", "oplopend naar {}", "stigende mot {}", "stigande mot {}"),
    "measured": ("(from own zero)", "(vanaf eigen nulpunt)", "(fra eget nullpunkt)", "(från egen nollpunkt)"),
    "circuits": ("Circuits", "Secties", "Sporfelt", "Spårledningar"),
    "circuit": ("Circuit", "Sectie", "Sporfelt", "Spårledning"),
    "leads_to": ("{} leads to", "{} leidt naar", "{} fører til", "{} leder till"),
    "track": ("track {}", "spoor {}", "spor {}", "spår {}"),
    "between": (
        "the track between {} and {}",
        "het spoor tussen {} en {}",
        "sporet mellom {} og {}",
        "spåret mellan {} och {}",
    ),
    "cabinet": ("Cabinet {}", "Kast {}", "Skap {}", "Skåp {}"),
    "goes": ("{} goes to: {}", "{} gaat naar: {}", "{} går til: {}", "{} går till: {}"),
    "rail_left": (
        "left rail as kilometrage rises",
        "linkerbeen bij oplopende kilometrering",
        "venstre skinne ved stigende kilometer",
        "vänster räl vid stigande längdmätning",
    ),
    "rail_right": (
        "right rail as kilometrage rises",
        "rechterbeen bij oplopende kilometrering",
        "høyre skinne ved stigende kilometer",
        "höger räl vid stigande längdmätning",
    ),
    "tap": ("centre tap", "middenaftakking", "midtuttak", "mittuttag"),
    "also": (
        "Also on {}, fit only once: {} (there {})",
        "Ook op {}, eenmaal aanbrengen: {} (daar {})",
        "Også på {}, monteres én gang: {} (der {})",
        "Även på {}, monteras en gång: {} (där {})",
    ),
    "guessed": ("NOT CONFIRMED: {}", "NIET BEVESTIGD: {}", "IKKE BEKREFTET: {}", "EJ BEKRÄFTAT: {}"),
    "hand": ("hand", "afbuigrichting", "avviksretning", "grenriktning"),
    "ratio": ("angle", "hoek", "stigning", "vinkel"),
    "frog_m": (
        "distance to the frog",
        "afstand tot het puntstuk",
        "avstand til krysset",
        "avstånd till korsningen",
    ),
    "squeezed": (
        "The frog is drawn nearer than its measures give, because a leg is too short. Check the lengths",
        "Het puntstuk is dichterbij getekend dan de maten geven, omdat een tak te kort is. "
        "Controleer de lengten",
        "Krysset er tegnet nærmere enn målene gir, fordi en gren er for kort. Kontroller lengdene",
        "Korsningen är ritad närmare än måtten ger, eftersom en gren är för kort. Kontrollera längderna",
    ),
    "invalid": (
        "Circuit {} is incomplete or faulty",
        "Sectie {} is onvolledig of fout",
        "Sporfelt {} er ufullstendig eller har feil",
        "Spårledning {} är ofullständig eller felaktig",
    ),
    "joints": (
        "Joints, with polarity on each side",
        "Lassen, met polariteit aan weerszijden",
        "Skjøter, med polaritet på hver side",
        "Skarvar, med polaritet på var sida",
    ),
    "cables": ("Cables", "Kabels", "Kabler", "Kablar"),
    "leads": ("Across both rails", "Over beide benen", "Over begge skinner", "Över båda rälerna"),
    "number": ("No.", "Nr.", "Nr.", "Nr"),
    "rail": ("Rail", "Been", "Skinne", "Räl"),
    "leg": ("Leg", "Tak", "Gren", "Gren"),
    "near": ("Nearer", "Dichterbij", "Nærmere", "Närmare"),
    "far": ("Further", "Verder", "Bortenfor", "Bortom"),
    "before_joint": ("before the joint", "voor de las", "foran skjøten", "före skarven"),
    "beyond_joint": ("beyond the joint", "na de las", "bak skjøten", "efter skarven"),
    "from": ("From", "Van", "Fra", "Från"),
    "to": ("To", "Naar", "Til", "Till"),
    "length": ("Length", "Lengte", "Lengde", "Längd"),
    "outside": ("off the drawing", "buiten tekening", "utenfor tegningen", "utanför ritningen"),
    "through": ("through {}", "via {}", "via {}", "via {}"),
    "parts": ("Parts, for one", "Stuklijst, per stuk", "Deleliste, for én", "Stycklista, för en"),
    "totals": (
        "Parts of all details, each counted once",
        "Stuklijst van alle details, alles eenmaal geteld",
        "Deler i alle detaljer, hver talt én gang",
        "Delar i alla detaljer, var och en räknad en gång",
    ),
    "counted": (
        "Includes any parts that are also on another detail. The index counts each once.",
        "Inclusief delen die ook op een ander detail staan. Het overzicht telt ze eenmaal.",
        "Medregnet deler som også står på en annen detalj. Oversikten teller dem én gang.",
        "Inklusive delar som även finns på en annan detalj. Förteckningen räknar dem en gång.",
    ),
    "none": ("None", "Geen", "Ingen", "Inga"),
    "single": ("single", "enkel", "enkel", "enkel"),
    "doubled": ("doubled ({} cables)", "dubbel ({} kabels)", "dobbel ({} kabler)", "dubbel ({} kablar)"),
    "boundary": ("Boundary joint", "Scheidingslas", "Grenseskjøt", "Gränsskarv"),
    "internal": ("Internal joint", "Interne las", "Indre skjøt", "Inre skarv"),
    "jumper": ("Jumper", "Doorverbinding", "Forbindelse", "Förbindning"),
    "return_bond": ("Return bond", "Retourverbinding", "Returforbindelse", "Returförbindning"),
    "cross_bond": ("Cross bond", "Dwarsverbinding", "Tverrforbindelse", "Tvärförbindning"),
    "booster": ("Booster", "Zuigtransformator", "Sugetransformator", "Sugtransformator"),
    "substation": ("Substation", "Onderstation", "Matestasjon", "Matningsstation"),
    "return_conductor": ("Return conductor", "Retourleiding", "Returledning", "Återledning"),
    "feed": ("Feed", "Voeding", "Tilførsel", "Matning"),
    "relay": ("Relay", "Relais", "Relé", "Relä"),
    "impedance_bond": ("Impedance bond", "Railspoel", "Filterimpedans", "Drossel"),
    "key": ("Key", "Legenda", "Tegnforklaring", "Teckenförklaring"),
    "key_insulated": (
        "+I, −I: insulated rail of circuit I",
        "+I, −I: geïsoleerd been van sectie I",
        "+I, −I: isolert skinne i sporfelt I",
        "+I, −I: I-räl i spårledning I",
    ),
    "key_return": (
        "(+I), (−I): return rail, not insulated",
        "(+I), (−I): retourbeen, niet geïsoleerd",
        "(+I), (−I): returskinne, ikke isolert",
        "(+I), (−I): returräl, ej isolerad",
    ),
    "key_unknown": (
        "?: no known polarity",
        "?: polariteit onbekend",
        "?: ukjent polaritet",
        "?: okänd polaritet",
    ),
    "key_none": ("0: no track circuit", "0: geen sectie", "0: uten sporfelt", "0: utan spårledning"),
    "key_frog": (
        "Frog: its rails are connected",
        "Punt- of kruisstuk: benen verbonden",
        "Skinnekryss: skinnene er forbundet",
        "Korsning: rälerna är förbundna",
    ),
    "key_bolt": (
        "A cable connects only at a dot",
        "Aansluiting alleen bij een stip",
        "Tilkobling bare ved en prikk",
        "Anslutning endast vid en punkt",
    ),
}


@dataclass(frozen=True)
class DetailWords:
    """Texts and figures in one language."""

    language: Language

    def __call__(self, key: str, *values: object) -> str:
        """The text with this key, with `values` in its slots."""
        return DETAIL_STRINGS[key][_ORDER.index(self.language)].format(*values)

    def metres(self, distance_m: float) -> str:
        """A dimension, to the centimetre."""
        return self._decimal(f"{centimetres(distance_m):.2f}")

    def figure(self, value: float) -> str:
        return self._decimal(f"{round(value, 2):.10g}")

    def _decimal(self, text: str) -> str:
        return text if self.language == "en" else text.replace(".", ",")
