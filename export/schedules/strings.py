"""The words of the OA sheets in English, Dutch, Norwegian and Swedish."""

from ...model.core.records import Language

_ORDER = ("en", "nl", "no", "sv")
_STRINGS = {
    "sheet": "Cabinet sheet|Overzicht apparatuur|Skapoversikt|Skåpöversikt",
    "schedule": "Track circuit schedule|Sporenstaat|Sporfeltliste|Spårledningsförteckning",
    "strip": "Terminal strip|Kabelstrook|Klemmerekke|Plintrad",
    "cabinet": "Cabinet|Kast|Skap|Skåp",
    "no_cabinet": "No cabinet|Geen kast|Uten skap|Utan skåp",
    "unnamed_cabinet": "Unnamed cabinet|Naamloze kast|Skap uten navn|Skåp utan namn",
    "place": "Place|Plaats|Sted|Plats",
    "empty": "No feeds or relays|Geen voedingen of relais|"
    "Ingen matinger eller reléer|Inga matningar eller reläer",
    "circuit": "Circuit|Sectie|Sporfelt|Spårledning",
    "end": "End|Einde|Ende|Ände",
    "feed": "feed|voeding|mating|matning",
    "relay": "relay|relais|relé|relä",
    "key": "T: feed end, R: relay end|T: voedingszijde, R: relaiszijde|T: mateende, R: reléende|"
    "T: matningsände, R: reläände",
    "type": "Type|Type|Type|Typ",
    "other": "Other parts|Overig|Øvrig|Övrigt",
    "remark": "Remark|Opmerking|Merknad|Anmärkning",
    "cable_no": "Cable no.|Kabelnr.|Kabelnr.|Kabelnr",
    "terminal": "Terminal|Klem|Klemme|Plint",
    "terminals": "Terminals|Klemmen|Klemmer|Plintar",
    "core": "Core no.|Ader|Leder|Ledare",
    "cores": "Cores|Aders|Ledere|Ledare",
    "destination": "Destination|Bestemming|Går til|Går till",
    "cable_m": "Cable length (m)|Kabellengte (m)|Kabellengde (m)|Kabellängd (m)",
    "cable_mm2": "Cross section (mm²)|Doorsnede (mm²)|Tverrsnitt (mm²)|Ledararea (mm²)",
    "loop_ohm": "Loop resistance (Ω)|Lusweerstand (Ω)|Sløyfemotstand (Ω)|Slingresistans (Ω)",
    "ohm": "Resistance (Ω)|Weerstand (Ω)|Motstand (Ω)|Resistans (Ω)",
    "no_length": "no length entered|geen lengte ingevoerd|lengde ikke oppgitt|längd ej angiven",
    "outside": "not in a circuit|ligt niet in een sectie|"
    "ligger ikke i et sporfelt|ligger inte i en spårledning",
    "unknown_type": "unknown type: parts not determined|type onbekend: onderdelen niet bepaald|"
    "ukjent type: deler ikke bestemt|okänd typ: delar ej bestämda",
    "flawed": "the circuit has a fault: see the checks|sectie heeft een fout: zie de controle|"
    "sporfeltet har en feil: se kontrollen|spårledningen har ett fel: se kontrollen",
    "default": "default, not set|standaardwaarde, niet ingesteld|standardverdi, ikke innstilt|"
    "standardvärde, ej inställt",
    "twice": "used twice|dubbel gebruikt|brukt to ganger|används två gånger",
    "decimal": ".|,|,|,",
    "circuits": "Circuits|Secties|Sporfelter|Spårledningar",
    "readings": "Expected readings|Verwachte meetwaarden|Forventede måleverdier|Förväntade mätvärden",
    "joints": "Joints|Lassen|Isolerte skjøter|Isolerskarvar",
    "bonds": "Bonds and jumpers|Verbindingen|Forbindelser|Förbindningar",
    "cables": "Cables|Kabels|Kabler|Kablar",
    "materials": "Bill of materials|Materiaallijst|Materialliste|Materialförteckning",
    "hz": "Frequency (Hz)|Frequentie (Hz)|Frekvens (Hz)|Frekvens (Hz)",
    "length": "Length (m)|Lengte (m)|Lengde (m)|Längd (m)",
    "verdict": "Rating|Oordeel|Vurdering|Bedömning",
    "pass": "pass|voldoet|godkjent|godkänd",
    "marginal": "marginal|krap|marginal|marginell",
    "fail": "fail|voldoet niet|ikke godkjent|underkänd",
    "unrated": "not judged|niet beoordeeld|ikke vurdert|ej bedömd",
    "margin": "Pick-up margin (×)|Opkommarge (×)|Tiltrekksmargin (×)|Tillslagsmarginal (×)",
    "drop_shunt": "Drop shunt (Ω)|Afvalshunt (Ω)|Frafallsshunt (Ω)|Frånslagsshunt (Ω)",
    "assumed": "Rests on assumed values|Berust op aangenomen waarden|Bygger på antatte verdier|"
    "Bygger på antagna värden",
    "dry": "Relay level, dry|Relaisniveau, droog|Relénivå, tørt|Relänivå, torrt",
    "wet": "Relay level, wet|Relaisniveau, nat|Relénivå, vått|Relänivå, vått",
    "pick_up": "Pick-up|Opkomen|Tiltrekk|Tillslag",
    "drop_away": "Drop-away|Afvallen|Frafall|Frånslag",
    "nominal": "Clear track, nominal supply|Vrij spoor, nominale voeding|Fritt spor, nominell spenning|"
    "Fritt spår, nominell spänning",
    "unit": "Unit|Eenheid|Enhet|Enhet",
    "feed_v": "Feed voltage|Voedingsspanning|Matespenning|Matningsspänning",
    "feed_ohm": "Feed resistor|Voedingsweerstand|Matemotstand|Matningsmotstånd",
    "feed_uf": "Feed capacitor|Voedingscondensator|Matekondensator|Matningskondensator",
    "relay_ohm": "Relay resistor|Relaisweerstand|Relémotstand|Relämotstånd",
    "relay_uf": "Relay capacitor|Relaiscondensator|Relékondensator|Reläkondensator",
    "local_v": "Local voltage|Lokale spanning|Lokalspenning|Lokalspänning",
    "test_shunt_ohm": "Test shunt|Proefshunt|Prøveshunt|Provshunt",
    "code_v": "Coding voltage|Codespanning|Kodespenning|Kodspänning",
    "code_ohm": "Coding resistor|Codeweerstand|Kodemotstand|Kodmotstånd",
    "code_uf": "Coding capacitor|Codecondensator|Kodekondensator|Kodkondensator",
    "code_phase_deg": "Coding phase|Codefase|Kodefase|Kodfas",
    "name": "Name|Naam|Navn|Namn",
    "track": "Track|Spoor|Spor|Spår",
    "position": "Position (m)|Positie (m)|Posisjon (m)|Läge (m)",
    "rail": "Rail|Spoorstaaf|Skinne|Räl",
    "left": "left|links|venstre|vänster",
    "right": "right|rechts|høyre|höger",
    "both": "both|beide|begge|båda",
    "sides": "Left and right as seen towards rising kilometrage, or else rising position|"
    "Links en rechts gezien naar oplopende kilometrering, of anders oplopende positie|"
    "Venstre og høyre sett mot stigende kilometer, ellers stigende posisjon|"
    "Vänster och höger sett mot stigande kilometertal, annars stigande läge",
    "role": "Function|Functie|Funksjon|Funktion",
    "boundary": "boundary|sectiegrens|feltgrense|gräns",
    "internal": "internal|inwendig|intern|inre",
    "kind": "Item|Onderdeel|Del|Del",
    "from": "From|Van|Fra|Från",
    "to": "To|Naar|Til|Till",
    "count": "Quantity|Aantal|Antall|Antal",
    "description": "Description|Omschrijving|Beskrivelse|Beskrivning",
    "pieces": "pcs|st.|stk.|st",
    "tap": "centre tap|middenaftakking|midtuttak|mittuttag",
    "joint": "insulated joint|isolerende las|isolert skjøt|isolerskarv",
    "jumper": "jumper|doorverbinding|forbindelse|förbindning",
    "return_bond": "return bond|retourverbinding|returforbindelse|återledningsförbindning",
    "cross_bond": "cross bond|dwarsverbinding|tverrforbindelse|tvärförbindning",
    "booster": "booster transformer|zuigtransformator|sugetransformator|sugtransformator",
    "impedance_bond": "impedance bond|railspoel|filterimpedans|drossel",
    "return_conductor": "return conductor|retourleiding|returledning|återledning",
    "substation": "substation connection|aansluiting onderstation|"
    "tilkobling matestasjon|anslutning matningsstation",
    "cable": "cable|kabel|kabel|kabel",
    "coder": "coder|codegever|koder|kodgivare",
    "repeater": "repeater|herhalingsrelais|repetisjonsrelé|repeterrelä",
    "transformer": "transformer|transformator|transformator|transformator",
    "capacitor": "capacitor|condensator|kondensator|kondensator",
    "resistor": "resistor|weerstand|motstand|motstånd",
    "fuse": "fuse|zekering|sikring|säkring",
    "balance_impedance": "balance impedance|balansimpedantie|balanseimpedans|balansimpedans",
    "arrester": "arrester|overspanningsafleider|overspenningsavleder|överspänningsavledare",
    "choke": "choke|smoorspoel|drossel|drossel",
    "filter": "filter|filter|filter|filter",
    "rectifier": "rectifier|gelijkrichter|likeretter|likriktare",
    "battery": "battery|batterij|batteri|batteri",
}

Strings = dict[str, str]


def oa_strings(language: Language) -> Strings:
    """All the texts of one language, by key."""
    return {key: texts.split("|")[_ORDER.index(language)] for key, texts in _STRINGS.items()}
