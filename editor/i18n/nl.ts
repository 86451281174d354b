<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="nl" sourcelanguage="en">
  <context>
    <name>Twinrail</name>
    <message>
      <source>&amp;Draw</source>
      <extracomment>editor/commands/draw.py</extracomment>
      <translation>&amp;Tekenen</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <extracomment>editor/commands/edit.py</extracomment>
      <translation>Be&amp;werken</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <extracomment>editor/commands/file.py</extracomment>
      <translation>&amp;Bestand</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <extracomment>editor/commands/help.py</extracomment>
      <translation>&amp;Help</translation>
    </message>
    <message>
      <source>&amp;Plan</source>
      <extracomment>editor/commands/plan.py</extracomment>
      <translation>&amp;Plan</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <extracomment>editor/commands/view.py</extracomment>
      <translation>Bee&amp;ld</translation>
    </message>
    <message>
      <source>(wet)</source>
      <extracomment>editor/probe/controls.py</extracomment>
      <translation>(nat)</translation>
    </message>
    <message>
      <source>* Assumed: {values}</source>
      <extracomment>editor/panels/circuits.py</extracomment>
      <translation>* Aangenomen: {values}</translation>
    </message>
    <message>
      <source>* The distance is assumed.</source>
      <extracomment>editor/panels/neighbours.py</extracomment>
      <translation>* De afstand is aangenomen.</translation>
    </message>
    <message>
      <source>* rests on assumed values</source>
      <extracomment>editor/panels/circuits.py</extracomment>
      <translation>* berust op aangenomen waarden</translation>
    </message>
    <message>
      <source>15°</source>
      <extracomment>editor/tools/stroke.py</extracomment>
      <translation>15°</translation>
    </message>
    <message>
      <source>45°</source>
      <extracomment>editor/tools/stroke.py</extracomment>
      <translation>45°</translation>
    </message>
    <message>
      <source>A</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>A</translation>
    </message>
    <message>
      <source>A box on the map</source>
      <extracomment>editor/dialogs/importing/options.py</extracomment>
      <translation>Een kader op de kaart</translation>
    </message>
    <message>
      <source>A break in each cable:</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>Een breuk in elke kabel:</translation>
    </message>
    <message>
      <source>A circuit that the edge cuts is left out, and named in the report.</source>
      <extracomment>editor/dialogs/importing/options.py</extracomment>
      <translation>Een sectie die de rand doorsnijdt, wordt weggelaten en in het verslag genoemd.</translation>
    </message>
    <message>
      <source>A design aid, not a certified tool</source>
      <extracomment>editor/i18n/text.py</extracomment>
      <translation>Een ontwerphulpmiddel, niet gecertificeerd</translation>
    </message>
    <message>
      <source>A key picks a tool at once, without Enter.</source>
      <extracomment>editor/commands/help.py</extracomment>
      <translation>Een toets kiest meteen een gereedschap, zonder Enter.</translation>
    </message>
    <message>
      <source>A kilometre range</source>
      <extracomment>editor/dialogs/importing/options.py</extracomment>
      <translation>Een kilometerbereik</translation>
    </message>
    <message>
      <source>A severity holds for every finding of its check. It hides none, and changes no rating.</source>
      <extracomment>editor/dialogs/definitions/plan_rules.py</extracomment>
      <translation>Een ernst geldt voor elke bevinding van die controle. Ze verbergt er geen en wijzigt geen beoordeling.</translation>
    </message>
    <message>
      <source>A wire is moved by the grips on its ends</source>
      <extracomment>editor/commands/placement.py</extracomment>
      <translation>Verplaats een verbinding met de grepen aan de uiteinden</translation>
    </message>
    <message>
      <source>A0</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>A0</translation>
    </message>
    <message>
      <source>A1</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>A1</translation>
    </message>
    <message>
      <source>A2</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>A2</translation>
    </message>
    <message>
      <source>A3</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>A3</translation>
    </message>
    <message>
      <source>A4</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>A4</translation>
    </message>
    <message>
      <source>AC</source>
      <extracomment>editor/widgets/fields.py</extracomment>
      <translation>AC</translation>
    </message>
    <message>
      <source>AC traction (Hz)</source>
      <extracomment>editor/dialogs/definitions/columns.py</extracomment>
      <translation>AC-tractie (Hz)</translation>
    </message>
    <message>
      <source>ATB current, worst ballast, low supply</source>
      <extracomment>editor/panels/circuit/plots/atb.py</extracomment>
      <translation>ATB-stroom, slechtste ballast, lage voeding</translation>
    </message>
    <message>
      <source>About Twinrail</source>
      <extracomment>editor/commands/help.py</extracomment>
      <translation>Over Twinrail</translation>
    </message>
    <message>
      <source>Ac</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>AC</translation>
    </message>
    <message>
      <source>Accepted</source>
      <extracomment>editor/panels/waiver_dialog.py</extracomment>
      <translation>Aanvaard</translation>
    </message>
    <message>
      <source>Accepted by</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Aanvaard door</translation>
    </message>
    <message>
      <source>Add</source>
      <extracomment>editor/panels/neighbours.py</extracomment>
      <translation>Toevoegen</translation>
    </message>
    <message>
      <source>Add a sheet frame</source>
      <extracomment>editor/tools/frames.py</extracomment>
      <translation>Bladkader toevoegen</translation>
    </message>
    <message>
      <source>Add bend</source>
      <extracomment>editor/tools/drags.py</extracomment>
      <translation>Knik toevoegen</translation>
    </message>
    <message>
      <source>Add row</source>
      <extracomment>editor/dialogs/definitions/grid.py</extracomment>
      <translation>Rij toevoegen</translation>
    </message>
    <message>
      <source>Add the tracks</source>
      <extracomment>editor/dialogs/importing/trace_dialog.py</extracomment>
      <translation>Sporen toevoegen</translation>
    </message>
    <message>
      <source>Added</source>
      <extracomment>editor/overlays/changes.py</extracomment>
      <translation>Toegevoegd</translation>
    </message>
    <message>
      <source>Adds</source>
      <extracomment>editor/dialogs/design/outline.py</extracomment>
      <translation>Voegt toe</translation>
    </message>
    <message>
      <source>Adjust</source>
      <extracomment>editor/panels/circuit/panel.py</extracomment>
      <translation>Afregelen</translation>
    </message>
    <message>
      <source>Adjust settings</source>
      <extracomment>editor/panels/circuit/panel.py</extracomment>
      <translation>Instellingen afregelen</translation>
    </message>
    <message>
      <source>Adjusts {circuits}.</source>
      <extracomment>editor/panels/fix_offer.py</extracomment>
      <translation>Regelt {circuits} af.</translation>
    </message>
    <message>
      <source>Against ballast</source>
      <extracomment>editor/panels/circuit/plots/ballast.py</extracomment>
      <translation>Tegen ballast</translation>
    </message>
    <message>
      <source>All files</source>
      <extracomment>editor/widgets/message_boxes.py</extracomment>
      <translation>Alle bestanden</translation>
    </message>
    <message>
      <source>All its numbers are given out anew, overrides too. Do not do this to a cabinet that is built.</source>
      <extracomment>editor/panels/cabinet.py</extracomment>
      <translation>Alle nummers worden opnieuw uitgegeven, ook de handmatige. Doe dit niet bij een kast die al gebouwd is.</translation>
    </message>
    <message>
      <source>All neighbours are entered</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Alle nevensporen zijn ingevoerd</translation>
    </message>
    <message>
      <source>An autosave is damaged, and cannot be recovered.</source>
      <extracomment>editor/commands/recovery.py</extracomment>
      <translation>Een herstelkopie is beschadigd en kan niet worden hersteld.</translation>
    </message>
    <message>
      <source>An empty value leaves a rule out, where it is optional.</source>
      <extracomment>editor/dialogs/definitions/form.py</extracomment>
      <translation>Een lege waarde laat een regel weg, als die optioneel is.</translation>
    </message>
    <message>
      <source>An export is still running.</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Er loopt nog een export.</translation>
    </message>
    <message>
      <source>Angle (°)</source>
      <extracomment>editor/dialogs/definitions/columns.py</extracomment>
      <translation>Hoek (°)</translation>
    </message>
    <message>
      <source>Angle, 1 in</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Hoek, 1 op</translation>
    </message>
    <message>
      <source>Angles</source>
      <extracomment>editor/tools/stroke.py</extracomment>
      <translation>Hoeken</translation>
    </message>
    <message>
      <source>Any rule</source>
      <extracomment>editor/panels/finding_filter.py</extracomment>
      <translation>Elke regel</translation>
    </message>
    <message>
      <source>Any severity</source>
      <extracomment>editor/panels/finding_filter.py</extracomment>
      <translation>Elke ernst</translation>
    </message>
    <message>
      <source>Apply</source>
      <extracomment>editor/dialogs/importing/spreadsheet.py</extracomment>
      <translation>Toepassen</translation>
    </message>
    <message>
      <source>Apply fix</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>Oplossen</translation>
    </message>
    <message>
      <source>Area</source>
      <extracomment>editor/dialogs/importing/options.py</extracomment>
      <translation>Gebied</translation>
    </message>
    <message>
      <source>Arrangement</source>
      <extracomment>editor/tools/wire.py</extracomment>
      <translation>Uitvoering</translation>
    </message>
    <message>
      <source>As the circuit type</source>
      <extracomment>editor/widgets/fields.py</extracomment>
      <translation>Als het sectietype</translation>
    </message>
    <message>
      <source>As the system</source>
      <extracomment>editor/commands/help.py</extracomment>
      <translation>Als het systeem</translation>
    </message>
    <message>
      <source>As the table shows</source>
      <extracomment>editor/dialogs/importing/spreadsheet.py</extracomment>
      <translation>Zoals in de tabel</translation>
    </message>
    <message>
      <source>Assumed</source>
      <extracomment>editor/dialogs/importing/report.py</extracomment>
      <translation>Aangenomen</translation>
    </message>
    <message>
      <source>Assumed values</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>Aangenomen waarden</translation>
    </message>
    <message>
      <source>Assumed values:</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>Aangenomen waarden:</translation>
    </message>
    <message>
      <source>Attribute</source>
      <extracomment>editor/dialogs/paper/block_page.py</extracomment>
      <translation>Attribuut</translation>
    </message>
    <message>
      <source>Automatic</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Automatisch</translation>
    </message>
    <message>
      <source>Automatic sheet frames</source>
      <extracomment>editor/commands/file.py</extracomment>
      <translation>Automatische bladkaders</translation>
    </message>
    <message>
      <source>Autosave failed, so save often. {cause}</source>
      <extracomment>editor/shell/window.py</extracomment>
      <translation>Automatisch opslaan is mislukt; sla dus vaak op. {cause}</translation>
    </message>
    <message>
      <source>Availability failure</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>Beschikbaarheidsfout</translation>
    </message>
    <message>
      <source>B</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>B</translation>
    </message>
    <message>
      <source>B places a boundary between circuits, F a feed and R a relay.</source>
      <extracomment>editor/commands/help.py</extracomment>
      <translation>B plaatst een sectiescheiding, F een voeding en R een relais.</translation>
    </message>
    <message>
      <source>Ballast</source>
      <extracomment>editor/probe/controls.py</extracomment>
      <translation>Ballast</translation>
    </message>
    <message>
      <source>Ballast (Ω·km)</source>
      <extracomment>editor/panels/circuit/plots/ballast.py</extracomment>
      <translation>Ballast (Ω·km)</translation>
    </message>
    <message>
      <source>Between cross bonds on single rail (m)</source>
      <extracomment>A limit</extracomment>
      <translation>Tussen dwarsverbindingen, enkelbenig (m)</translation>
    </message>
    <message>
      <source>Between running edges at the fouling point (m)</source>
      <extracomment>A limit</extracomment>
      <translation>Tussen de loopkanten bij het vrijbalkpunt (m)</translation>
    </message>
    <message>
      <source>Bond missing at a boundary</source>
      <extracomment>editor/canvas/views/traction.py</extracomment>
      <translation>Verbinding ontbreekt bij een scheiding</translation>
    </message>
    <message>
      <source>Bond turnout</source>
      <extracomment>editor/tools/bonding.py</extracomment>
      <translation>Wissel isoleren</translation>
    </message>
    <message>
      <source>Bonding</source>
      <extracomment>editor/tools/boundary.py</extracomment>
      <translation>Isolatie en verbindingen</translation>
    </message>
    <message>
      <source>Booster</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Zuigtrafo</translation>
    </message>
    <message>
      <source>Booster transformer</source>
      <extracomment>editor/tools/wire.py</extracomment>
      <translation>Zuigtransformator</translation>
    </message>
    <message>
      <source>Both</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Beide</translation>
    </message>
    <message>
      <source>Boundary</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Sectiescheiding</translation>
    </message>
    <message>
      <source>Break</source>
      <extracomment>editor/tools/probe.py</extracomment>
      <translation>Breuk</translation>
    </message>
    <message>
      <source>Break detected</source>
      <extracomment>editor/canvas/views/coverage.py</extracomment>
      <translation>Breuk gedetecteerd</translation>
    </message>
    <message>
      <source>Break missed</source>
      <extracomment>editor/canvas/views/coverage.py</extracomment>
      <translation>Breuk gemist</translation>
    </message>
    <message>
      <source>Bridged joint</source>
      <extracomment>editor/tools/probe.py</extracomment>
      <translation>Overbrugde ES-las</translation>
    </message>
    <message>
      <source>Broken rail</source>
      <extracomment>editor/canvas/views/coverage.py</extracomment>
      <translation>Spoorstaafbreuk</translation>
    </message>
    <message>
      <source>Broken-rail coverage: {} % of {rails}</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>Dekking spoorstaafbreuk: {} % van {rails}</translation>
    </message>
    <message>
      <source>Buffer stop</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Stootjuk</translation>
    </message>
    <message>
      <source>Built in</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>Ingebouwd</translation>
    </message>
    <message>
      <source>By</source>
      <extracomment>editor/panels/waiver_dialog.py</extracomment>
      <translation>Door</translation>
    </message>
    <message>
      <source>By place</source>
      <extracomment>editor/tools/joint.py</extracomment>
      <translation>Op plaats</translation>
    </message>
    <message>
      <source>By the finding</source>
      <extracomment>editor/dialogs/definitions/plan_rules.py</extracomment>
      <translation>Volgens de bevinding</translation>
    </message>
    <message>
      <source>By the key of a check, for the findings that no limit gives a source.</source>
      <extracomment>editor/dialogs/definitions/form.py</extracomment>
      <translation>Per sleutel van een controle, voor bevindingen waaraan geen grenswaarde een bron geeft.</translation>
    </message>
    <message>
      <source>By the key of a check, such as fouling.</source>
      <extracomment>editor/dialogs/definitions/form.py</extracomment>
      <translation>Per sleutel van een controle, zoals fouling.</translation>
    </message>
    <message>
      <source>By traction</source>
      <extracomment>editor/tools/boundary.py</extracomment>
      <translation>Volgens de tractie</translation>
    </message>
    <message>
      <source>CSV table</source>
      <extracomment>editor/dialogs/paper/layers_page.py</extracomment>
      <translation>CSV-tabel</translation>
    </message>
    <message>
      <source>Cabinet</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Relaiskast</translation>
    </message>
    <message>
      <source>Cabinet sheet</source>
      <extracomment>editor/panels/cabinet.py</extracomment>
      <translation>OA-blad</translation>
    </message>
    <message>
      <source>Cable</source>
      <extracomment>editor/panels/cabinet.py</extracomment>
      <translation>Kabel</translation>
    </message>
    <message>
      <source>Cable core (mm²)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Kabelader (mm²)</translation>
    </message>
    <message>
      <source>Cable length (m)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Kabellengte (m)</translation>
    </message>
    <message>
      <source>Cables</source>
      <extracomment>editor/tools/wire.py</extracomment>
      <translation>Kabels</translation>
    </message>
    <message>
      <source>Cancel</source>
      <extracomment>editor/panels/cabinet.py</extracomment>
      <translation>Annuleren</translation>
    </message>
    <message>
      <source>Capacitance (µF)</source>
      <extracomment>editor/dialogs/definitions/columns.py</extracomment>
      <translation>Capaciteit (µF)</translation>
    </message>
    <message>
      <source>Cause</source>
      <extracomment>editor/dialogs/importing/spreadsheet.py</extracomment>
      <translation>Oorzaak</translation>
    </message>
    <message>
      <source>Caution: {text}</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>Let op: {text}</translation>
    </message>
    <message>
      <source>Advisory</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>Ter informatie</translation>
    </message>
    <message>
      <source>Circuits whose induction is not judged</source>
      <extracomment>editor/shell/judgement_badge.py</extracomment>
      <translation>Secties waarvan de inductie niet is beoordeeld</translation>
    </message>
    <message>
      <source>Remarks</source>
      <extracomment>editor/shell/judgement_badge.py</extracomment>
      <translation>Opmerkingen</translation>
    </message>
    <message>
      <source>Cautions</source>
      <extracomment>editor/shell/judgement_badge.py</extracomment>
      <translation>Aandachtspunten</translation>
    </message>
    <message>
      <source>Cautions: {count}</source>
      <extracomment>editor/panels/circuits.py</extracomment>
      <translation>Aandachtspunten: {count}</translation>
    </message>
    <message>
      <source>Centre</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Midden</translation>
    </message>
    <message>
      <source>Centre tap</source>
      <extracomment>editor/tools/wire.py</extracomment>
      <translation>Middenaftakking</translation>
    </message>
    <message>
      <source>Change number</source>
      <extracomment>editor/panels/cabinet.py</extracomment>
      <translation>Nummer wijzigen</translation>
    </message>
    <message>
      <source>Change {field}</source>
      <extracomment>editor/panels/properties.py</extracomment>
      <translation>{field} wijzigen</translation>
    </message>
    <message>
      <source>Changed</source>
      <extracomment>editor/overlays/changes.py</extracomment>
      <translation>Gewijzigd</translation>
    </message>
    <message>
      <source>Changes</source>
      <extracomment>editor/dialogs/design/outline.py</extracomment>
      <translation>Wijzigingen</translation>
    </message>
    <message>
      <source>Changes to the railway: {railway}. To the drawing only: {drawing}.</source>
      <extracomment>editor/dialogs/compare/dock.py</extracomment>
      <translation>Wijzigingen aan het spoor: {railway}. Alleen aan de tekening: {drawing}.</translation>
    </message>
    <message>
      <source>Check</source>
      <extracomment>editor/dialogs/definitions/plan_rules.py</extracomment>
      <translation>Controle</translation>
    </message>
    <message>
      <source>Check and rate again</source>
      <extracomment>editor/commands/plan.py</extracomment>
      <translation>Opnieuw controleren en beoordelen</translation>
    </message>
    <message>
      <source>Checked</source>
      <extracomment>A field of a title block</extracomment>
      <translation>Gecontroleerd</translation>
    </message>
    <message>
      <source>Checked by</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Gecontroleerd door</translation>
    </message>
    <message>
      <source>Checking</source>
      <extracomment>editor/state/workspace.py</extracomment>
      <translation>Controleren</translation>
    </message>
    <message>
      <source>Checking and rating both plans…</source>
      <extracomment>editor/dialogs/compare/dock.py</extracomment>
      <translation>Beide plannen controleren en beoordelen…</translation>
    </message>
    <message>
      <source>Checking and rating…</source>
      <extracomment>editor/dialogs/design/outline.py</extracomment>
      <translation>Controleren en beoordelen…</translation>
    </message>
    <message>
      <source>Choose an underlay</source>
      <extracomment>editor/dialogs/importing/attach_underlay.py</extracomment>
      <translation>Onderlegger kiezen</translation>
    </message>
    <message>
      <source>Choose the Track tool and click to draw, or open an example from the File menu.</source>
      <extracomment>editor/overlays/welcome.py</extracomment>
      <translation>Kies het gereedschap Spoor en klik om te tekenen, of open een voorbeeld uit het menu Bestand.</translation>
    </message>
    <message>
      <source>Choose…</source>
      <extracomment>editor/panels/underlay.py</extracomment>
      <translation>Kiezen…</translation>
    </message>
    <message>
      <source>Circuit</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Sectie</translation>
    </message>
    <message>
      <source>Circuit name</source>
      <extracomment>editor/tools/lettering.py</extracomment>
      <translation>Sectienaam</translation>
    </message>
    <message>
      <source>Circuit settings</source>
      <extracomment>editor/widgets/fields.py</extracomment>
      <translation>Sectie-instellingen</translation>
    </message>
    <message>
      <source>Circuit type</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Sectietype</translation>
    </message>
    <message>
      <source>Circuits</source>
      <extracomment>editor/canvas/views/circuits.py</extracomment>
      <translation>Secties</translation>
    </message>
    <message>
      <source>Circuits that do not pass: {counts}.</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>Secties die niet voldoen: {counts}.</translation>
    </message>
    <message>
      <source>Clear</source>
      <extracomment>editor/dialogs/paper/layers_page.py</extracomment>
      <translation>Wissen</translation>
    </message>
    <message>
      <source>Clear faults</source>
      <extracomment>editor/probe/controls.py</extracomment>
      <translation>Storingen wissen</translation>
    </message>
    <message>
      <source>Clear this list</source>
      <extracomment>editor/commands/file.py</extracomment>
      <translation>Deze lijst wissen</translation>
    </message>
    <message>
      <source>Click a crossing on the side that is to have the curve. Click again for a diamond.</source>
      <extracomment>editor/tools/node_type.py</extracomment>
      <translation>Klik op een kruising, aan de kant van de boog. Klik nogmaals voor een gewone kruising.</translation>
    </message>
    <message>
      <source>Click a crossing to make a double slip of it, or a double slip to make a diamond.</source>
      <extracomment>editor/tools/node_type.py</extracomment>
      <translation>Klik op een kruising om er een Engels wissel van te maken, of omgekeerd.</translation>
    </message>
    <message>
      <source>Click a node or a place on a track whose kilometrage you know, or where the zero is to be.</source>
      <extracomment>editor/tools/lettering.py</extracomment>
      <translation>Klik op een knoop of een plaats op een spoor waarvan u de kilometrering kent, of waar het nulpunt moet komen.</translation>
    </message>
    <message>
      <source>Click a rail or a centre tap to connect it to the nearest return conductor.</source>
      <extracomment>editor/tools/traction.py</extracomment>
      <translation>Klik op een spoorstaaf of middenaftakking om die met de dichtstbijzijnde retourleiding te verbinden.</translation>
    </message>
    <message>
      <source>Click a rail or an impedance bond for the other end. Right-click to stop.</source>
      <extracomment>editor/tools/wire.py</extracomment>
      <translation>Klik op een spoorstaaf of railspoel voor het andere einde. Rechtsklik om te stoppen.</translation>
    </message>
    <message>
      <source>Click a rail to cut it, or between the rails for both. Or point and type 120 or 12+345.</source>
      <extracomment>editor/tools/joint.py</extracomment>
      <translation>Klik op een spoorstaaf voor een ES-las, of ertussen voor beide. Of wijs aan en typ 120 of 12+345.</translation>
    </message>
    <message>
      <source>Click a rail, the middle of an impedance bond or a return conductor for the first end.</source>
      <extracomment>editor/tools/wire.py</extracomment>
      <translation>Klik op een spoorstaaf, het midden van een railspoel of een retourleiding voor het eerste einde.</translation>
    </message>
    <message>
      <source>Click a section to declare that it has no track circuit.</source>
      <extracomment>editor/tools/no_circuit.py</extracomment>
      <translation>Klik op een spoorgedeelte om aan te geven dat het geen spoorstroomloop heeft.</translation>
    </message>
    <message>
      <source>Click a section to make a circuit of it, or to rename its circuit.</source>
      <extracomment>editor/tools/lettering.py</extracomment>
      <translation>Klik op een spoorgedeelte om er een sectie van te maken, of om de sectie te hernoemen.</translation>
    </message>
    <message>
      <source>Click a track to give it a neighbour, or the shading between two to select that pair.</source>
      <extracomment>editor/tools/neighbours.py</extracomment>
      <translation>Klik op een spoor om het een nevenspoor te geven, of op het vlak tussen twee sporen om dat paar te selecteren.</translation>
    </message>
    <message>
      <source>Click a track to place a boundary between two circuits.</source>
      <extracomment>editor/tools/boundary.py</extracomment>
      <translation>Klik op een spoor om een scheiding tussen twee secties te plaatsen.</translation>
    </message>
    <message>
      <source>Click a track to place internal joints and two crossed jumpers.</source>
      <extracomment>editor/tools/transposition.py</extracomment>
      <translation>Klik op een spoor om interne ES-lassen en twee gekruiste doorverbindingen te plaatsen.</translation>
    </message>
    <message>
      <source>Click a track to place the middle of a level crossing.</source>
      <extracomment>editor/tools/lineside.py</extracomment>
      <translation>Klik op een spoor om het midden van een overweg te plaatsen.</translation>
    </message>
    <message>
      <source>Click a track to put the copy on it, or press Esc.</source>
      <extracomment>editor/commands/placement.py</extracomment>
      <translation>Klik op een spoor om de kopie erop te zetten, of druk op Esc.</translation>
    </message>
    <message>
      <source>Click a turnout or crossing to bond it, or the leg that is to have the joints.</source>
      <extracomment>editor/tools/bonding.py</extracomment>
      <translation>Klik op een wissel of kruising om te isoleren, of op de tak die de ES-lassen moet krijgen.</translation>
    </message>
    <message>
      <source>Click an object to delete it, with all that hangs on it.</source>
      <extracomment>editor/tools/erase.py</extracomment>
      <translation>Klik op een object om het te verwijderen, met alles wat eraan hangt.</translation>
    </message>
    <message>
      <source>Click beside a joint to place a feed. The rail that you click is the positive one.</source>
      <extracomment>editor/tools/circuit_end.py</extracomment>
      <translation>Klik naast een ES-las om een voeding te plaatsen. De aangeklikte spoorstaaf is de positieve.</translation>
    </message>
    <message>
      <source>Click beside a joint to place an impedance bond on that side.</source>
      <extracomment>editor/tools/impedance_bond.py</extracomment>
      <translation>Klik naast een ES-las om aan die kant een railspoel te plaatsen.</translation>
    </message>
    <message>
      <source>Click beside a joint, or on its impedance bond, to place a relay.</source>
      <extracomment>editor/tools/circuit_end.py</extracomment>
      <translation>Klik naast een ES-las, of op de railspoel ervan, om een relais te plaatsen.</translation>
    </message>
    <message>
      <source>Click between the rails for a wheelset, on a rail or cable to break it, on a joint to bridge it.</source>
      <extracomment>editor/tools/probe.py</extracomment>
      <translation>Klik tussen de spoorstaven voor een as, op een staaf of kabel voor een breuk, op een las om te overbruggen.</translation>
    </message>
    <message>
      <source>Click gives</source>
      <extracomment>editor/tools/probe.py</extracomment>
      <translation>Klik geeft</translation>
    </message>
    <message>
      <source>Click or drag for a wheelset at {at:g} m. Shift adds another.</source>
      <extracomment>editor/tools/probe.py</extracomment>
      <translation>Klik of sleep voor een as op {at:g} m. Shift voegt er nog een toe.</translation>
    </message>
    <message>
      <source>Click plain track to place a booster with its joints, bonds and neutral section.</source>
      <extracomment>editor/tools/wire.py</extracomment>
      <translation>Klik op gewoon spoor om een zuigtrafo te plaatsen, met lassen, verbindingen en neutrale sectie.</translation>
    </message>
    <message>
      <source>Click the end of a track to give it a buffer stop, or to take it away.</source>
      <extracomment>editor/tools/node_type.py</extracomment>
      <translation>Klik op het einde van een spoor om een stootjuk te plaatsen of weg te halen.</translation>
    </message>
    <message>
      <source>Click the next point, or first type the real length. Esc stops.</source>
      <extracomment>editor/tools/traction.py</extracomment>
      <translation>Klik op het volgende punt, of typ eerst de werkelijke lengte. Esc stopt.</translation>
    </message>
    <message>
      <source>Click the next point, or first type the real length. Shift holds the angle. Esc stops.</source>
      <extracomment>editor/tools/track.py</extracomment>
      <translation>Klik op het volgende punt, of typ eerst de werkelijke lengte. Shift houdt de hoek vast. Esc stopt.</translation>
    </message>
    <message>
      <source>Click the place abreast of it, on another track or a return conductor. Esc stops.</source>
      <extracomment>editor/tools/neighbours.py</extracomment>
      <translation>Klik op de plaats ertegenover, op een ander spoor of een retourleiding. Esc stopt.</translation>
    </message>
    <message>
      <source>Click the rail on the driver's right to place a signal.</source>
      <extracomment>editor/tools/lineside.py</extracomment>
      <translation>Klik op de spoorstaaf rechts van de machinist om een sein te plaatsen.</translation>
    </message>
    <message>
      <source>Click the rail that is the return rail of the single-rail circuit.</source>
      <extracomment>editor/tools/boundary.py</extracomment>
      <translation>Klik op de spoorstaaf die het retourbeen van de enkelbenige sectie is.</translation>
    </message>
    <message>
      <source>Click the rail that is the return rail to the left of the new boundary.</source>
      <extracomment>editor/tools/boundary.py</extracomment>
      <translation>Klik op de spoorstaaf die links van de nieuwe scheiding het retourbeen is.</translation>
    </message>
    <message>
      <source>Click the rail, centre tap or return conductor from which traction current leaves.</source>
      <extracomment>editor/tools/traction.py</extracomment>
      <translation>Klik op de spoorstaaf, middenaftakking of retourleiding waar de tractiestroom het spoor verlaat.</translation>
    </message>
    <message>
      <source>Click to break this cable. Of a doubled one, one of the two breaks.</source>
      <extracomment>editor/tools/probe.py</extracomment>
      <translation>Klik om deze kabel te breken. Van een dubbele breekt er één.</translation>
    </message>
    <message>
      <source>Click to break this rail at {at:g} m.</source>
      <extracomment>editor/tools/probe.py</extracomment>
      <translation>Klik om deze spoorstaaf op {at:g} m te breken.</translation>
    </message>
    <message>
      <source>Click to bridge this joint.</source>
      <extracomment>editor/tools/probe.py</extracomment>
      <translation>Klik om deze ES-las te overbruggen.</translation>
    </message>
    <message>
      <source>Click to mend this fault.</source>
      <extracomment>editor/tools/probe.py</extracomment>
      <translation>Klik om deze storing te verhelpen.</translation>
    </message>
    <message>
      <source>Click to place a cabinet. Feeds and relays that have none are cabled to it.</source>
      <extracomment>editor/tools/cabinet.py</extracomment>
      <translation>Klik om een relaiskast te plaatsen. Voedingen en relais zonder kast worden erop aangesloten.</translation>
    </message>
    <message>
      <source>Click to place the copy, or press Esc. Open ends that meet are joined.</source>
      <extracomment>editor/commands/placement.py</extracomment>
      <translation>Klik om de kopie te plaatsen, of druk op Esc. Open einden die samenvallen worden verbonden.</translation>
    </message>
    <message>
      <source>Click to put it down, or press Esc. Real lengths do not change.</source>
      <extracomment>editor/commands/placement.py</extracomment>
      <translation>Klik om neer te zetten, of druk op Esc. Werkelijke lengtes veranderen niet.</translation>
    </message>
    <message>
      <source>Click to select, or drag a box. The wheel zooms; the middle or right button pans.</source>
      <extracomment>editor/tools/select.py</extracomment>
      <translation>Klik om te selecteren, of sleep een kader. Het wiel zoomt; de middelste of rechterknop verschuift.</translation>
    </message>
    <message>
      <source>Click to start a return conductor, or on the end of one to extend it.</source>
      <extracomment>editor/tools/traction.py</extracomment>
      <translation>Klik om een retourleiding te beginnen, of op het einde van een bestaande om die te verlengen.</translation>
    </message>
    <message>
      <source>Click to start a track: on a free end to extend it, or on a track to branch off.</source>
      <extracomment>editor/tools/track.py</extracomment>
      <translation>Klik om een spoor te beginnen: op een vrij einde om te verlengen, of op een spoor om af te takken.</translation>
    </message>
    <message>
      <source>Click to switch this cab signal off.</source>
      <extracomment>editor/tools/probe.py</extracomment>
      <translation>Klik om dit ATB-signaal uit te schakelen.</translation>
    </message>
    <message>
      <source>Click where the note is to stand.</source>
      <extracomment>editor/tools/lettering.py</extracomment>
      <translation>Klik waar de notitie moet komen.</translation>
    </message>
    <message>
      <source>Click where the track is to be split, or press Esc.</source>
      <extracomment>editor/commands/placement.py</extracomment>
      <translation>Klik waar het spoor gesplitst moet worden, of druk op Esc.</translation>
    </message>
    <message>
      <source>Close</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>Sluiten</translation>
    </message>
    <message>
      <source>Coding capacitor</source>
      <extracomment>A circuit setting</extracomment>
      <translation>Codeercondensator</translation>
    </message>
    <message>
      <source>Coding phase</source>
      <extracomment>A circuit setting</extracomment>
      <translation>Codeerfase</translation>
    </message>
    <message>
      <source>Coding resistor</source>
      <extracomment>A circuit setting</extracomment>
      <translation>Codeerweerstand</translation>
    </message>
    <message>
      <source>Coding voltage</source>
      <extracomment>A circuit setting</extracomment>
      <translation>Codeerspanning</translation>
    </message>
    <message>
      <source>Colour (1–255)</source>
      <extracomment>editor/dialogs/paper/layers_page.py</extracomment>
      <translation>Kleur (1–255)</translation>
    </message>
    <message>
      <source>Comma</source>
      <extracomment>editor/dialogs/importing/spreadsheet.py</extracomment>
      <translation>Komma</translation>
    </message>
    <message>
      <source>Command palette…</source>
      <extracomment>editor/commands/view.py</extracomment>
      <translation>Opdrachtenpalet…</translation>
    </message>
    <message>
      <source>Commands</source>
      <extracomment>editor/shell/actions.py</extracomment>
      <translation>Opdrachten</translation>
    </message>
    <message>
      <source>Compare</source>
      <extracomment>editor/dialogs/compare/dock.py</extracomment>
      <translation>Vergelijken</translation>
    </message>
    <message>
      <source>Compare with</source>
      <extracomment>editor/dialogs/compare/dock.py</extracomment>
      <translation>Vergelijken met</translation>
    </message>
    <message>
      <source>Compare with a file…</source>
      <extracomment>editor/commands/file.py</extracomment>
      <translation>Vergelijken met een bestand…</translation>
    </message>
    <message>
      <source>Compare with the saved version</source>
      <extracomment>editor/commands/file.py</extracomment>
      <translation>Vergelijken met de opgeslagen versie</translation>
    </message>
    <message>
      <source>Comparing…</source>
      <extracomment>editor/dialogs/compare/dock.py</extracomment>
      <translation>Vergelijken…</translation>
    </message>
    <message>
      <source>Confirm</source>
      <extracomment>editor/panels/properties.py</extracomment>
      <translation>Bevestigen</translation>
    </message>
    <message>
      <source>Confirm all</source>
      <extracomment>editor/panels/properties.py</extracomment>
      <translation>Alles bevestigen</translation>
    </message>
    <message>
      <source>Confirm guesses</source>
      <extracomment>editor/panels/properties.py</extracomment>
      <translation>Aannames bevestigen</translation>
    </message>
    <message>
      <source>Confirm {field}</source>
      <extracomment>editor/panels/properties.py</extracomment>
      <translation>{field} bevestigen</translation>
    </message>
    <message>
      <source>Conflicts</source>
      <extracomment>editor/dialogs/design/outline.py</extracomment>
      <translation>Conflicten</translation>
    </message>
    <message>
      <source>Connect return conductor</source>
      <extracomment>editor/tools/traction.py</extracomment>
      <translation>Retourleiding aansluiten</translation>
    </message>
    <message>
      <source>Content</source>
      <extracomment>A field of a title block</extracomment>
      <translation>Inhoud</translation>
    </message>
    <message>
      <source>Copied</source>
      <extracomment>editor/commands/placement.py</extracomment>
      <translation>Gekopieerd</translation>
    </message>
    <message>
      <source>Copy</source>
      <extracomment>editor/commands/edit.py</extracomment>
      <translation>Kopiëren</translation>
    </message>
    <message>
      <source>Copy one to make your own. It is saved inside the plan; export it to use it in others.</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>Kopieer er een om uw eigen versie te maken. Die wordt in het plan opgeslagen; exporteer ze voor andere plannen.</translation>
    </message>
    <message>
      <source>Copy the report</source>
      <extracomment>editor/dialogs/importing/report.py</extracomment>
      <translation>Verslag kopiëren</translation>
    </message>
    <message>
      <source>Copy {name}</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>{name} kopiëren</translation>
    </message>
    <message>
      <source>Copy…</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>Kopiëren…</translation>
    </message>
    <message>
      <source>Cores</source>
      <extracomment>editor/panels/cabinet.py</extracomment>
      <translation>Aders</translation>
    </message>
    <message>
      <source>Could not be judged</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>Niet te beoordelen</translation>
    </message>
    <message>
      <source>Count from the other end</source>
      <extracomment>editor/commands/edit.py</extracomment>
      <translation>Vanaf het andere einde tellen</translation>
    </message>
    <message>
      <source>Coverage</source>
      <extracomment>editor/panels/circuits.py</extracomment>
      <translation>Dekking</translation>
    </message>
    <message>
      <source>Cross bond</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Dwarsverbinding</translation>
    </message>
    <message>
      <source>Cross bond at every impedance bond</source>
      <extracomment>editor/dialogs/definitions/columns.py</extracomment>
      <translation>Dwarsverbinding bij elke railspoel</translation>
    </message>
    <message>
      <source>Crossover</source>
      <extracomment>editor/tools/formations.py</extracomment>
      <translation>Overloop</translation>
    </message>
    <message>
      <source>Ctrl+D designs the rest. Click a finding or a circuit to go to it.</source>
      <extracomment>editor/commands/help.py</extracomment>
      <translation>Ctrl+D ontwerpt de rest. Klik op een bevinding of sectie om erheen te gaan.</translation>
    </message>
    <message>
      <source>Cut</source>
      <extracomment>editor/commands/edit.py</extracomment>
      <translation>Knippen</translation>
    </message>
    <message>
      <source>DC</source>
      <extracomment>editor/widgets/fields.py</extracomment>
      <translation>DC</translation>
    </message>
    <message>
      <source>DXF drawings</source>
      <extracomment>editor/dialogs/importing/attach_underlay.py</extracomment>
      <translation>DXF-tekeningen</translation>
    </message>
    <message>
      <source>DXF layers</source>
      <extracomment>editor/dialogs/paper/setup.py</extracomment>
      <translation>DXF-lagen</translation>
    </message>
    <message>
      <source>DXF underlay…</source>
      <extracomment>editor/commands/file.py</extracomment>
      <translation>DXF-onderlegger…</translation>
    </message>
    <message>
      <source>Dark theme</source>
      <extracomment>editor/commands/view.py</extracomment>
      <translation>Donker thema</translation>
    </message>
    <message>
      <source>Date</source>
      <extracomment>A field of a title block</extracomment>
      <translation>Datum</translation>
    </message>
    <message>
      <source>Dc</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>DC</translation>
    </message>
    <message>
      <source>Decide later</source>
      <extracomment>editor/commands/recovery.py</extracomment>
      <translation>Later beslissen</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <extracomment>editor/dialogs/importing/spreadsheet.py</extracomment>
      <translation>Decimaalteken</translation>
    </message>
    <message>
      <source>Delete</source>
      <extracomment>editor/tools/erase.py</extracomment>
      <translation>Verwijderen</translation>
    </message>
    <message>
      <source>Design</source>
      <extracomment>editor/dialogs/design/review.py</extracomment>
      <translation>Ontwerpen</translation>
    </message>
    <message>
      <source>Design the bonding and settings</source>
      <extracomment>editor/commands/plan.py</extracomment>
      <translation>Isolatie, verbindingen en instellingen ontwerpen</translation>
    </message>
    <message>
      <source>Design: nothing to change in the selection. Clear it to design the whole plan</source>
      <extracomment>editor/dialogs/design/review.py</extracomment>
      <translation>Ontwerpen: niets te wijzigen in de selectie. Hef die op om het hele plan te ontwerpen</translation>
    </message>
    <message>
      <source>Detected: {name} shows occupied, with {current:.2f} A in the wheelset.</source>
      <extracomment>editor/probe/controls.py</extracomment>
      <translation>Gedetecteerd: {name} meldt bezet, met {current:.2f} A door de as.</translation>
    </message>
    <message>
      <source>Diamond</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Kruising</translation>
    </message>
    <message>
      <source>Direction</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Richting</translation>
    </message>
    <message>
      <source>Discard</source>
      <extracomment>editor/commands/recovery.py</extracomment>
      <translation>Verwerpen</translation>
    </message>
    <message>
      <source>Distance</source>
      <extracomment>editor/panels/neighbours.py</extracomment>
      <translation>Afstand</translation>
    </message>
    <message>
      <source>Distance (m)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Afstand (m)</translation>
    </message>
    <message>
      <source>Distance to the frog (m)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Afstand tot het puntstuk (m)</translation>
    </message>
    <message>
      <source>Distant</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Voorsein</translation>
    </message>
    <message>
      <source>Does not apply: {tests}</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>Niet van toepassing: {tests}</translation>
    </message>
    <message>
      <source>Does not bear on the verdict.</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>Telt niet mee voor het oordeel.</translation>
    </message>
    <message>
      <source>Double rail, then single</source>
      <extracomment>editor/tools/boundary.py</extracomment>
      <translation>Dubbelbenig, dan enkelbenig</translation>
    </message>
    <message>
      <source>Double slip</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Engels wissel</translation>
    </message>
    <message>
      <source>Double-click a number to override it</source>
      <extracomment>editor/panels/cabinet.py</extracomment>
      <translation>Dubbelklik op een nummer om het zelf te kiezen</translation>
    </message>
    <message>
      <source>Doubled</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Dubbel</translation>
    </message>
    <message>
      <source>Down</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Af</translation>
    </message>
    <message>
      <source>Drag a box to pick an area. The wheel zooms, and the right button pans.</source>
      <extracomment>editor/dialogs/importing/options.py</extracomment>
      <translation>Sleep een kader om een gebied te kiezen. Het wiel zoomt en de rechterknop verschuift.</translation>
    </message>
    <message>
      <source>Drag a frame or its corner. Drag outside them to add one; Ctrl+click removes one.</source>
      <extracomment>editor/tools/frames.py</extracomment>
      <translation>Sleep een kader of een hoek ervan. Sleep erbuiten voor een nieuw kader; Ctrl+klik verwijdert er een.</translation>
    </message>
    <message>
      <source>Drag from a track outwards, to lay another beside its whole line.</source>
      <extracomment>editor/tools/formations.py</extracomment>
      <translation>Sleep vanaf een spoor naar buiten om er over de hele lijn een naast te leggen.</translation>
    </message>
    <message>
      <source>Drag from a track to the siding's buffer stop.</source>
      <extracomment>editor/tools/formations.py</extracomment>
      <translation>Sleep van een spoor naar het stootjuk van het kopspoor.</translation>
    </message>
    <message>
      <source>Drag from a track, along it and outwards, to the loop's far corner.</source>
      <extracomment>editor/tools/formations.py</extracomment>
      <translation>Sleep vanaf een spoor, erlangs en naar buiten, naar de verste hoek van het inhaalspoor.</translation>
    </message>
    <message>
      <source>Drag from one track to another to make a crossover.</source>
      <extracomment>editor/tools/formations.py</extracomment>
      <translation>Sleep van het ene spoor naar het andere om een overloop te maken.</translation>
    </message>
    <message>
      <source>Drag from one track to another, along one of the two crossovers.</source>
      <extracomment>editor/tools/formations.py</extracomment>
      <translation>Sleep van het ene spoor naar het andere, langs een van de twee overlopen.</translation>
    </message>
    <message>
      <source>Drag the wheelset along the track. Double-click to take it off.</source>
      <extracomment>editor/tools/probe.py</extracomment>
      <translation>Sleep de as over het spoor. Dubbelklik om hem weg te halen.</translation>
    </message>
    <message>
      <source>Draw a return conductor first</source>
      <extracomment>editor/tools/traction.py</extracomment>
      <translation>Teken eerst een retourleiding</translation>
    </message>
    <message>
      <source>Draw crossover</source>
      <extracomment>editor/tools/formations.py</extracomment>
      <translation>Overloop tekenen</translation>
    </message>
    <message>
      <source>Draw parallel track</source>
      <extracomment>editor/tools/formations.py</extracomment>
      <translation>Parallelspoor tekenen</translation>
    </message>
    <message>
      <source>Draw passing loop</source>
      <extracomment>editor/tools/formations.py</extracomment>
      <translation>Inhaalspoor tekenen</translation>
    </message>
    <message>
      <source>Draw return conductor</source>
      <extracomment>editor/tools/traction.py</extracomment>
      <translation>Retourleiding tekenen</translation>
    </message>
    <message>
      <source>Draw scissors crossover</source>
      <extracomment>editor/tools/formations.py</extracomment>
      <translation>Kruisoverloop tekenen</translation>
    </message>
    <message>
      <source>Draw siding</source>
      <extracomment>editor/tools/formations.py</extracomment>
      <translation>Kopspoor tekenen</translation>
    </message>
    <message>
      <source>Draw the name</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Naam tekenen</translation>
    </message>
    <message>
      <source>Draw track</source>
      <extracomment>editor/tools/track.py</extracomment>
      <translation>Spoor tekenen</translation>
    </message>
    <message>
      <source>Draw, check and rate track circuit plans.</source>
      <extracomment>editor/shell/startpage.py</extracomment>
      <translation>Teken, controleer en beoordeel plannen van spoorstroomlopen.</translation>
    </message>
    <message>
      <source>Drawing</source>
      <extracomment>editor/state/workspace.py</extracomment>
      <translation>Tekenen</translation>
    </message>
    <message>
      <source>Drawing number</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Tekeningnummer</translation>
    </message>
    <message>
      <source>Drawing only</source>
      <extracomment>editor/dialogs/compare/tree.py</extracomment>
      <translation>Alleen tekening</translation>
    </message>
    <message>
      <source>Drawing units</source>
      <extracomment>editor/panels/underlay.py</extracomment>
      <translation>Tekeneenheden</translation>
    </message>
    <message>
      <source>Drawing…</source>
      <extracomment>editor/overlays/welcome.py</extracomment>
      <translation>Tekenen…</translation>
    </message>
    <message>
      <source>Drawn</source>
      <extracomment>A field of a title block</extracomment>
      <translation>Getekend</translation>
    </message>
    <message>
      <source>Drawn by</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Getekend door</translation>
    </message>
    <message>
      <source>Drawn gauge (mm)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Getekende spoorwijdte (mm)</translation>
    </message>
    <message>
      <source>Drop shunt</source>
      <extracomment>editor/panels/circuits.py</extracomment>
      <translation>Afvalshunt</translation>
    </message>
    <message>
      <source>Drop shunt: {:.2f} Ω</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>Afvalshunt: {:.2f} Ω</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <extracomment>editor/commands/edit.py</extracomment>
      <translation>Dupliceren</translation>
    </message>
    <message>
      <source>Dwarf</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Dwergsein</translation>
    </message>
    <message>
      <source>East (m)</source>
      <extracomment>editor/dialogs/importing/options.py</extracomment>
      <translation>Oost (m)</translation>
    </message>
    <message>
      <source>Edit…</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>Bewerken…</translation>
    </message>
    <message>
      <source>Electrical network (SPICE netlist)</source>
      <extracomment>An export format</extracomment>
      <translation>Elektrisch netwerk (SPICE-netlijst)</translation>
    </message>
    <message>
      <source>Electrified</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Geëlektrificeerd</translation>
    </message>
    <message>
      <source>En</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Engels</translation>
    </message>
    <message>
      <source>End</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Einde</translation>
    </message>
    <message>
      <source>End abreast of the second turnout, as far out as the loop is to lie.</source>
      <extracomment>editor/tools/formations.py</extracomment>
      <translation>Eindig ter hoogte van het tweede wissel, zo ver naar buiten als het inhaalspoor moet liggen.</translation>
    </message>
    <message>
      <source>End on the other track. You may type the real length first.</source>
      <extracomment>editor/tools/formations.py</extracomment>
      <translation>Eindig op het andere spoor. U kunt eerst de werkelijke lengte typen.</translation>
    </message>
    <message>
      <source>End where the buffer stop is to stand. You may type the real length first.</source>
      <extracomment>editor/tools/formations.py</extracomment>
      <translation>Eindig waar het stootjuk moet staan. U kunt eerst de werkelijke lengte typen.</translation>
    </message>
    <message>
      <source>End where the new track is to lie.</source>
      <extracomment>editor/tools/formations.py</extracomment>
      <translation>Eindig waar het nieuwe spoor moet liggen.</translation>
    </message>
    <message>
      <source>Enter neighbours</source>
      <extracomment>editor/tools/neighbours.py</extracomment>
      <translation>Nevensporen invoeren</translation>
    </message>
    <message>
      <source>Enter what is drawn side by side and is not yet entered.</source>
      <extracomment>editor/panels/neighbours.py</extracomment>
      <translation>Voer in wat naast elkaar is getekend en nog niet is ingevoerd.</translation>
    </message>
    <message>
      <source>Enter {count} numbers with commas between them</source>
      <extracomment>editor/panels/cabinet.py</extracomment>
      <translation>Voer {count} getallen in, gescheiden door komma's</translation>
    </message>
    <message>
      <source>Erase</source>
      <extracomment>editor/tools/erase.py</extracomment>
      <translation>Gum</translation>
    </message>
    <message>
      <source>Error</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Fout</translation>
    </message>
    <message>
      <source>Errors</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>Fouten</translation>
    </message>
    <message>
      <source>Errors: {errors}. Warnings: {warnings}</source>
      <extracomment>editor/dialogs/design/outline.py</extracomment>
      <translation>Fouten: {errors}. Waarschuwingen: {warnings}</translation>
    </message>
    <message>
      <source>Esc puts a tool down, and Space takes it up again. Ctrl+K finds any command by name.</source>
      <extracomment>editor/commands/help.py</extracomment>
      <translation>Esc legt een gereedschap neer en de spatiebalk pakt het weer op. Ctrl+K vindt elke opdracht op naam.</translation>
    </message>
    <message>
      <source>Examples</source>
      <extracomment>editor/shell/startpage.py</extracomment>
      <translation>Voorbeelden</translation>
    </message>
    <message>
      <source>Excel workbook</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Excel-werkmap</translation>
    </message>
    <message>
      <source>Exempt</source>
      <extracomment>editor/canvas/views/coverage.py</extracomment>
      <translation>Vrijgesteld</translation>
    </message>
    <message>
      <source>Export</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Exporteren</translation>
    </message>
    <message>
      <source>Export all own…</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>Alle eigen exporteren…</translation>
    </message>
    <message>
      <source>Export as</source>
      <extracomment>editor/commands/file.py</extracomment>
      <translation>Exporteren als</translation>
    </message>
    <message>
      <source>Export failed.</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Exporteren is mislukt.</translation>
    </message>
    <message>
      <source>Export in red and green…</source>
      <extracomment>editor/dialogs/compare/dock.py</extracomment>
      <translation>Exporteren in rood en groen…</translation>
    </message>
    <message>
      <source>Exported {file}</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>{file} is geëxporteerd</translation>
    </message>
    <message>
      <source>Export…</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>Exporteren…</translation>
    </message>
    <message>
      <source>Fail</source>
      <extracomment>editor/canvas/views/rating.py</extracomment>
      <translation>Voldoet niet</translation>
    </message>
    <message>
      <source>Failing circuits</source>
      <extracomment>editor/shell/judgement_badge.py</extracomment>
      <translation>Afgekeurde secties</translation>
    </message>
    <message>
      <source>Farthest impedance bond from its joint (m)</source>
      <extracomment>A limit</extracomment>
      <translation>Grootste afstand van railspoel tot ES-las (m)</translation>
    </message>
    <message>
      <source>Fault probe</source>
      <extracomment>editor/tools/probe.py</extracomment>
      <translation>Storingsproef</translation>
    </message>
    <message>
      <source>Feed</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Voeding</translation>
    </message>
    <message>
      <source>Feed capacitor</source>
      <extracomment>A circuit setting</extracomment>
      <translation>Voedingscondensator</translation>
    </message>
    <message>
      <source>Feed capacitor (µF)</source>
      <extracomment>editor/panels/circuit/plots/torque.py</extracomment>
      <translation>Voedingscondensator (µF)</translation>
    </message>
    <message>
      <source>Feed resistor</source>
      <extracomment>A circuit setting</extracomment>
      <translation>Voedingsweerstand</translation>
    </message>
    <message>
      <source>Feed voltage</source>
      <extracomment>A circuit setting</extracomment>
      <translation>Voedingsspanning</translation>
    </message>
    <message>
      <source>Feeds and relays get numbers in a cabinet</source>
      <extracomment>editor/panels/cabinet.py</extracomment>
      <translation>Voedingen en relais krijgen nummers in een relaiskast</translation>
    </message>
    <message>
      <source>Field</source>
      <extracomment>editor/dialogs/importing/spreadsheet.py</extracomment>
      <translation>Veld</translation>
    </message>
    <message>
      <source>Filter</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>Filter</translation>
    </message>
    <message>
      <source>Filtered out: {count}</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>Weggefilterd: {count}</translation>
    </message>
    <message>
      <source>Find by name</source>
      <extracomment>editor/commands/find.py</extracomment>
      <translation>Zoeken op naam</translation>
    </message>
    <message>
      <source>Find by name…</source>
      <extracomment>editor/commands/view.py</extracomment>
      <translation>Zoeken op naam…</translation>
    </message>
    <message>
      <source>Find working settings for this circuit</source>
      <extracomment>editor/panels/circuit/panel.py</extracomment>
      <translation>Werkende instellingen voor deze sectie zoeken</translation>
    </message>
    <message>
      <source>Finding</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>Bevinding</translation>
    </message>
    <message>
      <source>Findings</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>Bevindingen</translation>
    </message>
    <message>
      <source>Findings changed: {findings}. Ratings changed: {ratings}.</source>
      <extracomment>editor/dialogs/compare/dock.py</extracomment>
      <translation>Gewijzigde bevindingen: {findings}. Gewijzigde beoordelingen: {ratings}.</translation>
    </message>
    <message>
      <source>First end</source>
      <extracomment>editor/widgets/fields.py</extracomment>
      <translation>Eerste einde</translation>
    </message>
    <message>
      <source>First steps</source>
      <extracomment>editor/commands/help.py</extracomment>
      <translation>Eerste stappen</translation>
    </message>
    <message>
      <source>Fit</source>
      <extracomment>editor/commands/view.py</extracomment>
      <translation>Alles in beeld</translation>
    </message>
    <message>
      <source>Fix</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>Oplossing</translation>
    </message>
    <message>
      <source>Fix: {fix}</source>
      <extracomment>editor/panels/fix_offer.py</extracomment>
      <translation>Oplossing: {fix}</translation>
    </message>
    <message>
      <source>Fixed text</source>
      <extracomment>editor/dialogs/paper/block_page.py</extracomment>
      <translation>Vaste tekst</translation>
    </message>
    <message>
      <source>Follow the system's theme</source>
      <extracomment>editor/commands/view.py</extracomment>
      <translation>Systeemthema volgen</translation>
    </message>
    <message>
      <source>For DXF files only. An empty cell keeps the standard.</source>
      <extracomment>editor/dialogs/paper/layers_page.py</extracomment>
      <translation>Alleen voor DXF-bestanden. Een lege cel houdt de standaard aan.</translation>
    </message>
    <message>
      <source>For the selection</source>
      <extracomment>editor/dialogs/design/review.py</extracomment>
      <translation>Voor de selectie</translation>
    </message>
    <message>
      <source>For the whole plan</source>
      <extracomment>editor/dialogs/design/review.py</extracomment>
      <translation>Voor het hele plan</translation>
    </message>
    <message>
      <source>Forbidden zone</source>
      <extracomment>editor/probe/symbols.py</extracomment>
      <translation>Verboden gebied</translation>
    </message>
    <message>
      <source>Format</source>
      <extracomment>editor/dialogs/importing/options.py</extracomment>
      <translation>Formaat</translation>
    </message>
    <message>
      <source>Fouling joint</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Niet-profielvrije las</translation>
    </message>
    <message>
      <source>Free</source>
      <extracomment>editor/tools/stroke.py</extracomment>
      <translation>Vrij</translation>
    </message>
    <message>
      <source>Frequencies (Hz)</source>
      <extracomment>editor/dialogs/definitions/columns.py</extracomment>
      <translation>Frequenties (Hz)</translation>
    </message>
    <message>
      <source>Frequency (Hz)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Frequentie (Hz)</translation>
    </message>
    <message>
      <source>From</source>
      <extracomment>editor/panels/neighbours.py</extracomment>
      <translation>Van</translation>
    </message>
    <message>
      <source>From (m)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Van (m)</translation>
    </message>
    <message>
      <source>From km</source>
      <extracomment>editor/dialogs/importing/options.py</extracomment>
      <translation>Van km</translation>
    </message>
    <message>
      <source>From the drawing</source>
      <extracomment>editor/panels/neighbours.py</extracomment>
      <translation>Uit de tekening</translation>
    </message>
    <message>
      <source>From the feed (m)</source>
      <extracomment>editor/panels/circuit/plots/position.py</extracomment>
      <translation>Vanaf de voeding (m)</translation>
    </message>
    <message>
      <source>From the rating of {name}: {condition}.</source>
      <extracomment>editor/probe/controls.py</extracomment>
      <translation>Uit de beoordeling van {name}: {condition}.</translation>
    </message>
    <message>
      <source>From the source or the relay's coil towards the rails. Each cell names a value or a setting.</source>
      <extracomment>editor/dialogs/definitions/form.py</extracomment>
      <translation>Van de bron of de relaisspoel naar het spoor. Elke cel noemt een waarde of een instelling.</translation>
    </message>
    <message>
      <source>From the zero</source>
      <extracomment>editor/widgets/line_fields.py</extracomment>
      <translation>Vanaf het nulpunt</translation>
    </message>
    <message>
      <source>General</source>
      <extracomment>editor/dialogs/definitions/form.py</extracomment>
      <translation>Algemeen</translation>
    </message>
    <message>
      <source>Go through the assumptions before you rely on a rating. Next, Design in the Plan menu adds the bonding, feeds and relays.</source>
      <extracomment>editor/dialogs/importing/report.py</extracomment>
      <translation>Loop de aannames na voordat u op een beoordeling vertrouwt. Daarna voegt Ontwerpen in het menu Plan de verbindingen, voedingen en relais toe.</translation>
    </message>
    <message>
      <source>Guess</source>
      <extracomment>editor/panels/properties.py</extracomment>
      <translation>Aanname</translation>
    </message>
    <message>
      <source>Guessed values: {count}</source>
      <extracomment>editor/panels/properties.py</extracomment>
      <translation>Aannames: {count}</translation>
    </message>
    <message>
      <source>Guesses on objects: {count}</source>
      <extracomment>editor/panels/properties.py</extracomment>
      <translation>Aannames bij objecten: {count}</translation>
    </message>
    <message>
      <source>Hand</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Afbuiging</translation>
    </message>
    <message>
      <source>High supply</source>
      <extracomment>editor/probe/controls.py</extracomment>
      <translation>Hoge voeding</translation>
    </message>
    <message>
      <source>If you discard them, they are lost.</source>
      <extracomment>editor/widgets/message_boxes.py</extracomment>
      <translation>Als u ze verwerpt, gaan ze verloren.</translation>
    </message>
    <message>
      <source>If you overwrite it, those changes are lost.</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Als u het overschrijft, gaan die wijzigingen verloren.</translation>
    </message>
    <message>
      <source>If you quit now, it is not written.</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Als u nu afsluit, wordt die niet geschreven.</translation>
    </message>
    <message>
      <source>Impedance bond</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Railspoel</translation>
    </message>
    <message>
      <source>Impedance bonds</source>
      <extracomment>editor/tools/boundary.py</extracomment>
      <translation>Railspoelen</translation>
    </message>
    <message>
      <source>Import</source>
      <extracomment>editor/dialogs/importing/options.py</extracomment>
      <translation>Importeren</translation>
    </message>
    <message>
      <source>Import a layout</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Sporenplan importeren</translation>
    </message>
    <message>
      <source>Import a layout…</source>
      <extracomment>editor/shell/startpage.py</extracomment>
      <translation>Sporenplan importeren…</translation>
    </message>
    <message>
      <source>Import report</source>
      <extracomment>editor/dialogs/importing/report.py</extracomment>
      <translation>Importverslag</translation>
    </message>
    <message>
      <source>Import {file}</source>
      <extracomment>editor/dialogs/importing/options.py</extracomment>
      <translation>{file} importeren</translation>
    </message>
    <message>
      <source>Imported id</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Geïmporteerd id</translation>
    </message>
    <message>
      <source>Imported: {counts}.</source>
      <extracomment>editor/dialogs/importing/report.py</extracomment>
      <translation>Geïmporteerd: {counts}.</translation>
    </message>
    <message>
      <source>Import…</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>Importeren…</translation>
    </message>
    <message>
      <source>In no circuit</source>
      <extracomment>editor/canvas/views/view.py</extracomment>
      <translation>In geen sectie</translation>
    </message>
    <message>
      <source>In phase with the local current ({unit})</source>
      <extracomment>editor/panels/circuit/plots/phasors.py</extracomment>
      <translation>In fase met de lokale stroom ({unit})</translation>
    </message>
    <message>
      <source>In service</source>
      <extracomment>editor/widgets/fields.py</extracomment>
      <translation>In dienst</translation>
    </message>
    <message>
      <source>Inductance (mH)</source>
      <extracomment>editor/dialogs/definitions/columns.py</extracomment>
      <translation>Zelfinductie (mH)</translation>
    </message>
    <message>
      <source>Induction</source>
      <extracomment>editor/probe/controls.py</extracomment>
      <translation>Inductie</translation>
    </message>
    <message>
      <source>Info</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Info</translation>
    </message>
    <message>
      <source>Insulated from the return</source>
      <extracomment>editor/canvas/views/traction.py</extracomment>
      <translation>Geïsoleerd van de retour</translation>
    </message>
    <message>
      <source>Insulated rail</source>
      <extracomment>editor/canvas/views/sheet.py</extracomment>
      <translation>Geïsoleerd been</translation>
    </message>
    <message>
      <source>Internal</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Intern</translation>
    </message>
    <message>
      <source>Its weakest relay has {drop:.0%} of drop-away and {pick:.0%} of pick-up.</source>
      <extracomment>editor/probe/controls.py</extracomment>
      <translation>Het zwakste relais heeft {drop:.0%} van het afvalniveau en {pick:.0%} van het opkomniveau.</translation>
    </message>
    <message>
      <source>Join tracks</source>
      <extracomment>editor/commands/edit.py</extracomment>
      <translation>Sporen samenvoegen</translation>
    </message>
    <message>
      <source>Join within (m)</source>
      <extracomment>editor/dialogs/importing/trace_dialog.py</extracomment>
      <translation>Verbinden binnen (m)</translation>
    </message>
    <message>
      <source>Joined to a return point</source>
      <extracomment>editor/canvas/views/traction.py</extracomment>
      <translation>Verbonden met een retourpunt</translation>
    </message>
    <message>
      <source>Joint</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>ES-las</translation>
    </message>
    <message>
      <source>Joint before a main signal, at most (m)</source>
      <extracomment>A limit</extracomment>
      <translation>ES-las vóór een hoofdsein, ten hoogste (m)</translation>
    </message>
    <message>
      <source>Joint behind a main signal, at most (m)</source>
      <extracomment>A limit</extracomment>
      <translation>ES-las achter een hoofdsein, ten hoogste (m)</translation>
    </message>
    <message>
      <source>Joints only</source>
      <extracomment>editor/tools/boundary.py</extracomment>
      <translation>Alleen ES-lassen</translation>
    </message>
    <message>
      <source>Jumper</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Doorverbinding</translation>
    </message>
    <message>
      <source>Keep mine</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Mijn versie houden</translation>
    </message>
    <message>
      <source>Kilometrage</source>
      <extracomment>editor/tools/lettering.py</extracomment>
      <translation>Kilometrering</translation>
    </message>
    <message>
      <source>Kilometrage at the end</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Kilometrering aan het einde</translation>
    </message>
    <message>
      <source>Kilometrage at the start</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Kilometrering aan het begin</translation>
    </message>
    <message>
      <source>Language</source>
      <extracomment>editor/commands/help.py</extracomment>
      <translation>Taal</translation>
    </message>
    <message>
      <source>Language of the sheets</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Taal van de bladen</translation>
    </message>
    <message>
      <source>Lapsed waiver</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>Vervallen ontheffing</translation>
    </message>
    <message>
      <source>Lapsed waiver. {cause} Its reason: {reason}</source>
      <extracomment>editor/panels/waiver_dialog.py</extracomment>
      <translation>Vervallen ontheffing. {cause} De reden was: {reason}</translation>
    </message>
    <message>
      <source>Lay a DXF drawing under the plan, to trace it or to turn its lines into tracks.</source>
      <extracomment>editor/panels/underlay.py</extracomment>
      <translation>Leg een DXF-tekening onder het plan, om die over te trekken of de lijnen in sporen om te zetten.</translation>
    </message>
    <message>
      <source>Layer</source>
      <extracomment>editor/dialogs/paper/layers_page.py</extracomment>
      <translation>Laag</translation>
    </message>
    <message>
      <source>Layers with centre lines</source>
      <extracomment>editor/dialogs/importing/trace_dialog.py</extracomment>
      <translation>Lagen met hartlijnen</translation>
    </message>
    <message>
      <source>Leakage by the masts (S/km)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Afleiding via de masten (S/km)</translation>
    </message>
    <message>
      <source>Leakage to earth</source>
      <extracomment>editor/probe/controls.py</extracomment>
      <translation>Afleiding naar aarde</translation>
    </message>
    <message>
      <source>Least distance from a traction harmonic (Hz)</source>
      <extracomment>A limit</extracomment>
      <translation>Kleinste afstand tot een tractieharmonische (Hz)</translation>
    </message>
    <message>
      <source>Left</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Links</translation>
    </message>
    <message>
      <source>Left out</source>
      <extracomment>editor/dialogs/importing/report.py</extracomment>
      <translation>Weggelaten</translation>
    </message>
    <message>
      <source>Left-hand turnout {name}</source>
      <extracomment>editor/canvas/preview.py</extracomment>
      <translation>Links wissel {name}</translation>
    </message>
    <message>
      <source>Left1</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Links 1</translation>
    </message>
    <message>
      <source>Left2</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Links 2</translation>
    </message>
    <message>
      <source>Length</source>
      <extracomment>editor/panels/circuits.py</extracomment>
      <translation>Lengte</translation>
    </message>
    <message>
      <source>Length of new track (m per mm)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Lengte van nieuw spoor (m per mm)</translation>
    </message>
    <message>
      <source>Length under (m)</source>
      <extracomment>editor/dialogs/definitions/columns.py</extracomment>
      <translation>Lengte onder (m)</translation>
    </message>
    <message>
      <source>Let labels place themselves</source>
      <extracomment>editor/commands/edit.py</extracomment>
      <translation>Labels zichzelf laten plaatsen</translation>
    </message>
    <message>
      <source>Level crossing</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Overweg</translation>
    </message>
    <message>
      <source>Level in volts across</source>
      <extracomment>editor/dialogs/definitions/columns.py</extracomment>
      <translation>Niveau als spanning over</translation>
    </message>
    <message>
      <source>Level or 1 in 2</source>
      <extracomment>editor/tools/stroke.py</extracomment>
      <translation>Horizontaal of 1 op 2</translation>
    </message>
    <message>
      <source>Limit</source>
      <extracomment>editor/dialogs/definitions/plan_rules.py</extracomment>
      <translation>Grenswaarde</translation>
    </message>
    <message>
      <source>Limits</source>
      <extracomment>editor/dialogs/definitions/plan_rules.py</extracomment>
      <translation>Grenswaarden</translation>
    </message>
    <message>
      <source>Limits and severities</source>
      <extracomment>editor/dialogs/definitions/plan_rules.py</extracomment>
      <translation>Grenswaarden en ernst</translation>
    </message>
    <message>
      <source>Limits and severities…</source>
      <extracomment>editor/commands/plan.py</extracomment>
      <translation>Grenswaarden en ernst…</translation>
    </message>
    <message>
      <source>Line</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Vrije baan</translation>
    </message>
    <message>
      <source>Link</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Koppelpunt</translation>
    </message>
    <message>
      <source>Load a layer map</source>
      <extracomment>editor/dialogs/paper/layers_page.py</extracomment>
      <translation>Lagenindeling laden</translation>
    </message>
    <message>
      <source>Load a title block</source>
      <extracomment>editor/dialogs/paper/block_page.py</extracomment>
      <translation>Titelblok laden</translation>
    </message>
    <message>
      <source>Load from a DXF…</source>
      <extracomment>editor/dialogs/paper/block_page.py</extracomment>
      <translation>Laden uit een DXF…</translation>
    </message>
    <message>
      <source>Load…</source>
      <extracomment>editor/dialogs/paper/layers_page.py</extracomment>
      <translation>Laden…</translation>
    </message>
    <message>
      <source>Local voltage</source>
      <extracomment>A circuit setting</extracomment>
      <translation>Lokale spanning</translation>
    </message>
    <message>
      <source>Longest dead section or stagger (m)</source>
      <extracomment>A limit</extracomment>
      <translation>Langste dode sectie of lasverspringing (m)</translation>
    </message>
    <message>
      <source>Longest new circuit on single rail (m)</source>
      <extracomment>A limit</extracomment>
      <translation>Langste nieuwe enkelbenige sectie (m)</translation>
    </message>
    <message>
      <source>Longest new circuit on the line (m)</source>
      <extracomment>A limit</extracomment>
      <translation>Langste nieuwe sectie op de vrije baan (m)</translation>
    </message>
    <message>
      <source>Longest overlap of signal rails under traction (m)</source>
      <extracomment>A limit</extracomment>
      <translation>Langste overlap van geïsoleerde benen bij tractie (m)</translation>
    </message>
    <message>
      <source>Longest spur without a warning (m)</source>
      <extracomment>A limit</extracomment>
      <translation>Langste uitloper zonder waarschuwing (m)</translation>
    </message>
    <message>
      <source>Longest spur without an error (m)</source>
      <extracomment>A limit</extracomment>
      <translation>Langste uitloper zonder fout (m)</translation>
    </message>
    <message>
      <source>Loop impedance (Ω/km)</source>
      <extracomment>editor/dialogs/definitions/columns.py</extracomment>
      <translation>Lusimpedantie (Ω/km)</translation>
    </message>
    <message>
      <source>Main</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Hoofdsein</translation>
    </message>
    <message>
      <source>Main route</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Doorgaande tak</translation>
    </message>
    <message>
      <source>Make diamond</source>
      <extracomment>editor/tools/node_type.py</extracomment>
      <translation>Kruising maken</translation>
    </message>
    <message>
      <source>Make double slip</source>
      <extracomment>editor/tools/node_type.py</extracomment>
      <translation>Engels wissel maken</translation>
    </message>
    <message>
      <source>Make single slip</source>
      <extracomment>editor/tools/node_type.py</extracomment>
      <translation>Half Engels wissel maken</translation>
    </message>
    <message>
      <source>Map</source>
      <extracomment>editor/dialogs/importing/areamap.py</extracomment>
      <translation>Kaart</translation>
    </message>
    <message>
      <source>Marginal</source>
      <extracomment>editor/canvas/views/rating.py</extracomment>
      <translation>Krap</translation>
    </message>
    <message>
      <source>Marginal circuits</source>
      <extracomment>editor/shell/judgement_badge.py</extracomment>
      <translation>Krappe secties</translation>
    </message>
    <message>
      <source>Mark as having no circuit</source>
      <extracomment>editor/tools/no_circuit.py</extracomment>
      <translation>Markeren als zonder spoorstroomloop</translation>
    </message>
    <message>
      <source>Mirror</source>
      <extracomment>editor/commands/edit.py</extracomment>
      <translation>Spiegelen</translation>
    </message>
    <message>
      <source>Mirror left to right</source>
      <extracomment>editor/commands/edit.py</extracomment>
      <translation>Links-rechts spiegelen</translation>
    </message>
    <message>
      <source>Mirror the plan</source>
      <extracomment>editor/commands/edit.py</extracomment>
      <translation>Plan spiegelen</translation>
    </message>
    <message>
      <source>Mirror top to bottom</source>
      <extracomment>editor/commands/edit.py</extracomment>
      <translation>Boven-onder spiegelen</translation>
    </message>
    <message>
      <source>Most joints in a circuit</source>
      <extracomment>A limit</extracomment>
      <translation>Meeste ES-lassen in een sectie</translation>
    </message>
    <message>
      <source>Most point ends in a circuit</source>
      <extracomment>A limit</extracomment>
      <translation>Meeste tongbewegingen in een sectie</translation>
    </message>
    <message>
      <source>Move</source>
      <extracomment>editor/tools/drags.py</extracomment>
      <translation>Verplaatsen</translation>
    </message>
    <message>
      <source>Move a sheet frame</source>
      <extracomment>editor/tools/frames.py</extracomment>
      <translation>Bladkader verplaatsen</translation>
    </message>
    <message>
      <source>Move bend</source>
      <extracomment>editor/tools/drags.py</extracomment>
      <translation>Knik verplaatsen</translation>
    </message>
    <message>
      <source>Move down</source>
      <extracomment>editor/dialogs/definitions/grid.py</extracomment>
      <translation>Omlaag</translation>
    </message>
    <message>
      <source>Move joint</source>
      <extracomment>editor/tools/drags.py</extracomment>
      <translation>ES-las verplaatsen</translation>
    </message>
    <message>
      <source>Move label</source>
      <extracomment>editor/tools/drags.py</extracomment>
      <translation>Label verplaatsen</translation>
    </message>
    <message>
      <source>Move the zero</source>
      <extracomment>editor/tools/lettering.py</extracomment>
      <translation>Nulpunt verplaatsen</translation>
    </message>
    <message>
      <source>Move up</source>
      <extracomment>editor/dialogs/definitions/grid.py</extracomment>
      <translation>Omhoog</translation>
    </message>
    <message>
      <source>Move wire end</source>
      <extracomment>editor/tools/drags.py</extracomment>
      <translation>Einde van verbinding verplaatsen</translation>
    </message>
    <message>
      <source>NOT DETECTED</source>
      <extracomment>editor/overlays/probe.py</extracomment>
      <translation>NIET GEDETECTEERD</translation>
    </message>
    <message>
      <source>NOT DETECTED: no relay of {name} is down under the wheelset.</source>
      <extracomment>editor/probe/controls.py</extracomment>
      <translation>NIET GEDETECTEERD: geen relais van {name} is af onder de as.</translation>
    </message>
    <message>
      <source>Name</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Naam</translation>
    </message>
    <message>
      <source>Name circuit</source>
      <extracomment>editor/tools/lettering.py</extracomment>
      <translation>Sectie benoemen</translation>
    </message>
    <message>
      <source>Name of the copy</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>Naam van de kopie</translation>
    </message>
    <message>
      <source>Name or id</source>
      <extracomment>editor/dialogs/importing/options.py</extracomment>
      <translation>Naam of id</translation>
    </message>
    <message>
      <source>Negative</source>
      <extracomment>editor/canvas/views/polarity.py</extracomment>
      <translation>Negatief</translation>
    </message>
    <message>
      <source>Neighbour</source>
      <extracomment>editor/widgets/place_fields.py</extracomment>
      <translation>Nevenspoor</translation>
    </message>
    <message>
      <source>Neighbours</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Nevensporen</translation>
    </message>
    <message>
      <source>Netherlands</source>
      <extracomment>A rule set</extracomment>
      <translation>Nederland</translation>
    </message>
    <message>
      <source>New</source>
      <extracomment>editor/dialogs/importing/spreadsheet.py</extracomment>
      <translation>Nieuw</translation>
    </message>
    <message>
      <source>New plan</source>
      <extracomment>editor/shell/startpage.py</extracomment>
      <translation>Nieuw plan</translation>
    </message>
    <message>
      <source>New warnings: {rules}.</source>
      <extracomment>editor/panels/fix_offer.py</extracomment>
      <translation>Nieuwe waarschuwingen: {rules}.</translation>
    </message>
    <message>
      <source>Nl</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Nederlands</translation>
    </message>
    <message>
      <source>No</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Nee</translation>
    </message>
    <message>
      <source>No cabinet</source>
      <extracomment>editor/panels/cabinet.py</extracomment>
      <translation>Geen relaiskast</translation>
    </message>
    <message>
      <source>No circuit</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Geen sectie</translation>
    </message>
    <message>
      <source>No circuits yet: place a feed and a relay</source>
      <extracomment>editor/panels/circuits.py</extracomment>
      <translation>Nog geen secties: plaats een voeding en een relais</translation>
    </message>
    <message>
      <source>No findings</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>Geen bevindingen</translation>
    </message>
    <message>
      <source>No fix was found that adds no error and makes no circuit fail.</source>
      <extracomment>editor/panels/fix_offer.py</extracomment>
      <translation>Er is geen oplossing gevonden die geen fout toevoegt en geen sectie laat afkeuren.</translation>
    </message>
    <message>
      <source>No fix: {cause}</source>
      <extracomment>editor/panels/fix_offer.py</extracomment>
      <translation>Geen oplossing: {cause}</translation>
    </message>
    <message>
      <source>No name</source>
      <extracomment>editor/widgets/line_fields.py</extracomment>
      <translation>Geen naam</translation>
    </message>
    <message>
      <source>No return path</source>
      <extracomment>editor/canvas/views/traction.py</extracomment>
      <translation>Geen retourweg</translation>
    </message>
    <message>
      <source>No track circuit</source>
      <extracomment>editor/tools/no_circuit.py</extracomment>
      <translation>Geen spoorstroomloop</translation>
    </message>
    <message>
      <source>No train detection</source>
      <extracomment>editor/canvas/views/rating.py</extracomment>
      <translation>Geen treindetectie</translation>
    </message>
    <message>
      <source>No wheelset. {up} of {count} relays are up.</source>
      <extracomment>editor/probe/controls.py</extracomment>
      <translation>Geen as. {up} van de {count} relais zijn op.</translation>
    </message>
    <message>
      <source>No, changed</source>
      <extracomment>editor/widgets/fields.py</extracomment>
      <translation>Nee, gewijzigd</translation>
    </message>
    <message>
      <source>Node</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Knoop</translation>
    </message>
    <message>
      <source>None</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Geen</translation>
    </message>
    <message>
      <source>North (m)</source>
      <extracomment>editor/dialogs/importing/options.py</extracomment>
      <translation>Noord (m)</translation>
    </message>
    <message>
      <source>Norway</source>
      <extracomment>A rule set</extracomment>
      <translation>Noorwegen</translation>
    </message>
    <message>
      <source>Not clear</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>Niet vrij</translation>
    </message>
    <message>
      <source>Not detected: the wheelset stands in no track circuit.</source>
      <extracomment>editor/probe/controls.py</extracomment>
      <translation>Niet gedetecteerd: de as staat in geen enkele spoorstroomloop.</translation>
    </message>
    <message>
      <source>Not electrified</source>
      <extracomment>editor/canvas/views/traction.py</extracomment>
      <translation>Niet geëlektrificeerd</translation>
    </message>
    <message>
      <source>Not judged</source>
      <extracomment>editor/canvas/views/view.py</extracomment>
      <translation>Niet beoordeeld</translation>
    </message>
    <message>
      <source>Not judged. {cause}</source>
      <extracomment>editor/canvas/views/shown.py</extracomment>
      <translation>Niet beoordeeld. {cause}</translation>
    </message>
    <message>
      <source>Not judged: a relay end of {name} is sending the cab signal.</source>
      <extracomment>editor/probe/controls.py</extracomment>
      <translation>Niet beoordeeld: een relaiszijde van {name} zendt het ATB-signaal.</translation>
    </message>
    <message>
      <source>Not judged: {name} cannot be solved. See its findings.</source>
      <extracomment>editor/probe/controls.py</extracomment>
      <translation>Niet beoordeeld: {name} is niet door te rekenen. Zie de bevindingen.</translation>
    </message>
    <message>
      <source>Not shown: {kinds}</source>
      <extracomment>editor/panels/underlay.py</extracomment>
      <translation>Niet getoond: {kinds}</translation>
    </message>
    <message>
      <source>Not waived</source>
      <extracomment>editor/panels/finding_filter.py</extracomment>
      <translation>Zonder ontheffing</translation>
    </message>
    <message>
      <source>Note</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Notitie</translation>
    </message>
    <message>
      <source>Notes</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>Notities</translation>
    </message>
    <message>
      <source>Nothing is judged: the plan has no track circuits.</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>Niets is beoordeeld: het plan heeft geen spoorstroomlopen.</translation>
    </message>
    <message>
      <source>Nothing matches</source>
      <extracomment>editor/widgets/filter_list.py</extracomment>
      <translation>Niets gevonden</translation>
    </message>
    <message>
      <source>Number</source>
      <extracomment>A field of a title block</extracomment>
      <translation>Nummer</translation>
    </message>
    <message>
      <source>OA sheets (XLSX, CSV, PDF or DXF)</source>
      <extracomment>An export format</extracomment>
      <translation>OA-bladen (XLSX, CSV, PDF of DXF)</translation>
    </message>
    <message>
      <source>OR sheet</source>
      <extracomment>editor/canvas/views/sheet.py</extracomment>
      <translation>OR-blad</translation>
    </message>
    <message>
      <source>OR sheet (DXF)</source>
      <extracomment>An export format</extracomment>
      <translation>OR-blad (DXF)</translation>
    </message>
    <message>
      <source>OR sheets (PDF)</source>
      <extracomment>An export format</extracomment>
      <translation>OR-bladen (PDF)</translation>
    </message>
    <message>
      <source>OR sheets (SVG)</source>
      <extracomment>An export format</extracomment>
      <translation>OR-bladen (SVG)</translation>
    </message>
    <message>
      <source>Object</source>
      <extracomment>editor/dialogs/importing/spreadsheet.py</extracomment>
      <translation>Object</translation>
    </message>
    <message>
      <source>Of both rails, go and return. Direct current comes first.</source>
      <extracomment>editor/dialogs/definitions/form.py</extracomment>
      <translation>Van beide spoorstaven, heen en terug. Gelijkstroom staat bovenaan.</translation>
    </message>
    <message>
      <source>Of {relay}, the weakest.</source>
      <extracomment>editor/panels/circuit/plots/phasors.py</extracomment>
      <translation>Van {relay}, het zwakste.</translation>
    </message>
    <message>
      <source>Old</source>
      <extracomment>editor/dialogs/importing/spreadsheet.py</extracomment>
      <translation>Oud</translation>
    </message>
    <message>
      <source>On the neighbour, from (m)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Op het nevenspoor, van (m)</translation>
    </message>
    <message>
      <source>On the neighbour, to (m)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Op het nevenspoor, tot (m)</translation>
    </message>
    <message>
      <source>One circuit each</source>
      <extracomment>editor/canvas/views/circuits.py</extracomment>
      <translation>Elk een eigen sectie</translation>
    </message>
    <message>
      <source>Only over (m)</source>
      <extracomment>editor/dialogs/definitions/columns.py</extracomment>
      <translation>Alleen boven (m)</translation>
    </message>
    <message>
      <source>Open a plan</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Plan openen</translation>
    </message>
    <message>
      <source>Open a plan…</source>
      <extracomment>editor/shell/startpage.py</extracomment>
      <translation>Plan openen…</translation>
    </message>
    <message>
      <source>Open end</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Open einde</translation>
    </message>
    <message>
      <source>Open errors</source>
      <extracomment>editor/shell/judgement_badge.py</extracomment>
      <translation>Open fouten</translation>
    </message>
    <message>
      <source>Open example</source>
      <extracomment>editor/commands/file.py</extracomment>
      <translation>Voorbeeld openen</translation>
    </message>
    <message>
      <source>Open recent</source>
      <extracomment>editor/commands/file.py</extracomment>
      <translation>Recent geopend</translation>
    </message>
    <message>
      <source>Open warnings</source>
      <extracomment>editor/shell/judgement_badge.py</extracomment>
      <translation>Open waarschuwingen</translation>
    </message>
    <message>
      <source>Open…</source>
      <extracomment>editor/commands/file.py</extracomment>
      <translation>Openen…</translation>
    </message>
    <message>
      <source>Origin</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>Herkomst</translation>
    </message>
    <message>
      <source>Other</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Overig</translation>
    </message>
    <message>
      <source>Out of date</source>
      <extracomment>editor/canvas/views/shown.py</extracomment>
      <translation>Verouderd</translation>
    </message>
    <message>
      <source>Outcome</source>
      <extracomment>editor/dialogs/importing/spreadsheet.py</extracomment>
      <translation>Resultaat</translation>
    </message>
    <message>
      <source>Overview map</source>
      <extracomment>editor/commands/view.py</extracomment>
      <translation>Overzichtskaart</translation>
    </message>
    <message>
      <source>Overview: click or drag to go there</source>
      <extracomment>editor/overlays/overview.py</extracomment>
      <translation>Overzicht: klik of sleep om erheen te gaan</translation>
    </message>
    <message>
      <source>Overwrite</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Overschrijven</translation>
    </message>
    <message>
      <source>Own title block</source>
      <extracomment>editor/dialogs/paper/setup.py</extracomment>
      <translation>Eigen titelblok</translation>
    </message>
    <message>
      <source>Page set-up</source>
      <extracomment>editor/dialogs/paper/setup.py</extracomment>
      <translation>Pagina-instelling</translation>
    </message>
    <message>
      <source>Page set-up…</source>
      <extracomment>editor/commands/file.py</extracomment>
      <translation>Pagina-instelling…</translation>
    </message>
    <message>
      <source>Pairs added: {count}</source>
      <extracomment>editor/panels/neighbours.py</extracomment>
      <translation>Paren toegevoegd: {count}</translation>
    </message>
    <message>
      <source>Pairs: {count}</source>
      <extracomment>editor/panels/neighbours.py</extracomment>
      <translation>Paren: {count}</translation>
    </message>
    <message>
      <source>Paper</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Papier</translation>
    </message>
    <message>
      <source>Parallel track</source>
      <extracomment>editor/tools/formations.py</extracomment>
      <translation>Parallelspoor</translation>
    </message>
    <message>
      <source>Parted by semicolons</source>
      <extracomment>editor/dialogs/definitions/form.py</extracomment>
      <translation>Gescheiden door puntkomma's</translation>
    </message>
    <message>
      <source>Pass</source>
      <extracomment>editor/canvas/views/rating.py</extracomment>
      <translation>Voldoet</translation>
    </message>
    <message>
      <source>Pass, on assumed values</source>
      <extracomment>editor/canvas/views/rating.py</extracomment>
      <translation>Voldoet, op aangenomen waarden</translation>
    </message>
    <message>
      <source>Passing loop</source>
      <extracomment>editor/tools/formations.py</extracomment>
      <translation>Inhaalspoor</translation>
    </message>
    <message>
      <source>Paste</source>
      <extracomment>editor/commands/edit.py</extracomment>
      <translation>Plakken</translation>
    </message>
    <message>
      <source>Phasors at the relay</source>
      <extracomment>editor/panels/circuit/plots/phasors.py</extracomment>
      <translation>Vectoren bij het relais</translation>
    </message>
    <message>
      <source>Pick-up</source>
      <extracomment>editor/panels/circuits.py</extracomment>
      <translation>Opkomen</translation>
    </message>
    <message>
      <source>Pick-up margin: {:.2f} ×</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>Opkommarge: {:.2f} ×</translation>
    </message>
    <message>
      <source>Place</source>
      <extracomment>editor/dialogs/importing/spreadsheet.py</extracomment>
      <translation>Plaats</translation>
    </message>
    <message>
      <source>Place booster transformer</source>
      <extracomment>editor/tools/wire.py</extracomment>
      <translation>Zuigtransformator plaatsen</translation>
    </message>
    <message>
      <source>Place boundary</source>
      <extracomment>editor/tools/boundary.py</extracomment>
      <translation>Sectiescheiding plaatsen</translation>
    </message>
    <message>
      <source>Place buffer stop</source>
      <extracomment>editor/tools/node_type.py</extracomment>
      <translation>Stootjuk plaatsen</translation>
    </message>
    <message>
      <source>Place cabinet</source>
      <extracomment>editor/tools/cabinet.py</extracomment>
      <translation>Relaiskast plaatsen</translation>
    </message>
    <message>
      <source>Place cross bond</source>
      <extracomment>editor/tools/wire.py</extracomment>
      <translation>Dwarsverbinding plaatsen</translation>
    </message>
    <message>
      <source>Place feed</source>
      <extracomment>editor/tools/circuit_end.py</extracomment>
      <translation>Voeding plaatsen</translation>
    </message>
    <message>
      <source>Place impedance bond</source>
      <extracomment>editor/tools/impedance_bond.py</extracomment>
      <translation>Railspoel plaatsen</translation>
    </message>
    <message>
      <source>Place joint</source>
      <extracomment>editor/tools/joint.py</extracomment>
      <translation>ES-las plaatsen</translation>
    </message>
    <message>
      <source>Place jumper</source>
      <extracomment>editor/tools/wire.py</extracomment>
      <translation>Doorverbinding plaatsen</translation>
    </message>
    <message>
      <source>Place labels</source>
      <extracomment>editor/commands/edit.py</extracomment>
      <translation>Labels plaatsen</translation>
    </message>
    <message>
      <source>Place level crossing</source>
      <extracomment>editor/tools/lineside.py</extracomment>
      <translation>Overweg plaatsen</translation>
    </message>
    <message>
      <source>Place note</source>
      <extracomment>editor/tools/lettering.py</extracomment>
      <translation>Notitie plaatsen</translation>
    </message>
    <message>
      <source>Place relay</source>
      <extracomment>editor/tools/circuit_end.py</extracomment>
      <translation>Relais plaatsen</translation>
    </message>
    <message>
      <source>Place return bond</source>
      <extracomment>editor/tools/wire.py</extracomment>
      <translation>Retourverbinding plaatsen</translation>
    </message>
    <message>
      <source>Place signal</source>
      <extracomment>editor/tools/lineside.py</extracomment>
      <translation>Sein plaatsen</translation>
    </message>
    <message>
      <source>Place substation connection</source>
      <extracomment>editor/tools/traction.py</extracomment>
      <translation>Onderstationaansluiting plaatsen</translation>
    </message>
    <message>
      <source>Place the sheet frames automatically</source>
      <extracomment>editor/dialogs/paper/setup.py</extracomment>
      <translation>Bladkaders automatisch plaatsen</translation>
    </message>
    <message>
      <source>Place transposition</source>
      <extracomment>editor/tools/transposition.py</extracomment>
      <translation>Beenwisseling plaatsen</translation>
    </message>
    <message>
      <source>Plan</source>
      <extracomment>editor/widgets/fields.py</extracomment>
      <translation>Plan</translation>
    </message>
    <message>
      <source>Plan does not pass</source>
      <extracomment>editor/shell/judgement_badge.py</extracomment>
      <translation>Plan voldoet niet</translation>
    </message>
    <message>
      <source>Plan needs review</source>
      <extracomment>editor/shell/judgement_badge.py</extracomment>
      <translation>Plan moet worden nagezien</translation>
    </message>
    <message>
      <source>Plan not judged</source>
      <extracomment>editor/shell/judgement_badge.py</extracomment>
      <translation>Plan niet beoordeeld</translation>
    </message>
    <message>
      <source>Plan passes</source>
      <extracomment>editor/shell/judgement_badge.py</extracomment>
      <translation>Plan voldoet</translation>
    </message>
    <message>
      <source>Plan passes, with remarks</source>
      <extracomment>editor/shell/judgement_badge.py</extracomment>
      <translation>Plan voldoet, met opmerkingen</translation>
    </message>
    <message>
      <source>Plots</source>
      <extracomment>editor/panels/circuit/panel.py</extracomment>
      <translation>Plots</translation>
    </message>
    <message>
      <source>Point</source>
      <extracomment>editor/dialogs/importing/spreadsheet.py</extracomment>
      <translation>Punt</translation>
    </message>
    <message>
      <source>Polarity</source>
      <extracomment>editor/canvas/views/polarity.py</extracomment>
      <translation>Polariteit</translation>
    </message>
    <message>
      <source>Position (m)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Positie (m)</translation>
    </message>
    <message>
      <source>Positive</source>
      <extracomment>editor/canvas/views/polarity.py</extracomment>
      <translation>Positief</translation>
    </message>
    <message>
      <source>Positive rail</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Positief been</translation>
    </message>
    <message>
      <source>Preview, not applied</source>
      <extracomment>editor/overlays/changes.py</extracomment>
      <translation>Voorvertoning, niet toegepast</translation>
    </message>
    <message>
      <source>Print</source>
      <extracomment>editor/dialogs/paper/printing.py</extracomment>
      <translation>Afdrukken</translation>
    </message>
    <message>
      <source>Print at true scale</source>
      <extracomment>editor/dialogs/paper/printing.py</extracomment>
      <translation>Op ware schaal afdrukken</translation>
    </message>
    <message>
      <source>Print the OA sheets…</source>
      <extracomment>editor/commands/file.py</extracomment>
      <translation>OA-bladen afdrukken…</translation>
    </message>
    <message>
      <source>Print the OR sheets…</source>
      <extracomment>editor/commands/file.py</extracomment>
      <translation>OR-bladen afdrukken…</translation>
    </message>
    <message>
      <source>Printing failed.</source>
      <extracomment>editor/dialogs/paper/printing.py</extracomment>
      <translation>Afdrukken is mislukt.</translation>
    </message>
    <message>
      <source>Project</source>
      <extracomment>A field of a title block</extracomment>
      <translation>Project</translation>
    </message>
    <message>
      <source>Properties</source>
      <extracomment>editor/panels/properties.py</extracomment>
      <translation>Eigenschappen</translation>
    </message>
    <message>
      <source>Propose boundaries at the axle counters ({count})</source>
      <extracomment>editor/dialogs/importing/options.py</extracomment>
      <translation>Scheidingen voorstellen bij de assentellers ({count})</translation>
    </message>
    <message>
      <source>Q is the fault probe, and Ctrl+1 to Ctrl+6 are the views.</source>
      <extracomment>editor/commands/help.py</extracomment>
      <translation>Q is de storingsproef, en Ctrl+1 tot en met Ctrl+6 zijn de weergaven.</translation>
    </message>
    <message>
      <source>Quit</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Afsluiten</translation>
    </message>
    <message>
      <source>Rail</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Spoorstaaf</translation>
    </message>
    <message>
      <source>Rail profile</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Spoorstaafprofiel</translation>
    </message>
    <message>
      <source>Railway line</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Spoorlijn</translation>
    </message>
    <message>
      <source>Railway line, measured from a zero</source>
      <extracomment>editor/widgets/line_fields.py</extracomment>
      <translation>Spoorlijn, gemeten vanaf een nulpunt</translation>
    </message>
    <message>
      <source>Rating</source>
      <extracomment>editor/state/workspace.py</extracomment>
      <translation>Beoordeling</translation>
    </message>
    <message>
      <source>Ratings</source>
      <extracomment>editor/dialogs/compare/tree.py</extracomment>
      <translation>Beoordelingen</translation>
    </message>
    <message>
      <source>Ratings rest on assumed values.</source>
      <extracomment>editor/dialogs/design/outline.py</extracomment>
      <translation>De beoordelingen berusten op aangenomen waarden.</translation>
    </message>
    <message>
      <source>Rating…</source>
      <extracomment>editor/panels/circuit/panel.py</extracomment>
      <translation>Beoordelen…</translation>
    </message>
    <message>
      <source>Read settings</source>
      <extracomment>editor/dialogs/importing/spreadsheet.py</extracomment>
      <translation>Instellingen inlezen</translation>
    </message>
    <message>
      <source>Read settings from a spreadsheet…</source>
      <extracomment>editor/commands/file.py</extracomment>
      <translation>Instellingen uit een spreadsheet inlezen…</translation>
    </message>
    <message>
      <source>Reading the drawing</source>
      <extracomment>editor/dialogs/importing/attach_underlay.py</extracomment>
      <translation>Tekening lezen</translation>
    </message>
    <message>
      <source>Reading…</source>
      <extracomment>editor/panels/underlay.py</extracomment>
      <translation>Lezen…</translation>
    </message>
    <message>
      <source>Real length (m)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Werkelijke lengte (m)</translation>
    </message>
    <message>
      <source>Real length {text} m. Click the next point, or press Enter.</source>
      <extracomment>editor/tools/stroke.py</extracomment>
      <translation>Werkelijke lengte {text} m. Klik op het volgende punt, of druk op Enter.</translation>
    </message>
    <message>
      <source>Reason</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Reden</translation>
    </message>
    <message>
      <source>Recent</source>
      <extracomment>editor/shell/startpage.py</extracomment>
      <translation>Recent</translation>
    </message>
    <message>
      <source>Recover</source>
      <extracomment>editor/commands/recovery.py</extracomment>
      <translation>Herstellen</translation>
    </message>
    <message>
      <source>Recover the unsaved work on {plan}?</source>
      <extracomment>editor/commands/recovery.py</extracomment>
      <translation>Het niet-opgeslagen werk aan {plan} herstellen?</translation>
    </message>
    <message>
      <source>Recover unsaved work…</source>
      <extracomment>editor/commands/file.py</extracomment>
      <translation>Niet-opgeslagen werk herstellen…</translation>
    </message>
    <message>
      <source>Recovered. Save to keep it</source>
      <extracomment>editor/commands/recovery.py</extracomment>
      <translation>Hersteld. Sla op om het te bewaren</translation>
    </message>
    <message>
      <source>Red is new or changed. Green is removed.</source>
      <extracomment>editor/dialogs/compare/dock.py</extracomment>
      <translation>Rood is nieuw of gewijzigd. Groen is vervallen.</translation>
    </message>
    <message>
      <source>Redo</source>
      <extracomment>editor/commands/edit.py</extracomment>
      <translation>Opnieuw</translation>
    </message>
    <message>
      <source>Relay</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Relais</translation>
    </message>
    <message>
      <source>Relay and its resistor</source>
      <extracomment>A circuit setting</extracomment>
      <translation>Relais en zijn weerstand</translation>
    </message>
    <message>
      <source>Relay capacitor</source>
      <extracomment>A circuit setting</extracomment>
      <translation>Relaiscondensator</translation>
    </message>
    <message>
      <source>Relay capacitor (µF)</source>
      <extracomment>editor/panels/circuit/plots/torque.py</extracomment>
      <translation>Relaiscondensator (µF)</translation>
    </message>
    <message>
      <source>Relay equipment</source>
      <extracomment>A circuit setting</extracomment>
      <translation>Relaisapparatuur</translation>
    </message>
    <message>
      <source>Relay resistor</source>
      <extracomment>A circuit setting</extracomment>
      <translation>Relaisweerstand</translation>
    </message>
    <message>
      <source>Relay room</source>
      <extracomment>editor/widgets/place_fields.py</extracomment>
      <translation>Relaishuis</translation>
    </message>
    <message>
      <source>Release to put it here, or press Esc. Shift keeps it level or plumb. Real lengths stay.</source>
      <extracomment>editor/tools/select.py</extracomment>
      <translation>Laat los om hier neer te zetten, of druk op Esc. Shift houdt het horizontaal of verticaal. Werkelijke lengtes blijven.</translation>
    </message>
    <message>
      <source>Reload</source>
      <extracomment>editor/panels/underlay.py</extracomment>
      <translation>Herladen</translation>
    </message>
    <message>
      <source>Reload it to see those changes. Undo then brings your own version back.</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Herlaad het om die wijzigingen te zien. Ongedaan maken haalt daarna uw eigen versie terug.</translation>
    </message>
    <message>
      <source>Remove</source>
      <extracomment>editor/panels/underlay.py</extracomment>
      <translation>Verwijderen</translation>
    </message>
    <message>
      <source>Remove a sheet frame</source>
      <extracomment>editor/tools/frames.py</extracomment>
      <translation>Bladkader verwijderen</translation>
    </message>
    <message>
      <source>Remove bend</source>
      <extracomment>editor/tools/drags.py</extracomment>
      <translation>Knik verwijderen</translation>
    </message>
    <message>
      <source>Remove buffer stop</source>
      <extracomment>editor/tools/node_type.py</extracomment>
      <translation>Stootjuk verwijderen</translation>
    </message>
    <message>
      <source>Remove neighbours</source>
      <extracomment>editor/panels/neighbours.py</extracomment>
      <translation>Nevensporen verwijderen</translation>
    </message>
    <message>
      <source>Remove row</source>
      <extracomment>editor/dialogs/definitions/grid.py</extracomment>
      <translation>Rij verwijderen</translation>
    </message>
    <message>
      <source>Remove {name}</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>{name} verwijderen</translation>
    </message>
    <message>
      <source>Removed</source>
      <extracomment>editor/overlays/changes.py</extracomment>
      <translation>Vervallen</translation>
    </message>
    <message>
      <source>Renumber</source>
      <extracomment>editor/panels/cabinet.py</extracomment>
      <translation>Hernummeren</translation>
    </message>
    <message>
      <source>Renumber cabinet</source>
      <extracomment>editor/panels/cabinet.py</extracomment>
      <translation>Relaiskast hernummeren</translation>
    </message>
    <message>
      <source>Renumber this cabinet?</source>
      <extracomment>editor/panels/cabinet.py</extracomment>
      <translation>Deze relaiskast hernummeren?</translation>
    </message>
    <message>
      <source>Renumber…</source>
      <extracomment>editor/panels/cabinet.py</extracomment>
      <translation>Hernummeren…</translation>
    </message>
    <message>
      <source>Repaired</source>
      <extracomment>editor/dialogs/importing/report.py</extracomment>
      <translation>Gerepareerd</translation>
    </message>
    <message>
      <source>Replace</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>Vervangen</translation>
    </message>
    <message>
      <source>Replace it?</source>
      <extracomment>editor/widgets/message_boxes.py</extracomment>
      <translation>Vervangen?</translation>
    </message>
    <message>
      <source>Report (PDF or HTML)</source>
      <extracomment>An export format</extracomment>
      <translation>Rapport (PDF of HTML)</translation>
    </message>
    <message>
      <source>Reset the layout</source>
      <extracomment>editor/commands/view.py</extracomment>
      <translation>Vensterindeling herstellen</translation>
    </message>
    <message>
      <source>Resistance (Ω)</source>
      <extracomment>editor/dialogs/definitions/columns.py</extracomment>
      <translation>Weerstand (Ω)</translation>
    </message>
    <message>
      <source>Return bond</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Retourverbinding</translation>
    </message>
    <message>
      <source>Return conductor</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Retourleiding</translation>
    </message>
    <message>
      <source>Return conductor connection</source>
      <extracomment>editor/tools/traction.py</extracomment>
      <translation>Aansluiting op retourleiding</translation>
    </message>
    <message>
      <source>Return rail</source>
      <extracomment>editor/canvas/views/polarity.py</extracomment>
      <translation>Retourbeen</translation>
    </message>
    <message>
      <source>Return rail or jumper, not proved</source>
      <extracomment>editor/canvas/views/coverage.py</extracomment>
      <translation>Retourbeen of doorverbinding, niet bewaakt</translation>
    </message>
    <message>
      <source>Return rail, or not insulated</source>
      <extracomment>editor/canvas/views/sheet.py</extracomment>
      <translation>Retourbeen, of niet geïsoleerd</translation>
    </message>
    <message>
      <source>Return resistor</source>
      <extracomment>A circuit setting</extracomment>
      <translation>Weerstand relaiszijde</translation>
    </message>
    <message>
      <source>Reverse polarity</source>
      <extracomment>editor/commands/edit.py</extracomment>
      <translation>Polariteit omkeren</translation>
    </message>
    <message>
      <source>Revision</source>
      <extracomment>A field of a title block</extracomment>
      <translation>Revisie</translation>
    </message>
    <message>
      <source>Right</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Rechts</translation>
    </message>
    <message>
      <source>Right-hand turnout {name}</source>
      <extracomment>editor/canvas/preview.py</extracomment>
      <translation>Rechts wissel {name}</translation>
    </message>
    <message>
      <source>Right1</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Rechts 1</translation>
    </message>
    <message>
      <source>Right2</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Rechts 2</translation>
    </message>
    <message>
      <source>Rising</source>
      <extracomment>editor/tools/lettering.py</extracomment>
      <translation>Oplopend</translation>
    </message>
    <message>
      <source>Role</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Functie</translation>
    </message>
    <message>
      <source>Roll, {width} mm wide</source>
      <extracomment>editor/dialogs/paper/setup.py</extracomment>
      <translation>Rol, {width} mm breed</translation>
    </message>
    <message>
      <source>Roll, {} mm</source>
      <extracomment>editor/widgets/fields.py</extracomment>
      <translation>Rol, {} mm</translation>
    </message>
    <message>
      <source>Roll297</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Rol 297</translation>
    </message>
    <message>
      <source>Roll420</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Rol 420</translation>
    </message>
    <message>
      <source>Roll594</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Rol 594</translation>
    </message>
    <message>
      <source>Roll841</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Rol 841</translation>
    </message>
    <message>
      <source>Round an object</source>
      <extracomment>editor/dialogs/importing/options.py</extracomment>
      <translation>Rond een object</translation>
    </message>
    <message>
      <source>Row skipped</source>
      <extracomment>editor/dialogs/importing/spreadsheet.py</extracomment>
      <translation>Rij overgeslagen</translation>
    </message>
    <message>
      <source>Rule</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>Regel</translation>
    </message>
    <message>
      <source>Rule set</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Regelset</translation>
    </message>
    <message>
      <source>Rules</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Regels</translation>
    </message>
    <message>
      <source>Safety failure</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>Veiligheidsfout</translation>
    </message>
    <message>
      <source>Salted ballast (Ω·km)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Gepekelde ballast (Ω·km)</translation>
    </message>
    <message>
      <source>Save</source>
      <extracomment>editor/commands/file.py</extracomment>
      <translation>Opslaan</translation>
    </message>
    <message>
      <source>Save as…</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Opslaan als…</translation>
    </message>
    <message>
      <source>Save the changes to {plan}?</source>
      <extracomment>editor/widgets/message_boxes.py</extracomment>
      <translation>De wijzigingen in {plan} opslaan?</translation>
    </message>
    <message>
      <source>Save the layer map</source>
      <extracomment>editor/dialogs/paper/layers_page.py</extracomment>
      <translation>Lagenindeling opslaan</translation>
    </message>
    <message>
      <source>Save the plan</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Plan opslaan</translation>
    </message>
    <message>
      <source>Saved {file}</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>{file} is opgeslagen</translation>
    </message>
    <message>
      <source>Save…</source>
      <extracomment>editor/dialogs/paper/layers_page.py</extracomment>
      <translation>Opslaan…</translation>
    </message>
    <message>
      <source>Scale (m per mm)</source>
      <extracomment>editor/panels/underlay.py</extracomment>
      <translation>Schaal (m per mm)</translation>
    </message>
    <message>
      <source>Scissors crossover</source>
      <extracomment>editor/tools/formations.py</extracomment>
      <translation>Kruisoverloop</translation>
    </message>
    <message>
      <source>Second end</source>
      <extracomment>editor/widgets/fields.py</extracomment>
      <translation>Tweede einde</translation>
    </message>
    <message>
      <source>Select</source>
      <extracomment>editor/tools/select.py</extracomment>
      <translation>Selecteren</translation>
    </message>
    <message>
      <source>Select a circuit's name, feed or relay, or its row in Circuits.</source>
      <extracomment>editor/panels/circuit/panel.py</extracomment>
      <translation>Selecteer de naam, de voeding of het relais van een sectie, of haar rij in Secties.</translation>
    </message>
    <message>
      <source>Select all</source>
      <extracomment>editor/commands/edit.py</extracomment>
      <translation>Alles selecteren</translation>
    </message>
    <message>
      <source>Select all of this kind</source>
      <extracomment>editor/commands/edit.py</extracomment>
      <translation>Alles van deze soort selecteren</translation>
    </message>
    <message>
      <source>Set kilometrage</source>
      <extracomment>editor/tools/lettering.py</extracomment>
      <translation>Kilometrering instellen</translation>
    </message>
    <message>
      <source>Settings</source>
      <extracomment>editor/panels/circuit/panel.py</extracomment>
      <translation>Instellingen</translation>
    </message>
    <message>
      <source>Settings from a spreadsheet</source>
      <extracomment>editor/dialogs/importing/spreadsheet.py</extracomment>
      <translation>Instellingen uit een spreadsheet</translation>
    </message>
    <message>
      <source>Settings of this end</source>
      <extracomment>editor/widgets/fields.py</extracomment>
      <translation>Instellingen van deze zijde</translation>
    </message>
    <message>
      <source>Severities</source>
      <extracomment>editor/dialogs/definitions/plan_rules.py</extracomment>
      <translation>Ernst</translation>
    </message>
    <message>
      <source>Sheet</source>
      <extracomment>A field of a title block</extracomment>
      <translation>Blad</translation>
    </message>
    <message>
      <source>Sheet count</source>
      <extracomment>A field of a title block</extracomment>
      <translation>Aantal bladen</translation>
    </message>
    <message>
      <source>Sheet frames</source>
      <extracomment>editor/tools/frames.py</extracomment>
      <translation>Bladkaders</translation>
    </message>
    <message>
      <source>Sheet number</source>
      <extracomment>A field of a title block</extracomment>
      <translation>Bladnummer</translation>
    </message>
    <message>
      <source>Sheet {number}</source>
      <extracomment>editor/overlays/frames.py</extracomment>
      <translation>Blad {number}</translation>
    </message>
    <message>
      <source>Short spur, allowed</source>
      <extracomment>editor/canvas/views/coverage.py</extracomment>
      <translation>Korte uitloper, toegestaan</translation>
    </message>
    <message>
      <source>Shortest circuit (m)</source>
      <extracomment>A limit</extracomment>
      <translation>Kortste sectie (m)</translation>
    </message>
    <message>
      <source>Show</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>Tonen</translation>
    </message>
    <message>
      <source>Show and snap</source>
      <extracomment>editor/panels/underlay.py</extracomment>
      <translation>Tonen en vangen</translation>
    </message>
    <message>
      <source>Show the sheet frames</source>
      <extracomment>editor/commands/view.py</extracomment>
      <translation>Bladkaders tonen</translation>
    </message>
    <message>
      <source>Shows</source>
      <extracomment>editor/dialogs/paper/block_page.py</extracomment>
      <translation>Toont</translation>
    </message>
    <message>
      <source>Shunt resistance</source>
      <extracomment>editor/probe/controls.py</extracomment>
      <translation>Shuntweerstand</translation>
    </message>
    <message>
      <source>Side of the neighbour</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Zijde van het nevenspoor</translation>
    </message>
    <message>
      <source>Siding</source>
      <extracomment>editor/tools/formations.py</extracomment>
      <translation>Kopspoor</translation>
    </message>
    <message>
      <source>Signal</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Sein</translation>
    </message>
    <message>
      <source>Since {file}</source>
      <extracomment>editor/dialogs/compare/dock.py</extracomment>
      <translation>Sinds {file}</translation>
    </message>
    <message>
      <source>Single</source>
      <extracomment>editor/tools/wire.py</extracomment>
      <translation>Enkel</translation>
    </message>
    <message>
      <source>Single rail, then double</source>
      <extracomment>editor/tools/boundary.py</extracomment>
      <translation>Enkelbenig, dan dubbelbenig</translation>
    </message>
    <message>
      <source>Single slip</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Half Engels wissel</translation>
    </message>
    <message>
      <source>Situation</source>
      <extracomment>editor/dialogs/importing/options.py</extracomment>
      <translation>Situatie</translation>
    </message>
    <message>
      <source>Size</source>
      <extracomment>A field of a title block</extracomment>
      <translation>Grootte</translation>
    </message>
    <message>
      <source>Snap to the grid</source>
      <extracomment>editor/commands/view.py</extracomment>
      <translation>Vangen op het raster</translation>
    </message>
    <message>
      <source>Solving…</source>
      <extracomment>editor/probe/controls.py</extracomment>
      <translation>Doorrekenen…</translation>
    </message>
    <message>
      <source>Something went wrong. Your plan is still open.</source>
      <extracomment>editor/commands/recovery.py</extracomment>
      <translation>Er is iets misgegaan. Uw plan is nog open.</translation>
    </message>
    <message>
      <source>Source</source>
      <extracomment>editor/dialogs/definitions/plan_rules.py</extracomment>
      <translation>Bron</translation>
    </message>
    <message>
      <source>South (m)</source>
      <extracomment>editor/dialogs/importing/options.py</extracomment>
      <translation>Zuid (m)</translation>
    </message>
    <message>
      <source>Split track</source>
      <extracomment>editor/commands/edit.py</extracomment>
      <translation>Spoor splitsen</translation>
    </message>
    <message>
      <source>Spreadsheets</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Spreadsheets</translation>
    </message>
    <message>
      <source>Standard</source>
      <extracomment>editor/dialogs/paper/layers_page.py</extracomment>
      <translation>Standaard</translation>
    </message>
    <message>
      <source>Stands beside</source>
      <extracomment>editor/widgets/place_fields.py</extracomment>
      <translation>Staat naast</translation>
    </message>
    <message>
      <source>Start</source>
      <extracomment>editor/shell/startpage.py</extracomment>
      <translation>Beginnen</translation>
    </message>
    <message>
      <source>Start page</source>
      <extracomment>editor/commands/file.py</extracomment>
      <translation>Startpagina</translation>
    </message>
    <message>
      <source>Station</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Emplacement</translation>
    </message>
    <message>
      <source>Station or line</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Emplacement of vrije baan</translation>
    </message>
    <message>
      <source>Still to be adjusted: {circuits}.</source>
      <extracomment>editor/panels/fix_offer.py</extracomment>
      <translation>Nog af te regelen: {circuits}.</translation>
    </message>
    <message>
      <source>Stop</source>
      <extracomment>editor/shell/statusbar.py</extracomment>
      <translation>Stoppen</translation>
    </message>
    <message>
      <source>Substation</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Onderstation</translation>
    </message>
    <message>
      <source>Substation connection</source>
      <extracomment>editor/tools/traction.py</extracomment>
      <translation>Onderstationaansluiting</translation>
    </message>
    <message>
      <source>Supply</source>
      <extracomment>editor/probe/controls.py</extracomment>
      <translation>Voeding</translation>
    </message>
    <message>
      <source>Supply tolerance (0.1 is ±10 %)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Voedingstolerantie (0.1 is ±10 %)</translation>
    </message>
    <message>
      <source>Supply tolerance: {}</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>Voedingstolerantie: {}</translation>
    </message>
    <message>
      <source>Sv</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Zweeds</translation>
    </message>
    <message>
      <source>Sweden</source>
      <extracomment>A rule set</extracomment>
      <translation>Zweden</translation>
    </message>
    <message>
      <source>T draws track, L a passing loop and V a crossover. Type a number for a real length.</source>
      <extracomment>editor/commands/help.py</extracomment>
      <translation>T tekent spoor, L een inhaalspoor en V een overloop. Typ een getal voor een werkelijke lengte.</translation>
    </message>
    <message>
      <source>Tap</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Aftakking</translation>
    </message>
    <message>
      <source>Terminals</source>
      <extracomment>editor/panels/cabinet.py</extracomment>
      <translation>Klemmen</translation>
    </message>
    <message>
      <source>Test shunt</source>
      <extracomment>A circuit setting</extracomment>
      <translation>Testshunt</translation>
    </message>
    <message>
      <source>Test shunt, worst ballast, high supply</source>
      <extracomment>editor/panels/circuit/plots/position.py</extracomment>
      <translation>Testshunt, slechtste ballast, hoge voeding</translation>
    </message>
    <message>
      <source>Tests that could not be judged</source>
      <extracomment>editor/shell/judgement_badge.py</extracomment>
      <translation>Niet te beoordelen toetsen</translation>
    </message>
    <message>
      <source>Text</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Tekst</translation>
    </message>
    <message>
      <source>The circuits are not rated yet.</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>De secties zijn nog niet beoordeeld.</translation>
    </message>
    <message>
      <source>The circuits are not rated. {cause}</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>De secties zijn niet beoordeeld. {cause}</translation>
    </message>
    <message>
      <source>The clipboard cannot be pasted</source>
      <extracomment>editor/state/clipboard.py</extracomment>
      <translation>Het klembord kan niet worden geplakt</translation>
    </message>
    <message>
      <source>The clipboard holds no part of a plan</source>
      <extracomment>editor/state/clipboard.py</extracomment>
      <translation>Het klembord bevat geen deel van een plan</translation>
    </message>
    <message>
      <source>The comparison is not complete: {cause}</source>
      <extracomment>editor/dialogs/compare/dock.py</extracomment>
      <translation>De vergelijking is niet volledig: {cause}</translation>
    </message>
    <message>
      <source>The feed of {circuit}</source>
      <extracomment>editor/dialogs/design/outline.py</extracomment>
      <translation>De voeding van {circuit}</translation>
    </message>
    <message>
      <source>The file has no coordinates</source>
      <extracomment>editor/dialogs/importing/areamap.py</extracomment>
      <translation>Het bestand heeft geen coördinaten</translation>
    </message>
    <message>
      <source>The file states no units. Check those below: real lengths depend on them.</source>
      <extracomment>editor/panels/underlay.py</extracomment>
      <translation>Het bestand noemt geen eenheden. Controleer die hieronder: de werkelijke lengtes hangen ervan af.</translation>
    </message>
    <message>
      <source>The frames are still being placed</source>
      <extracomment>editor/tools/frames.py</extracomment>
      <translation>De kaders worden nog geplaatst</translation>
    </message>
    <message>
      <source>The language changes at the next start</source>
      <extracomment>editor/commands/help.py</extracomment>
      <translation>De taal verandert bij de volgende start</translation>
    </message>
    <message>
      <source>The latest autosave is damaged; this is the one before it.</source>
      <extracomment>editor/commands/recovery.py</extracomment>
      <translation>De laatste herstelkopie is beschadigd; dit is de voorlaatste.</translation>
    </message>
    <message>
      <source>The map is not loaded.</source>
      <extracomment>editor/dialogs/paper/layers_page.py</extracomment>
      <translation>De lagenindeling is niet geladen.</translation>
    </message>
    <message>
      <source>The map is not saved.</source>
      <extracomment>editor/dialogs/paper/layers_page.py</extracomment>
      <translation>De lagenindeling is niet opgeslagen.</translation>
    </message>
    <message>
      <source>The marked numbers are used twice</source>
      <extracomment>editor/panels/cabinet.py</extracomment>
      <translation>De gemarkeerde nummers zijn dubbel gebruikt</translation>
    </message>
    <message>
      <source>The name {name} is taken</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>De naam {name} is al in gebruik</translation>
    </message>
    <message>
      <source>The plan afterwards</source>
      <extracomment>editor/dialogs/design/outline.py</extracomment>
      <translation>Het plan daarna</translation>
    </message>
    <message>
      <source>The plan cannot be drawn. {cause}</source>
      <extracomment>editor/overlays/welcome.py</extracomment>
      <translation>Het plan kan niet worden getekend. {cause}</translation>
    </message>
    <message>
      <source>The plan cannot be opened.</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Het plan kan niet worden geopend.</translation>
    </message>
    <message>
      <source>The plan cannot be reloaded.</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Het plan kan niet worden herladen.</translation>
    </message>
    <message>
      <source>The plan has changed. Wait for its new rating.</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>Het plan is gewijzigd. Wacht op de nieuwe beoordeling.</translation>
    </message>
    <message>
      <source>The plan is not saved.</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Het plan is niet opgeslagen.</translation>
    </message>
    <message>
      <source>The plan was edited meanwhile; read the table again</source>
      <extracomment>editor/dialogs/importing/spreadsheet.py</extracomment>
      <translation>Het plan is intussen bewerkt; lees de tabel opnieuw in</translation>
    </message>
    <message>
      <source>The plan's own differ from the file's: {names}.</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>Die van het plan zelf verschillen van die in het bestand: {names}.</translation>
    </message>
    <message>
      <source>The plans that you open and save will be here.</source>
      <extracomment>editor/shell/startpage.py</extracomment>
      <translation>Hier komen de plannen die u opent en opslaat.</translation>
    </message>
    <message>
      <source>The printer cannot be reached, or the file cannot be written.</source>
      <extracomment>editor/dialogs/paper/printing.py</extracomment>
      <translation>De printer is niet bereikbaar, of het bestand kan niet worden geschreven.</translation>
    </message>
    <message>
      <source>The sheets have the standard title block. Yours can be a DXF with attributes.</source>
      <extracomment>editor/dialogs/paper/block_page.py</extracomment>
      <translation>De bladen hebben het standaardtitelblok. Het uwe kan een DXF met attributen zijn.</translation>
    </message>
    <message>
      <source>The title block is not loaded.</source>
      <extracomment>editor/dialogs/paper/block_page.py</extracomment>
      <translation>Het titelblok is niet geladen.</translation>
    </message>
    <message>
      <source>The underlay is not shown. {cause}</source>
      <extracomment>editor/state/underlay_loader.py</extracomment>
      <translation>De onderlegger wordt niet getoond. {cause}</translation>
    </message>
    <message>
      <source>The underlay is on a network, so it is not opened until you press Reload.</source>
      <extracomment>editor/state/underlay_loader.py</extracomment>
      <translation>De onderlegger staat op een netwerk en wordt pas geopend als u op Herladen drukt.</translation>
    </message>
    <message>
      <source>The underlay's file has changed since it was laid under this plan.</source>
      <extracomment>editor/state/underlay_loader.py</extracomment>
      <translation>Het bestand van de onderlegger is gewijzigd sinds het onder dit plan is gelegd.</translation>
    </message>
    <message>
      <source>The waiver is saved in the plan. It lapses if the finding gets worse, and changes no rating.</source>
      <extracomment>editor/panels/waiver_dialog.py</extracomment>
      <translation>De ontheffing wordt in het plan bewaard. Zij vervalt als de bevinding erger wordt, en verandert geen beoordeling.</translation>
    </message>
    <message>
      <source>The way round a break in {where}</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>De omweg rond een breuk in {where}</translation>
    </message>
    <message>
      <source>The whole file</source>
      <extracomment>editor/dialogs/importing/options.py</extracomment>
      <translation>Het hele bestand</translation>
    </message>
    <message>
      <source>There are {count} more.</source>
      <extracomment>editor/panels/circuit/adjusted.py</extracomment>
      <translation>Er zijn er nog {count}.</translation>
    </message>
    <message>
      <source>There is no underlay to trace. Choose a DXF first</source>
      <extracomment>editor/dialogs/importing/trace_dialog.py</extracomment>
      <translation>Er is geen onderlegger om over te trekken. Kies eerst een DXF</translation>
    </message>
    <message>
      <source>There is no unsaved work to recover</source>
      <extracomment>editor/commands/file.py</extracomment>
      <translation>Er is geen niet-opgeslagen werk om te herstellen</translation>
    </message>
    <message>
      <source>There is nothing to print</source>
      <extracomment>editor/dialogs/paper/printing.py</extracomment>
      <translation>Er is niets om af te drukken</translation>
    </message>
    <message>
      <source>This follows from a crossover or a wire, and goes when that does.</source>
      <extracomment>editor/panels/neighbours.py</extracomment>
      <translation>Dit volgt uit een overloop of een kabel, en vervalt daarmee.</translation>
    </message>
    <message>
      <source>This plan</source>
      <extracomment>editor/dialogs/definitions/plan_rules.py</extracomment>
      <translation>Dit plan</translation>
    </message>
    <message>
      <source>This plan, from {name}</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>Dit plan, naar {name}</translation>
    </message>
    <message>
      <source>This track is only {length:g} m long</source>
      <extracomment>editor/tools/tool.py</extracomment>
      <translation>Dit spoor is maar {length:g} m lang</translation>
    </message>
    <message>
      <source>Tick the layers that hold the centre lines of the tracks.</source>
      <extracomment>editor/dialogs/importing/trace_dialog.py</extracomment>
      <translation>Vink de lagen aan die de hartlijnen van de sporen bevatten.</translation>
    </message>
    <message>
      <source>Tidy</source>
      <extracomment>editor/commands/plan.py</extracomment>
      <translation>Ordenen</translation>
    </message>
    <message>
      <source>Tidy: redraw as a schematic</source>
      <extracomment>editor/commands/plan.py</extracomment>
      <translation>Ordenen: hertekenen als schema</translation>
    </message>
    <message>
      <source>Title</source>
      <extracomment>A field of a title block</extracomment>
      <translation>Titel</translation>
    </message>
    <message>
      <source>To</source>
      <extracomment>editor/panels/neighbours.py</extracomment>
      <translation>Tot</translation>
    </message>
    <message>
      <source>To (m)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Tot (m)</translation>
    </message>
    <message>
      <source>To km</source>
      <extracomment>editor/dialogs/importing/options.py</extracomment>
      <translation>Tot km</translation>
    </message>
    <message>
      <source>To replace an assumed value, enter the maker's, then give its standing and its source.</source>
      <extracomment>editor/dialogs/definitions/form.py</extracomment>
      <translation>Vervang een aangenomen waarde door die van de fabrikant, en geef dan de status en de bron op.</translation>
    </message>
    <message>
      <source>To the end</source>
      <extracomment>editor/widgets/line_fields.py</extracomment>
      <translation>Naar het einde</translation>
    </message>
    <message>
      <source>To the left</source>
      <extracomment>editor/tools/lettering.py</extracomment>
      <translation>Naar links</translation>
    </message>
    <message>
      <source>To the right</source>
      <extracomment>editor/tools/lettering.py</extracomment>
      <translation>Naar rechts</translation>
    </message>
    <message>
      <source>To the right selects what lies inside; to the left, all that the box touches.</source>
      <extracomment>editor/tools/select.py</extracomment>
      <translation>Naar rechts selecteert wat erbinnen ligt; naar links alles wat het kader raakt.</translation>
    </message>
    <message>
      <source>To the start</source>
      <extracomment>editor/widgets/line_fields.py</extracomment>
      <translation>Naar het begin</translation>
    </message>
    <message>
      <source>Toe</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Voorkant</translation>
    </message>
    <message>
      <source>Tools</source>
      <extracomment>editor/shell/actions.py</extracomment>
      <translation>Gereedschap</translation>
    </message>
    <message>
      <source>Torque map, worst ballast, low supply</source>
      <extracomment>editor/panels/circuit/plots/torque.py</extracomment>
      <translation>Koppelkaart, slechtste ballast, lage voeding</translation>
    </message>
    <message>
      <source>Trace centre lines</source>
      <extracomment>editor/dialogs/importing/trace_dialog.py</extracomment>
      <translation>Hartlijnen overtrekken</translation>
    </message>
    <message>
      <source>Track</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Spoor</translation>
    </message>
    <message>
      <source>Track layouts</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Sporenplannen</translation>
    </message>
    <message>
      <source>Traction</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Tractie</translation>
    </message>
    <message>
      <source>Traction return</source>
      <extracomment>editor/canvas/views/traction.py</extracomment>
      <translation>Tractieretour</translation>
    </message>
    <message>
      <source>Train current (A)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Treinstroom (A)</translation>
    </message>
    <message>
      <source>Transposition</source>
      <extracomment>editor/tools/transposition.py</extracomment>
      <translation>Beenwisseling</translation>
    </message>
    <message>
      <source>Try this case in the probe</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>Dit geval in de storingsproef</translation>
    </message>
    <message>
      <source>Tuned</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Afgestemd</translation>
    </message>
    <message>
      <source>Turn (°)</source>
      <extracomment>editor/panels/underlay.py</extracomment>
      <translation>Draaiing (°)</translation>
    </message>
    <message>
      <source>Turn centre lines into tracks</source>
      <extracomment>editor/dialogs/importing/trace_dialog.py</extracomment>
      <translation>Hartlijnen in sporen omzetten</translation>
    </message>
    <message>
      <source>Turn centre lines into tracks…</source>
      <extracomment>editor/panels/underlay.py</extracomment>
      <translation>Hartlijnen in sporen omzetten…</translation>
    </message>
    <message>
      <source>Turnout</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Wissel</translation>
    </message>
    <message>
      <source>Turnout bonding</source>
      <extracomment>editor/tools/bonding.py</extracomment>
      <translation>Wisselisolatie</translation>
    </message>
    <message>
      <source>Twinrail draws, checks and rates track circuit plans.</source>
      <extracomment>editor/commands/help.py</extracomment>
      <translation>Twinrail tekent, controleert en beoordeelt plannen van spoorstroomlopen.</translation>
    </message>
    <message>
      <source>Twinrail is a design aid, not a certified tool. Its findings and ratings come from a model, some of whose values are assumed. They do not replace a signalling engineer's check, or tests on site.</source>
      <extracomment>editor/commands/help.py</extracomment>
      <translation>Twinrail is een ontwerphulpmiddel en is niet gecertificeerd. De bevindingen en beoordelingen komen uit een model waarvan sommige waarden zijn aangenomen. Ze vervangen niet de controle door een seinwezeningenieur, noch beproeving ter plaatse.</translation>
    </message>
    <message>
      <source>Twinrail plans</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Twinrail-plannen</translation>
    </message>
    <message>
      <source>Twinrail stopped before it was saved. The autosave is from {time}.</source>
      <extracomment>editor/commands/recovery.py</extracomment>
      <translation>Twinrail is gestopt voordat het was opgeslagen. De herstelkopie is van {time}.</translation>
    </message>
    <message>
      <source>Type</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Type</translation>
    </message>
    <message>
      <source>Type a command</source>
      <extracomment>editor/commands/palette.py</extracomment>
      <translation>Typ een opdracht</translation>
    </message>
    <message>
      <source>Type its kilometrage, as 12+345 or 12.345, and press Enter. Enter alone puts the zero here.</source>
      <extracomment>editor/tools/lettering.py</extracomment>
      <translation>Typ de kilometrering, als 12+345 of 12.345, en druk op Enter. Alleen Enter legt hier het nulpunt.</translation>
    </message>
    <message>
      <source>Type the name and press Enter. Enter alone takes the next free name.</source>
      <extracomment>editor/tools/lettering.py</extracomment>
      <translation>Typ de naam en druk op Enter. Alleen Enter neemt de eerstvolgende vrije naam.</translation>
    </message>
    <message>
      <source>Type the note, and press Enter.</source>
      <extracomment>editor/tools/lettering.py</extracomment>
      <translation>Typ de notitie en druk op Enter.</translation>
    </message>
    <message>
      <source>Type: {type}</source>
      <extracomment>editor/panels/circuits.py</extracomment>
      <translation>Type: {type}</translation>
    </message>
    <message>
      <source>Types and plans</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>Typen en plannen</translation>
    </message>
    <message>
      <source>Types, rails and rule sets</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>Typen, spoorstaven en regelsets</translation>
    </message>
    <message>
      <source>Types, rails and rule sets…</source>
      <extracomment>editor/commands/plan.py</extracomment>
      <translation>Typen, spoorstaven en regelsets…</translation>
    </message>
    <message>
      <source>Un-waive</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>Ontheffing intrekken</translation>
    </message>
    <message>
      <source>Underlay</source>
      <extracomment>editor/dialogs/importing/attach_underlay.py</extracomment>
      <translation>Onderlegger</translation>
    </message>
    <message>
      <source>Undo</source>
      <extracomment>editor/commands/edit.py</extracomment>
      <translation>Ongedaan maken</translation>
    </message>
    <message>
      <source>Unexpected error: {cause}</source>
      <extracomment>editor/state/background_result.py</extracomment>
      <translation>Onverwachte fout: {cause}</translation>
    </message>
    <message>
      <source>Unrated</source>
      <extracomment>editor/canvas/views/rating.py</extracomment>
      <translation>Onbeoordeeld</translation>
    </message>
    <message>
      <source>Unrated circuits</source>
      <extracomment>editor/shell/judgement_badge.py</extracomment>
      <translation>Onbeoordeelde secties</translation>
    </message>
    <message>
      <source>Untitled</source>
      <extracomment>editor/state/document.py</extracomment>
      <translation>Naamloos</translation>
    </message>
    <message>
      <source>Up</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Op</translation>
    </message>
    <message>
      <source>Update</source>
      <extracomment>editor/panels/results.py</extracomment>
      <translation>Bijwerken</translation>
    </message>
    <message>
      <source>Updating…</source>
      <extracomment>editor/panels/results.py</extracomment>
      <translation>Bijwerken…</translation>
    </message>
    <message>
      <source>Use the standard one</source>
      <extracomment>editor/dialogs/paper/block_page.py</extracomment>
      <translation>Standaard gebruiken</translation>
    </message>
    <message>
      <source>Value</source>
      <extracomment>editor/dialogs/definitions/form.py</extracomment>
      <translation>Waarde</translation>
    </message>
    <message>
      <source>Vehicle overhang (m)</source>
      <extracomment>A limit</extracomment>
      <translation>Overstek van het voertuig (m)</translation>
    </message>
    <message>
      <source>Verdict</source>
      <extracomment>editor/panels/circuit/panel.py</extracomment>
      <translation>Oordeel</translation>
    </message>
    <message>
      <source>Wait</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Wachten</translation>
    </message>
    <message>
      <source>Waive</source>
      <extracomment>editor/panels/waiver_dialog.py</extracomment>
      <translation>Ontheffen</translation>
    </message>
    <message>
      <source>Waive again…</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>Opnieuw ontheffen…</translation>
    </message>
    <message>
      <source>Waived</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>Ontheven</translation>
    </message>
    <message>
      <source>Waived only</source>
      <extracomment>editor/panels/finding_filter.py</extracomment>
      <translation>Alleen ontheven</translation>
    </message>
    <message>
      <source>Waived too</source>
      <extracomment>editor/panels/finding_filter.py</extracomment>
      <translation>Ook ontheven</translation>
    </message>
    <message>
      <source>Waiver</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Ontheffing</translation>
    </message>
    <message>
      <source>Waive…</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>Ontheffen…</translation>
    </message>
    <message>
      <source>Warning</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Waarschuwing</translation>
    </message>
    <message>
      <source>Warnings</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>Waarschuwingen</translation>
    </message>
    <message>
      <source>Way round a missed break</source>
      <extracomment>editor/canvas/views/coverage.py</extracomment>
      <translation>Omweg rond een gemiste breuk</translation>
    </message>
    <message>
      <source>Weight (mm)</source>
      <extracomment>editor/dialogs/paper/layers_page.py</extracomment>
      <translation>Lijndikte (mm)</translation>
    </message>
    <message>
      <source>West (m)</source>
      <extracomment>editor/dialogs/importing/options.py</extracomment>
      <translation>West (m)</translation>
    </message>
    <message>
      <source>Wet ballast (Ω·km)</source>
      <extracomment>A limit</extracomment>
      <translation>Natte ballast (Ω·km)</translation>
    </message>
    <message>
      <source>What is chosen for each circuit, by hand or by adjusting.</source>
      <extracomment>editor/dialogs/definitions/form.py</extracomment>
      <translation>Wat per sectie wordt gekozen, met de hand of door afregelen.</translation>
    </message>
    <message>
      <source>What it points at</source>
      <extracomment>editor/tools/probe.py</extracomment>
      <translation>Wat u aanwijst</translation>
    </message>
    <message>
      <source>What uses them will change too.</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>Wat ze gebruikt, verandert mee.</translation>
    </message>
    <message>
      <source>Wheelset</source>
      <extracomment>editor/tools/probe.py</extracomment>
      <translation>As</translation>
    </message>
    <message>
      <source>Where “This plan” is empty, the rule set holds: {title}.</source>
      <extracomment>editor/dialogs/definitions/plan_rules.py</extracomment>
      <translation>Waar “Dit plan” leeg is, geldt de regelset: {title}.</translation>
    </message>
    <message>
      <source>Why this may stand</source>
      <extracomment>editor/panels/waiver_dialog.py</extracomment>
      <translation>Waarom dit zo mag blijven</translation>
    </message>
    <message>
      <source>Width (m)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Breedte (m)</translation>
    </message>
    <message>
      <source>Winding only</source>
      <extracomment>editor/tools/wire.py</extracomment>
      <translation>Alleen wikkeling</translation>
    </message>
    <message>
      <source>Wiring</source>
      <extracomment>editor/panels/circuit/panel.py</extracomment>
      <translation>Schema</translation>
    </message>
    <message>
      <source>With neutral section</source>
      <extracomment>editor/tools/wire.py</extracomment>
      <translation>Met neutrale sectie</translation>
    </message>
    <message>
      <source>With return conductor (m)</source>
      <extracomment>editor/dialogs/definitions/columns.py</extracomment>
      <translation>Met retourleiding (m)</translation>
    </message>
    <message>
      <source>Working out a fix…</source>
      <extracomment>editor/panels/fix_offer.py</extracomment>
      <translation>Oplossing zoeken…</translation>
    </message>
    <message>
      <source>Working…</source>
      <extracomment>editor/dialogs/importing/trace_dialog.py</extracomment>
      <translation>Bezig…</translation>
    </message>
    <message>
      <source>Worst: {case}.</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>Ongunstigst: {case}.</translation>
    </message>
    <message>
      <source>Write settings</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Instellingen wegschrijven</translation>
    </message>
    <message>
      <source>Write settings to a spreadsheet…</source>
      <extracomment>editor/commands/file.py</extracomment>
      <translation>Instellingen naar een spreadsheet schrijven…</translation>
    </message>
    <message>
      <source>Wrote {file}</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>{file} is geschreven</translation>
    </message>
    <message>
      <source>X (mm)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>X (mm)</translation>
    </message>
    <message>
      <source>Y (mm)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Y (mm)</translation>
    </message>
    <message>
      <source>Yes</source>
      <extracomment>editor/widgets/fields.py</extracomment>
      <translation>Ja</translation>
    </message>
    <message>
      <source>Your name</source>
      <extracomment>editor/dialogs/paper/layers_page.py</extracomment>
      <translation>Uw naam</translation>
    </message>
    <message>
      <source>Your saved plans are not affected. What is left of it is kept as {file}.</source>
      <extracomment>editor/commands/recovery.py</extracomment>
      <translation>Uw opgeslagen plannen zijn niet aangetast. Wat ervan over is, wordt bewaard als {file}.</translation>
    </message>
    <message>
      <source>Zero at (m)</source>
      <extracomment>editor/widgets/line_fields.py</extracomment>
      <translation>Nulpunt op (m)</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <extracomment>editor/commands/view.py</extracomment>
      <translation>Inzoomen</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <extracomment>editor/commands/view.py</extracomment>
      <translation>Uitzoomen</translation>
    </message>
    <message>
      <source>all circuits</source>
      <extracomment>editor/commands/plan.py</extracomment>
      <translation>alle secties</translation>
    </message>
    <message>
      <source>and {count} more</source>
      <extracomment>editor/dialogs/design/outline.py</extracomment>
      <translation>en nog {count}</translation>
    </message>
    <message>
      <source>bypassed</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>omzeild</translation>
    </message>
    <message>
      <source>clear, least</source>
      <extracomment>editor/panels/circuit/plots/phasors.py</extracomment>
      <translation>vrij, minimum</translation>
    </message>
    <message>
      <source>clear, low supply</source>
      <extracomment>editor/panels/circuit/plots/ballast.py</extracomment>
      <translation>vrij, lage voeding</translation>
    </message>
    <message>
      <source>clear, most</source>
      <extracomment>editor/panels/circuit/plots/phasors.py</extracomment>
      <translation>vrij, maximum</translation>
    </message>
    <message>
      <source>detected</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>gedetecteerd</translation>
    </message>
    <message>
      <source>drop-away</source>
      <extracomment>editor/panels/circuit/chart.py</extracomment>
      <translation>afvallen</translation>
    </message>
    <message>
      <source>dry</source>
      <extracomment>editor/probe/controls.py</extracomment>
      <translation>droog</translation>
    </message>
    <message>
      <source>hidden</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>verborgen</translation>
    </message>
    <message>
      <source>kinds of object that are no part of a track circuit plan</source>
      <extracomment>editor/dialogs/importing/report.py</extracomment>
      <translation>soorten objecten die niet in een plan van spoorstroomlopen horen</translation>
    </message>
    <message>
      <source>local current →</source>
      <extracomment>editor/panels/circuit/plots/phasors.py</extracomment>
      <translation>lokale stroom →</translation>
    </message>
    <message>
      <source>not set</source>
      <extracomment>editor/dialogs/importing/spreadsheet.py</extracomment>
      <translation>niet ingesteld</translation>
    </message>
    <message>
      <source>nothing</source>
      <extracomment>editor/dialogs/importing/report.py</extracomment>
      <translation>niets</translation>
    </message>
    <message>
      <source>off, at worst</source>
      <extracomment>editor/panels/circuit/plots/atb.py</extracomment>
      <translation>uit, ongunstigst</translation>
    </message>
    <message>
      <source>off: under {amperes:g} A</source>
      <extracomment>editor/panels/circuit/plots/atb.py</extracomment>
      <translation>uit: onder {amperes:g} A</translation>
    </message>
    <message>
      <source>on: over {amperes:g} A</source>
      <extracomment>editor/panels/circuit/plots/atb.py</extracomment>
      <translation>aan: boven {amperes:g} A</translation>
    </message>
    <message>
      <source>pick-up</source>
      <extracomment>editor/panels/circuit/chart.py</extracomment>
      <translation>opkomen</translation>
    </message>
    <message>
      <source>row {number}</source>
      <extracomment>editor/dialogs/definitions/grid.py</extracomment>
      <translation>rij {number}</translation>
    </message>
    <message>
      <source>selected circuits</source>
      <extracomment>editor/commands/plan.py</extracomment>
      <translation>geselecteerde secties</translation>
    </message>
    <message>
      <source>selection</source>
      <extracomment>editor/commands/plan.py</extracomment>
      <translation>selectie</translation>
    </message>
    <message>
      <source>shunted</source>
      <extracomment>editor/panels/circuit/plots/phasors.py</extracomment>
      <translation>geshunt</translation>
    </message>
    <message>
      <source>shunted, high supply</source>
      <extracomment>editor/panels/circuit/plots/ballast.py</extracomment>
      <translation>geshunt, hoge voeding</translation>
    </message>
    <message>
      <source>to the feed</source>
      <extracomment>editor/panels/circuit/plots/atb.py</extracomment>
      <translation>naar de voeding</translation>
    </message>
    <message>
      <source>to the relay</source>
      <extracomment>editor/panels/circuit/plots/atb.py</extracomment>
      <translation>naar het relais</translation>
    </message>
    <message>
      <source>to {end}</source>
      <extracomment>editor/panels/circuit/plots/position.py</extracomment>
      <translation>naar {end}</translation>
    </message>
    <message>
      <source>various</source>
      <extracomment>editor/panels/properties.py</extracomment>
      <translation>diverse</translation>
    </message>
    <message>
      <source>wet</source>
      <extracomment>editor/panels/circuit/plots/ballast.py</extracomment>
      <translation>nat</translation>
    </message>
    <message>
      <source>whole plan</source>
      <extracomment>editor/commands/plan.py</extracomment>
      <translation>hele plan</translation>
    </message>
    <message>
      <source>{circuit} feed</source>
      <extracomment>editor/panels/cabinet.py</extracomment>
      <translation>voeding {circuit}</translation>
    </message>
    <message>
      <source>{circuit} relay</source>
      <extracomment>editor/panels/cabinet.py</extracomment>
      <translation>relais {circuit}</translation>
    </message>
    <message>
      <source>{count} failing</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>{count} onvoldoende</translation>
    </message>
    <message>
      <source>{count} marginal</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>{count} krap</translation>
    </message>
    <message>
      <source>{count} more: keep typing</source>
      <extracomment>editor/widgets/filter_list.py</extracomment>
      <translation>nog {count}: typ verder</translation>
    </message>
    <message>
      <source>{count} objects</source>
      <extracomment>editor/widgets/fields.py</extracomment>
      <translation>{count} objecten</translation>
    </message>
    <message>
      <source>{count} unrated</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>{count} onbeoordeeld</translation>
    </message>
    <message>
      <source>{feed} is reversed</source>
      <extracomment>editor/dialogs/design/outline.py</extracomment>
      <translation>{feed} is omgepoold</translation>
    </message>
    <message>
      <source>{field} must be from {low:.12g} to {high:.12g}</source>
      <extracomment>editor/widgets/field.py</extracomment>
      <translation>{field} moet tussen {low:.12g} en {high:.12g} liggen</translation>
    </message>
    <message>
      <source>{field} needs a number</source>
      <extracomment>editor/widgets/field.py</extracomment>
      <translation>{field} moet een getal zijn</translation>
    </message>
    <message>
      <source>{file} exists already.</source>
      <extracomment>editor/widgets/message_boxes.py</extracomment>
      <translation>{file} bestaat al.</translation>
    </message>
    <message>
      <source>{file} is no longer there. Save to write it again</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>{file} is er niet meer. Sla op om het opnieuw te schrijven</translation>
    </message>
    <message>
      <source>{file} stays as it is until you save.</source>
      <extracomment>editor/commands/recovery.py</extracomment>
      <translation>{file} blijft zoals het is totdat u opslaat.</translation>
    </message>
    <message>
      <source>{file} was changed outside this window.</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>{file} is buiten dit venster gewijzigd.</translation>
    </message>
    <message>
      <source>{file}, {width:g} × {height:g} mm. It is kept in the plan.</source>
      <extracomment>editor/dialogs/paper/block_page.py</extracomment>
      <translation>{file}, {width:g} × {height:g} mm. Het wordt in het plan bewaard.</translation>
    </message>
    <message>
      <source>{file}. Rows: {rows}. Changes: {changes}. Rows skipped: {skipped}.</source>
      <extracomment>editor/dialogs/importing/spreadsheet.py</extracomment>
      <translation>{file}. Rijen: {rows}. Wijzigingen: {changes}. Overgeslagen rijen: {skipped}.</translation>
    </message>
    <message>
      <source>{job} failed.</source>
      <extracomment>editor/shell/window.py</extracomment>
      <translation>{job} is mislukt.</translation>
    </message>
    <message>
      <source>{job} is still running</source>
      <extracomment>editor/shell/window.py</extracomment>
      <translation>{job} loopt nog</translation>
    </message>
    <message>
      <source>{job}: done. Undo takes it all back</source>
      <extracomment>editor/dialogs/design/review.py</extracomment>
      <translation>{job}: klaar. Ongedaan maken draait alles terug</translation>
    </message>
    <message>
      <source>{job}: nothing to change</source>
      <extracomment>editor/panels/circuit/panel.py</extracomment>
      <translation>{job}: niets te wijzigen</translation>
    </message>
    <message>
      <source>{job}: the plan was edited meanwhile; run it again</source>
      <extracomment>editor/panels/circuit/panel.py</extracomment>
      <translation>{job}: het plan is intussen bewerkt; voer het opnieuw uit</translation>
    </message>
    <message>
      <source>{length} m</source>
      <extracomment>editor/tools/stroke.py</extracomment>
      <translation>{length} m</translation>
    </message>
    <message>
      <source>{length} m, {angle:.0f}°</source>
      <extracomment>editor/tools/stroke.py</extracomment>
      <translation>{length} m, {angle:.0f}°</translation>
    </message>
    <message>
      <source>{message} Source: {source}.</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>{message} Bron: {source}.</translation>
    </message>
    <message>
      <source>{message} Waived: {reason}</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>{message} Ontheven: {reason}</translation>
    </message>
    <message>
      <source>{name} is adjusted. Its feed takes {clear:.1f} VA, and {occupied:.1f} VA with a train on it.</source>
      <extracomment>editor/panels/circuit/adjusted.py</extracomment>
      <translation>{name} is afgeregeld. De voeding neemt {clear:.1f} VA op, en {occupied:.1f} VA met een trein erop.</translation>
    </message>
    <message>
      <source>{name}, from its zero</source>
      <extracomment>editor/widgets/line_fields.py</extracomment>
      <translation>{name}, vanaf het nulpunt</translation>
    </message>
    <message>
      <source>{object}: click to delete it.</source>
      <extracomment>editor/tools/erase.py</extracomment>
      <translation>{object}: klik om te verwijderen.</translation>
    </message>
    <message>
      <source>{object}: click to select, drag to move.</source>
      <extracomment>editor/tools/select.py</extracomment>
      <translation>{object}: klik om te selecteren, sleep om te verplaatsen.</translation>
    </message>
    <message>
      <source>{part:.1f} of {whole:.1f} km of track.</source>
      <extracomment>editor/dialogs/importing/options.py</extracomment>
      <translation>{part:.1f} van {whole:.1f} km spoor.</translation>
    </message>
    <message>
      <source>{place}: it must be one of {choices}</source>
      <extracomment>editor/dialogs/definitions/columns.py</extracomment>
      <translation>{place}: dit moet een van deze zijn: {choices}</translation>
    </message>
    <message>
      <source>{place}: {name} stands twice</source>
      <extracomment>editor/dialogs/definitions/form.py</extracomment>
      <translation>{place}: {name} komt twee keer voor</translation>
    </message>
    <message>
      <source>{position:g} m</source>
      <extracomment>editor/tools/wire.py</extracomment>
      <translation>{position:g} m</translation>
    </message>
    <message>
      <source>{position:g} m, km {km}</source>
      <extracomment>editor/tools/tool.py</extracomment>
      <translation>{position:g} m, km {km}</translation>
    </message>
    <message>
      <source>{text} is not a number of metres, such as 120.5</source>
      <extracomment>editor/state/number_input.py</extracomment>
      <translation>{text} is geen aantal meters, zoals 120.5</translation>
    </message>
    <message>
      <source>{title} view</source>
      <extracomment>editor/commands/view.py</extracomment>
      <translation>Weergave {title}</translation>
    </message>
    <message>
      <source>{value:g} (assumed)</source>
      <extracomment>editor/widgets/fields.py</extracomment>
      <translation>{value:g} (aangenomen)</translation>
    </message>
    <message>
      <source>{value:g} (default)</source>
      <extracomment>editor/widgets/fields.py</extracomment>
      <translation>{value:g} (standaard)</translation>
    </message>
    <message>
      <source>{verdict}, on assumed values</source>
      <extracomment>editor/panels/circuit/panel.py</extracomment>
      <translation>{verdict}, op aangenomen waarden</translation>
    </message>
    <message>
      <source>{way}, both rails</source>
      <extracomment>editor/panels/circuit/plots/atb.py</extracomment>
      <translation>{way}, beide benen</translation>
    </message>
    <message>
      <source>{way}, left rail</source>
      <extracomment>editor/panels/circuit/plots/atb.py</extracomment>
      <translation>{way}, linkerbeen</translation>
    </message>
    <message>
      <source>{way}, right rail</source>
      <extracomment>editor/panels/circuit/plots/atb.py</extracomment>
      <translation>{way}, rechterbeen</translation>
    </message>
    <message>
      <source>{x}, {y} mm</source>
      <extracomment>editor/shell/statusbar.py</extracomment>
      <translation>{x}, {y} mm</translation>
    </message>
    <message>
      <source>○ as set. ✚ greatest: {level:.3f} at {feed:.2f} and {relay:.2f} µF. The relay picks up inside the thick line. Beyond the thin line the torque is negative, which is forbidden.</source>
      <extracomment>editor/panels/circuit/plots/torque.py</extracomment>
      <translation>○ zoals ingesteld. ✚ grootste: {level:.3f} bij {feed:.2f} en {relay:.2f} µF. Binnen de dikke lijn komt het relais op. Voorbij de dunne lijn is het koppel negatief, wat verboden is.</translation>
    </message>
  </context>
  <context>
    <name>Engine</name>
    <message>
      <source>left</source>
      <extracomment>A word</extracomment>
      <translation>linker</translation>
    </message>
    <message>
      <source>right</source>
      <extracomment>A word</extracomment>
      <translation>rechter</translation>
    </message>
    <message>
      <source>feed</source>
      <extracomment>A kind of object</extracomment>
      <translation>voeding</translation>
    </message>
    <message>
      <source>relay</source>
      <extracomment>A kind of object</extracomment>
      <translation>relais</translation>
    </message>
    <message>
      <source>transformer</source>
      <extracomment>A word</extracomment>
      <translation>transformator</translation>
    </message>
    <message>
      <source>resistor</source>
      <extracomment>A word</extracomment>
      <translation>weerstand</translation>
    </message>
    <message>
      <source>fuse</source>
      <extracomment>A word</extracomment>
      <translation>zekering</translation>
    </message>
    <message>
      <source>pass</source>
      <extracomment>A word</extracomment>
      <translation>voldoet</translation>
    </message>
    <message>
      <source>marginal</source>
      <extracomment>A word</extracomment>
      <translation>krap</translation>
    </message>
    <message>
      <source>fail</source>
      <extracomment>A word</extracomment>
      <translation>voldoet niet</translation>
    </message>
    <message>
      <source>Relay {0}</source>
      <extracomment>A word</extracomment>
      <translation>Relais {0}</translation>
    </message>
    <message>
      <source>unrated</source>
      <extracomment>A word</extracomment>
      <translation>onbeoordeeld</translation>
    </message>
    <message>
      <source>assumed</source>
      <extracomment>A word</extracomment>
      <translation>aangenomen</translation>
    </message>
    <message>
      <source>frequency</source>
      <extracomment>A word</extracomment>
      <translation>frequentie</translation>
    </message>
    <message>
      <source>stations</source>
      <extracomment>A word</extracomment>
      <translation>emplacementen</translation>
    </message>
    <message>
      <source>info</source>
      <extracomment>A word</extracomment>
      <translation>info</translation>
    </message>
    <message>
      <source>first principles</source>
      <extracomment>model/checks/__init__.py</extracomment>
      <translation>grondbeginselen</translation>
    </message>
    <message>
      <source>; severity changed from {0}</source>
      <extracomment>model/checks/__init__.py; {0} is finding.severity</extracomment>
      <translation>; ernst gewijzigd, was {0:w}</translation>
    </message>
    <message>
      <source>This joint lies {0} m behind the toe of {1}, beside blades of {2} m. A blade cannot be cut, and it bridges a joint in the stock rail. Move the joint clear of the blades.</source>
      <extracomment>model/checks/blade_joint.py; {0} is abs(metres - toe_m); {1} is describe(node); {2} is far_m - near_m</extracomment>
      <translation>Deze ES-las ligt {0} m achter de tongspits van {1}, naast tongen van {2} m. Een tong kan niet worden doorgezaagd, en overbrugt een las in de aanslagspoorstaaf. Verplaats de las tot buiten de tongen.</translation>
    </message>
    <message>
      <source>warning</source>
      <extracomment>model/checks/blade_joint.py</extracomment>
      <translation>waarschuwing</translation>
    </message>
    <message>
      <source>error</source>
      <extracomment>model/checks/blade_joint.py</extracomment>
      <translation>fout</translation>
    </message>
    <message>
      <source>first principles; length of the blades: assumed</source>
      <extracomment>model/checks/blade_joint.py</extracomment>
      <translation>grondbeginselen; lengte van de tongen: aangenomen</translation>
    </message>
    <message>
      <source>, and in {0}</source>
      <extracomment>model/checks/broken_rail.py; {0} is named</extracomment>
      <translation>, en in {0}</translation>
    </message>
    <message>
      <source>Bond it in series.</source>
      <extracomment>model/checks/broken_rail.py</extracomment>
      <translation>Schakel de tak in serie.</translation>
    </message>
    <message>
      <source>Put a relay at its end, or bond it in series.</source>
      <extracomment>model/checks/broken_rail.py</extracomment>
      <translation>Plaats een relais aan het einde, of schakel de tak in serie.</translation>
    </message>
    <message>
      <source>A break is hidden on a {0} m spur of {1}{2}: the relay would stay up with a vehicle there. {3}</source>
      <extracomment>model/checks/broken_rail.py; {0} is length; {1} is circuit.name; {2} is also; {3} is advice</extracomment>
      <translation>Een breuk blijft verborgen op een dode tak van {0} m van {1}{2}: het relais zou opblijven met daar een voertuig. {3}</translation>
    </message>
    <message>
      <source>No relay current of {0} runs through {1}, so a break is hidden. Double it.</source>
      <extracomment>model/checks/broken_rail.py; {0} is circuit.name; {1} is named</extracomment>
      <translation>Door {1} loopt geen relaisstroom van {0}, dus een breuk blijft verborgen. Voer de verbinding dubbel uit.</translation>
    </message>
    <message>
      <source>A break in {0} m of {1}'s signal rail would not drop the relay, because the current has a second path. Open that loop.</source>
      <extracomment>model/checks/broken_rail.py; {0} is length; {1} is circuit.name</extracomment>
      <translation>Een breuk in {0} m van het geïsoleerde been van {1} zou het relais niet doen afvallen, omdat de stroom een tweede weg heeft. Open die lus.</translation>
    </message>
    <message>
      <source>the plan</source>
      <extracomment>model/checks/cable_loop.py</extracomment>
      <translation>het plan</translation>
    </message>
    <message>
      <source>The {0} loop of {1} is {2} Ω, and its type asks for {3} Ω. Use a cable with thicker cores, or a shorter one.</source>
      <extracomment>model/checks/cable_loop.py; {0} is _role(end); {1} is circuit.name; {2} is ohm; {3} is limit[0]</extracomment>
      <translation>De kabellus ({0:w}) van {1} is {2} Ω, en het type vraagt {3} Ω. Neem een kabel met dikkere aders, of een kortere.</translation>
    </message>
    <message>
      <source>none</source>
      <extracomment>model/checks/circuit_type.py</extracomment>
      <translation>geen</translation>
    </message>
    <message>
      <source>is not for signalling</source>
      <extracomment>model/checks/circuit_type.py</extracomment>
      <translation>is niet bedoeld voor beveiliging</translation>
    </message>
    <message>
      <source>is for level crossings only, and none lies in it or next to it</source>
      <extracomment>model/checks/circuit_type.py</extracomment>
      <translation>is alleen voor overwegen, en er ligt er geen in of naast</translation>
    </message>
    <message>
      <source>is kept on existing lines, and not built anew</source>
      <extracomment>model/checks/circuit_type.py</extracomment>
      <translation>blijft op bestaande lijnen, maar wordt niet nieuw gebouwd</translation>
    </message>
    <message>
      <source>its railway rejected</source>
      <extracomment>model/checks/circuit_type.py</extracomment>
      <translation>is door de eigen spoorweg afgewezen</translation>
    </message>
    <message>
      <source>; and which</source>
      <extracomment>model/checks/circuit_type.py</extracomment>
      <translation>; en het</translation>
    </message>
    <message>
      <source>{0} is {1}, which {2}.</source>
      <extracomment>model/checks/circuit_type.py; {0} is circuit.name; {1} is kind.name; {2} is '; and which '.join((t for _, t in faults))</extracomment>
      <translation>{0} is {1}; dit type {2}.</translation>
    </message>
    <message>
      <source>the definition of {0}</source>
      <extracomment>model/checks/circuit_type.py; {0} is kind.name</extracomment>
      <translation>de definitie van {0}</translation>
    </message>
    <message>
      <source>without traction</source>
      <extracomment>model/checks/circuit_type.py</extracomment>
      <translation>zonder tractie</translation>
    </message>
    <message>
      <source>under {0} traction</source>
      <extracomment>model/checks/circuit_type.py; {0} is traction.upper()</extracomment>
      <translation>onder {0}-tractie</translation>
    </message>
    <message>
      <source>must not be used {0}</source>
      <extracomment>model/checks/circuit_type.py; {0} is under</extracomment>
      <translation>mag niet worden gebruikt {0}</translation>
    </message>
    <message>
      <source>is not made for use {0}</source>
      <extracomment>model/checks/circuit_type.py; {0} is under</extracomment>
      <translation>is niet gemaakt voor gebruik {0}</translation>
    </message>
    <message>
      <source>the line</source>
      <extracomment>model/checks/circuit_type.py</extracomment>
      <translation>de vrije baan</translation>
    </message>
    <message>
      <source>in a station</source>
      <extracomment>model/checks/circuit_type.py</extracomment>
      <translation>op een emplacement</translation>
    </message>
    <message>
      <source>on the line</source>
      <extracomment>model/checks/circuit_type.py</extracomment>
      <translation>op de vrije baan</translation>
    </message>
    <message>
      <source>is for {0} only, and it seems to lie {1}: set its “Station or line”</source>
      <extracomment>model/checks/circuit_type.py; {0} is only; {1} is lies</extracomment>
      <translation>is alleen voor {0:w}, en de sectie lijkt {1} te liggen: stel “Emplacement of vrije baan” in</translation>
    </message>
    <message>
      <source>is for {0} only, but it lies {1}</source>
      <extracomment>model/checks/circuit_type.py; {0} is only; {1} is lies</extracomment>
      <translation>is alleen voor {0:w}, maar de sectie ligt {1}</translation>
    </message>
    <message>
      <source>is fed in the middle and needs a relay on each side of the feed</source>
      <extracomment>model/checks/circuit_type.py</extracomment>
      <translation>wordt in het midden gevoed en heeft aan elke kant van de voeding een relais nodig</translation>
    </message>
    <message>
      <source>Cross bonds are not judged for {0}: it is not known whether another electrified track runs alongside. Enter the neighbours, or tick 'All neighbours are entered' for the tracks.</source>
      <extracomment>model/checks/cross_bond.py; {0} is listed((c.name for c in doubted.values()), 3)</extracomment>
      <translation>Dwarsverbindingen zijn niet beoordeeld voor {0}: het is niet bekend of er een ander geëlektrificeerd spoor naast ligt. Voer de nevensporen in, of vink bij de sporen 'Alle nevensporen zijn ingevoerd' aan.</translation>
    </message>
    <message>
      <source>The return rail of {0} runs {1} m with no cross bond. Bond it to the next track at least every {2} m.</source>
      <extracomment>model/checks/cross_bond.py; {0} is listed((c.name for c in circuits)); {1} is length_m; {2} is limit_m</extracomment>
      <translation>Het retourbeen van {0} loopt {1} m zonder dwarsverbinding. Verbind het ten minste elke {2} m met het nevenspoor.</translation>
    </message>
    <message>
      <source>of {0}</source>
      <extracomment>model/checks/cross_bond.py; {0} is names</extracomment>
      <translation>van {0}</translation>
    </message>
    <message>
      <source>The impedance bonds at this boundary{0} have no cross bond. The rule set asks for one, but it can hide a broken rail. Take the fix if one is offered, and otherwise waive this.</source>
      <extracomment>model/checks/cross_bond.py; {0} is f' of {names}' if names else ''</extracomment>
      <translation>De railspoelen bij deze sectiescheiding{0} hebben geen dwarsverbinding. De regelset vraagt er een, maar die kan een spoorstaafbreuk verbergen. Neem de oplossing als die wordt aangeboden, en geef anders ontheffing.</translation>
    </message>
    <message>
      <source>A wheelset is not detected on {0} m of {1}: its rails there are not the circuit's two legs. Check the joints and jumpers.</source>
      <extracomment>model/checks/dead_section.py; {0} is length; {1} is listed((r.name for r in inside))</extracomment>
      <translation>Een as wordt niet gedetecteerd over {0} m van {1}: de spoorstaven zijn daar niet de twee benen van de sectie. Controleer de ES-lassen en doorverbindingen.</translation>
    </message>
    <message>
      <source>No circuit covers {0} m of track beside {1}. Give it a circuit, or mark it as having none.</source>
      <extracomment>model/checks/dead_section.py; {0} is length; {1} is names</extracomment>
      <translation>Geen sectie dekt {0} m spoor naast {1}. Geef het een sectie, of markeer het als zonder spoorstroomloop.</translation>
    </message>
    <message>
      <source>Dead lengths that adjoin add up to {0} m beside {1}, on which a wheelset is not detected. Bring their joints within {2} m.</source>
      <extracomment>model/checks/dead_section.py; {0} is length; {1} is names; {2} is tested_limit_m(derived)</extracomment>
      <translation>Aansluitende dode stukken zijn samen {0} m naast {1}, waarop een as niet wordt gedetecteerd. Breng hun lassen binnen {2} m.</translation>
    </message>
    <message>
      <source>A wheelset is not detected on {0} m beside {1}, which is too short for a circuit. Bring its joints within {2} m.</source>
      <extracomment>model/checks/dead_section.py; {0} is length; {1} is names; {2} is tested_limit_m(derived)</extracomment>
      <translation>Een as wordt niet gedetecteerd op {0} m naast {1}, wat te kort is voor een sectie. Breng de lassen binnen {2} m.</translation>
    </message>
    <message>
      <source>No circuit is named on the track of {0}. Name one.</source>
      <extracomment>model/checks/equipment.py; {0} is listed(map(describe, ends))</extracomment>
      <translation>Op het spoor van {0} is geen sectie benoemd. Benoem er een.</translation>
    </message>
    <message>
      <source>This {0} has no name.</source>
      <extracomment>model/checks/equipment.py; {0} is kind_of(kind)</extracomment>
      <translation>Dit object ({0:w}) heeft geen naam.</translation>
    </message>
    <message>
      <source>{0} {1}s are named {2}.</source>
      <extracomment>model/checks/equipment.py; {0} is len(records); {1} is kind_of(kind); {2} is records[0].name</extracomment>
      <translation>{0} objecten van de soort {1:w} heten {2}.</translation>
    </message>
    <message>
      <source>The type of {0}, {1}, is not in the catalogue.</source>
      <extracomment>model/checks/equipment.py; {0} is name; {1} is record.type</extracomment>
      <translation>Het type van {0}, {1}, staat niet in de catalogus.</translation>
    </message>
    <message>
      <source>{0} is set to {1} Hz; its type comes in {2} Hz.</source>
      <extracomment>model/checks/equipment.py; {0} is name; {1} is record.frequency_hz; {2} is offered</extracomment>
      <translation>{0} is ingesteld op {1} Hz; het type bestaat in {2} Hz.</translation>
    </message>
    <message>
      <source>and no</source>
      <extracomment>model/checks/equipment.py</extracomment>
      <translation>en geen</translation>
    </message>
    <message>
      <source>{0} has no {1}.</source>
      <extracomment>model/checks/equipment.py; {0} is name; {1} is ' and no '.join(missing)</extracomment>
      <translation>{0} heeft geen {1:w}.</translation>
    </message>
    <message>
      <source>{0} has {1} feeds. It takes one.</source>
      <extracomment>model/checks/equipment.py; {0} is name; {1} is len(circuit.feeds)</extracomment>
      <translation>{0} heeft {1} voedingen. Er hoort er één te zijn.</translation>
    </message>
    <message>
      <source>The leads of {0} are not on the two legs of {1}.</source>
      <extracomment>model/checks/equipment.py; {0} is describe(end); {1} is name</extracomment>
      <translation>De aansluitingen van {0} zitten niet op de twee benen van {1}.</translation>
    </message>
    <message>
      <source>The track of {0} is also marked as having no circuit.</source>
      <extracomment>model/checks/equipment.py; {0} is name</extracomment>
      <translation>Het spoor van {0} is ook gemarkeerd als zonder spoorstroomloop.</translation>
    </message>
    <message>
      <source>{0} runs off the plan at an open end. What lies beyond is not judged.</source>
      <extracomment>model/checks/equipment.py; {0} is name</extracomment>
      <translation>{0} loopt bij een open einde het plan uit. Wat daarachter ligt, is niet beoordeeld.</translation>
    </message>
    <message>
      <source>the {0} of {1}</source>
      <extracomment>model/checks/equipment.py; {0} is i.role; {1} is i.circuit.name</extracomment>
      <translation>{0:w} van {1}</translation>
    </message>
    <message>
      <source>transformer {0}, which cannot serve them together,</source>
      <extracomment>model/checks/equipment.py; {0} is c.what</extracomment>
      <translation>transformator {0}, die ze niet samen kan voeden,</translation>
    </message>
    <message>
      <source>is</source>
      <extracomment>model/checks/equipment.py</extracomment>
      <translation>is</translation>
    </message>
    <message>
      <source>are</source>
      <extracomment>model/checks/equipment.py</extracomment>
      <translation>zijn</translation>
    </message>
    <message>
      <source>In {0}, {1} {2} used more than once: by {3}. Renumber one.</source>
      <extracomment>model/checks/equipment.py; {0} is describe(cabinet); {1} is what; {2} is verb; {3} is users</extracomment>
      <translation>In {0} {2:w} {1} meer dan eens gebruikt: door {3}. Hernummer er een.</translation>
    </message>
    <message>
      <source>Move {0} to one side of the joint on which it stands.</source>
      <extracomment>model/checks/equipment.py; {0} is describe(record)</extracomment>
      <translation>Verplaats {0} naar één kant van de ES-las op die plek.</translation>
    </message>
    <message>
      <source>only {0} m past</source>
      <extracomment>model/checks/fouling.py; {0} is past_m</extracomment>
      <translation>slechts {0} m voorbij</translation>
    </message>
    <message>
      <source>{0} m inside</source>
      <extracomment>model/checks/fouling.py; {0} is -past_m</extracomment>
      <translation>{0} m binnen</translation>
    </message>
    <message>
      <source>This boundary lies {0} the fouling point of {1}: a vehicle behind it could be struck while {2} shows clear. Move it {3} m further out, or declare it a fouling joint if the interlocking allows for that.</source>
      <extracomment>model/checks/fouling.py; {0} is place; {1} is describe(node); {2} is circuit.name; {3} is lacking_m</extracomment>
      <translation>Deze scheiding ligt {0} het vrijbalkpunt van {1}: een voertuig erachter kan worden geraakt terwijl {2} vrij meldt. Leg de scheiding {3} m verder naar buiten, of merk haar aan als niet-profielvrije las als de beveiliging daarmee rekening houdt.</translation>
    </message>
    <message>
      <source>{0}; overhang: {1}</source>
      <extracomment>model/checks/fouling.py; {0} is rules.fouling_gap_m.source; {1} is overhang.source</extracomment>
      <translation>{0}; overstek: {1}</translation>
    </message>
    <message>
      <source>harmonic {0} of</source>
      <extracomment>model/checks/frequency.py; {0} is order</extracomment>
      <translation>harmonische {0} van</translation>
    </message>
    <message>
      <source>{0} works at {1} Hz, within {2} Hz of {3}the {4} Hz traction current, which could hold its relay up. Choose another frequency.</source>
      <extracomment>model/checks/frequency.py; {0} is circuit.name; {1} is hz; {2} is margin; {3} is what; {4} is base</extracomment>
      <translation>{0} werkt op {1} Hz, binnen {2} Hz van {3}de tractiestroom van {4} Hz, die het relais op kan houden. Kies een andere frequentie.</translation>
    </message>
    <message>
      <source>Both mains work at {0} Hz where {1} and {2} lie side by side. Give each main its own frequency.</source>
      <extracomment>model/checks/frequency.py; {0} is hz; {1} is names; {2} is other_names</extracomment>
      <translation>Beide hoofdsporen werken op {0} Hz waar {1} en {2} naast elkaar liggen. Geef elk hoofdspoor een eigen frequentie.</translation>
    </message>
    <message>
      <source>{0} and {1} work at {2} Hz on two mains, and it is not known whether these run side by side. If they do, enter them as neighbours and give each main its own frequency. If not, tick 'All neighbours are entered' for both tracks.</source>
      <extracomment>model/checks/frequency.py; {0} is names; {1} is other_names; {2} is hz</extracomment>
      <translation>{0} en {1} werken op {2} Hz op twee hoofdsporen, en het is niet bekend of die naast elkaar liggen. Zo ja, voer ze in als nevensporen en geef elk hoofdspoor een eigen frequentie. Zo nee, vink bij beide sporen 'Alle nevensporen zijn ingevoerd' aan.</translation>
    </message>
    <message>
      <source>Set {0} to {1} Hz</source>
      <extracomment>model/checks/frequency.py; {0} is listed((circuit.name for circuit in circuits), 3); {1} is min(common)</extracomment>
      <translation>Stel {0} in op {1} Hz</translation>
    </message>
    <message>
      <source>circuit type</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>sectietype</translation>
    </message>
    <message>
      <source>circuit types</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>sectietypen</translation>
    </message>
    <message>
      <source>circuit frequency</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>sectiefrequentie</translation>
    </message>
    <message>
      <source>circuit frequencies</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>sectiefrequenties</translation>
    </message>
    <message>
      <source>joint's rail</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>been van een las</translation>
    </message>
    <message>
      <source>joints' rails</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>benen van lassen</translation>
    </message>
    <message>
      <source>joint's role</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>functie van een las</translation>
    </message>
    <message>
      <source>joints' roles</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>functies van lassen</translation>
    </message>
    <message>
      <source>fouling joint</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>niet-profielvrije las</translation>
    </message>
    <message>
      <source>fouling joints</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>niet-profielvrije lassen</translation>
    </message>
    <message>
      <source>track length</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>spoorlengte</translation>
    </message>
    <message>
      <source>track lengths</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>spoorlengten</translation>
    </message>
    <message>
      <source>track's electrification</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>maal de elektrificatie van een spoor</translation>
    </message>
    <message>
      <source>tracks' electrification</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>maal de elektrificatie van een spoor</translation>
    </message>
    <message>
      <source>crossing type</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>kruisingstype</translation>
    </message>
    <message>
      <source>crossing types</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>kruisingstypen</translation>
    </message>
    <message>
      <source>junction angle</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>hoekverhouding</translation>
    </message>
    <message>
      <source>junction angles</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>hoekverhoudingen</translation>
    </message>
    <message>
      <source>frog position</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>plaats van een puntstuk</translation>
    </message>
    <message>
      <source>frog positions</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>plaatsen van puntstukken</translation>
    </message>
    <message>
      <source>junction's hand</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>afbuiging</translation>
    </message>
    <message>
      <source>junctions' hands</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>afbuigingen</translation>
    </message>
    <message>
      <source>pair of neighbours</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>paar nevensporen</translation>
    </message>
    <message>
      <source>pairs of neighbours</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>paren nevensporen</translation>
    </message>
    <message>
      <source>signal direction</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>seinrichting</translation>
    </message>
    <message>
      <source>signal directions</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>seinrichtingen</translation>
    </message>
    <message>
      <source>level crossing width</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>overwegbreedte</translation>
    </message>
    <message>
      <source>level crossing widths</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>overwegbreedten</translation>
    </message>
    <message>
      <source>other value</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>andere waarde</translation>
    </message>
    <message>
      <source>other values</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>andere waarden</translation>
    </message>
    <message>
      <source>(none)</source>
      <extracomment>model/checks/guess.py</extracomment>
      <translation>(geen)</translation>
    </message>
    <message>
      <source>the rule set {0}</source>
      <extracomment>model/checks/guess.py; {0} is rules</extracomment>
      <translation>de regelset {0}</translation>
    </message>
    <message>
      <source>the traction {0}</source>
      <extracomment>model/checks/guess.py; {0} is traction</extracomment>
      <translation>de tractie {0}</translation>
    </message>
    <message>
      <source>Still guessed: {0}. The verdicts rest on these guesses. Confirm or change them in Properties.</source>
      <extracomment>model/checks/guess.py; {0} is listed(parts, len(parts))</extracomment>
      <translation>Nog aangenomen: {0}. De oordelen berusten op deze aannames. Bevestig of wijzig ze in Eigenschappen.</translation>
    </message>
    <message>
      <source>{0} is only {1} m from joint to joint, so a vehicle could span it unseen. Make it longer than {2} m.</source>
      <extracomment>model/checks/length.py; {0} is circuit.name; {1} is shortest_m; {2} is limit.value</extracomment>
      <translation>{0} is van las tot las maar {1} m, zodat een voertuig er ongezien overheen kan staan. Maak de sectie langer dan {2} m.</translation>
    </message>
    <message>
      <source>Split it, or choose another type.</source>
      <extracomment>model/checks/length.py</extracomment>
      <translation>Splits de sectie, of kies een ander type.</translation>
    </message>
    <message>
      <source>with a return conductor</source>
      <extracomment>model/checks/length.py</extracomment>
      <translation>met een retourleiding</translation>
    </message>
    <message>
      <source>where no return conductor is known to run alongside</source>
      <extracomment>model/checks/length.py</extracomment>
      <translation>waar niet bekend is dat er een retourleiding langs loopt</translation>
    </message>
    <message>
      <source>If one does, enter it as a neighbour; the limit is then {0} m. {1}</source>
      <extracomment>model/checks/length.py; {0} is relaxed_m; {1} is advice</extracomment>
      <translation>Loopt er wel een langs, voer die dan in bij de nevensporen; de grens is dan {0} m. {1}</translation>
    </message>
    <message>
      <source>where no connected return conductor runs alongside</source>
      <extracomment>model/checks/length.py</extracomment>
      <translation>waar geen aangesloten retourleiding langs loopt</translation>
    </message>
    <message>
      <source>With one it may be up to {0} m. {1}</source>
      <extracomment>model/checks/length.py; {0} is relaxed_m; {1} is advice</extracomment>
      <translation>Met retourleiding mag het tot {0} m zijn. {1}</translation>
    </message>
    <message>
      <source>should</source>
      <extracomment>model/checks/length.py</extracomment>
      <translation>zou moeten</translation>
    </message>
    <message>
      <source>must</source>
      <extracomment>model/checks/length.py</extracomment>
      <translation>moet</translation>
    </message>
    <message>
      <source>{0} has {1} m of signal rail from feed to relay; {2} {3} be under {4} m{5}. {6}</source>
      <extracomment>model/checks/length.py; {0} is circuit.name; {1} is way.length_m; {2} is circuit.record.type; {3} is 'should' if rule.length_advised else 'must'; {4} is limit_m; {5} is condition; {6} is advice</extracomment>
      <translation>{0} heeft {1} m geïsoleerd been van voeding tot relais; {2} {3:w} onder {4} m blijven{5}. {6}</translation>
    </message>
    <message>
      <source>point ends</source>
      <extracomment>model/checks/length.py</extracomment>
      <translation>tongbewegingen</translation>
    </message>
    <message>
      <source>insulated joints</source>
      <extracomment>model/checks/length.py</extracomment>
      <translation>ES-lassen</translation>
    </message>
    <message>
      <source>and</source>
      <extracomment>model/checks/length.py</extracomment>
      <translation>en</translation>
    </message>
    <message>
      <source>{0} has {1}; at most {2} are advised, so that faults can be found.</source>
      <extracomment>model/checks/length.py; {0} is circuit.name; {1} is has; {2} is advised</extracomment>
      <translation>{0} heeft {1}; ten hoogste {2} worden aangeraden, zodat storingen te vinden zijn.</translation>
    </message>
    <message>
      <source>this plan</source>
      <extracomment>model/checks/override.py</extracomment>
      <translation>dit plan</translation>
    </message>
    <message>
      <source>{0} is {1} in {2}, where {3} has {4}. That is more lenient. Correct it, or waive this with the reason.</source>
      <extracomment>model/checks/override.py; {0} is title; {1} is value; {2} is holder; {3} is override.original; {4} is usual</extracomment>
      <translation>{0:w} is {1} in {2}, waar {3} {4} heeft. Dat is ruimer. Verbeter het, of geef ontheffing met de reden.</translation>
    </message>
    <message>
      <source>The relays of {0} are blind to polarity, so alternating it does not prove their joints. Only the rating's failed-joint test can.</source>
      <extracomment>model/checks/polarity.py; {0} is listed((circuit.name for circuit in blind))</extracomment>
      <translation>De relais van {0} zijn ongevoelig voor polariteit, dus afwisselen bewaakt hun ES-lassen niet. Alleen de proef met defecte las in de beoordeling kan dat aantonen.</translation>
    </message>
    <message>
      <source>the definitions of their types</source>
      <extracomment>model/checks/polarity.py</extracomment>
      <translation>de definities van hun typen</translation>
    </message>
    <message>
      <source>Reverse the feed of {0}</source>
      <extracomment>model/checks/polarity.py; {0} is listed((name for name, _ in feeds))</extracomment>
      <translation>Pool de voeding van {0} om</translation>
    </message>
    <message>
      <source>{0} and {1} have like polarity across their joint, so its failure would go unseen. {2}.</source>
      <extracomment>model/checks/polarity.py; {0} is meeting.a.name; {1} is meeting.b.name; {2} is label</extracomment>
      <translation>{0} en {1} hebben gelijke polariteit over hun ES-las, zodat een defect daarvan onopgemerkt zou blijven. {2}.</translation>
    </message>
    <message>
      <source>Polarity cannot alternate round the loop of {0}, whichever feeds are reversed. Add a transposition, or cut a turnout in its other route.</source>
      <extracomment>model/checks/polarity.py; {0} is listed((circuit.name for circuit in loop), 12)</extracomment>
      <translation>De polariteit kan niet afwisselen in de lus van {0}, welke voedingen ook worden omgepoold. Voeg een beenwisseling toe, of isoleer een wissel in de andere tak.</translation>
    </message>
    <message>
      <source>Whether each relay end is the one nearer the relay room is not judged: no relay room is entered. Mark a cabinet as the relay room.</source>
      <extracomment>model/checks/relay_end.py</extracomment>
      <translation>Of elke relaiszijde het dichtst bij het relaishuis ligt, is niet beoordeeld: er is geen relaishuis ingevoerd. Merk een kast aan als relaishuis.</translation>
    </message>
    <message>
      <source>The relay of {0} is {1} m from the relay room, and its feed only {2} m. The relay end should be the nearer one.</source>
      <extracomment>model/checks/relay_end.py; {0} is circuit.name; {1} is relay_m; {2} is feed_m</extracomment>
      <translation>Het relais van {0} ligt {1} m van het relaishuis, en de voeding maar {2} m. De relaiszijde hoort het dichtstbij te liggen.</translation>
    </message>
    <message>
      <source>The relay end of {0} is not judged: no track, neighbour or kilometrage tells how far off the relay room is.</source>
      <extracomment>model/checks/relay_end.py; {0} is listed((c.name for c in unjudged), 3)</extracomment>
      <translation>De relaiszijde van {0} is niet beoordeeld: uit geen spoor, nevenspoor of kilometrering blijkt hoe ver het relaishuis is.</translation>
    </message>
    <message>
      <source>a substation connection</source>
      <extracomment>model/checks/return_path.py</extracomment>
      <translation>een onderstationaansluiting</translation>
    </message>
    <message>
      <source>an open end</source>
      <extracomment>model/checks/return_path.py</extracomment>
      <translation>een open einde</translation>
    </message>
    <message>
      <source>Traction current on {0} m of electrified track{1} has no path to {2}.</source>
      <extracomment>model/checks/return_path.py; {0} is length_m; {1} is f' ({names})' if names else ''; {2} is goal</extracomment>
      <translation>De tractiestroom op {0} m geëlektrificeerd spoor{1} heeft geen weg naar {2}.</translation>
    </message>
    <message>
      <source>Bond it to the return.</source>
      <extracomment>model/checks/return_path.py</extracomment>
      <translation>Verbind het met de retour.</translation>
    </message>
    <message>
      <source>Add a substation connection.</source>
      <extracomment>model/checks/return_path.py</extracomment>
      <translation>Voeg een onderstationaansluiting toe.</translation>
    </message>
    <message>
      <source>There is no impedance bond at this boundary for {0}. Add one, and link its centre tap across the joints.</source>
      <extracomment>model/checks/return_path.py; {0} is listed((circuit.name for circuit in lacking))</extracomment>
      <translation>Bij deze scheiding is er geen railspoel voor {0}. Voeg er een toe, en verbind de middenaftakking over de ES-lassen heen.</translation>
    </message>
    <message>
      <source>Nothing carries traction current round this boundary{0}. Add a return bond between the return rails or centre taps.</source>
      <extracomment>model/checks/return_path.py; {0} is f' of {names}' if names else ''</extracomment>
      <translation>Niets voert de tractiestroom om deze scheiding{0} heen. Voeg een retourverbinding toe tussen de retourbenen of middenaftakkingen.</translation>
    </message>
    <message>
      <source>The signal rail of {0} branches to {1} relays. Bond it in series: jumper the end of each piece to the start of the next, with one relay at the last.</source>
      <extracomment>model/checks/series_bonding.py; {0} is circuit.name; {1} is len(circuit.relays)</extracomment>
      <translation>Het geïsoleerde been van {0} vertakt naar {1} relais. Schakel het in serie: verbind het einde van elk stuk met het begin van het volgende, met één relais aan het laatste.</translation>
    </message>
    <message>
      <source>No boundary parts {0}: their rails are one. Put joints between them.</source>
      <extracomment>model/checks/short.py; {0} is names</extracomment>
      <translation>Er is geen scheiding tussen {0}: hun spoorstaven zijn één geheel. Plaats er ES-lassen tussen.</translation>
    </message>
    <message>
      <source>The frog of {0} shorts {1}. Cut both rails of one route before the frog, and jumper the outer rails.</source>
      <extracomment>model/checks/short.py; {0} is describe(node); {1} is circuit.name</extracomment>
      <translation>Het puntstuk van {0} sluit {1} kort. Isoleer beide spoorstaven van één tak vóór het puntstuk, en verbind de buitenbenen door.</translation>
    </message>
    <message>
      <source>a loop of track</source>
      <extracomment>model/checks/short.py</extracomment>
      <translation>een lus in het spoor</translation>
    </message>
    <message>
      <source>The two rails of {0} are one conductor, through {1}. Cut or move that path.</source>
      <extracomment>model/checks/short.py; {0} is circuit.name; {1} is through</extracomment>
      <translation>De twee benen van {0} zijn één geleider, via {1}. Onderbreek of verplaats die weg.</translation>
    </message>
    <message>
      <source>at {0}</source>
      <extracomment>model/checks/short.py; {0} is listed(map(describe, records))</extracomment>
      <translation>bij {0}</translation>
    </message>
    <message>
      <source>Insulate that rail too.</source>
      <extracomment>model/checks/short.py</extracomment>
      <translation>Isoleer ook dat been.</translation>
    </message>
    <message>
      <source>Move that connection.</source>
      <extracomment>model/checks/short.py</extracomment>
      <translation>Verplaats die aansluiting.</translation>
    </message>
    <message>
      <source>Neither rail of {0} is insulated: the signal rail runs on{1}. {2}</source>
      <extracomment>model/checks/short.py; {0} is names; {1} is where; {2} is advice</extracomment>
      <translation>Geen van beide benen van {0} is geïsoleerd: het signaalbeen loopt door{1}. {2}</translation>
    </message>
    <message>
      <source>A signal rail of {0} is joined to other track{1}. {2}</source>
      <extracomment>model/checks/short.py; {0} is names; {1} is where; {2} is advice</extracomment>
      <translation>Een geïsoleerd been van {0} is met ander spoor verbonden{1}. {2}</translation>
    </message>
    <message>
      <source>from {0} m before the signal to {1} m behind it</source>
      <extracomment>model/checks/signal_joint.py; {0} is before_m; {1} is behind_m</extracomment>
      <translation>tussen {0} m vóór het sein en {1} m erachter</translation>
    </message>
    <message>
      <source>behind</source>
      <extracomment>model/checks/signal_joint.py</extracomment>
      <translation>achter</translation>
    </message>
    <message>
      <source>before</source>
      <extracomment>model/checks/signal_joint.py</extracomment>
      <translation>vóór</translation>
    </message>
    <message>
      <source>{0} m {1} it</source>
      <extracomment>model/checks/signal_joint.py; {0} is abs(metres); {1} is 'behind' if metres &gt; 0 else 'before'</extracomment>
      <translation>{0} m er{1:w}</translation>
    </message>
    <message>
      <source>The joint of {0} lies {1}. It must lie {2}.</source>
      <extracomment>model/checks/signal_joint.py; {0} is describe(signal); {1} is place; {2} is wanted</extracomment>
      <translation>De ES-las van {0} ligt {1}. Hij moet {2} liggen.</translation>
    </message>
    <message>
      <source>There is no boundary at {0}. Put one {1}.</source>
      <extracomment>model/checks/signal_joint.py; {0} is describe(signal); {1} is wanted</extracomment>
      <translation>Er is geen scheiding bij {0}. Plaats er een {1}.</translation>
    </message>
    <message>
      <source>, and signal rails overlap there under traction</source>
      <extracomment>model/checks/stagger.py</extracomment>
      <translation>, en de geïsoleerde benen overlappen daar onder tractie</translation>
    </message>
    <message>
      <source>The joints of this boundary lie {0} m apart{1}. Bring them within {2} m.</source>
      <extracomment>model/checks/stagger.py; {0} is section.length_m; {1} is why; {2} is min(limit.value, tested_limit_m(derived))</extracomment>
      <translation>De ES-lassen van deze scheiding liggen {0} m uit elkaar{1}. Breng ze binnen {2} m.</translation>
    </message>
    <message>
      <source>There is no boundary style {0}</source>
      <extracomment>model/editing/bonding.py; {0} is style</extracomment>
      <translation>Er is geen soort scheiding {0}</translation>
    </message>
    <message>
      <source>Only a turnout or crossing is bonded in this way, and this is {0}</source>
      <extracomment>model/editing/bonding.py; {0} is describe(node)</extracomment>
      <translation>Alleen een wissel of kruising wordt zo geïsoleerd, en dit is {0}</translation>
    </message>
    <message>
      <source>There are joints inside {0} already; delete them first</source>
      <extracomment>model/editing/bonding.py; {0} is describe(node)</extracomment>
      <translation>Er liggen al ES-lassen in {0}; verwijder die eerst</translation>
    </message>
    <message>
      <source>Each end of a booster is on one of: {0}</source>
      <extracomment>model/editing/boosters.py; {0} is ', '.join(get_args(Return))</extracomment>
      <translation>Elk einde van een zuigtrafo zit op een van deze: {0}</translation>
    </message>
    <message>
      <source>A neutral section must be at least {0} m long</source>
      <extracomment>model/editing/boosters.py; {0} is 2 * LEAD_M</extracomment>
      <translation>Een neutrale sectie moet ten minste {0} m lang zijn</translation>
    </message>
    <message>
      <source>There is no room for the neutral section so near the end of the track</source>
      <extracomment>model/editing/boosters.py</extracomment>
      <translation>Zo dicht bij het einde van het spoor is geen ruimte voor de neutrale sectie</translation>
    </message>
    <message>
      <source>A booster needs {0} m of plain track with no joint or connection on it</source>
      <extracomment>model/editing/boosters.py; {0} is 2 * reach_m</extracomment>
      <translation>Een zuigtrafo heeft {0} m gewoon spoor nodig, zonder ES-las of aansluiting</translation>
    </message>
    <message>
      <source>bond</source>
      <extracomment>model/editing/boosters.py</extracomment>
      <translation>verbinding</translation>
    </message>
    <message>
      <source>There is nothing to copy. A turnout or a wire is copied with its tracks</source>
      <extracomment>model/editing/copying.py</extracomment>
      <translation>Er is niets te kopiëren. Een wissel of verbinding wordt met de bijbehorende sporen gekopieerd</translation>
    </message>
    <message>
      <source>Select objects on one track, or select their tracks as well</source>
      <extracomment>model/editing/copying.py</extracomment>
      <translation>Selecteer objecten op één spoor, of selecteer ook hun sporen</translation>
    </message>
    <message>
      <source>These are not the objects of one track</source>
      <extracomment>model/editing/copying.py</extracomment>
      <translation>Dit zijn niet de objecten van één spoor</translation>
    </message>
    <message>
      <source>There is no room for these objects at {0} m on {1}</source>
      <extracomment>model/editing/copying.py; {0} is at_m; {1} is describe(target)</extracomment>
      <translation>Er is geen ruimte voor deze objecten bij {0} m op {1}</translation>
    </message>
    <message>
      <source>That would lie on {0}; only open ends join</source>
      <extracomment>model/editing/copying.py; {0} is describe(old[min(hit)])</extracomment>
      <translation>Dat zou op {0} liggen; alleen open einden worden verbonden</translation>
    </message>
    <message>
      <source>The plan has no {0} {1} of its own</source>
      <extracomment>model/editing/defining.py; {0} is kind.replace('_', ' '); {1} is name</extracomment>
      <translation>Het plan heeft geen eigen {0} {1}</translation>
    </message>
    <message>
      <source>{0} is in use by {1}</source>
      <extracomment>model/editing/defining.py; {0} is name; {1} is listed(users, 4)</extracomment>
      <translation>{0} is in gebruik bij {1}</translation>
    </message>
    <message>
      <source>type</source>
      <extracomment>model/editing/defining.py</extracomment>
      <translation>type</translation>
    </message>
    <message>
      <source>link</source>
      <extracomment>A kind of object</extracomment>
      <translation>koppelpunt</translation>
    </message>
    <message>
      <source>start</source>
      <extracomment>model/editing/deleting.py</extracomment>
      <translation>begin</translation>
    </message>
    <message>
      <source>end</source>
      <extracomment>model/editing/deleting.py</extracomment>
      <translation>einde</translation>
    </message>
    <message>
      <source>Cannot change {0}: {1}</source>
      <extracomment>model/editing/draft.py; {0} is describe(record); {1} is error</extracomment>
      <translation>Kan {0} niet wijzigen: {1}</translation>
    </message>
    <message>
      <source>down</source>
      <extracomment>model/editing/draft.py</extracomment>
      <translation>af</translation>
    </message>
    <message>
      <source>up</source>
      <extracomment>model/editing/draft.py</extracomment>
      <translation>op</translation>
    </message>
    <message>
      <source>There is a circuit {0} already</source>
      <extracomment>model/editing/equipment.py; {0} is name</extracomment>
      <translation>Er is al een sectie {0}</translation>
    </message>
    <message>
      <source>There is no circuit type {0}</source>
      <extracomment>model/editing/equipment.py; {0} is type_name</extracomment>
      <translation>Er is geen sectietype {0}</translation>
    </message>
    <message>
      <source>This section is circuit {0}; delete that first</source>
      <extracomment>model/editing/equipment.py; {0} is section.circuits[0].name</extracomment>
      <translation>Dit spoorgedeelte is sectie {0}; verwijder die eerst</translation>
    </message>
    <message>
      <source>The loop must end beside the straight track that it leaves</source>
      <extracomment>model/editing/formations.py</extracomment>
      <translation>Het inhaalspoor moet eindigen naast het rechte spoor waarvan het aftakt</translation>
    </message>
    <message>
      <source>A siding must end clear of other track</source>
      <extracomment>model/editing/formations.py</extracomment>
      <translation>Een kopspoor moet vrij van ander spoor eindigen</translation>
    </message>
    <message>
      <source>A crossover must end on another track</source>
      <extracomment>model/editing/formations.py</extracomment>
      <translation>Een overloop moet op een ander spoor eindigen</translation>
    </message>
    <message>
      <source>Start on a track</source>
      <extracomment>model/editing/formations.py</extracomment>
      <translation>Begin op een spoor</translation>
    </message>
    <message>
      <source>Go further out from the track</source>
      <extracomment>model/editing/formations.py</extracomment>
      <translation>Ga verder van het spoor af</translation>
    </message>
    <message>
      <source>Go further along the track</source>
      <extracomment>model/editing/formations.py</extracomment>
      <translation>Ga verder langs het spoor</translation>
    </message>
    <message>
      <source>There is no sheet {0}.</source>
      <extracomment>model/editing/frames.py; {0} is index + 1</extracomment>
      <translation>Er is geen blad {0}.</translation>
    </message>
    <message>
      <source>This line has its own kilometrage, so it is not measured from a zero</source>
      <extracomment>model/editing/kilometrage.py</extracomment>
      <translation>Deze lijn heeft een eigen kilometrering, en wordt dus niet vanaf een nulpunt gemeten</translation>
    </message>
    <message>
      <source>The plan has no line {0}</source>
      <extracomment>model/editing/kilometrage.py; {0} is line.name</extracomment>
      <translation>Het plan heeft geen lijn {0}</translation>
    </message>
    <message>
      <source>There is no km {0} on this track's route, which runs from {1} to {2}</source>
      <extracomment>model/editing/kilometrage.py; {0} is wanted; {1} is low; {2} is high</extracomment>
      <translation>Er is geen km {0} op de route van dit spoor, die van {1} tot {2} loopt</translation>
    </message>
    <message>
      <source>{0} m is not on the track</source>
      <extracomment>model/editing/kilometrage.py; {0} is at_m</extracomment>
      <translation>{0} m ligt niet op het spoor</translation>
    </message>
    <message>
      <source>{0} m is too short for all that stands on {1}</source>
      <extracomment>model/editing/lengths.py; {0} is length_m; {1} is describe(track)</extracomment>
      <translation>{0} m is te kort voor alles wat op {1} staat</translation>
    </message>
    <message>
      <source>The return conductor is too short to draw</source>
      <extracomment>model/editing/lineside.py</extracomment>
      <translation>De retourleiding is te kort om te tekenen</translation>
    </message>
    <message>
      <source>Select track, a return conductor, a cabinet or a note to mirror</source>
      <extracomment>model/editing/mirroring.py</extracomment>
      <translation>Selecteer spoor, een retourleiding, een relaiskast of een notitie om te spiegelen</translation>
    </message>
    <message>
      <source>There is no room for {0} at {1} m on {2}</source>
      <extracomment>model/editing/moving.py; {0} is describe(record); {1} is at_m; {2} is describe(target)</extracomment>
      <translation>Er is geen ruimte voor {0} bij {1} m op {2}</translation>
    </message>
    <message>
      <source>That would leave {0} too short to draw</source>
      <extracomment>model/editing/moving.py; {0} is describe(track)</extracomment>
      <translation>Dan zou {0} te kort worden om te tekenen</translation>
    </message>
    <message>
      <source>That would fold {0} over</source>
      <extracomment>model/editing/moving.py; {0} is describe(node)</extracomment>
      <translation>Dan zou {0} omklappen</translation>
    </message>
    <message>
      <source>Only a track or a return conductor can run beside a track, not {0}</source>
      <extracomment>model/editing/neighbours.py; {0} is describe(far)</extracomment>
      <translation>Alleen een spoor of een retourleiding kan naast een spoor lopen, niet {0}</translation>
    </message>
    <message>
      <source>{0} m is not inside {1}, which is {2} m long</source>
      <extracomment>model/editing/neighbours.py; {0} is at_m; {1} is describe(carrier); {2} is carrier.length_m</extracomment>
      <translation>{0} m ligt niet binnen {1}, dat {2} m lang is</translation>
    </message>
    <message>
      <source>The distance between neighbours must be more than 0 m</source>
      <extracomment>model/editing/neighbours.py</extracomment>
      <translation>De afstand tussen nevensporen moet groter zijn dan 0 m</translation>
    </message>
    <message>
      <source>A track cannot be its own neighbour</source>
      <extracomment>model/editing/neighbours.py</extracomment>
      <translation>Een spoor kan niet zijn eigen nevenspoor zijn</translation>
    </message>
    <message>
      <source>These two are entered as neighbours already, as far as both go</source>
      <extracomment>model/editing/neighbours.py</extracomment>
      <translation>Deze twee zijn al als nevensporen ingevoerd, zo ver als beide lopen</translation>
    </message>
    <message>
      <source>Put {0} in a cabinet before numbering its parts</source>
      <extracomment>model/editing/numbers.py; {0} is describe(end)</extracomment>
      <translation>Zet {0} in een relaiskast voordat u de onderdelen nummert</translation>
    </message>
    <message>
      <source>There is no {0} to number at {1}; it has {2}</source>
      <extracomment>model/editing/numbers.py; {0} is key; {1} is describe(end); {2} is ', '.join(keys)</extracomment>
      <translation>Er is geen {0} te nummeren bij {1}; er is wel {2}</translation>
    </message>
    <message>
      <source>A number is text of at most {0} characters, all printable</source>
      <extracomment>model/editing/numbers.py; {0} is MAX_LABEL</extracomment>
      <translation>Een nummer is tekst van ten hoogste {0} tekens, alle afdrukbaar</translation>
    </message>
    <message>
      <source>Cannot add the object: {0}</source>
      <extracomment>model/editing/objects.py; {0} is error</extracomment>
      <translation>Kan het object niet toevoegen: {0}</translation>
    </message>
    <message>
      <source>Cannot change {0}: it has no field {1} to set</source>
      <extracomment>model/editing/objects.py; {0} is describe(record); {1} is min(unknown)</extracomment>
      <translation>Kan {0} niet wijzigen: er is geen veld {1}</translation>
    </message>
    <message>
      <source>Cannot change the plan: {0}</source>
      <extracomment>model/editing/objects.py; {0} is error</extracomment>
      <translation>Kan het plan niet wijzigen: {0}</translation>
    </message>
    <message>
      <source>The tracks at {0} do not fit the type {1}; draw or delete track</source>
      <extracomment>model/editing/objects.py; {0} is describe(node); {1} is wanted</extracomment>
      <translation>De sporen bij {0} passen niet bij het type {1}; teken of verwijder spoor</translation>
    </message>
    <message>
      <source>Only the tracks at a plain link can be joined, and this is {0}</source>
      <extracomment>model/editing/splitting.py; {0} is describe(node)</extracomment>
      <translation>Alleen sporen aan een gewoon koppelpunt kunnen worden samengevoegd, en dit is {0}</translation>
    </message>
    <message>
      <source>A ring of track needs one node</source>
      <extracomment>model/editing/splitting.py</extracomment>
      <translation>Een ring van spoor heeft één knoop nodig</translation>
    </message>
    <message>
      <source>The two tracks differ in electrification or rail profile</source>
      <extracomment>model/editing/splitting.py</extracomment>
      <translation>De twee sporen verschillen in elektrificatie of spoorstaafprofiel</translation>
    </message>
    <message>
      <source>The two tracks are on different lines, or their kilometrage does not run on evenly</source>
      <extracomment>model/editing/splitting.py</extracomment>
      <translation>De twee sporen horen bij verschillende lijnen, of hun kilometrering loopt niet gelijkmatig door</translation>
    </message>
    <message>
      <source>A track needs two points or more, each with finite coordinates</source>
      <extracomment>model/editing/tracks.py</extracomment>
      <translation>Een spoor heeft twee of meer punten nodig, elk met eindige coördinaten</translation>
    </message>
    <message>
      <source>The track is too short to draw</source>
      <extracomment>model/editing/tracks.py</extracomment>
      <translation>Het spoor is te kort om te tekenen</translation>
    </message>
    <message>
      <source>The plan has no track</source>
      <extracomment>model/editing/tracks.py</extracomment>
      <translation>Het plan heeft geen spoor</translation>
    </message>
    <message>
      <source>The track would double back on the one that it extends</source>
      <extracomment>model/editing/tracks.py</extracomment>
      <translation>Het spoor zou teruglopen over het spoor dat het verlengt</translation>
    </message>
    <message>
      <source>No more track can join {0}; start clear of it</source>
      <extracomment>model/editing/tracks.py; {0} is describe(node)</extracomment>
      <translation>Op {0} kan geen spoor meer aansluiten; begin er vrij van</translation>
    </message>
    <message>
      <source>That place lies inside {0}</source>
      <extracomment>model/editing/tracks.py; {0} is describe(draft.get(Node, end.node))</extracomment>
      <translation>Die plek ligt binnen {0}</translation>
    </message>
    <message>
      <source>A turnout cannot branch off at {0}°; draw it at 4° to 80°</source>
      <extracomment>model/editing/tracks.py; {0} is abs(math.degrees(angle))</extracomment>
      <translation>Een wissel kan niet onder {0}° aftakken; teken het onder 4° tot 80°</translation>
    </message>
    <message>
      <source>A track cannot cross itself; draw it in two parts</source>
      <extracomment>model/editing/tracks.py</extracomment>
      <translation>Een spoor kan zichzelf niet kruisen; teken het in twee delen</translation>
    </message>
    <message>
      <source>The track would run through a node of {0}</source>
      <extracomment>model/editing/tracks.py; {0} is describe(old)</extracomment>
      <translation>Het spoor zou door een knoop van {0} lopen</translation>
    </message>
    <message>
      <source>Tracks cannot cross at less than 4°</source>
      <extracomment>model/editing/tracks.py</extracomment>
      <translation>Sporen kunnen elkaar niet onder minder dan 4° kruisen</translation>
    </message>
    <message>
      <source>A waiver needs a reason.</source>
      <extracomment>model/checks/waivers.py</extracomment>
      <translation>Een ontheffing heeft een reden nodig.</translation>
    </message>
    <message>
      <source>No {0} finding is waived on these objects.</source>
      <extracomment>model/checks/waivers.py; {0} is rule</extracomment>
      <translation>Voor deze objecten is geen bevinding van {0} ontheven.</translation>
    </message>
    <message>
      <source>That would lay one track end back over another</source>
      <extracomment>model/editing/welding.py</extracomment>
      <translation>Dan zou het ene spooreinde over het andere terug komen te liggen</translation>
    </message>
    <message>
      <source>no boundary parts it from</source>
      <extracomment>model/topology/circuits.py</extracomment>
      <translation>er is geen scheiding met</translation>
    </message>
    <message>
      <source>its two rails are shorted</source>
      <extracomment>model/topology/circuits.py</extracomment>
      <translation>de twee benen zijn kortgesloten</translation>
    </message>
    <message>
      <source>its type, {0}, is not in the catalogue</source>
      <extracomment>model/topology/circuits.py; {0} is self.record.type</extracomment>
      <translation>het type, {0}, staat niet in de catalogus</translation>
    </message>
    <message>
      <source>{0} does not come in {1} Hz</source>
      <extracomment>model/topology/circuits.py; {0} is self.type.name; {1} is self.record.frequency_hz</extracomment>
      <translation>{0} bestaat niet in {1} Hz</translation>
    </message>
    <message>
      <source>its signal rail is not insulated from other track</source>
      <extracomment>model/topology/circuits.py</extracomment>
      <translation>het signaalbeen is niet van ander spoor geïsoleerd</translation>
    </message>
    <message>
      <source>it has {0} feeds</source>
      <extracomment>model/topology/circuits.py; {0} is len(self.feeds)</extracomment>
      <translation>ze heeft {0} voedingen</translation>
    </message>
    <message>
      <source>it has no feed</source>
      <extracomment>model/topology/circuits.py</extracomment>
      <translation>ze heeft geen voeding</translation>
    </message>
    <message>
      <source>it has no relay</source>
      <extracomment>model/topology/circuits.py</extracomment>
      <translation>ze heeft geen relais</translation>
    </message>
    <message>
      <source>{0} is not across its two legs</source>
      <extracomment>model/topology/circuits.py; {0} is describe(self.stray_ends[0])</extracomment>
      <translation>{0} staat niet over de twee benen</translation>
    </message>
    <message>
      <source>{0} is not a kilometrage, such as 12+345 or 12.345 km</source>
      <extracomment>model/core/kilometres.py; {0} is text[:40]</extracomment>
      <translation>{0} is geen kilometrering, zoals 12+345 of 12.345 km</translation>
    </message>
    <message>
      <source>The waiver does not record which figure it accepted, and it is now {0}.</source>
      <extracomment>model/checks/finding.py; {0} is now</extracomment>
      <translation>De ontheffing vermeldt niet welke waarde is aanvaard, en die is nu {0}.</translation>
    </message>
    <message>
      <source>The waiver accepted {0}, and it is now {1}.</source>
      <extracomment>model/checks/finding.py; {0} is figure.text(accepted); {1} is now</extracomment>
      <translation>De ontheffing aanvaardde {0}, en het is nu {1}.</translation>
    </message>
    <message>
      <source>The finding has become more severe since it was waived.</source>
      <extracomment>model/checks/finding.py</extracomment>
      <translation>De bevinding is sinds de ontheffing ernstiger geworden.</translation>
    </message>
    <message>
      <source>rule set {0}</source>
      <extracomment>model/checks/lenient_values.py; {0} is quoted(original.name)</extracomment>
      <translation>regelset {0}</translation>
    </message>
    <message>
      <source>Severity of {0}</source>
      <extracomment>model/checks/lenient_values.py; {0} is quoted(key)</extracomment>
      <translation>Ernst van {0}</translation>
    </message>
    <message>
      <source>The rule {0}</source>
      <extracomment>model/checks/lenient_values.py; {0} is quoted(name)</extracomment>
      <translation>De regel {0}</translation>
    </message>
    <message>
      <source>Greatest length of {0}</source>
      <extracomment>model/checks/lenient_values.py; {0} is kind</extracomment>
      <translation>Grootste lengte van {0}</translation>
    </message>
    <message>
      <source>Greatest length of {0} with a return conductor</source>
      <extracomment>model/checks/lenient_values.py; {0} is kind</extracomment>
      <translation>Grootste lengte van {0} met een retourleiding</translation>
    </message>
    <message>
      <source>Severity of too great a length of {0}</source>
      <extracomment>model/checks/lenient_values.py; {0} is kind</extracomment>
      <translation>Ernst van een te grote lengte van {0}</translation>
    </message>
    <message>
      <source>Status of {0}</source>
      <extracomment>model/checks/lenient_values.py; {0} is kind</extracomment>
      <translation>Status van {0}</translation>
    </message>
    <message>
      <source>Train current</source>
      <extracomment>model/checks/lenient_values.py</extracomment>
      <translation>Treinstroom</translation>
    </message>
    <message>
      <source>the catalogue</source>
      <extracomment>model/checks/lenient_values.py</extracomment>
      <translation>de catalogus</translation>
    </message>
    <message>
      <source>Leakage by the masts</source>
      <extracomment>model/checks/lenient_values.py</extracomment>
      <translation>Afleiding via de masten</translation>
    </message>
    <message>
      <source>Supply tolerance</source>
      <extracomment>A value of a type</extracomment>
      <translation>Tolerantie van de voeding</translation>
    </message>
    <message>
      <source>Overdrive</source>
      <extracomment>model/checks/lenient_values.py</extracomment>
      <translation>Oversturing</translation>
    </message>
    <message>
      <source>Rails</source>
      <extracomment>model/checks/lenient_values.py</extracomment>
      <translation>Benen</translation>
    </message>
    <message>
      <source>Traction</source>
      <extracomment>model/checks/lenient_values.py</extracomment>
      <translation>Tractie</translation>
    </message>
    <message>
      <source>Use</source>
      <extracomment>model/checks/lenient_values.py</extracomment>
      <translation>Gebruik</translation>
    </message>
    <message>
      <source>Cab signal</source>
      <extracomment>model/checks/lenient_values.py</extracomment>
      <translation>ATB-signaal</translation>
    </message>
    <message>
      <source>{0} more</source>
      <extracomment>model/core/text_format.py; {0} is len(unique) - most + 1</extracomment>
      <translation>nog {0}</translation>
    </message>
    <message>
      <source>Fastest beat that the armature follows</source>
      <extracomment>A value of a type</extracomment>
      <translation>Snelste zweving die het anker volgt</translation>
    </message>
    <message>
      <source>Feed transformer rating</source>
      <extracomment>A value of a type</extracomment>
      <translation>Vermogen van de voedingstransformator</translation>
    </message>
    <message>
      <source>Feed resistor rating</source>
      <extracomment>A value of a type</extracomment>
      <translation>Vermogen van de voedingsweerstand</translation>
    </message>
    <message>
      <source>Relay resistor rating</source>
      <extracomment>A value of a type</extracomment>
      <translation>Vermogen van de relaisweerstand</translation>
    </message>
    <message>
      <source>Fuse rating</source>
      <extracomment>A value of a type</extracomment>
      <translation>Waarde van de zekering</translation>
    </message>
    <message>
      <source>Drop-away level</source>
      <extracomment>A value of a type</extracomment>
      <translation>Afvalniveau</translation>
    </message>
    <message>
      <source>Pick-up level</source>
      <extracomment>A value of a type</extracomment>
      <translation>Opkomniveau</translation>
    </message>
    <message>
      <source>Lag of the local current</source>
      <extracomment>A value of a type</extracomment>
      <translation>Na-ijling van de lokale stroom</translation>
    </message>
    <message>
      <source>Operating time</source>
      <extracomment>A value of a type</extracomment>
      <translation>Aanspreektijd</translation>
    </message>
    <message>
      <source>Voltage on rusty rail</source>
      <extracomment>A value of a type</extracomment>
      <translation>Spanning op roestig spoor</translation>
    </message>
    <message>
      <source>Soil resistivity</source>
      <extracomment>model/catalogue/titles.py</extracomment>
      <translation>Soortelijke bodemweerstand</translation>
    </message>
    <message>
      <source>Centre tap inductance</source>
      <extracomment>A value of a type</extracomment>
      <translation>Zelfinductie van de middenaftakking</translation>
    </message>
    <message>
      <source>Centre tap resistance</source>
      <extracomment>A value of a type</extracomment>
      <translation>Weerstand van de middenaftakking</translation>
    </message>
    <message>
      <source>Track spacing</source>
      <extracomment>model/catalogue/titles.py</extracomment>
      <translation>Spoorafstand</translation>
    </message>
    <message>
      <source>Bonding cable inductance</source>
      <extracomment>model/catalogue/titles.py</extracomment>
      <translation>Zelfinductie van de verbindingskabel</translation>
    </message>
    <message>
      <source>Bonding cable resistance</source>
      <extracomment>model/catalogue/titles.py</extracomment>
      <translation>Weerstand van de verbindingskabel</translation>
    </message>
    <message>
      <source>Rating</source>
      <extracomment>solver/__init__.py</extracomment>
      <translation>Beoordelen</translation>
    </message>
    <message>
      <source>Building the network</source>
      <extracomment>solver/adjuster/run.py</extracomment>
      <translation>Netwerk opbouwen</translation>
    </message>
    <message>
      <source>Adjusting {0}</source>
      <extracomment>solver/adjuster/run.py; {0} is response.circuit.name</extracomment>
      <translation>{0} afregelen</translation>
    </message>
    <message>
      <source>Adjusted</source>
      <extracomment>solver/adjuster/run.py</extracomment>
      <translation>Afgeregeld</translation>
    </message>
    <message>
      <source>Shortening {0}</source>
      <extracomment>solver/adjuster/run.py; {0} is response.circuit.name</extracomment>
      <translation>{0} inkorten</translation>
    </message>
    <message>
      <source>cab signal</source>
      <extracomment>solver/adjuster/result.py</extracomment>
      <translation>ATB-signaal</translation>
    </message>
    <message>
      <source>Picking up in wet ballast needs more</source>
      <extracomment>solver/adjuster/result.py</extracomment>
      <translation>Opkomen bij natte ballast vraagt meer</translation>
    </message>
    <message>
      <source>The cab signal at the far end needs more</source>
      <extracomment>solver/adjuster/result.py</extracomment>
      <translation>Het ATB-signaal aan het verre einde vraagt meer</translation>
    </message>
    <message>
      <source>The lowest setting of this type gives more</source>
      <extracomment>solver/adjuster/result.py</extracomment>
      <translation>De laagste instelling van dit type geeft meer</translation>
    </message>
    <message>
      <source>broken rail</source>
      <extracomment>solver/adjuster/result.py</extracomment>
      <translation>spoorstaafbreuk</translation>
    </message>
    <message>
      <source>working limit</source>
      <extracomment>solver/adjuster/result.py</extracomment>
      <translation>werkgrens</translation>
    </message>
    <message>
      <source>feed load</source>
      <extracomment>solver/adjuster/result.py</extracomment>
      <translation>voedingsbelasting</translation>
    </message>
    <message>
      <source>failed joint</source>
      <extracomment>solver/adjuster/result.py</extracomment>
      <translation>defecte ES-las</translation>
    </message>
    <message>
      <source>trains elsewhere</source>
      <extracomment>solver/adjuster/result.py</extracomment>
      <translation>treinen elders</translation>
    </message>
    <message>
      <source>dropping under the test shunt allows</source>
      <extracomment>solver/adjuster/result.py</extracomment>
      <translation>afvallen onder de testshunt toelaat</translation>
    </message>
    <message>
      <source>safety with a broken rail allows</source>
      <extracomment>solver/adjuster/result.py</extracomment>
      <translation>de veiligheid bij spoorstaafbreuk toelaat</translation>
    </message>
    <message>
      <source>the relay's working limit allows</source>
      <extracomment>solver/adjuster/result.py</extracomment>
      <translation>de werkgrens van het relais toelaat</translation>
    </message>
    <message>
      <source>the feed's rating allows with a train on it</source>
      <extracomment>solver/adjuster/result.py</extracomment>
      <translation>het vermogen van de voeding toelaat met een trein erop</translation>
    </message>
    <message>
      <source>safety with a failed joint allows</source>
      <extracomment>solver/adjuster/result.py</extracomment>
      <translation>de veiligheid bij een defecte ES-las toelaat</translation>
    </message>
    <message>
      <source>dropping with trains in other circuits allows</source>
      <extracomment>solver/adjuster/result.py</extracomment>
      <translation>afvallen met treinen in andere secties toelaat</translation>
    </message>
    <message>
      <source>the highest setting of this type gives</source>
      <extracomment>solver/adjuster/result.py</extracomment>
      <translation>de hoogste instelling van dit type geeft</translation>
    </message>
    <message>
      <source>Adjust its neighbours with it, and check the polarity at its joints.</source>
      <extracomment>solver/adjuster/result.py</extracomment>
      <translation>Regel de buursecties mee af, en controleer de polariteit bij de ES-lassen.</translation>
    </message>
    <message>
      <source>Adjust its neighbours with it, or give their return current another way round it.</source>
      <extracomment>solver/adjuster/result.py</extracomment>
      <translation>Regel de buursecties mee af, of leid hun retourstroom er langs een andere weg omheen.</translation>
    </message>
    <message>
      <source>It needs a battery of {0} Ah.</source>
      <extracomment>solver/adjuster/result.py; {0} is self.battery_ah</extracomment>
      <translation>Er is een batterij van {0} Ah nodig.</translation>
    </message>
    <message>
      <source>Its battery lasts {0} h on clear, wet track, and {1} h with a train at the feed.</source>
      <extracomment>solver/adjuster/result.py; {0} is self.battery_hours; {1} is self.occupied_battery_hours</extracomment>
      <translation>De batterij houdt het {0} uur vol bij vrij, nat spoor, en {1} uur met een trein bij de voeding.</translation>
    </message>
    <message>
      <source>It cannot be adjusted: {0}.</source>
      <extracomment>solver/adjuster/result.py; {0} is cause</extracomment>
      <translation>De sectie kan niet worden afgeregeld: {0}.</translation>
    </message>
    <message>
      <source>No shorter length would work either.</source>
      <extracomment>solver/adjuster/result.py</extracomment>
      <translation>Ook een kortere lengte zou niet werken.</translation>
    </message>
    <message>
      <source>It would work up to {0} m, and has {1} m.</source>
      <extracomment>solver/adjuster/result.py; {0} is length_m; {1} is circuit.section.length_m</extracomment>
      <translation>De sectie zou werken tot {0} m, en is {1} m.</translation>
    </message>
    <message>
      <source>No setting works. {0} than {1}. {2}</source>
      <extracomment>solver/adjuster/result.py; {0} is _WANTS[wants]; {1} is _ALLOWS[allows]; {2} is advice</extracomment>
      <translation>Geen enkele instelling werkt. {0} dan {1}. {2}</translation>
    </message>
    <message>
      <source>NS's commissioning test is not met: {0} Ω leaves {1} of the drop-away level.</source>
      <extracomment>solver/adjuster/result.py; {0} is ohm; {1} is level</extracomment>
      <translation>De NS-indienststellingsproef wordt niet gehaald: {0} Ω laat {1} van het afvalniveau over.</translation>
    </message>
    <message>
      <source>No voltages in the type's range give enough.</source>
      <extracomment>solver/adjuster/result.py</extracomment>
      <translation>Geen spanningen binnen het bereik van het type geven genoeg.</translation>
    </message>
    <message>
      <source>With enough to stay up, the best settings tried leave {0} a margin of {1} in this test: {2}.</source>
      <extracomment>solver/adjuster/result.py; {0} is price.circuit; {1} is margin_text(price.margin); {2} is price.test</extracomment>
      <translation>Met genoeg om op te blijven laten de beste geprobeerde instellingen {0} een marge van {1} in deze proef: {2:w}.</translation>
    </message>
    <message>
      <source>dry ballast</source>
      <extracomment>solver/network/conditions.py</extracomment>
      <translation>droge ballast</translation>
    </message>
    <message>
      <source>wet ballast</source>
      <extracomment>solver/network/conditions.py</extracomment>
      <translation>natte ballast</translation>
    </message>
    <message>
      <source>damp ballast</source>
      <extracomment>solver/network/conditions.py</extracomment>
      <translation>vochtige ballast</translation>
    </message>
    <message>
      <source>feed capacitor</source>
      <extracomment>solver/network/conditions.py</extracomment>
      <translation>voedingscondensator</translation>
    </message>
    <message>
      <source>relay capacitor</source>
      <extracomment>solver/network/conditions.py</extracomment>
      <translation>relaiscondensator</translation>
    </message>
    <message>
      <source>the return rail bonded to the masts</source>
      <extracomment>solver/network/conditions.py</extracomment>
      <translation>de retourspoorstaaf aan de masten verbonden</translation>
    </message>
    <message>
      <source>one rail leaking to earth</source>
      <extracomment>solver/network/conditions.py</extracomment>
      <translation>afleiding van één spoorstaaf naar aarde</translation>
    </message>
    <message>
      <source>leakage to earth</source>
      <extracomment>solver/network/conditions.py</extracomment>
      <translation>afleiding naar aarde</translation>
    </message>
    <message>
      <source>with {0}</source>
      <extracomment>solver/network/conditions.py; {0} is ' and '.join(leaks)</extracomment>
      <translation>met {0}</translation>
    </message>
    <message>
      <source>Pick-up margin</source>
      <extracomment>solver/rating/compare.py</extracomment>
      <translation>Opkommarge</translation>
    </message>
    <message>
      <source>Drop shunt</source>
      <extracomment>solver/rating/compare.py</extracomment>
      <translation>Afvalshunt</translation>
    </message>
    <message>
      <source>Broken-rail coverage</source>
      <extracomment>solver/rating/compare.py</extracomment>
      <translation>Breukdekking</translation>
    </message>
    <message>
      <source>new</source>
      <extracomment>solver/rating/compare.py</extracomment>
      <translation>nieuw</translation>
    </message>
    <message>
      <source>gone</source>
      <extracomment>solver/rating/compare.py</extracomment>
      <translation>vervallen</translation>
    </message>
    <message>
      <source>waived</source>
      <extracomment>solver/rating/compare.py</extracomment>
      <translation>ontheven</translation>
    </message>
    <message>
      <source>reopened</source>
      <extracomment>solver/rating/compare.py</extracomment>
      <translation>heropend</translation>
    </message>
    <message>
      <source>no circuit</source>
      <extracomment>A kind of object</extracomment>
      <translation>geen sectie</translation>
    </message>
    <message>
      <source>{0}: still {1}</source>
      <extracomment>solver/rating/compare.py; {0} is self.name; {1} is a</extracomment>
      <translation>{0}: nog steeds {1:w}</translation>
    </message>
    <message>
      <source>not judged</source>
      <extracomment>solver/rating/compare.py</extracomment>
      <translation>niet beoordeeld</translation>
    </message>
    <message>
      <source>Circuit {0} cannot be solved: {1}</source>
      <extracomment>solver/analysis/curves.py; {0} is self.circuit.name; {1} is reason</extracomment>
      <translation>Sectie {0} is niet door te rekenen: {1}</translation>
    </message>
    <message>
      <source>{0} to {1}</source>
      <extracomment>solver/network/data_range.py; {0} is low_hz; {1} is high_hz</extracomment>
      <translation>{0} tot {1}</translation>
    </message>
    <message>
      <source>the impedance of rail {0} is not known at {1} Hz; its data serve for {2} Hz</source>
      <extracomment>solver/network/data_range.py; {0} is profile.name; {1} is wanted; {2} is known</extracomment>
      <translation>de impedantie van spoorstaaf {0} is niet bekend bij {1} Hz; de gegevens gelden voor {2} Hz</translation>
    </message>
    <message>
      <source>Traction harmonics are known only up to {0} Hz, and not at {1} Hz.</source>
      <extracomment>solver/network/data_range.py; {0} is max(tones); {1} is hz</extracomment>
      <translation>De harmonischen van de tractiestroom zijn alleen bekend tot {0} Hz, en niet bij {1} Hz.</translation>
    </message>
    <message>
      <source>No joint was needed for the bonding.</source>
      <extracomment>solver/designer/__init__.py</extracomment>
      <translation>Voor de isolatie was geen ES-las nodig.</translation>
    </message>
    <message>
      <source>joints</source>
      <extracomment>solver/designer/__init__.py</extracomment>
      <translation>ES-lassen</translation>
    </message>
    <message>
      <source>joint</source>
      <extracomment>A kind of object</extracomment>
      <translation>ES-las</translation>
    </message>
    <message>
      <source>Counted by the rail, the bonding takes {0} more {1}</source>
      <extracomment>solver/designer/__init__.py; {0} is self.joints_added; {1} is noun</extracomment>
      <translation>Per spoorstaaf geteld vraagt de isolatie {0} extra {1:w}</translation>
    </message>
    <message>
      <source>{0}, which is proven least.</source>
      <extracomment>solver/designer/__init__.py; {0} is count</extracomment>
      <translation>{0}, wat bewezen het minimum is.</translation>
    </message>
    <message>
      <source>{0}, at most {1} over the least.</source>
      <extracomment>solver/designer/__init__.py; {0} is count; {1} is self.joints_added - self.joints_bound</extracomment>
      <translation>{0}, ten hoogste {1} boven het minimum.</translation>
    </message>
    <message>
      <source>Choosing the circuits</source>
      <extracomment>solver/designer/bonding.py</extracomment>
      <translation>Secties kiezen</translation>
    </message>
    <message>
      <source>Choosing joints and polarity</source>
      <extracomment>solver/designer/bonding.py</extracomment>
      <translation>ES-lassen en polariteit kiezen</translation>
    </message>
    <message>
      <source>Adding jumpers and bonds</source>
      <extracomment>solver/designer/bonding.py</extracomment>
      <translation>Doorverbindingen en railspoelen toevoegen</translation>
    </message>
    <message>
      <source>Placing feeds, relays and cabinets</source>
      <extracomment>solver/designer/bonding.py</extracomment>
      <translation>Voedingen, relais en kasten plaatsen</translation>
    </message>
    <message>
      <source>the sheet is finite</source>
      <extracomment>solver/designer/cabinet_symbols.py</extracomment>
      <translation>het blad is eindig</translation>
    </message>
    <message>
      <source>No bonding was found: {0}</source>
      <extracomment>solver/designer/clauses.py; {0} is first.message</extracomment>
      <translation>Er is geen isolatie gevonden: {0}</translation>
    </message>
    <message>
      <source>These cannot all hold, wherever a joint is added: {0}.</source>
      <extracomment>solver/designer/conflicts.py; {0} is texts</extracomment>
      <translation>Dit kan niet allemaal gelden, waar ook een ES-las wordt toegevoegd: {0}.</translation>
    </message>
    <message>
      <source>a loop of its track</source>
      <extracomment>solver/designer/conflicts.py</extracomment>
      <translation>een lus in het eigen spoor</translation>
    </message>
    <message>
      <source>No added joint can give {0} two legs, because of {1}. Move or delete one.</source>
      <extracomment>solver/designer/conflicts.py; {0} is circuit.name; {1} is listed(map(describe, records)) or 'a loop of its track'</extracomment>
      <translation>Geen extra ES-las kan {0} twee benen geven, vanwege {1}. Verplaats of verwijder er een.</translation>
    </message>
    <message>
      <source>{0} and {1} must differ in polarity</source>
      <extracomment>solver/designer/legs.py; {0} is a.name; {1} is b.name</extracomment>
      <translation>{0} en {1} moeten in polariteit verschillen</translation>
    </message>
    <message>
      <source>a rail of {0} must be a return rail, being joined to other track by {1}</source>
      <extracomment>solver/designer/legs.py; {0} is circuit.name; {1} is names</extracomment>
      <translation>een been van {0} moet een retourbeen zijn, omdat het door {1} met ander spoor is verbonden</translation>
    </message>
    <message>
      <source>Circuit {0} stays unrated: {1}.</source>
      <extracomment>solver/designer/search.py; {0} is circuit.name; {1} is reason</extracomment>
      <translation>Sectie {0} blijft onbeoordeeld: {1}.</translation>
    </message>
    <message>
      <source>{0} fails with its given type, {1}. Make it {2} before designing, and it holds.</source>
      <extracomment>solver/designer/search.py; {0} is name; {1} is kind; {2} is choice.type</extracomment>
      <translation>{0} voldoet niet met het opgegeven type, {1}. Kies {2} vóór het ontwerpen, dan voldoet de sectie.</translation>
    </message>
    <message>
      <source>{0} fails between its given boundaries. Add one {1} before designing, and it holds.</source>
      <extracomment>solver/designer/search.py; {0} is name; {1} is place</extracomment>
      <translation>{0} voldoet niet tussen de opgegeven scheidingen. Voeg er vóór het ontwerpen een toe {1}, dan voldoet de sectie.</translation>
    </message>
    <message>
      <source>{0} fails, and no one change of feed end, type or boundary was found to mend it.</source>
      <extracomment>solver/designer/search.py; {0} is name</extracomment>
      <translation>{0} voldoet niet, en er is geen enkele wijziging van voedingszijde, type of scheiding gevonden die dat verhelpt.</translation>
    </message>
    <message>
      <source>opening</source>
      <extracomment>solver/designer/sites.py</extracomment>
      <translation>opening</translation>
    </message>
    <message>
      <source>transposition</source>
      <extracomment>solver/designer/sites.py</extracomment>
      <translation>beenwisseling</translation>
    </message>
    <message>
      <source>{0} must be more than 0</source>
      <extracomment>solver/network/two_ports.py; {0} is name</extracomment>
      <translation>{0} moet groter zijn dan 0</translation>
    </message>
    <message>
      <source>The plan has no place {0} m along track {1}</source>
      <extracomment>solver/network/faults.py; {0} is at_m; {1} is track</extracomment>
      <translation>Het plan heeft geen plek bij {0} m op spoor {1}</translation>
    </message>
    <message>
      <source>The plan has no cable {0} that can break there</source>
      <extracomment>solver/network/faults.py; {0} is fault.wire</extracomment>
      <translation>Het plan heeft geen kabel {0} die daar kan breken</translation>
    </message>
    <message>
      <source>The plan has no impedance bond {0} that stands by itself</source>
      <extracomment>solver/network/faults.py; {0} is fault.bond</extracomment>
      <translation>Het plan heeft geen losse railspoel {0}</translation>
    </message>
    <message>
      <source>The plan has no relay {0} whose end sends a cab signal</source>
      <extracomment>solver/network/faults.py; {0} is fault.relay</extracomment>
      <translation>Het plan heeft geen relais {0} waarvan de zijde een ATB-signaal zendt</translation>
    </message>
    <message>
      <source>Move {0} clear of the blades of {1}</source>
      <extracomment>solver/fixes/blade_joint.py; {0} is describe(joint); {1} is describe(node)</extracomment>
      <translation>Verplaats {0} tot buiten de tongen van {1}</translation>
    </message>
    <message>
      <source>between</source>
      <extracomment>solver/fixes/boundaries.py</extracomment>
      <translation>tussen</translation>
    </message>
    <message>
      <source>to</source>
      <extracomment>solver/fixes/boundaries.py</extracomment>
      <translation>aan</translation>
    </message>
    <message>
      <source>Add a boundary {0} {1}</source>
      <extracomment>solver/fixes/boundaries.py; {0} is 'between' if len(names) &gt; 1 else 'to'; {1} is circuits</extracomment>
      <translation>Voeg een scheiding toe {0:w} {1}</translation>
    </message>
    <message>
      <source>Double {0}</source>
      <extracomment>solver/fixes/broken_rail.py; {0} is listed(map(describe, idle))</extracomment>
      <translation>Voer {0} dubbel uit</translation>
    </message>
    <message>
      <source>out to the end of {0}</source>
      <extracomment>solver/fixes/broken_rail.py; {0} is circuit.name</extracomment>
      <translation>naar het einde van {0}</translation>
    </message>
    <message>
      <source>Add a relay at the end of {0}'s spur</source>
      <extracomment>solver/fixes/broken_rail.py; {0} is circuit.name</extracomment>
      <translation>Voeg een relais toe aan het einde van de uitloper van {0}</translation>
    </message>
    <message>
      <source>Add a relay at each end of {0}'s spur</source>
      <extracomment>solver/fixes/broken_rail.py; {0} is circuit.name</extracomment>
      <translation>Voeg een relais toe aan elk einde van de uitloper van {0}</translation>
    </message>
    <message>
      <source>Remove {0}</source>
      <extracomment>solver/fixes/broken_rail.py; {0} is describe(w)</extracomment>
      <translation>Verwijder {0}</translation>
    </message>
    <message>
      <source>Give this cable of {0} cores of {1} mm²</source>
      <extracomment>solver/fixes/cable_loop.py; {0} is circuit.name; {1} is mm2</extracomment>
      <translation>Geef deze kabel van {0} aders van {1} mm²</translation>
    </message>
    <message>
      <source>Add a relay to {0}</source>
      <extracomment>solver/fixes/circuit_type.py; {0} is circuit.name</extracomment>
      <translation>Voeg een relais toe aan {0}</translation>
    </message>
    <message>
      <source>Make {0} {1}</source>
      <extracomment>solver/fixes/circuit_type.py; {0} is circuit.name; {1} is usual</extracomment>
      <translation>Geef {0} het type {1}</translation>
    </message>
    <message>
      <source>Cross-bond to the next track</source>
      <extracomment>solver/fixes/cross_bond.py</extracomment>
      <translation>Maak een dwarsverbinding naar het nevenspoor</translation>
    </message>
    <message>
      <source>Give the section a circuit</source>
      <extracomment>solver/fixes/dead_section.py</extracomment>
      <translation>Geef het spoorgedeelte een sectie</translation>
    </message>
    <message>
      <source>Give the section a circuit, and bond it</source>
      <extracomment>solver/fixes/dead_section.py</extracomment>
      <translation>Geef het spoorgedeelte een sectie, met isolatie en verbindingen</translation>
    </message>
    <message>
      <source>Give {0} free numbers</source>
      <extracomment>solver/fixes/equipment.py; {0} is describe(end)</extracomment>
      <translation>Geef {0} vrije nummers</translation>
    </message>
    <message>
      <source>Remove the mark of no circuit</source>
      <extracomment>solver/fixes/equipment.py</extracomment>
      <translation>Verwijder de markering “geen sectie”</translation>
    </message>
    <message>
      <source>Name a circuit here</source>
      <extracomment>solver/fixes/equipment.py</extracomment>
      <translation>Benoem hier een sectie</translation>
    </message>
    <message>
      <source>Add a feed and a relay to {0}</source>
      <extracomment>solver/fixes/equipment.py; {0} is name</extracomment>
      <translation>Voeg een voeding en een relais toe aan {0}</translation>
    </message>
    <message>
      <source>Add a feed to {0}</source>
      <extracomment>solver/fixes/equipment.py; {0} is name</extracomment>
      <translation>Voeg een voeding toe aan {0}</translation>
    </message>
    <message>
      <source>Move {0} off the joint</source>
      <extracomment>solver/fixes/equipment.py; {0} is describe(record)</extracomment>
      <translation>Haal {0} van de ES-las af</translation>
    </message>
    <message>
      <source>Rename {0} to {1}</source>
      <extracomment>solver/fixes/equipment.py; {0} is listed(map(describe, records)); {1} is names</extracomment>
      <translation>Hernoem {0} tot {1}</translation>
    </message>
    <message>
      <source>Move {0} {1} m clear of {2}</source>
      <extracomment>solver/fixes/fouling.py; {0} is describe(joint); {1} is lacking_m; {2} is describe(node)</extracomment>
      <translation>Verplaats {0} {1} m, vrij van {2}</translation>
    </message>
    <message>
      <source>Cut and jumper the frog of {0}</source>
      <extracomment>solver/fixes/frogs.py; {0} is describe(node)</extracomment>
      <translation>Isoleer het puntstuk van {0} en verbind het door</translation>
    </message>
    <message>
      <source>Cut the frog of {0}</source>
      <extracomment>solver/fixes/frogs.py; {0} is describe(node)</extracomment>
      <translation>Isoleer het puntstuk van {0}</translation>
    </message>
    <message>
      <source>to the other side of the joint</source>
      <extracomment>solver/fixes/leads.py</extracomment>
      <translation>naar de andere kant van de ES-las</translation>
    </message>
    <message>
      <source>Bring the leads and bonds of {0} to it</source>
      <extracomment>solver/fixes/left_behind.py; {0} is describe(joint)</extracomment>
      <translation>Breng de aansluitingen en verbindingen van {0} ernaartoe</translation>
    </message>
    <message>
      <source>Move {0} {1} m out</source>
      <extracomment>solver/fixes/length.py; {0} is describe(joint); {1} is metres</extracomment>
      <translation>Verplaats {0} {1} m naar buiten</translation>
    </message>
    <message>
      <source>Split {0} into {1} circuits</source>
      <extracomment>solver/fixes/length.py; {0} is circuit.name; {1} is count</extracomment>
      <translation>Splits {0} in {1} secties</translation>
    </message>
    <message>
      <source>Add a transposition in {0}, and put the feeds right</source>
      <extracomment>solver/fixes/polarity.py; {0} is circuit.name</extracomment>
      <translation>Voeg een beenwisseling toe in {0}, en zet de voedingen goed</translation>
    </message>
    <message>
      <source>Complete the bonding of {0}</source>
      <extracomment>solver/fixes/rebonding.py; {0} is names</extracomment>
      <translation>Maak de isolatie en verbindingen van {0} af</translation>
    </message>
    <message>
      <source>Bond {0} afresh</source>
      <extracomment>solver/fixes/rebonding.py; {0} is names</extracomment>
      <translation>Ontwerp de isolatie en verbindingen van {0} opnieuw</translation>
    </message>
    <message>
      <source>Let the feed and the relay of {0} change ends</source>
      <extracomment>solver/fixes/relay_end.py; {0} is circuit.name</extracomment>
      <translation>Laat de voeding en het relais van {0} van zijde wisselen</translation>
    </message>
    <message>
      <source>beside its joint</source>
      <extracomment>solver/fixes/return_path.py</extracomment>
      <translation>tot naast de ES-las</translation>
    </message>
    <message>
      <source>Link the centre taps</source>
      <extracomment>solver/fixes/return_path.py</extracomment>
      <translation>Verbind de middenaftakkingen</translation>
    </message>
    <message>
      <source>Add a return bond</source>
      <extracomment>solver/fixes/return_path.py</extracomment>
      <translation>Voeg een retourverbinding toe</translation>
    </message>
    <message>
      <source>Add an impedance bond and its link</source>
      <extracomment>solver/fixes/return_path.py</extracomment>
      <translation>Voeg een railspoel met verbinding toe</translation>
    </message>
    <message>
      <source>Add two impedance bonds and their link</source>
      <extracomment>solver/fixes/return_path.py</extracomment>
      <translation>Voeg twee railspoelen met verbinding toe</translation>
    </message>
    <message>
      <source>Move {0} between its leads</source>
      <extracomment>solver/fixes/rewiring.py; {0} is describe(joint)</extracomment>
      <translation>Verplaats {0} tot tussen de aansluitingen</translation>
    </message>
    <message>
      <source>Add a joint between the jumpers</source>
      <extracomment>solver/fixes/rewiring.py</extracomment>
      <translation>Voeg een ES-las toe tussen de doorverbindingen</translation>
    </message>
    <message>
      <source>Move {0} to the other rail</source>
      <extracomment>solver/fixes/rewiring.py; {0} is describe(joint)</extracomment>
      <translation>Verplaats {0} naar het andere been</translation>
    </message>
    <message>
      <source>Insulate both rails at {0}</source>
      <extracomment>solver/fixes/rewiring.py; {0} is describe(joint)</extracomment>
      <translation>Isoleer beide benen bij {0}</translation>
    </message>
    <message>
      <source>Move an end of {0} to the other rail</source>
      <extracomment>solver/fixes/rewiring.py; {0} is describe(wire)</extracomment>
      <translation>Verplaats een einde van {0} naar het andere been</translation>
    </message>
    <message>
      <source>Move an end of {0} across {1}</source>
      <extracomment>solver/fixes/rewiring.py; {0} is describe(wire); {1} is describe(joint)</extracomment>
      <translation>Verplaats een einde van {0} over {1} heen</translation>
    </message>
    <message>
      <source>return bond</source>
      <extracomment>A kind of object</extracomment>
      <translation>retourverbinding</translation>
    </message>
    <message>
      <source>Add a {0} at {1}</source>
      <extracomment>solver/fixes/rewiring.py; {0} is noun; {1} is where</extracomment>
      <translation>Voeg een {0:w} toe bij {1}</translation>
    </message>
    <message>
      <source>Move {0} {1}</source>
      <extracomment>solver/fixes/rewiring.py; {0} is describe(record); {1} is where</extracomment>
      <translation>Verplaats {0} {1}</translation>
    </message>
    <message>
      <source>Working out a fix</source>
      <extracomment>solver/fixes/search.py</extracomment>
      <translation>Oplossing zoeken</translation>
    </message>
    <message>
      <source>Bond {0} in series</source>
      <extracomment>solver/fixes/series_bonding.py; {0} is circuit.name</extracomment>
      <translation>Schakel {0} in serie</translation>
    </message>
    <message>
      <source>Move {0} {1} m towards {2}</source>
      <extracomment>solver/fixes/signal_joint.py; {0} is describe(joint); {1} is back_m; {2} is describe(signal)</extracomment>
      <translation>Verplaats {0} {1} m naar {2} toe</translation>
    </message>
    <message>
      <source>Split {0} at {1}</source>
      <extracomment>solver/fixes/signal_joint.py; {0} is circuit.name; {1} is describe(signal)</extracomment>
      <translation>Splits {0} bij {1}</translation>
    </message>
    <message>
      <source>Move {0} abreast of {1}</source>
      <extracomment>solver/fixes/stagger.py; {0} is describe(joint); {1} is describe(partner)</extracomment>
      <translation>Verplaats {0} tot tegenover {1}</translation>
    </message>
    <message>
      <source>open error</source>
      <extracomment>solver/rating/judgement.py</extracomment>
      <translation>open fout</translation>
    </message>
    <message>
      <source>failing circuit</source>
      <extracomment>solver/rating/judgement.py</extracomment>
      <translation>afgekeurde sectie</translation>
    </message>
    <message>
      <source>unrated circuit</source>
      <extracomment>solver/rating/judgement.py</extracomment>
      <translation>onbeoordeelde sectie</translation>
    </message>
    <message>
      <source>open warning</source>
      <extracomment>solver/rating/judgement.py</extracomment>
      <translation>open waarschuwing</translation>
    </message>
    <message>
      <source>marginal circuit</source>
      <extracomment>solver/rating/judgement.py</extracomment>
      <translation>krappe sectie</translation>
    </message>
    <message>
      <source>waived finding</source>
      <extracomment>solver/rating/judgement.py</extracomment>
      <translation>ontheven bevinding</translation>
    </message>
    <message>
      <source>unjudged test</source>
      <extracomment>solver/rating/judgement.py</extracomment>
      <translation>niet te beoordelen toets</translation>
    </message>
    <message>
      <source>review</source>
      <extracomment>solver/rating/judgement.py</extracomment>
      <translation>nazien</translation>
    </message>
    <message>
      <source>The plan has no track circuits</source>
      <extracomment>solver/rating/judgement.py</extracomment>
      <translation>Het plan heeft geen secties</translation>
    </message>
    <message>
      <source>does not apply</source>
      <extracomment>solver/rating/judgement.py</extracomment>
      <translation>niet van toepassing</translation>
    </message>
    <message>
      <source>Broken-rail coverage is of {0}.</source>
      <extracomment>solver/rating/judgement.py; {0} is _by_circuit(rails)</extracomment>
      <translation>De dekking van spoorstaafbreuk betreft {0}.</translation>
    </message>
    <message>
      <source>Supply tolerance: {0}.</source>
      <extracomment>solver/rating/judgement.py; {0} is _by_circuit(supply)</extracomment>
      <translation>Voedingstolerantie: {0}.</translation>
    </message>
    <message>
      <source>{0} in {1}</source>
      <extracomment>solver/rating/judgement.py; {0} is text; {1} is listed(each, 12)</extracomment>
      <translation>{0} in {1}</translation>
    </message>
    <message>
      <source>The plan cannot be solved: {0} wires and impedance bonds lie together at {1}, and the limit is {2}</source>
      <extracomment>solver/network/subnetworks.py; {0} is len(ids); {1} is describe(self.derived.plan.objects[ids[-1]]); {2} is MOST_WIRES</extracomment>
      <translation>Het plan is niet door te rekenen: {0} verbindingen en railspoelen komen samen bij {1}, en de grens is {2}</translation>
    </message>
    <message>
      <source>on the curve of {0}</source>
      <extracomment>solver/network/fault_positions.py; {0} is name</extracomment>
      <translation>in de boog van {0}</translation>
    </message>
    <message>
      <source>at {0} m on {1}</source>
      <extracomment>solver/network/fault_positions.py; {0} is span.from_m + share * span.length_m; {1} is name</extracomment>
      <translation>bij {0} m op {1}</translation>
    </message>
    <message>
      <source>the {0} rail {1}</source>
      <extracomment>solver/network/fault_positions.py; {0} is edge.rail; {1} is name_span(derived, edge.span, share)</extracomment>
      <translation>het {0:w}been {1}</translation>
    </message>
    <message>
      <source>the {0} {1}</source>
      <extracomment>solver/network/fault_positions.py; {0} is describe(record).rpartition(' ')[0]; {1} is name_place(derived, end)</extracomment>
      <translation>{0:w} {1}</translation>
    </message>
    <message>
      <source>The network has no solution with these faults</source>
      <extracomment>solver/analysis/probe.py</extracomment>
      <translation>Het netwerk heeft met deze storingen geen oplossing</translation>
    </message>
    <message>
      <source>detected</source>
      <extracomment>solver/analysis/probe.py</extracomment>
      <translation>gedetecteerd</translation>
    </message>
    <message>
      <source>missed</source>
      <extracomment>solver/analysis/probe.py</extracomment>
      <translation>gemist</translation>
    </message>
    <message>
      <source>forbidden</source>
      <extracomment>solver/analysis/probe.py</extracomment>
      <translation>verboden</translation>
    </message>
    <message>
      <source>Rated</source>
      <extracomment>solver/rating/rate.py</extracomment>
      <translation>Beoordeeld</translation>
    </message>
    <message>
      <source>Rating {0}</source>
      <extracomment>solver/rating/rate.py; {0} is response.circuit.name</extracomment>
      <translation>{0} beoordelen</translation>
    </message>
    <message>
      <source>It cannot be rated: {0}.</source>
      <extracomment>solver/rating/rate.py; {0} is cause</extracomment>
      <translation>De sectie kan niet worden beoordeeld: {0}.</translation>
    </message>
    <message>
      <source>its network has no finite solution</source>
      <extracomment>solver/rating/rate.py</extracomment>
      <translation>het netwerk heeft geen eindige oplossing</translation>
    </message>
    <message>
      <source>the signal rail</source>
      <extracomment>solver/rating/rate.py</extracomment>
      <translation>het geïsoleerde been</translation>
    </message>
    <message>
      <source>both rails</source>
      <extracomment>solver/rating/rate.py</extracomment>
      <translation>beide benen</translation>
    </message>
    <message>
      <source>{0} fails. {1}</source>
      <extracomment>solver/rating/rate.py; {0} is title; {1} is text</extracomment>
      <translation>{0:w} voldoet niet. {1}</translation>
    </message>
    <message>
      <source>{0} to {1} {2}</source>
      <extracomment>solver/rating/rate.py; {0} is setting.minimum; {1} is setting.maximum; {2} is setting.unit</extracomment>
      <translation>{0} tot {1} {2}</translation>
    </message>
    <message>
      <source>{0} is set to {1}, outside the type's range of {2}.</source>
      <extracomment>solver/rating/rate.py; {0} is setting.title; {1} is value; {2} is limits</extracomment>
      <translation>{0} is ingesteld op {1}, buiten het bereik van het type: {2}.</translation>
    </message>
    <message>
      <source>{0} = {1} replaces the catalogue's {2}.</source>
      <extracomment>solver/rating/rate.py; {0} is name; {1} is value; {2} is kind.values[name].value</extracomment>
      <translation>{0} = {1} vervangt de cataloguswaarde {2}.</translation>
    </message>
    <message>
      <source>{0} has no setting {1}, so it is ignored.</source>
      <extracomment>solver/rating/rate.py; {0} is kind.name; {1} is name</extracomment>
      <translation>{0} heeft geen instelling {1}, dus die wordt genegeerd.</translation>
    </message>
    <message>
      <source>it has no boundary, and runs off the plan, so its length is unknown</source>
      <extracomment>solver/network/solvability.py</extracomment>
      <translation>de sectie heeft geen grens en loopt van het plan af, dus de lengte is onbekend</translation>
    </message>
    <message>
      <source>it runs off the plan at the open end of {0}, so its length is unknown</source>
      <extracomment>solver/network/solvability.py; {0} is track</extracomment>
      <translation>de sectie loopt bij het open einde van {0} van het plan af, dus de lengte is onbekend</translation>
    </message>
    <message>
      <source>it is longer than {0} km</source>
      <extracomment>solver/network/solvability.py; {0} is LONGEST_M / 1000</extracomment>
      <translation>ze is langer dan {0} km</translation>
    </message>
    <message>
      <source>it has more than {0} pieces of track or {1} relays</source>
      <extracomment>solver/network/solvability.py; {0} is MOST_SPANS; {1} is MOST_RELAYS</extracomment>
      <translation>ze heeft meer dan {0} stukken spoor of {1} relais</translation>
    </message>
    <message>
      <source>it has more than {0} joints</source>
      <extracomment>solver/network/solvability.py; {0} is MOST_JOINTS</extracomment>
      <translation>ze heeft meer dan {0} ES-lassen</translation>
    </message>
    <message>
      <source>its rail profile, {0}, is not in the catalogue</source>
      <extracomment>solver/network/solvability.py; {0} is track.rail_profile</extracomment>
      <translation>het spoorstaafprofiel, {0}, staat niet in de catalogus</translation>
    </message>
    <message>
      <source>rail {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>spoorstaaf {0}</translation>
    </message>
    <message>
      <source>Clear</source>
      <extracomment>solver/studies/__init__.py</extracomment>
      <translation>Vrij spoor</translation>
    </message>
    <message>
      <source>Shunt</source>
      <extracomment>solver/studies/__init__.py</extracomment>
      <translation>Shunt</translation>
    </message>
    <message>
      <source>Rusty rail</source>
      <extracomment>solver/studies/__init__.py</extracomment>
      <translation>Roestig spoor</translation>
    </message>
    <message>
      <source>Broken rail</source>
      <extracomment>solver/studies/__init__.py</extracomment>
      <translation>Spoorstaafbreuk</translation>
    </message>
    <message>
      <source>Feed load</source>
      <extracomment>solver/studies/__init__.py</extracomment>
      <translation>Voedingsbelasting</translation>
    </message>
    <message>
      <source>NS commissioning</source>
      <extracomment>solver/studies/__init__.py</extracomment>
      <translation>NS-indienststelling</translation>
    </message>
    <message>
      <source>Failed joint</source>
      <extracomment>solver/studies/__init__.py</extracomment>
      <translation>Defecte ES-las</translation>
    </message>
    <message>
      <source>Type and traction</source>
      <extracomment>solver/studies/__init__.py</extracomment>
      <translation>Type en tractie</translation>
    </message>
    <message>
      <source>Traction return</source>
      <extracomment>solver/studies/__init__.py</extracomment>
      <translation>Tractieretour</translation>
    </message>
    <message>
      <source>Interference</source>
      <extracomment>solver/studies/__init__.py</extracomment>
      <translation>Stoorstromen</translation>
    </message>
    <message>
      <source>A break is bypassed on {0} m of rail that must show it, such as {1}.</source>
      <extracomment>solver/studies/broken_rail.py; {0} is sum((edges[index].length_m for index in bypassed)); {1} is name_edge(derived, min(bypassed), 0.5)</extracomment>
      <translation>Een breuk wordt omzeild op {0} m spoorstaaf die hem moet melden, zoals {1}.</translation>
    </message>
    <message>
      <source>hidden</source>
      <extracomment>solver/studies/broken_rail.py</extracomment>
      <translation>verborgen</translation>
    </message>
    <message>
      <source>bypassed</source>
      <extracomment>solver/studies/broken_rail.py</extracomment>
      <translation>omzeild</translation>
    </message>
    <message>
      <source>It has no rail in which a break must show.</source>
      <extracomment>solver/studies/broken_rail.py</extracomment>
      <translation>De sectie heeft geen spoorstaaf waarin een breuk gemeld moet worden.</translation>
    </message>
    <message>
      <source>A break in {0} is hidden, and leaves up to {1} m of track dead.</source>
      <extracomment>solver/studies/broken_rail.py; {0} is where; {1} is length</extracomment>
      <translation>Een breuk in {0} blijft verborgen, en maakt tot {1} m spoor dood.</translation>
    </message>
    <message>
      <source>any conditions</source>
      <extracomment>solver/studies/broken_rail.py</extracomment>
      <translation>alle omstandigheden</translation>
    </message>
    <message>
      <source>{0} at high supply</source>
      <extracomment>solver/studies/broken_rail.py; {0} is response.conditions[state]</extracomment>
      <translation>{0} en hoge voeding</translation>
    </message>
    <message>
      <source>current passes round it, and holds {0} of the drop-away level in {1}</source>
      <extracomment>solver/studies/broken_rail.py; {0} is load; {1} is conditions</extracomment>
      <translation>de stroom loopt eromheen, en houdt {0} van het afvalniveau in stand bij {1}</translation>
    </message>
    <message>
      <source>A break in {0} drops no relay: {1}.</source>
      <extracomment>solver/studies/broken_rail.py; {0} is where; {1} is detail</extracomment>
      <translation>Een breuk in {0} doet geen relais afvallen: {1}.</translation>
    </message>
    <message>
      <source>A break in {0} only just drops a relay: {1}.</source>
      <extracomment>solver/studies/broken_rail.py; {0} is where; {1} is detail</extracomment>
      <translation>Een breuk in {0} doet een relais maar net afvallen: {1}.</translation>
    </message>
    <message>
      <source>the test shunt {0}</source>
      <extracomment>solver/studies/broken_rail.py; {0} is name_span(derived, spots.items[at], spots.shares[at])</extracomment>
      <translation>de testshunt {0}</translation>
    </message>
    <message>
      <source>{0} of the drop-away level in {1}</source>
      <extracomment>solver/studies/broken_rail.py; {0} is load; {1} is conditions</extracomment>
      <translation>{0} van het afvalniveau bij {1}</translation>
    </message>
    <message>
      <source>A break in {0} is hidden: the way round it is so long that {1} leaves {2}.</source>
      <extracomment>solver/studies/broken_rail.py; {0} is where; {1} is train; {2} is detail</extracomment>
      <translation>Een breuk in {0} blijft verborgen: de omweg is zo lang dat {1} nog {2} overlaat.</translation>
    </message>
    <message>
      <source>With a break in {0}, {1} only just drops a relay: it leaves {2}.</source>
      <extracomment>solver/studies/broken_rail.py; {0} is where; {1} is train; {2} is detail</extracomment>
      <translation>Bij een breuk in {0} doet {1} een relais maar net afvallen: er blijft {2} over.</translation>
    </message>
    <message>
      <source>{0}, with {1}</source>
      <extracomment>solver/studies/broken_rail.py; {0} is where; {1} is train</extracomment>
      <translation>{0}, met {1}</translation>
    </message>
    <message>
      <source>This type carries no cab signal.</source>
      <extracomment>solver/studies/cab_signal.py</extracomment>
      <translation>Dit type voert geen ATB-signaal.</translation>
    </message>
    <message>
      <source>The cab signal is not judged on the steel of turnouts and crossings.</source>
      <extracomment>solver/studies/cab_signal.py</extracomment>
      <translation>Het ATB-signaal wordt niet beoordeeld op het staal van wissels en kruisingen.</translation>
    </message>
    <message>
      <source>The cab signal is not judged: no plain track leads to a coded end.</source>
      <extracomment>solver/studies/cab_signal.py</extracomment>
      <translation>Het ATB-signaal is niet beoordeeld: geen gewoon spoor leidt naar een gecodeerde zijde.</translation>
    </message>
    <message>
      <source>A train running towards {0}</source>
      <extracomment>solver/studies/cab_signal.py; {0} is name_end(response.network.derived, approach.end)</extracomment>
      <translation>Een trein die rijdt naar {0}</translation>
    </message>
    <message>
      <source>{0} A in {1}, in {2} at low supply, and needs {3} A</source>
      <extracomment>solver/studies/cab_signal.py; {0} is amperes; {1} is where; {2} is ballast; {3} is least_a</extracomment>
      <translation>{0} A in {1}, bij {2} en lage voeding, terwijl {3} A nodig is</translation>
    </message>
    <message>
      <source>{0} loses its cab signal: it gets {1}.</source>
      <extracomment>solver/studies/cab_signal.py; {0} is train; {1} is detail</extracomment>
      <translation>{0} verliest het ATB-signaal: hij krijgt {1}.</translation>
    </message>
    <message>
      <source>{0} only just keeps its cab signal: it gets {1}.</source>
      <extracomment>solver/studies/cab_signal.py; {0} is train; {1} is detail</extracomment>
      <translation>{0} houdt het ATB-signaal maar net: hij krijgt {1}.</translation>
    </message>
    <message>
      <source>keyed on, {0}, low supply</source>
      <extracomment>solver/studies/cab_signal.py; {0} is ballast</extracomment>
      <translation>code aan, {0}, lage voeding</translation>
    </message>
    <message>
      <source>{0} still gets {1} A in {2} while the code is off, in {3} at high supply: other feeds must leave under {4} A.</source>
      <extracomment>solver/studies/cab_signal.py; {0} is train; {1} is amperes; {2} is where; {3} is ballast; {4} is most_a</extracomment>
      <translation>{0} krijgt nog {1} A in {2} terwijl de code uit is, bij {3} en hoge voeding: andere voedingen moeten minder dan {4} A overlaten.</translation>
    </message>
    <message>
      <source>keyed off, {0}, high supply</source>
      <extracomment>solver/studies/cab_signal.py; {0} is ballast</extracomment>
      <translation>code uit, {0}, hoge voeding</translation>
    </message>
    <message>
      <source>With the coding contact of {0} stuck, a train {1} leaves {2} of the drop-away level in {3}: the coding supply must be phased to drive the relay down.</source>
      <extracomment>solver/studies/cab_signal.py; {0} is name; {1} is where; {2} is load; {3} is ballast</extracomment>
      <translation>Als het codeercontact van {0} blijft hangen, laat een trein {1} nog {2} van het afvalniveau over bij {3}: de fase van de codeervoeding moet het relais afdrijven.</translation>
    </message>
    <message>
      <source>stuck contact, {0}, high supply</source>
      <extracomment>solver/studies/cab_signal.py; {0} is ballast</extracomment>
      <translation>hangend contact, {0}, hoge voeding</translation>
    </message>
    <message>
      <source>{0} at low supply</source>
      <extracomment>solver/studies/clear.py; {0} is condition</extracomment>
      <translation>{0} en lage voeding</translation>
    </message>
    <message>
      <source>it gets {0} of its pick-up level in {1}</source>
      <extracomment>solver/studies/clear.py; {0} is margin; {1} is conditions</extracomment>
      <translation>het krijgt {0} van zijn opkomniveau bij {1}</translation>
    </message>
    <message>
      <source>and such a capacitive setting is forbidden</source>
      <extracomment>solver/studies/clear.py</extracomment>
      <translation>en zo'n capacitieve instelling is verboden</translation>
    </message>
    <message>
      <source>so the phase is wrong</source>
      <extracomment>solver/studies/clear.py</extracomment>
      <translation>dus de fase is verkeerd</translation>
    </message>
    <message>
      <source>its torque is negative in {0}, {1}</source>
      <extracomment>solver/studies/clear.py; {0} is condition; {1} is cause</extracomment>
      <translation>het koppel is negatief bij {0}, {1}</translation>
    </message>
    <message>
      <source>On clear track {0} does not pick up: {1}.</source>
      <extracomment>solver/studies/clear.py; {0} is relay; {1} is detail</extracomment>
      <translation>Bij vrij spoor komt {0} niet op: {1}.</translation>
    </message>
    <message>
      <source>On clear track {0} only just picks up: {1}.</source>
      <extracomment>solver/studies/clear.py; {0} is relay; {1} is detail</extracomment>
      <translation>Bij vrij spoor komt {0} maar net op: {1}.</translation>
    </message>
    <message>
      <source>safety</source>
      <extracomment>solver/studies/clear.py</extracomment>
      <translation>veiligheid</translation>
    </message>
    <message>
      <source>availability</source>
      <extracomment>solver/studies/clear.py</extracomment>
      <translation>beschikbaarheid</translation>
    </message>
    <message>
      <source>The type gives no working limit.</source>
      <extracomment>solver/studies/clear.py</extracomment>
      <translation>Het type geeft geen werkgrens.</translation>
    </message>
    <message>
      <source>In {0} {1} gets {2} of its working limit.</source>
      <extracomment>solver/studies/clear.py; {0} is conditions; {1} is relay; {2} is load</extracomment>
      <translation>Bij {0} krijgt {1} een niveau van {2} van zijn werkgrens.</translation>
    </message>
    <message>
      <source>For this relay that is no failure.</source>
      <extracomment>solver/studies/clear.py</extracomment>
      <translation>Voor dit relais is dat geen fout.</translation>
    </message>
    <message>
      <source>dry ballast at nominal supply, as set</source>
      <extracomment>solver/studies/commissioning.py</extracomment>
      <translation>droge ballast en nominale voeding, zoals ingesteld</translation>
    </message>
    <message>
      <source>It does not apply to this type.</source>
      <extracomment>solver/studies/commissioning.py</extracomment>
      <translation>Dit geldt niet voor dit type.</translation>
    </message>
    <message>
      <source>No shunt is detected.</source>
      <extracomment>solver/studies/commissioning.py</extracomment>
      <translation>Er wordt geen shunt gedetecteerd.</translation>
    </message>
    <message>
      <source>The relay does not drop at {0} Ω {1}.</source>
      <extracomment>solver/studies/commissioning.py; {0} is low_ohm; {1} is where</extracomment>
      <translation>Het relais valt niet af bij {0} Ω {1}.</translation>
    </message>
    <message>
      <source>The relay only just drops at {0} Ω {1}.</source>
      <extracomment>solver/studies/commissioning.py; {0} is low_ohm; {1} is where</extracomment>
      <translation>Het relais valt maar net af bij {0} Ω {1}.</translation>
    </message>
    <message>
      <source>{0} Ω in {1}</source>
      <extracomment>solver/studies/commissioning.py; {0} is low_ohm; {1} is _CONDITIONS</extracomment>
      <translation>{0} Ω bij {1}</translation>
    </message>
    <message>
      <source>The relay does not stay up at {0} Ω {1}: it drops more readily than NS asks.</source>
      <extracomment>solver/studies/commissioning.py; {0} is high_ohm; {1} is where</extracomment>
      <translation>Het relais blijft niet op bij {0} Ω {1}: het valt eerder af dan NS vraagt.</translation>
    </message>
    <message>
      <source>The relay only just stays up at {0} Ω {1}.</source>
      <extracomment>solver/studies/commissioning.py; {0} is high_ohm; {1} is where</extracomment>
      <translation>Het relais blijft maar net op bij {0} Ω {1}.</translation>
    </message>
    <message>
      <source>Failing the joints of {0}</source>
      <extracomment>solver/studies/failed_joint.py; {0} is circuit.name</extracomment>
      <translation>Defecte ES-lassen van {0} beproeven</translation>
    </message>
    <message>
      <source>Its joint with {0} was not judged, because that circuit cannot be rated.</source>
      <extracomment>solver/studies/failed_joint.py; {0} is other.name</extracomment>
      <translation>De ES-las met {0} is niet beoordeeld, omdat die sectie niet kan worden beoordeeld.</translation>
    </message>
    <message>
      <source>it leaves {0} of the drop-away level in {1}</source>
      <extracomment>solver/studies/failed_joint.py; {0} is load; {1} is conditions</extracomment>
      <translation>er blijft {0} van het afvalniveau over bij {1}</translation>
    </message>
    <message>
      <source>With {0} bridged, {1} drops no relay: {2}.</source>
      <extracomment>solver/studies/failed_joint.py; {0} is joint; {1} is train; {2} is detail</extracomment>
      <translation>Met {0} overbrugd doet {1} geen relais afvallen: {2}.</translation>
    </message>
    <message>
      <source>With {0} bridged, {1} only just drops a relay: {2}.</source>
      <extracomment>solver/studies/failed_joint.py; {0} is joint; {1} is train; {2} is detail</extracomment>
      <translation>Met {0} overbrugd doet {1} een relais maar net afvallen: {2}.</translation>
    </message>
    <message>
      <source>the weakest keeps {0} of its drop-away level in {1}</source>
      <extracomment>solver/studies/failed_joint.py; {0} is load; {1} is conditions</extracomment>
      <translation>het zwakste houdt {0} van zijn afvalniveau bij {1}</translation>
    </message>
    <message>
      <source>With {0} bridged, the relays of {1} all stay up, so the failure is not seen: {2}.</source>
      <extracomment>solver/studies/failed_joint.py; {0} is joint; {1} is names; {2} is detail</extracomment>
      <translation>Met {0} overbrugd blijven de relais van {1} alle op, zodat het defect niet wordt gezien: {2}.</translation>
    </message>
    <message>
      <source>With {0} bridged, a relay of {1} only just drops: {2}.</source>
      <extracomment>solver/studies/failed_joint.py; {0} is joint; {1} is names; {2} is detail</extracomment>
      <translation>Met {0} overbrugd valt een relais van {1} maar net af: {2}.</translation>
    </message>
    <message>
      <source>both joints</source>
      <extracomment>solver/studies/failed_joint.py</extracomment>
      <translation>beide ES-lassen</translation>
    </message>
    <message>
      <source>the {0} rail's joint</source>
      <extracomment>solver/studies/failed_joint.py; {0} is first.rail</extracomment>
      <translation>de ES-las in het {0:w}been</translation>
    </message>
    <message>
      <source>a train at {0}</source>
      <extracomment>solver/studies/feed_load.py; {0} is name_end(derived, circuit.feeds[0])</extracomment>
      <translation>een trein ter hoogte van {0}</translation>
    </message>
    <message>
      <source>the {0} takes {1} {2}</source>
      <extracomment>solver/studies/feed_load.py; {0} is part.kind; {1} is value; {2} is unit</extracomment>
      <translation>de {0:w} trekt {1} {2}</translation>
    </message>
    <message>
      <source>With {0}, {1} at high supply, and is rated for {2} {3}.</source>
      <extracomment>solver/studies/feed_load.py; {0} is where; {1} is taken; {2} is rating; {3} is unit</extracomment>
      <translation>Met {0} geldt bij hoge voeding: {1}, en is berekend op {2} {3}.</translation>
    </message>
    <message>
      <source>the {0}, with {1}</source>
      <extracomment>solver/studies/feed_load.py; {0} is part.kind; {1} is where</extracomment>
      <translation>de {0:w}, met {1}</translation>
    </message>
    <message>
      <source>high supply</source>
      <extracomment>solver/studies/feed_load.py</extracomment>
      <translation>hoge voeding</translation>
    </message>
    <message>
      <source>With {0}, {1}; no rating is known to judge that by.</source>
      <extracomment>solver/studies/feed_load.py; {0} is where; {1} is ' and '.join(unknown)</extracomment>
      <translation>Met {0} geldt: {1}; er is geen toegestane waarde bekend om dat aan te toetsen.</translation>
    </message>
    <message>
      <source>The type lists no transformer, resistor or fuse at its feed.</source>
      <extracomment>solver/studies/feed_load.py</extracomment>
      <translation>Het type noemt geen transformator, weerstand of zekering bij de voeding.</translation>
    </message>
    <message>
      <source>Run</source>
      <extracomment>solver/studies/outcome.py</extracomment>
      <translation>Run</translation>
    </message>
    <message>
      <source>The type gives no voltage for rusty rail.</source>
      <extracomment>solver/studies/rusty_rail.py</extracomment>
      <translation>Het type geeft geen spanning voor roestig spoor.</translation>
    </message>
    <message>
      <source>Rusty rail can leave {0} V under a train, and {1} drops only at {2} V on the rails: it must drop at {3} V or more.</source>
      <extracomment>solver/studies/rusty_rail.py; {0} is residual_v; {1} is name; {2} is drop_v; {3} is least_v</extracomment>
      <translation>Roestig spoor kan {0} V onder een trein overlaten, en {1} valt pas af bij {2} V op het spoor: het moet afvallen bij {3} V of meer.</translation>
    </message>
    <message>
      <source>{0} V under a train</source>
      <extracomment>solver/studies/rusty_rail.py; {0} is residual_v</extracomment>
      <translation>{0} V onder een trein</translation>
    </message>
    <message>
      <source>The {0} Ω test shunt {1}</source>
      <extracomment>solver/studies/shunt.py; {0} is test_ohm; {1} is where</extracomment>
      <translation>De testshunt van {0} Ω {1}</translation>
    </message>
    <message>
      <source>in {0}: the drop shunt is {1} Ω</source>
      <extracomment>solver/studies/shunt.py; {0} is conditions; {1} is drop_ohm</extracomment>
      <translation>bij {0}: de afvalshunt is {1} Ω</translation>
    </message>
    <message>
      <source>{0} drops no relay {1}.</source>
      <extracomment>solver/studies/shunt.py; {0} is shunt; {1} is detail</extracomment>
      <translation>{0} doet geen relais afvallen {1}.</translation>
    </message>
    <message>
      <source>{0} only just drops a relay {1}.</source>
      <extracomment>solver/studies/shunt.py; {0} is shunt; {1} is detail</extracomment>
      <translation>{0} doet een relais maar net afvallen {1}.</translation>
    </message>
    <message>
      <source>No shunt is detected on {0} m of dead track, starting {1}.</source>
      <extracomment>solver/studies/shunt.py; {0} is length_m; {1} is where</extracomment>
      <translation>Er wordt geen shunt gedetecteerd op {0} m dood spoor, beginnend {1}.</translation>
    </message>
    <message>
      <source>Only the plan's own rule set allows more than {0} m of dead track.</source>
      <extracomment>solver/studies/shunt.py; {0} is usual_m</extracomment>
      <translation>Alleen de eigen regelset van het plan staat meer dan {0} m dood spoor toe.</translation>
    </message>
    <message>
      <source>A dead stretch of {0} m is within the limit, and is not tested.</source>
      <extracomment>solver/studies/shunt.py; {0} is length_m</extracomment>
      <translation>Een dood stuk van {0} m ligt binnen de grenswaarde, en wordt niet beproefd.</translation>
    </message>
    <message>
      <source>track without traction</source>
      <extracomment>solver/studies/suitability.py</extracomment>
      <translation>spoor zonder tractie</translation>
    </message>
    <message>
      <source>{0} traction</source>
      <extracomment>solver/studies/suitability.py; {0} is traction.upper()</extracomment>
      <translation>{0}-tractie</translation>
    </message>
    <message>
      <source>{0} works on direct current, so DC traction can hold its relay up under a train.</source>
      <extracomment>solver/studies/suitability.py; {0} is kind.name</extracomment>
      <translation>{0} werkt op gelijkstroom, dus DC-tractie kan het relais onder een trein op houden.</translation>
    </message>
    <message>
      <source>{0} cannot work with {1}: impedance bonds would short its direct current.</source>
      <extracomment>solver/studies/suitability.py; {0} is kind.name; {1} is under</extracomment>
      <translation>{0} kan niet werken met {1}: railspoelen zouden de gelijkstroom kortsluiten.</translation>
    </message>
    <message>
      <source>{0} is not made for {1}, and nothing is known of it there.</source>
      <extracomment>solver/studies/suitability.py; {0} is kind.name; {1} is under</extracomment>
      <translation>{0} is niet gemaakt voor {1}, en er is daar niets over bekend.</translation>
    </message>
    <message>
      <source>{0} is not for signalling.</source>
      <extracomment>solver/studies/suitability.py; {0} is kind.name</extracomment>
      <translation>{0} is niet bedoeld voor beveiliging.</translation>
    </message>
    <message>
      <source>Interference in {0}</source>
      <extracomment>solver/studies/interference.py; {0} is circuit.name</extracomment>
      <translation>Stoorstromen in {0}</translation>
    </message>
    <message>
      <source>or</source>
      <extracomment>solver/studies/interference.py</extracomment>
      <translation>of</translation>
    </message>
    <message>
      <source>its relay does not answer to {0}</source>
      <extracomment>solver/studies/interference.py; {0} is titles</extracomment>
      <translation>het relais reageert niet op {0}</translation>
    </message>
    <message>
      <source>one rail</source>
      <extracomment>solver/studies/interference.py</extracomment>
      <translation>één been</translation>
    </message>
    <message>
      <source>return rail</source>
      <extracomment>solver/studies/interference.py</extracomment>
      <translation>retourbeen</translation>
    </message>
    <message>
      <source>signal rail</source>
      <extracomment>solver/studies/interference.py</extracomment>
      <translation>geïsoleerd been</translation>
    </message>
    <message>
      <source>a break in {0}</source>
      <extracomment>solver/studies/interference.py; {0} is name_edge(derived, *place)</extracomment>
      <translation>een breuk in {0}</translation>
    </message>
    <message>
      <source>a train {0}</source>
      <extracomment>solver/studies/interference.py; {0} is name_span(derived, *exposure.trains[train])</extracomment>
      <translation>een trein {0}</translation>
    </message>
    <message>
      <source>the track clear and sound</source>
      <extracomment>solver/studies/interference.py</extracomment>
      <translation>het spoor vrij en heel</translation>
    </message>
    <message>
      <source>{0} S/km to earth from one rail only</source>
      <extracomment>solver/studies/interference.py; {0} is state.earth_s_km</extracomment>
      <translation>{0} S/km naar aarde vanaf slechts één been</translation>
    </message>
    <message>
      <source>{0} S/km to earth</source>
      <extracomment>solver/studies/interference.py; {0} is state.earth_s_km</extracomment>
      <translation>{0} S/km naar aarde</translation>
    </message>
    <message>
      <source>{0} times</source>
      <extracomment>solver/studies/interference.py; {0} is load</extracomment>
      <translation>{0} maal</translation>
    </message>
    <message>
      <source>over</source>
      <extracomment>solver/studies/interference.py</extracomment>
      <translation>boven</translation>
    </message>
    <message>
      <source>Safety: with {0}, {1} holds the relay at {2} its drop-away.</source>
      <extracomment>solver/studies/interference.py; {0} is result.where; {1} is source.title; {2} is figure</extracomment>
      <translation>Veiligheid: met {0} houdt {1} het relais op {2:w} zijn afvalniveau.</translation>
    </message>
    <message>
      <source>This double fault needs a break that the circuit has already shown as occupied. SJ knowingly accepted it when it made polarised relays at both ends its standard.</source>
      <extracomment>solver/studies/interference.py</extracomment>
      <translation>Voor deze dubbele fout is een breuk nodig die de sectie al als bezet heeft gemeld. SJ heeft dit bewust aanvaard toen het gepolariseerde relais aan beide einden tot standaard maakte.</translation>
    </message>
    <message>
      <source>drops</source>
      <extracomment>solver/studies/interference.py</extracomment>
      <translation>afvallen</translation>
    </message>
    <message>
      <source>nearly drops</source>
      <extracomment>solver/studies/interference.py</extracomment>
      <translation>bijna afvallen</translation>
    </message>
    <message>
      <source>Availability: with {0}, {1} {2} the relay.</source>
      <extracomment>solver/studies/interference.py; {0} is result.where; {1} is source.title; {2} is verb</extracomment>
      <translation>Beschikbaarheid: met {0} doet {1} het relais {2:w}.</translation>
    </message>
    <message>
      <source>It needs a broken rail.</source>
      <extracomment>solver/studies/interference.py</extracomment>
      <translation>Daarvoor is een spoorstaafbreuk nodig.</translation>
    </message>
    <message>
      <source>That is rare, and on the safe side.</source>
      <extracomment>solver/studies/interference.py</extracomment>
      <translation>Dat is zeldzaam, en aan de veilige kant.</translation>
    </message>
    <message>
      <source>It is not electrified.</source>
      <extracomment>solver/studies/traction_return.py</extracomment>
      <translation>De sectie is niet geëlektrificeerd.</translation>
    </message>
    <message>
      <source>Traction current has no way back from it.</source>
      <extracomment>solver/studies/traction_return.py</extracomment>
      <translation>De tractiestroom heeft vanaf hier geen weg terug.</translation>
    </message>
    <message>
      <source>Traction current in {0}</source>
      <extracomment>solver/studies/traction_return.py; {0} is loading.circuit.name</extracomment>
      <translation>Tractiestroom in {0}</translation>
    </message>
    <message>
      <source>(assumed)</source>
      <extracomment>solver/studies/traction_return.py</extracomment>
      <translation>(aangenomen)</translation>
    </message>
    <message>
      <source>a train drawing {0} A{1}</source>
      <extracomment>solver/studies/traction_return.py; {0} is network.train_a; {1} is assumed</extracomment>
      <translation>een trein die {0} A opneemt{1}</translation>
    </message>
    <message>
      <source>the current of {0} entering the return rail</source>
      <extracomment>solver/studies/traction_return.py; {0} is train</extracomment>
      <translation>de stroom van {0} die het retourbeen ingaat</translation>
    </message>
    <message>
      <source>With {0} {1}, {2} {3} A</source>
      <extracomment>solver/studies/traction_return.py; {0} is case; {1} is at; {2} is what; {3} is amperes[worst]</extracomment>
      <translation>Met {0} {1} geldt: {2} {3} A</translation>
    </message>
    <message>
      <source>{0}, over the {1} A {2}.</source>
      <extracomment>solver/studies/traction_return.py; {0} is text; {1} is limit; {2} is harm</extracomment>
      <translation>{0}, boven de {1} A {2}.</translation>
    </message>
    <message>
      <source>{0}, close to the {1} A {2}.</source>
      <extracomment>solver/studies/traction_return.py; {0} is text; {1} is limit; {2} is harm</extracomment>
      <translation>{0}, dicht bij de {1} A {2}.</translation>
    </message>
    <message>
      <source>{0} {1} A, with the train {2}</source>
      <extracomment>solver/studies/traction_return.py; {0} is what; {1} is amperes[worst]; {2} is at</extracomment>
      <translation>{0} {1} A, met de trein {2}</translation>
    </message>
    <message>
      <source>{0}, dry ballast</source>
      <extracomment>solver/studies/traction_return.py; {0} is train</extracomment>
      <translation>{0}, droge ballast</translation>
    </message>
    <message>
      <source>one half of {0} carries</source>
      <extracomment>solver/studies/traction_return.py; {0} is name</extracomment>
      <translation>één helft van {0} voert</translation>
    </message>
    <message>
      <source>that it is rated for</source>
      <extracomment>solver/studies/traction_return.py</extracomment>
      <translation>die is toegestaan</translation>
    </message>
    <message>
      <source>that it bears without saturating</source>
      <extracomment>solver/studies/traction_return.py</extracomment>
      <translation>die ze zonder verzadiging verdraagt</translation>
    </message>
    <message>
      <source>the halves of {0} differ by</source>
      <extracomment>solver/studies/traction_return.py; {0} is name</extracomment>
      <translation>de helften van {0} verschillen</translation>
    </message>
    <message>
      <source>the fuse of {0} carries</source>
      <extracomment>solver/studies/traction_return.py; {0} is name</extracomment>
      <translation>de zekering van {0} voert</translation>
    </message>
    <message>
      <source>that drops it on clear track: it needs a balance impedance, or a shorter circuit</source>
      <extracomment>solver/studies/traction_return.py</extracomment>
      <translation>die het bij vrij spoor doet afvallen: er is een balansimpedantie nodig, of een kortere sectie</translation>
    </message>
    <message>
      <source>the direct current in {0} is</source>
      <extracomment>solver/studies/traction_return.py; {0} is name</extracomment>
      <translation>de gelijkstroom in {0} is</translation>
    </message>
    <message>
      <source>that saturates it</source>
      <extracomment>solver/studies/traction_return.py</extracomment>
      <translation>die verzadiging geeft</translation>
    </message>
    <message>
      <source>It has no impedance bond or fuse for traction current to load.</source>
      <extracomment>solver/studies/traction_return.py</extracomment>
      <translation>De sectie heeft geen railspoel of zekering die de tractiestroom kan belasten.</translation>
    </message>
    <message>
      <source>impedance bond</source>
      <extracomment>A kind of object</extracomment>
      <translation>railspoel</translation>
    </message>
    <message>
      <source>No train draws current on {0}: it is not electrified</source>
      <extracomment>solver/traction/sharing.py; {0} is describe(track)</extracomment>
      <translation>Op {0} neemt geen trein stroom op: het is niet geëlektrificeerd</translation>
    </message>
    <message>
      <source>Traction current has no way back from {0} m on {1}</source>
      <extracomment>solver/traction/sharing.py; {0} is at_m; {1} is describe(track)</extracomment>
      <translation>De tractiestroom heeft geen weg terug vanaf {0} m op {1}</translation>
    </message>
    <message>
      <source>Shunt, trains about</source>
      <extracomment>solver/trains/study.py</extracomment>
      <translation>Shunt, treinen elders</translation>
    </message>
    <message>
      <source>Clear, trains about</source>
      <extracomment>solver/trains/study.py</extracomment>
      <translation>Vrij spoor, treinen elders</translation>
    </message>
    <message>
      <source>Trains round {0}</source>
      <extracomment>solver/trains/study.py; {0} is circuit.name</extracomment>
      <translation>Treinen rond {0}</translation>
    </message>
    <message>
      <source>no other train</source>
      <extracomment>solver/trains/wording.py</extracomment>
      <translation>geen andere trein</translation>
    </message>
    <message>
      <source>it leaves {0} of the drop-away level in {1}{2}</source>
      <extracomment>solver/trains/wording.py; {0} is case.level; {1} is conditions; {2} is _unsolved(worst)</extracomment>
      <translation>er blijft {0} van het afvalniveau over bij {1}{2}</translation>
    </message>
    <message>
      <source>With {0}, a shunt of {1} Ω {2} drops no relay: {3}.</source>
      <extracomment>solver/trains/wording.py; {0} is others; {1} is ohm; {2} is site; {3} is detail</extracomment>
      <translation>Met {0} doet een shunt van {1} Ω {2} geen relais afvallen: {3}.</translation>
    </message>
    <message>
      <source>With {0}, a shunt of {1} Ω {2} only just drops a relay: {3}.</source>
      <extracomment>solver/trains/wording.py; {0} is others; {1} is ohm; {2} is site; {3} is detail</extracomment>
      <translation>Met {0} doet een shunt van {1} Ω {2} een relais maar net afvallen: {3}.</translation>
    </message>
    <message>
      <source>a shunt of {0} Ω {1}, with {2}</source>
      <extracomment>solver/trains/wording.py; {0} is ohm; {1} is site; {2} is others</extracomment>
      <translation>een shunt van {0} Ω {1}, met {2}</translation>
    </message>
    <message>
      <source>a shunt of {0} Ω {1}</source>
      <extracomment>solver/trains/wording.py; {0} is ohm; {1} is site</extracomment>
      <translation>een shunt van {0} Ω {1}</translation>
    </message>
    <message>
      <source>it gets {0} of its pick-up level in {1}{2}</source>
      <extracomment>solver/trains/wording.py; {0} is case.level; {1} is conditions; {2} is _unsolved(worst)</extracomment>
      <translation>het krijgt {0} van zijn opkomniveau bij {1}{2}</translation>
    </message>
    <message>
      <source>With {0}, {1} does not pick up: {2}.</source>
      <extracomment>solver/trains/wording.py; {0} is about; {1} is relay; {2} is detail</extracomment>
      <translation>Met {0}, {1} komt niet op: {2}.</translation>
    </message>
    <message>
      <source>With {0}, {1} only just picks up: {2}.</source>
      <extracomment>solver/trains/wording.py; {0} is about; {1} is relay; {2} is detail</extracomment>
      <translation>Met {0}, {1} komt maar net op: {2}.</translation>
    </message>
    <message>
      <source>With induction between the tracks, {0} drops no relay: {1}.</source>
      <extracomment>solver/trains/wording.py; {0} is where; {1} is detail</extracomment>
      <translation>Met inductie tussen de sporen doet {0} geen relais afvallen: {1}.</translation>
    </message>
    <message>
      <source>With induction between the tracks, {0} only just drops a relay: {1}.</source>
      <extracomment>solver/trains/wording.py; {0} is where; {1} is detail</extracomment>
      <translation>Met inductie tussen de sporen doet {0} een relais maar net afvallen: {1}.</translation>
    </message>
    <message>
      <source>, and other cases may be {0} worse</source>
      <extracomment>solver/trains/wording.py; {0} is worst.beyond</extracomment>
      <translation>, en andere gevallen kunnen {0} slechter zijn</translation>
    </message>
    <message>
      <source>a train in {0} {1}</source>
      <extracomment>solver/trains/wording.py; {0} is circuit.name; {1} is where</extracomment>
      <translation>een trein in {0} {1}</translation>
    </message>
    <message>
      <source>one more train</source>
      <extracomment>solver/trains/wording.py</extracomment>
      <translation>nog een trein</translation>
    </message>
    <message>
      <source>{0} more trains</source>
      <extracomment>solver/trains/wording.py; {0} is more</extracomment>
      <translation>nog {0} treinen</translation>
    </message>
    <message>
      <source>{0} bridged</source>
      <extracomment>solver/trains/wording.py; {0} is name_joints(derived, fault.gaps)</extracomment>
      <translation>{0} overbrugd</translation>
    </message>
    <message>
      <source>the {0} lead of the impedance bond {1} broken</source>
      <extracomment>solver/trains/wording.py; {0} is part.rail; {1} is place</extracomment>
      <translation>een breuk in de {0:w}aansluiting van de railspoel {1}</translation>
    </message>
    <message>
      <source>range</source>
      <extracomment>solver/adjuster/search.py</extracomment>
      <translation>bereik</translation>
    </message>
    <message>
      <source>The catalogue has no circuit type {0}</source>
      <extracomment>export/wiring/diagram.py; {0} is circuit.record.type</extracomment>
      <translation>De catalogus heeft geen sectietype {0}</translation>
    </message>
    <message>
      <source>unknown frequency</source>
      <extracomment>export/wiring/diagram.py</extracomment>
      <translation>onbekende frequentie</translation>
    </message>
    <message>
      <source>DC reversed at {0}</source>
      <extracomment>export/wiring/diagram.py; {0} is supply</extracomment>
      <translation>DC, omgepoold met {0}</translation>
    </message>
    <message>
      <source>Feed: {0} V, {1}</source>
      <extracomment>export/wiring/diagram.py; {0} is values['feed_v']; {1} is supply</extracomment>
      <translation>Voeding: {0} V, {1}</translation>
    </message>
    <message>
      <source>Track, {0} m in all</source>
      <extracomment>export/wiring/diagram.py; {0} is circuit.section.length_m</extracomment>
      <translation>Spoor, {0} m in totaal</translation>
    </message>
    <message>
      <source>From the same track</source>
      <extracomment>export/wiring/diagram.py</extracomment>
      <translation>Van hetzelfde spoor</translation>
    </message>
    <message>
      <source>Cab signal: {0} V, {1}</source>
      <extracomment>export/wiring/diagram.py; {0} is values.get('code_v', 0); {1} is supply</extracomment>
      <translation>ATB-signaal: {0} V, {1}</translation>
    </message>
    <message>
      <source>To the track, at this relay</source>
      <extracomment>export/wiring/diagram.py</extracomment>
      <translation>Naar het spoor, bij dit relais</translation>
    </message>
    <message>
      <source>Parts for {0}</source>
      <extracomment>export/wiring/diagram.py; {0} is describe(end)</extracomment>
      <translation>Onderdelen voor {0}</translation>
    </message>
    <message>
      <source>Cable, {0} m of {1} mm²</source>
      <extracomment>export/wiring/diagram.py; {0} is self._end.cable_m; {1} is self._end.cable_mm2</extracomment>
      <translation>Kabel, {0} m van {1} mm²</translation>
    </message>
    <message>
      <source>{0}, made up to {1}</source>
      <extracomment>export/wiring/diagram.py; {0} is cable; {1} is text</extracomment>
      <translation>{0}, aangevuld tot {1}</translation>
    </message>
    <message>
      <source>Transformer 1:{0}</source>
      <extracomment>export/wiring/diagram.py; {0} is ratio</extracomment>
      <translation>Transformator 1:{0}</translation>
    </message>
    <message>
      <source>Transformer {0}:1</source>
      <extracomment>export/wiring/diagram.py; {0} is ratio</extracomment>
      <translation>Transformator {0}:1</translation>
    </message>
    <message>
      <source>battery</source>
      <extracomment>export/wiring/diagram.py</extracomment>
      <translation>batterij</translation>
    </message>
    <message>
      <source>source</source>
      <extracomment>export/wiring/diagram.py</extracomment>
      <translation>bron</translation>
    </message>
    <message>
      <source>dc</source>
      <extracomment>export/wiring/diagram.py</extracomment>
      <translation>DC</translation>
    </message>
    <message>
      <source>ac</source>
      <extracomment>export/wiring/diagram.py</extracomment>
      <translation>AC</translation>
    </message>
    <message>
      <source>Impedance bond</source>
      <extracomment>export/wiring/diagram.py</extracomment>
      <translation>Railspoel</translation>
    </message>
    <message>
      <source>ohm</source>
      <extracomment>export/wiring/diagram.py</extracomment>
      <translation>ohm</translation>
    </message>
    <message>
      <source>node</source>
      <extracomment>A kind of object</extracomment>
      <translation>knoop</translation>
    </message>
    <message>
      <source>node {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>knoop {0}</translation>
    </message>
    <message>
      <source>track</source>
      <extracomment>A kind of object</extracomment>
      <translation>spoor</translation>
    </message>
    <message>
      <source>track {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>spoor {0}</translation>
    </message>
    <message>
      <source>joint {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>ES-las {0}</translation>
    </message>
    <message>
      <source>circuit</source>
      <extracomment>A kind of object</extracomment>
      <translation>sectie</translation>
    </message>
    <message>
      <source>circuit {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>sectie {0}</translation>
    </message>
    <message>
      <source>no circuit {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>geen sectie {0}</translation>
    </message>
    <message>
      <source>feed {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>voeding {0}</translation>
    </message>
    <message>
      <source>relay {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>relais {0}</translation>
    </message>
    <message>
      <source>impedance bond {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>railspoel {0}</translation>
    </message>
    <message>
      <source>signal</source>
      <extracomment>A kind of object</extracomment>
      <translation>sein</translation>
    </message>
    <message>
      <source>signal {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>sein {0}</translation>
    </message>
    <message>
      <source>level crossing</source>
      <extracomment>A kind of object</extracomment>
      <translation>overweg</translation>
    </message>
    <message>
      <source>level crossing {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>overweg {0}</translation>
    </message>
    <message>
      <source>rail</source>
      <extracomment>A kind of object</extracomment>
      <translation>spoorstaaf</translation>
    </message>
    <message>
      <source>tap</source>
      <extracomment>A kind of object</extracomment>
      <translation>aftakking</translation>
    </message>
    <message>
      <source>tap {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>aftakking {0}</translation>
    </message>
    <message>
      <source>jumper</source>
      <extracomment>A kind of object</extracomment>
      <translation>doorverbinding</translation>
    </message>
    <message>
      <source>jumper {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>doorverbinding {0}</translation>
    </message>
    <message>
      <source>return bond {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>retourverbinding {0}</translation>
    </message>
    <message>
      <source>cross bond</source>
      <extracomment>A kind of object</extracomment>
      <translation>dwarsverbinding</translation>
    </message>
    <message>
      <source>cross bond {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>dwarsverbinding {0}</translation>
    </message>
    <message>
      <source>booster</source>
      <extracomment>A kind of object</extracomment>
      <translation>zuigtrafo</translation>
    </message>
    <message>
      <source>booster {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>zuigtrafo {0}</translation>
    </message>
    <message>
      <source>return conductor</source>
      <extracomment>A kind of object</extracomment>
      <translation>retourleiding</translation>
    </message>
    <message>
      <source>return conductor {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>retourleiding {0}</translation>
    </message>
    <message>
      <source>neighbours</source>
      <extracomment>A kind of object</extracomment>
      <translation>nevensporen</translation>
    </message>
    <message>
      <source>neighbours {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>nevensporen {0}</translation>
    </message>
    <message>
      <source>substation</source>
      <extracomment>A kind of object</extracomment>
      <translation>onderstation</translation>
    </message>
    <message>
      <source>substation {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>onderstation {0}</translation>
    </message>
    <message>
      <source>cabinet</source>
      <extracomment>A kind of object</extracomment>
      <translation>relaiskast</translation>
    </message>
    <message>
      <source>cabinet {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>relaiskast {0}</translation>
    </message>
    <message>
      <source>note</source>
      <extracomment>A kind of object</extracomment>
      <translation>notitie</translation>
    </message>
    <message>
      <source>note {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>notitie {0}</translation>
    </message>
    <message>
      <source>waiver</source>
      <extracomment>A kind of object</extracomment>
      <translation>ontheffing</translation>
    </message>
    <message>
      <source>waiver {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>ontheffing {0}</translation>
    </message>
    <message>
      <source>open end</source>
      <extracomment>A kind of object</extracomment>
      <translation>open einde</translation>
    </message>
    <message>
      <source>open end {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>open einde {0}</translation>
    </message>
    <message>
      <source>buffer stop</source>
      <extracomment>A kind of object</extracomment>
      <translation>stootjuk</translation>
    </message>
    <message>
      <source>buffer stop {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>stootjuk {0}</translation>
    </message>
    <message>
      <source>link {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>koppelpunt {0}</translation>
    </message>
    <message>
      <source>turnout</source>
      <extracomment>A kind of object</extracomment>
      <translation>wissel</translation>
    </message>
    <message>
      <source>turnout {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>wissel {0}</translation>
    </message>
    <message>
      <source>diamond</source>
      <extracomment>A kind of object</extracomment>
      <translation>kruising</translation>
    </message>
    <message>
      <source>diamond {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>kruising {0}</translation>
    </message>
    <message>
      <source>single slip</source>
      <extracomment>A kind of object</extracomment>
      <translation>half Engels wissel</translation>
    </message>
    <message>
      <source>single slip {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>half Engels wissel {0}</translation>
    </message>
    <message>
      <source>double slip</source>
      <extracomment>A kind of object</extracomment>
      <translation>Engels wissel</translation>
    </message>
    <message>
      <source>double slip {0}</source>
      <extracomment>A kind of object</extracomment>
      <translation>Engels wissel {0}</translation>
    </message>
    <message>
      <source>Dutch direct current</source>
      <extracomment>A circuit type</extracomment>
      <translation>Nederlands, gelijkstroom</translation>
    </message>
    <message>
      <source>Feed resistor</source>
      <extracomment>A value of a type</extracomment>
      <translation>Voedingsweerstand</translation>
    </message>
    <message>
      <source>Track relay</source>
      <extracomment>A part</extracomment>
      <translation>Spoorrelais</translation>
    </message>
    <message>
      <source>Relay resistor</source>
      <extracomment>A value of a type</extracomment>
      <translation>Relaisweerstand</translation>
    </message>
    <message>
      <source>Working limit</source>
      <extracomment>A value of a type</extracomment>
      <translation>Werkgrens</translation>
    </message>
    <message>
      <source>Test shunt resistance</source>
      <extracomment>A value of a type</extracomment>
      <translation>Weerstand van de testshunt</translation>
    </message>
    <message>
      <source>Feed voltage</source>
      <extracomment>A value of a type</extracomment>
      <translation>Voedingsspanning</translation>
    </message>
    <message>
      <source>Relay and its resistor</source>
      <extracomment>A value of a type</extracomment>
      <translation>Relais en zijn weerstand</translation>
    </message>
    <message>
      <source>Dutch tuned double rail, 50 Hz</source>
      <extracomment>A circuit type</extracomment>
      <translation>Nederlands, afgestemd dubbelbenig, 50 Hz</translation>
    </message>
    <message>
      <source>Feed transformer</source>
      <extracomment>A part</extracomment>
      <translation>Voedingstransformator</translation>
    </message>
    <message>
      <source>Feed capacitor</source>
      <extracomment>A value of a type</extracomment>
      <translation>Voedingscondensator</translation>
    </message>
    <message>
      <source>B2 vane relay, coils in series</source>
      <extracomment>A part</extracomment>
      <translation>B2-vaanrelais, spoelen in serie</translation>
    </message>
    <message>
      <source>Slow-to-pick repeater</source>
      <extracomment>A part</extracomment>
      <translation>Traag opkomende herhaler</translation>
    </message>
    <message>
      <source>Relay capacitor</source>
      <extracomment>A value of a type</extracomment>
      <translation>Relaiscondensator</translation>
    </message>
    <message>
      <source>Feed winding resistance</source>
      <extracomment>A value of a type</extracomment>
      <translation>Weerstand van de voedingswikkeling</translation>
    </message>
    <message>
      <source>Feed winding inductance</source>
      <extracomment>A value of a type</extracomment>
      <translation>Zelfinductie van de voedingswikkeling</translation>
    </message>
    <message>
      <source>Relay winding resistance</source>
      <extracomment>A value of a type</extracomment>
      <translation>Weerstand van de relaiswikkeling</translation>
    </message>
    <message>
      <source>Bond ratio</source>
      <extracomment>A value of a type</extracomment>
      <translation>Wikkelverhouding van de railspoel</translation>
    </message>
    <message>
      <source>Bond resistance</source>
      <extracomment>A value of a type</extracomment>
      <translation>Weerstand van de railspoel</translation>
    </message>
    <message>
      <source>Bond inductance</source>
      <extracomment>A value of a type</extracomment>
      <translation>Zelfinductie van de railspoel</translation>
    </message>
    <message>
      <source>Leads inductance</source>
      <extracomment>A value of a type</extracomment>
      <translation>Zelfinductie van de aansluitkabels</translation>
    </message>
    <message>
      <source>Coil resistance</source>
      <extracomment>A value of a type</extracomment>
      <translation>Spoelweerstand</translation>
    </message>
    <message>
      <source>Coil inductance</source>
      <extracomment>A value of a type</extracomment>
      <translation>Zelfinductie van de spoel</translation>
    </message>
    <message>
      <source>Rated local voltage</source>
      <extracomment>A value of a type</extracomment>
      <translation>Nominale lokale spanning</translation>
    </message>
    <message>
      <source>Capacitor tolerance</source>
      <extracomment>A value of a type</extracomment>
      <translation>Condensatortolerantie</translation>
    </message>
    <message>
      <source>Frequency tolerance</source>
      <extracomment>A value of a type</extracomment>
      <translation>Frequentietolerantie</translation>
    </message>
    <message>
      <source>Commissioning shunt resistance</source>
      <extracomment>A value of a type</extracomment>
      <translation>Shuntweerstand bij indienststelling</translation>
    </message>
    <message>
      <source>Local voltage</source>
      <extracomment>A value of a type</extracomment>
      <translation>Lokale spanning</translation>
    </message>
    <message>
      <source>Dutch tuned double rail, 75 Hz</source>
      <extracomment>A circuit type</extracomment>
      <translation>Nederlands, afgestemd dubbelbenig, 75 Hz</translation>
    </message>
    <message>
      <source>Dutch double rail, ATB from both ends</source>
      <extracomment>A circuit type</extracomment>
      <translation>Nederlands, dubbelbenig, ATB van beide zijden</translation>
    </message>
    <message>
      <source>ATB code relay</source>
      <extracomment>A part</extracomment>
      <translation>ATB-codeerrelais</translation>
    </message>
    <message>
      <source>Coding transformer</source>
      <extracomment>A part</extracomment>
      <translation>Codeertransformator</translation>
    </message>
    <message>
      <source>Coding capacitor</source>
      <extracomment>A value of a type</extracomment>
      <translation>Codeercondensator</translation>
    </message>
    <message>
      <source>Atb on current</source>
      <extracomment>A value of a type</extracomment>
      <translation>ATB-stroom, code aan</translation>
    </message>
    <message>
      <source>Atb off current</source>
      <extracomment>A value of a type</extracomment>
      <translation>ATB-stroom, code uit</translation>
    </message>
    <message>
      <source>Axle resistance</source>
      <extracomment>A value of a type</extracomment>
      <translation>Asweerstand</translation>
    </message>
    <message>
      <source>Coding voltage</source>
      <extracomment>A value of a type</extracomment>
      <translation>Codeerspanning</translation>
    </message>
    <message>
      <source>Coding phase</source>
      <extracomment>A value of a type</extracomment>
      <translation>Codeerfase</translation>
    </message>
    <message>
      <source>Dutch double rail, ATB from the feed end</source>
      <extracomment>A circuit type</extracomment>
      <translation>Nederlands, dubbelbenig, ATB van de voedingszijde</translation>
    </message>
    <message>
      <source>Dutch double rail, ATB from the relay end</source>
      <extracomment>A circuit type</extracomment>
      <translation>Nederlands, dubbelbenig, ATB van de relaiszijde</translation>
    </message>
    <message>
      <source>Dutch single rail, 50 Hz</source>
      <extracomment>A circuit type</extracomment>
      <translation>Nederlands, enkelbenig, 50 Hz</translation>
    </message>
    <message>
      <source>Lightning arresters and surge protector</source>
      <extracomment>A part</extracomment>
      <translation>Bliksemafleiders en overspanningsbeveiliging</translation>
    </message>
    <message>
      <source>Fuse, 6.25 A slow</source>
      <extracomment>A part</extracomment>
      <translation>Zekering, 6.25 A traag</translation>
    </message>
    <message>
      <source>B2 vane relay, coils in parallel</source>
      <extracomment>A part</extracomment>
      <translation>B2-vaanrelais, spoelen parallel</translation>
    </message>
    <message>
      <source>Balance impedance</source>
      <extracomment>A part</extracomment>
      <translation>Balansimpedantie</translation>
    </message>
    <message>
      <source>Test shunt</source>
      <extracomment>A value of a type</extracomment>
      <translation>Testshunt</translation>
    </message>
    <message>
      <source>Dutch single rail, 75 Hz</source>
      <extracomment>A circuit type</extracomment>
      <translation>Nederlands, enkelbenig, 75 Hz</translation>
    </message>
    <message>
      <source>Dutch single rail, ATB from both ends</source>
      <extracomment>A circuit type</extracomment>
      <translation>Nederlands, enkelbenig, ATB van beide zijden</translation>
    </message>
    <message>
      <source>Coding resistor</source>
      <extracomment>A value of a type</extracomment>
      <translation>Codeerweerstand</translation>
    </message>
    <message>
      <source>Atb off traction current</source>
      <extracomment>A value of a type</extracomment>
      <translation>ATB-stroom, code uit, bij tractie</translation>
    </message>
    <message>
      <source>Dutch single rail, ATB from the feed end</source>
      <extracomment>A circuit type</extracomment>
      <translation>Nederlands, enkelbenig, ATB van de voedingszijde</translation>
    </message>
    <message>
      <source>Dutch single rail, ATB from the relay end</source>
      <extracomment>A circuit type</extracomment>
      <translation>Nederlands, enkelbenig, ATB van de relaiszijde</translation>
    </message>
    <message>
      <source>Norwegian type 1, single rail</source>
      <extracomment>A circuit type</extracomment>
      <translation>Noors type 1, enkelbenig</translation>
    </message>
    <message>
      <source>Fuse</source>
      <extracomment>A part</extracomment>
      <translation>Zekering</translation>
    </message>
    <message>
      <source>Two-phase relay, JRV 10209 or VT1</source>
      <extracomment>A part</extracomment>
      <translation>Tweefasenrelais, JRV 10209 of VT1</translation>
    </message>
    <message>
      <source>Resistor that makes up the cable loop</source>
      <extracomment>A part</extracomment>
      <translation>Aanvulweerstand van de kabellus</translation>
    </message>
    <message>
      <source>Return transformer</source>
      <extracomment>A part</extracomment>
      <translation>Transformator relaiszijde</translation>
    </message>
    <message>
      <source>Return resistor</source>
      <extracomment>A value of a type</extracomment>
      <translation>Weerstand relaiszijde</translation>
    </message>
    <message>
      <source>Loop resistance</source>
      <extracomment>A value of a type</extracomment>
      <translation>Lusweerstand</translation>
    </message>
    <message>
      <source>Relay ratio</source>
      <extracomment>A value of a type</extracomment>
      <translation>Wikkelverhouding aan de relaiszijde</translation>
    </message>
    <message>
      <source>Winding resistance</source>
      <extracomment>A value of a type</extracomment>
      <translation>Wikkelingsweerstand</translation>
    </message>
    <message>
      <source>Winding inductance</source>
      <extracomment>A value of a type</extracomment>
      <translation>Zelfinductie van de wikkeling</translation>
    </message>
    <message>
      <source>Norwegian type 2, single rail for heavy interference</source>
      <extracomment>A circuit type</extracomment>
      <translation>Noors type 2, enkelbenig voor zware stoorstromen</translation>
    </message>
    <message>
      <source>Norwegian type 3, double rail</source>
      <extracomment>A circuit type</extracomment>
      <translation>Noors type 3, dubbelbenig</translation>
    </message>
    <message>
      <source>Norwegian type 4, double rail, centre-fed</source>
      <extracomment>A circuit type</extracomment>
      <translation>Noors type 4, dubbelbenig, middenvoeding</translation>
    </message>
    <message>
      <source>Saltsjöbanan double rail, constant-current feed</source>
      <extracomment>A circuit type</extracomment>
      <translation>Saltsjöbanan, dubbelbenig, voeding met constante stroom</translation>
    </message>
    <message>
      <source>Two-phase relay</source>
      <extracomment>A part</extracomment>
      <translation>Tweefasenrelais</translation>
    </message>
    <message>
      <source>Saturation current</source>
      <extracomment>A value of a type</extracomment>
      <translation>Verzadigingsstroom</translation>
    </message>
    <message>
      <source>Feed ratio</source>
      <extracomment>A value of a type</extracomment>
      <translation>Wikkelverhouding aan de voedingszijde</translation>
    </message>
    <message>
      <source>Saltsjöbanan single rail, capacitor-fed</source>
      <extracomment>A circuit type</extracomment>
      <translation>Saltsjöbanan, enkelbenig, voeding via condensator</translation>
    </message>
    <message>
      <source>Swedish end-fed direct current, for level crossings</source>
      <extracomment>A circuit type</extracomment>
      <translation>Zweeds, gelijkstroom met eindvoeding, voor overwegen</translation>
    </message>
    <message>
      <source>Battery on charge</source>
      <extracomment>A part</extracomment>
      <translation>Batterij onder lading</translation>
    </message>
    <message>
      <source>Neutral relay</source>
      <extracomment>A part</extracomment>
      <translation>Neutraal relais</translation>
    </message>
    <message>
      <source>Series choke</source>
      <extracomment>A part</extracomment>
      <translation>Seriesmoorspoel</translation>
    </message>
    <message>
      <source>Parallel resistor</source>
      <extracomment>A part</extracomment>
      <translation>Parallelweerstand</translation>
    </message>
    <message>
      <source>Choke inductance</source>
      <extracomment>A value of a type</extracomment>
      <translation>Zelfinductie van de smoorspoel</translation>
    </message>
    <message>
      <source>Battery ah</source>
      <extracomment>A value of a type</extracomment>
      <translation>Batterijcapaciteit</translation>
    </message>
    <message>
      <source>Battery hours</source>
      <extracomment>A value of a type</extracomment>
      <translation>Batterijduur</translation>
    </message>
    <message>
      <source>Relay equipment</source>
      <extracomment>A value of a type</extracomment>
      <translation>Relaisapparatuur</translation>
    </message>
    <message>
      <source>Swedish double rail, 100 Hz, filter and rectifier</source>
      <extracomment>A circuit type</extracomment>
      <translation>Zweeds, dubbelbenig, 100 Hz, filter en gelijkrichter</translation>
    </message>
    <message>
      <source>DC relay</source>
      <extracomment>A part</extracomment>
      <translation>Gelijkstroomrelais</translation>
    </message>
    <message>
      <source>Rectifier</source>
      <extracomment>A part</extracomment>
      <translation>Gelijkrichter</translation>
    </message>
    <message>
      <source>Band-pass filter</source>
      <extracomment>A part</extracomment>
      <translation>Banddoorlaatfilter</translation>
    </message>
    <message>
      <source>Filter Q</source>
      <extracomment>A value of a type</extracomment>
      <translation>Q van het filter</translation>
    </message>
    <message>
      <source>Filter sections</source>
      <extracomment>A value of a type</extracomment>
      <translation>Filtertrappen</translation>
    </message>
    <message>
      <source>Swedish double rail, coded direct current</source>
      <extracomment>A circuit type</extracomment>
      <translation>Zweeds, dubbelbenig, gecodeerde gelijkstroom</translation>
    </message>
    <message>
      <source>Pole changer</source>
      <extracomment>A part</extracomment>
      <translation>Poolwisselaar</translation>
    </message>
    <message>
      <source>Code relay</source>
      <extracomment>A part</extracomment>
      <translation>Codeerrelais</translation>
    </message>
    <message>
      <source>Decoder, tuned to the code</source>
      <extracomment>A part</extracomment>
      <translation>Decoder, afgestemd op de code</translation>
    </message>
    <message>
      <source>Swedish double rail, end-fed direct current, not for signalling</source>
      <extracomment>A circuit type</extracomment>
      <translation>Zweeds, dubbelbenig, gelijkstroom met eindvoeding, niet voor beveiliging</translation>
    </message>
    <message>
      <source>Swedish double rail, centre-fed, polarised relays</source>
      <extracomment>A circuit type</extracomment>
      <translation>Zweeds, dubbelbenig, middenvoeding, gepolariseerde relais</translation>
    </message>
    <message>
      <source>Polarised relay</source>
      <extracomment>A part</extracomment>
      <translation>Gepolariseerd relais</translation>
    </message>
    <message>
      <source>Swedish double rail, 100 Hz, two-phase relay</source>
      <extracomment>A circuit type</extracomment>
      <translation>Zweeds, dubbelbenig, 100 Hz, tweefasenrelais</translation>
    </message>
    <message>
      <source>Swedish single rail, 100 Hz, filter and rectifier</source>
      <extracomment>A circuit type</extracomment>
      <translation>Zweeds, enkelbenig, 100 Hz, filter en gelijkrichter</translation>
    </message>
    <message>
      <source>Swedish single rail, coded direct current</source>
      <extracomment>A circuit type</extracomment>
      <translation>Zweeds, enkelbenig, gecodeerde gelijkstroom</translation>
    </message>
    <message>
      <source>Swedish single rail, centre-fed, polarised relays</source>
      <extracomment>A circuit type</extracomment>
      <translation>Zweeds, enkelbenig, middenvoeding, gepolariseerde relais</translation>
    </message>
    <message>
      <source>Swedish single rail, 100 Hz, two-phase relay</source>
      <extracomment>A circuit type</extracomment>
      <translation>Zweeds, enkelbenig, 100 Hz, tweefasenrelais</translation>
    </message>
    <message>
      <source>Wet ballast (Ω·km)</source>
      <extracomment>A limit</extracomment>
      <translation>Natte ballast (Ω·km)</translation>
    </message>
    <message>
      <source>Longest dead section or stagger (m)</source>
      <extracomment>A limit</extracomment>
      <translation>Langste dode sectie of lasverspringing (m)</translation>
    </message>
    <message>
      <source>Longest overlap of signal rails under traction (m)</source>
      <extracomment>A limit</extracomment>
      <translation>Langste overlap van geïsoleerde benen bij tractie (m)</translation>
    </message>
    <message>
      <source>Longest spur without a warning (m)</source>
      <extracomment>A limit</extracomment>
      <translation>Langste uitloper zonder waarschuwing (m)</translation>
    </message>
    <message>
      <source>Longest spur without an error (m)</source>
      <extracomment>A limit</extracomment>
      <translation>Langste uitloper zonder fout (m)</translation>
    </message>
    <message>
      <source>Farthest impedance bond from its joint (m)</source>
      <extracomment>A limit</extracomment>
      <translation>Grootste afstand van railspoel tot ES-las (m)</translation>
    </message>
    <message>
      <source>Shortest circuit (m)</source>
      <extracomment>A limit</extracomment>
      <translation>Kortste sectie (m)</translation>
    </message>
    <message>
      <source>Longest new circuit on single rail (m)</source>
      <extracomment>A limit</extracomment>
      <translation>Langste nieuwe enkelbenige sectie (m)</translation>
    </message>
    <message>
      <source>Longest new circuit on the line (m)</source>
      <extracomment>A limit</extracomment>
      <translation>Langste nieuwe sectie op de vrije baan (m)</translation>
    </message>
    <message>
      <source>Most point ends in a circuit</source>
      <extracomment>A limit</extracomment>
      <translation>Meeste tongbewegingen in een sectie</translation>
    </message>
    <message>
      <source>Most joints in a circuit</source>
      <extracomment>A limit</extracomment>
      <translation>Meeste ES-lassen in een sectie</translation>
    </message>
    <message>
      <source>Between running edges at the fouling point (m)</source>
      <extracomment>A limit</extracomment>
      <translation>Tussen de loopkanten bij het vrijbalkpunt (m)</translation>
    </message>
    <message>
      <source>Vehicle overhang (m)</source>
      <extracomment>A limit</extracomment>
      <translation>Overstek van het voertuig (m)</translation>
    </message>
    <message>
      <source>Joint before a main signal, at most (m)</source>
      <extracomment>A limit</extracomment>
      <translation>ES-las vóór een hoofdsein, ten hoogste (m)</translation>
    </message>
    <message>
      <source>Joint behind a main signal, at most (m)</source>
      <extracomment>A limit</extracomment>
      <translation>ES-las achter een hoofdsein, ten hoogste (m)</translation>
    </message>
    <message>
      <source>Between cross bonds on single rail (m)</source>
      <extracomment>A limit</extracomment>
      <translation>Tussen dwarsverbindingen, enkelbenig (m)</translation>
    </message>
    <message>
      <source>Least distance from a traction harmonic (Hz)</source>
      <extracomment>A limit</extracomment>
      <translation>Kleinste afstand tot een tractieharmonische (Hz)</translation>
    </message>
    <message>
      <source>the geomagnetic field</source>
      <extracomment>A source of interference</extracomment>
      <translation>het aardmagnetisch veld</translation>
    </message>
    <message>
      <source>traction current and its harmonics</source>
      <extracomment>A source of interference</extracomment>
      <translation>de tractiestroom met zijn harmonischen</translation>
    </message>
    <message>
      <source>a locomotive's switching surge</source>
      <extracomment>A source of interference</extracomment>
      <translation>de inschakelstoot van een locomotief</translation>
    </message>
  </context>
</TS>
