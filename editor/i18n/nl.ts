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
      <source>&amp;Window</source>
      <extracomment>editor/commands/windows.py</extracomment>
      <translation>Ve&amp;nster</translation>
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
      <source>@ counts from the last point, and there is none yet</source>
      <extracomment>editor/state/point_input.py</extracomment>
      <translation>@ telt vanaf het laatste punt, en dat is er nog niet</translation>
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
      <source>A kilometrage such as 12+345, or a length in m</source>
      <extracomment>editor/tools/tied.py</extracomment>
      <translation>Een kilometrering zoals 12+345, of een lengte in m</translation>
    </message>
    <message>
      <source>A kilometrage such as 12+400 really moves it. A distance or @dx,dy is mm on the sheet</source>
      <extracomment>editor/tools/select.py</extracomment>
      <translation>Een kilometrering zoals 12+400 verplaatst echt. Een afstand of @dx,dy is mm op het blad</translation>
    </message>
    <message>
      <source>A kilometrage such as 12+400, or metres: 75 as dragged, +75 up or -75 down</source>
      <extracomment>editor/tools/select.py</extracomment>
      <translation>Een kilometrering zoals 12+400, of meters: 75 in sleeprichting, +75 op of -75 af</translation>
    </message>
    <message>
      <source>A kilometre range</source>
      <extracomment>editor/dialogs/importing/options.py</extracomment>
      <translation>Een kilometerbereik</translation>
    </message>
    <message>
      <source>A point or a length? Enter takes the point. For the length, type {length}</source>
      <extracomment>editor/tools/manager.py</extracomment>
      <translation>Punt of lengte? Enter neemt het punt. Typ voor de lengte {length}</translation>
    </message>
    <message>
      <source>A severity applies to every finding of its check. It hides none, and changes no rating.</source>
      <extracomment>editor/dialogs/definitions/plan_rules.py</extracomment>
      <translation>Een ernst geldt voor elke bevinding van die controle. Ze verbergt er geen en wijzigt geen beoordeling.</translation>
    </message>
    <message>
      <source>A wire is moved by the grips on its ends</source>
      <extracomment>editor/tools/transforms.py</extracomment>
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
      <source>Advisory</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>Ter informatie</translation>
    </message>
    <message>
      <source>After this edit: {state}</source>
      <extracomment>editor/dialogs/bonding/window.py</extracomment>
      <translation>Na deze bewerking: {state}</translation>
    </message>
    <message>
      <source>Against ballast</source>
      <extracomment>editor/panels/circuit/plots/ballast.py</extracomment>
      <translation>Tegen ballast</translation>
    </message>
    <message>
      <source>Align</source>
      <extracomment>editor/tools/lettering.py</extracomment>
      <translation>Uitlijnen</translation>
    </message>
    <message>
      <source>Alignment</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Uitlijning</translation>
    </message>
    <message>
      <source>All files</source>
      <extracomment>editor/widgets/message_boxes.py</extracomment>
      <translation>Alle bestanden</translation>
    </message>
    <message>
      <source>All its numbers are given out again, overrides too. Do not do this to a cabinet that is built.</source>
      <extracomment>editor/panels/cabinet.py</extracomment>
      <translation>Alle nummers worden opnieuw uitgegeven, ook de handmatige. Doe dit niet bij een kast die al gebouwd is.</translation>
    </message>
    <message>
      <source>All neighbours are entered</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Alle nevensporen zijn ingevoerd</translation>
    </message>
    <message>
      <source>Along the track</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Langs het spoor</translation>
    </message>
    <message>
      <source>An array has 2 to {most} items</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Een reeks heeft 2 tot {most} exemplaren</translation>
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
      <source>An import makes a new plan of its centre lines.</source>
      <extracomment>editor/shell/incoming_files.py</extracomment>
      <translation>Importeren maakt een nieuw plan van de hartlijnen.</translation>
    </message>
    <message>
      <source>Angle</source>
      <extracomment>editor/tools/symbol.py</extracomment>
      <translation>Hoek</translation>
    </message>
    <message>
      <source>Angle (°)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Hoek (°)</translation>
    </message>
    <message>
      <source>Angle in degrees, anticlockwise</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Hoek in graden, tegen de klok in</translation>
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
      <source>Arc</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Boog</translation>
    </message>
    <message>
      <source>Arc length (mm)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Booglengte (mm)</translation>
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
      <source>Array</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Reeks</translation>
    </message>
    <message>
      <source>As an underlay it lies under {plan}, to draw over.</source>
      <extracomment>editor/shell/incoming_files.py</extracomment>
      <translation>Als onderlegger ligt de tekening onder {plan}, om overheen te tekenen.</translation>
    </message>
    <message>
      <source>As found</source>
      <extracomment>editor/panels/finding_filter.py</extracomment>
      <translation>Zoals gevonden</translation>
    </message>
    <message>
      <source>As on screen</source>
      <extracomment>editor/panels/layers.py</extracomment>
      <translation>Zoals op het scherm</translation>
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
      <source>Back</source>
      <extracomment>editor/dialogs/manual/window.py</extracomment>
      <translation>Terug</translation>
    </message>
    <message>
      <source>Back to the default</source>
      <extracomment>editor/widgets/editable_table.py</extracomment>
      <translation>Terug naar de standaardwaarde</translation>
    </message>
    <message>
      <source>Back to the design before</source>
      <extracomment>editor/dialogs/design/review.py</extracomment>
      <translation>Terug naar het vorige ontwerp</translation>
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
      <source>Base point, or real m towards rising kilometrage, or a kilometrage</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Basispunt, werkelijke m in oplopende kilometrering, of een kilometrering</translation>
    </message>
    <message>
      <source>Base point: click, or type x,y in mm on the sheet</source>
      <extracomment>editor/tools/modifying.py</extracomment>
      <translation>Basispunt: klik, of typ x,y in mm op het blad</translation>
    </message>
    <message>
      <source>Beside a crossing or a diamond, click the track that is on top.</source>
      <extracomment>editor/tools/flyover.py</extracomment>
      <translation>Klik naast een kruising op het spoor dat boven ligt.</translation>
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
      <source>Bill of materials</source>
      <extracomment>editor/dialogs/design/bill.py</extracomment>
      <translation>Materiaalstaat</translation>
    </message>
    <message>
      <source>Bond by hand in the detail</source>
      <extracomment>editor/commands/plan.py</extracomment>
      <translation>Met de hand isoleren in het detail</translation>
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
      <source>Bonding: {node}</source>
      <extracomment>editor/dialogs/bonding/window.py</extracomment>
      <translation>Wisselisolatie: {node}</translation>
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
      <source>Break marks where it has no circuit</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Breuktekens waar het geen spoorstroomloop heeft</translation>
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
      <source>Broken-rail coverage of {rails}</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>Dekking spoorstaafbreuk van {rails}</translation>
    </message>
    <message>
      <source>Buffer stop</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Stootjuk</translation>
    </message>
    <message>
      <source>Building</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Gebouw</translation>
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
      <source>By kilometrage</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Volgens kilometrering</translation>
    </message>
    <message>
      <source>By place</source>
      <extracomment>editor/tools/joint.py</extracomment>
      <translation>Op plaats</translation>
    </message>
    <message>
      <source>By rule</source>
      <extracomment>editor/panels/finding_filter.py</extracomment>
      <translation>Op regel</translation>
    </message>
    <message>
      <source>By text</source>
      <extracomment>editor/panels/finding_filter.py</extracomment>
      <translation>Op tekst</translation>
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
      <source>Cabinets</source>
      <extracomment>editor/tools/renumber.py</extracomment>
      <translation>Kasten</translation>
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
      <extracomment>editor/shell/incoming_files.py</extracomment>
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
      <source>Cells entered: {count}</source>
      <extracomment>editor/panels/circuits.py</extracomment>
      <translation>Ingevoerde cellen: {count}</translation>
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
      <source>Change text</source>
      <extracomment>editor/overlays/rename.py</extracomment>
      <translation>Tekst wijzigen</translation>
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
      <extracomment>editor/tools/renumber.py</extracomment>
      <translation>Secties</translation>
    </message>
    <message>
      <source>Circuits that do not pass: {counts}.</source>
      <extracomment>editor/panels/findings.py</extracomment>
      <translation>Secties die niet voldoen: {counts}.</translation>
    </message>
    <message>
      <source>Circuits whose induction is not judged</source>
      <extracomment>editor/shell/judgement_badge.py</extracomment>
      <translation>Secties waarvan de inductie niet is beoordeeld</translation>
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
      <source>Click a corner of what is to be shown.</source>
      <extracomment>editor/tools/zoom.py</extracomment>
      <translation>Klik op een hoek van wat in beeld moet komen.</translation>
    </message>
    <message>
      <source>Click a corner.</source>
      <extracomment>editor/tools/shapes.py</extracomment>
      <translation>Klik op een hoek.</translation>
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
      <source>Click a direction, or type the angle.</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Klik een richting aan, of typ de hoek.</translation>
    </message>
    <message>
      <source>Click a joint, wire, feed or relay to delete it.</source>
      <extracomment>editor/dialogs/bonding/gestures.py</extracomment>
      <translation>Klik op een ES-las, kabel, voeding of relais om te verwijderen.</translation>
    </message>
    <message>
      <source>Click a node or a place on a track whose kilometrage you know, or where the zero is to be.</source>
      <extracomment>editor/tools/lettering.py</extracomment>
      <translation>Klik op een knoop of een plaats op een spoor waarvan u de kilometrering kent, of waar het nulpunt moet komen.</translation>
    </message>
    <message>
      <source>Click a point of the mirror line.</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Klik op een punt van de spiegellijn.</translation>
    </message>
    <message>
      <source>Click a point on the arc.</source>
      <extracomment>editor/tools/shapes.py</extracomment>
      <translation>Klik op een punt van de boog.</translation>
    </message>
    <message>
      <source>Click a rail for each end. Or point at a rail, type the distance and press Enter.</source>
      <extracomment>editor/dialogs/bonding/gestures.py</extracomment>
      <translation>Klik voor elk uiteinde op een spoorstaaf. Of wijs een spoorstaaf aan, typ de afstand en druk op Enter.</translation>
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
      <source>Click a rail to cut it and the other rail of its leg. Or point and type the distance.</source>
      <extracomment>editor/dialogs/bonding/gestures.py</extracomment>
      <translation>Klik op een spoorstaaf voor een ES-las daarin en in het andere been van die tak. Of wijs aan en typ de afstand.</translation>
    </message>
    <message>
      <source>Click a rail to cut it, or between the rails for both. Or point and type 120 or 12+345.</source>
      <extracomment>editor/tools/joint.py</extracomment>
      <translation>Klik op een spoorstaaf voor een ES-las, of ertussen voor beide. Of wijs aan en typ 120 of 12+345.</translation>
    </message>
    <message>
      <source>Click a rail to cut it. Or point at it, type the distance and press Enter.</source>
      <extracomment>editor/dialogs/bonding/gestures.py</extracomment>
      <translation>Klik op een spoorstaaf voor een ES-las. Of wijs hem aan, typ de afstand en druk op Enter.</translation>
    </message>
    <message>
      <source>Click a rail, the middle of an impedance bond or a return conductor for the first end.</source>
      <extracomment>editor/tools/wire.py</extracomment>
      <translation>Klik op een spoorstaaf, het midden van een railspoel of een retourleiding voor het eerste einde.</translation>
    </message>
    <message>
      <source>Click a ringed crossing to join its tracks.</source>
      <extracomment>editor/tools/flyover.py</extracomment>
      <translation>Klik op een omcirkeld kruispunt om de sporen te verbinden.</translation>
    </message>
    <message>
      <source>Click a second point. The mirror line is level or upright.</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Klik op een tweede punt. De spiegellijn is horizontaal of verticaal.</translation>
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
      <source>Click a track or a line to lay another beside it.</source>
      <extracomment>editor/tools/edges.py</extracomment>
      <translation>Klik op een spoor of lijn om er nog een naast te leggen.</translation>
    </message>
    <message>
      <source>Click a track or line near the end that is to run on to the next. Enter ends.</source>
      <extracomment>editor/tools/edges.py</extracomment>
      <translation>Klik op een spoor of lijn, bij het einde dat moet doorlopen. Enter stopt.</translation>
    </message>
    <message>
      <source>Click a track to give it a neighbour, or the shading between two to select that pair.</source>
      <extracomment>editor/tools/neighbours.py</extracomment>
      <translation>Klik op een spoor om het een nevenspoor te geven, of op het vlak tussen twee sporen om dat paar te selecteren.</translation>
    </message>
    <message>
      <source>Click a track to measure from.</source>
      <extracomment>editor/tools/measure.py</extracomment>
      <translation>Klik op een spoor om vanaf te meten.</translation>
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
      <source>Click a track to put the copy on it, or press Esc.</source>
      <extracomment>editor/commands/placement.py</extracomment>
      <translation>Klik op een spoor om de kopie erop te zetten, of druk op Esc.</translation>
    </message>
    <message>
      <source>Click a track, or drag across several. A typed kilometrage crosses all tracks there.</source>
      <extracomment>editor/tools/level_crossing.py</extracomment>
      <translation>Klik op een spoor, of sleep over meerdere. Een getypte kilometrering kruist daar alle sporen.</translation>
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
      <source>Click beside a boundary. The rail that you click is a feed's positive one.</source>
      <extracomment>editor/dialogs/bonding/gestures.py</extracomment>
      <translation>Klik naast een sectiescheiding. De spoorstaaf waarop u klikt is de positieve van een voeding.</translation>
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
      <source>Click beside a track where the platform starts, or point there and type the kilometrage.</source>
      <extracomment>editor/tools/tied.py</extracomment>
      <translation>Klik naast een spoor waar het perron begint, of wijs daar en typ de kilometrering.</translation>
    </message>
    <message>
      <source>Click between the rails for a wheelset, on a rail or cable to break it, on a joint to bridge it.</source>
      <extracomment>editor/tools/probe.py</extracomment>
      <translation>Klik tussen de spoorstaven voor een as, op een staaf of kabel voor een breuk, op een las om te overbruggen.</translation>
    </message>
    <message>
      <source>Click each corner, and press Enter after the last.</source>
      <extracomment>editor/tools/shapes.py</extracomment>
      <translation>Klik op elke hoek en druk na de laatste op Enter.</translation>
    </message>
    <message>
      <source>Click for each copy. Open ends that meet are joined. Enter ends.</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Klik voor elke kopie. Open einden die elkaar raken, worden verbonden. Enter stopt.</translation>
    </message>
    <message>
      <source>Click gives</source>
      <extracomment>editor/tools/probe.py</extracomment>
      <translation>Klik geeft</translation>
    </message>
    <message>
      <source>Click objects or a box around them, then press Enter. Shift takes one out again.</source>
      <extracomment>editor/tools/modifying.py</extracomment>
      <translation>Klik op objecten of trek een kader, en druk op Enter. Shift haalt er een uit.</translation>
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
      <source>Click the base point.</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Klik op het basispunt.</translation>
    </message>
    <message>
      <source>Click the end of a track to give it a buffer stop, or to take it away.</source>
      <extracomment>editor/tools/node_type.py</extracomment>
      <translation>Klik op het einde van een spoor om een stootjuk te plaatsen of weg te halen.</translation>
    </message>
    <message>
      <source>Click the joint, signal, toe or place to measure from.</source>
      <extracomment>editor/tools/tied.py</extracomment>
      <translation>Klik op de las, het sein, de wisselpunt of de plaats waar de maat begint.</translation>
    </message>
    <message>
      <source>Click the joint, signal, toe or place to measure to.</source>
      <extracomment>editor/tools/tied.py</extracomment>
      <translation>Klik op de las, het sein, de wisselpunt of de plaats waar de maat eindigt.</translation>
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
      <source>Click the next point, or the first to close it. Enter ends the line.</source>
      <extracomment>editor/tools/shapes.py</extracomment>
      <translation>Klik op het volgende punt, of op het eerste om te sluiten. Enter beëindigt de lijn.</translation>
    </message>
    <message>
      <source>Click the opposite corner.</source>
      <extracomment>editor/tools/zoom.py</extracomment>
      <translation>Klik op de tegenoverliggende hoek.</translation>
    </message>
    <message>
      <source>Click the part of a track or line that is to go, up to what crosses it. Enter ends.</source>
      <extracomment>editor/tools/edges.py</extracomment>
      <translation>Klik op het deel van een spoor of lijn dat weg moet, tot aan wat het kruist. Enter stopt.</translation>
    </message>
    <message>
      <source>Click the place opposite it, on another track or a return conductor. Esc stops.</source>
      <extracomment>editor/tools/neighbours.py</extracomment>
      <translation>Klik op de plaats ertegenover, op een ander spoor of een retourleiding. Esc stopt.</translation>
    </message>
    <message>
      <source>Click the point to turn about.</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Klik op het draaipunt.</translation>
    </message>
    <message>
      <source>Click the rail on the driver's right to place a signal.</source>
      <extracomment>editor/tools/lineside.py</extracomment>
      <translation>Klik op de spoorstaaf rechts van de machinist om een sein te plaatsen.</translation>
    </message>
    <message>
      <source>Click the rail on the side to which vehicles are derailed.</source>
      <extracomment>editor/tools/lineside.py</extracomment>
      <translation>Klik op het been aan de kant waarheen voertuigen ontsporen.</translation>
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
      <source>Click the second point.</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Klik op het tweede punt.</translation>
    </message>
    <message>
      <source>Click the side for the new one.</source>
      <extracomment>editor/tools/edges.py</extracomment>
      <translation>Klik aan de kant waar de nieuwe moet komen.</translation>
    </message>
    <message>
      <source>Click the track where the route ends.</source>
      <extracomment>editor/tools/renumber.py</extracomment>
      <translation>Klik op het spoor waar de route eindigt.</translation>
    </message>
    <message>
      <source>Click the track where the route to renumber starts.</source>
      <extracomment>editor/tools/renumber.py</extracomment>
      <translation>Klik op het spoor waar de te hernummeren route begint.</translation>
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
      <source>Click to remove this fault.</source>
      <extracomment>editor/tools/probe.py</extracomment>
      <translation>Klik om deze storing te verhelpen.</translation>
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
      <source>Click what the leader is to point at.</source>
      <extracomment>editor/tools/tied.py</extracomment>
      <translation>Klik op wat de aanwijslijn moet aanwijzen.</translation>
    </message>
    <message>
      <source>Click where it is to lie.</source>
      <extracomment>editor/tools/edges.py</extracomment>
      <translation>Klik waar de nieuwe moet komen.</translation>
    </message>
    <message>
      <source>Click where its text is to stand.</source>
      <extracomment>editor/tools/tied.py</extracomment>
      <translation>Klik waar de tekst ervan moet staan.</translation>
    </message>
    <message>
      <source>Click where the arc ends.</source>
      <extracomment>editor/tools/shapes.py</extracomment>
      <translation>Klik waar de boog eindigt.</translation>
    </message>
    <message>
      <source>Click where the arc starts.</source>
      <extracomment>editor/tools/shapes.py</extracomment>
      <translation>Klik waar de boog begint.</translation>
    </message>
    <message>
      <source>Click where the base point of the next item is to lie.</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Klik waar het basispunt van het volgende exemplaar moet komen.</translation>
    </message>
    <message>
      <source>Click where the dimension line is to lie.</source>
      <extracomment>editor/tools/tied.py</extracomment>
      <translation>Klik waar de maatlijn moet liggen.</translation>
    </message>
    <message>
      <source>Click where the line starts.</source>
      <extracomment>editor/tools/shapes.py</extracomment>
      <translation>Klik waar de lijn begint.</translation>
    </message>
    <message>
      <source>Click where the note is to stand.</source>
      <extracomment>editor/tools/lettering.py</extracomment>
      <translation>Klik waar de notitie moet komen.</translation>
    </message>
    <message>
      <source>Click where the platform ends, or type that kilometrage or its length.</source>
      <extracomment>editor/tools/tied.py</extracomment>
      <translation>Klik waar het perron eindigt, of typ die kilometrering of de lengte.</translation>
    </message>
    <message>
      <source>Click where the symbol's base point goes. Properties takes any angle and scale.</source>
      <extracomment>editor/tools/symbol.py</extracomment>
      <translation>Klik waar het basispunt van het symbool komt. Bij Eigenschappen kan elke hoek en schaal.</translation>
    </message>
    <message>
      <source>Click where the text is to stand.</source>
      <extracomment>editor/tools/lettering.py</extracomment>
      <translation>Klik waar de tekst moet staan.</translation>
    </message>
    <message>
      <source>Click where the track is to be split, or press Esc.</source>
      <extracomment>editor/commands/placement.py</extracomment>
      <translation>Klik waar het spoor gesplitst moet worden, of druk op Esc.</translation>
    </message>
    <message>
      <source>Click where to measure to.</source>
      <extracomment>editor/tools/measure.py</extracomment>
      <translation>Klik tot waar u wilt meten.</translation>
    </message>
    <message>
      <source>Click, or point and type a kilometrage such as 12+400</source>
      <extracomment>editor/tools/node_type.py</extracomment>
      <translation>Klik, of wijs aan en typ een kilometrering zoals 12+400</translation>
    </message>
    <message>
      <source>Click, or type a kilometrage such as 12+400, or x,y in mm on the sheet</source>
      <extracomment>editor/tools/staking.py</extracomment>
      <translation>Klik, of typ een kilometrering zoals 12+400, of x,y in mm op het blad</translation>
    </message>
    <message>
      <source>Click, or type x,y in mm on the sheet</source>
      <extracomment>editor/tools/tool.py</extracomment>
      <translation>Klik, of typ x,y in mm op het blad</translation>
    </message>
    <message>
      <source>Close</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>Sluiten</translation>
    </message>
    <message>
      <source>Close the plan</source>
      <extracomment>editor/commands/file.py</extracomment>
      <translation>Plan sluiten</translation>
    </message>
    <message>
      <source>Closed</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Gesloten</translation>
    </message>
    <message>
      <source>Cloud</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Wolk</translation>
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
      <source>Command</source>
      <extracomment>editor/shell/command_line.py</extracomment>
      <translation>Opdracht</translation>
    </message>
    <message>
      <source>Command line</source>
      <extracomment>editor/shell/command_line.py</extracomment>
      <translation>Opdrachtregel</translation>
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
      <source>Contents</source>
      <extracomment>editor/dialogs/manual/window.py</extracomment>
      <translation>Inhoud</translation>
    </message>
    <message>
      <source>Copied</source>
      <extracomment>editor/commands/placement.py</extracomment>
      <translation>Gekopieerd</translation>
    </message>
    <message>
      <source>Copy</source>
      <extracomment>editor/widgets/editable_table.py</extracomment>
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
      <source>Copy to a point</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Kopiëren naar een punt</translation>
    </message>
    <message>
      <source>Copy with headings</source>
      <extracomment>editor/widgets/editable_table.py</extracomment>
      <translation>Kopiëren met koppen</translation>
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
      <source>Cost of a circuit with its feed</source>
      <extracomment>A limit</extracomment>
      <translation>Kosten van een sectie met voeding</translation>
    </message>
    <message>
      <source>Cost of a joint in one rail</source>
      <extracomment>A limit</extracomment>
      <translation>Kosten van een las in één spoorstaaf</translation>
    </message>
    <message>
      <source>Cost of a metre of cable</source>
      <extracomment>A limit</extracomment>
      <translation>Kosten van een meter kabel</translation>
    </message>
    <message>
      <source>Cost of a relay</source>
      <extracomment>A limit</extracomment>
      <translation>Kosten van een relais</translation>
    </message>
    <message>
      <source>Cost of an impedance bond</source>
      <extracomment>A limit</extracomment>
      <translation>Kosten van een railspoel</translation>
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
      <source>Crossed</source>
      <extracomment>editor/widgets/road_fields.py</extracomment>
      <translation>Gekruist</translation>
    </message>
    <message>
      <source>Crossing</source>
      <extracomment>editor/tools/flyover.py</extracomment>
      <translation>Kruising</translation>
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
      <extracomment>editor/commands/placement.py</extracomment>
      <translation>Knippen</translation>
    </message>
    <message>
      <source>Cut short: the best result so far. Circuits may lack settings, or fail with no conflict.</source>
      <extracomment>editor/dialogs/design/review.py</extracomment>
      <translation>Afgebroken: het beste resultaat tot nu toe. Secties kunnen instellingen missen, of niet voldoen zonder dat er een conflict staat.</translation>
    </message>
    <message>
      <source>DC</source>
      <extracomment>editor/widgets/fields.py</extracomment>
      <translation>DC</translation>
    </message>
    <message>
      <source>DC feed</source>
      <extracomment>editor/dialogs/paper/symbols_page.py</extracomment>
      <translation>DC-voeding</translation>
    </message>
    <message>
      <source>DXF drawings</source>
      <extracomment>editor/dialogs/paper/symbols_page.py</extracomment>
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
      <source>Dashed</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Gestreept</translation>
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
      <source>Declare a flyover</source>
      <extracomment>editor/tools/flyover.py</extracomment>
      <translation>Geef een fly-over op</translation>
    </message>
    <message>
      <source>Delete</source>
      <extracomment>editor/tools/erase.py</extracomment>
      <translation>Verwijderen</translation>
    </message>
    <message>
      <source>Derailer</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Stopontspoorblok</translation>
    </message>
    <message>
      <source>Derails to the</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Ontspoort naar</translation>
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
      <source>Design: stopped before anything was changed</source>
      <extracomment>editor/dialogs/design/review.py</extracomment>
      <translation>Ontwerp: gestopt voordat er iets was gewijzigd</translation>
    </message>
    <message>
      <source>Detail drawings (PDF, DXF or SVG)</source>
      <extracomment>An export format</extracomment>
      <translation>Detailtekeningen (PDF, DXF of SVG)</translation>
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
      <source>Dimension</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Maat</translation>
    </message>
    <message>
      <source>Direction</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Richting</translation>
    </message>
    <message>
      <source>Discard</source>
      <extracomment>editor/dialogs/design/review.py</extracomment>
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
      <source>Distance in mm on the sheet, or T for through a point. Enter keeps: {distance}</source>
      <extracomment>editor/tools/edges.py</extracomment>
      <translation>Afstand in mm op het blad, of T voor door een punt. Enter houdt: {distance}</translation>
    </message>
    <message>
      <source>Distance to the frog (m)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Afstand tot het puntstuk (m)</translation>
    </message>
    <message>
      <source>Distance, x,y or @dx,dy or @d&lt;a, in mm on the sheet</source>
      <extracomment>editor/tools/tool.py</extracomment>
      <translation>Afstand, x,y of @dx,dy of @d&lt;a, in mm op het blad</translation>
    </message>
    <message>
      <source>Distance: {distance}. Enter ends</source>
      <extracomment>editor/tools/edges.py</extracomment>
      <translation>Afstand: {distance}. Enter stopt</translation>
    </message>
    <message>
      <source>Distance: {typed}| m. Press Enter.</source>
      <extracomment>editor/dialogs/bonding/window.py</extracomment>
      <translation>Afstand: {typed}| m. Druk op Enter.</translation>
    </message>
    <message>
      <source>Distant</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Voorsein</translation>
    </message>
    <message>
      <source>Distant signal</source>
      <extracomment>editor/dialogs/paper/symbols_page.py</extracomment>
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
      <source>Drag a joint or a wire's end. Or click it, and type its distance or press Delete.</source>
      <extracomment>editor/dialogs/bonding/gestures.py</extracomment>
      <translation>Sleep een ES-las of het uiteinde van een kabel. Of klik erop, en typ de afstand of druk op Delete.</translation>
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
      <source>Drag with the middle or right button to move the view</source>
      <extracomment>editor/commands/view.py</extracomment>
      <translation>Sleep met de middelste of rechter muisknop om het beeld te verschuiven</translation>
    </message>
    <message>
      <source>Draw a return conductor first</source>
      <extracomment>editor/tools/traction.py</extracomment>
      <translation>Teken eerst een retourleiding</translation>
    </message>
    <message>
      <source>Draw arc</source>
      <extracomment>editor/tools/shapes.py</extracomment>
      <translation>Boog tekenen</translation>
    </message>
    <message>
      <source>Draw building</source>
      <extracomment>editor/tools/shapes.py</extracomment>
      <translation>Gebouw tekenen</translation>
    </message>
    <message>
      <source>Draw crossover</source>
      <extracomment>editor/tools/formations.py</extracomment>
      <translation>Overloop tekenen</translation>
    </message>
    <message>
      <source>Draw line</source>
      <extracomment>editor/tools/shapes.py</extracomment>
      <translation>Lijn tekenen</translation>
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
      <source>Draw rectangle</source>
      <extracomment>editor/tools/shapes.py</extracomment>
      <translation>Rechthoek tekenen</translation>
    </message>
    <message>
      <source>Draw return conductor</source>
      <extracomment>editor/tools/traction.py</extracomment>
      <translation>Retourleiding tekenen</translation>
    </message>
    <message>
      <source>Draw revision cloud</source>
      <extracomment>editor/tools/shapes.py</extracomment>
      <translation>Revisiewolk tekenen</translation>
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
      <source>Duplicate</source>
      <extracomment>editor/commands/placement.py</extracomment>
      <translation>Dupliceren</translation>
    </message>
    <message>
      <source>Dwarf</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Dwergsein</translation>
    </message>
    <message>
      <source>Dwarf signal</source>
      <extracomment>editor/dialogs/paper/symbols_page.py</extracomment>
      <translation>Dwergsein</translation>
    </message>
    <message>
      <source>Dxf</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>DXF</translation>
    </message>
    <message>
      <source>Each block of a DXF becomes a symbol, and is kept in the plan.</source>
      <extracomment>editor/dialogs/paper/symbols_page.py</extracomment>
      <translation>Elk blok van een DXF wordt een symbool, en wordt in het plan bewaard.</translation>
    </message>
    <message>
      <source>East (m)</source>
      <extracomment>editor/dialogs/importing/options.py</extracomment>
      <translation>Oost (m)</translation>
    </message>
    <message>
      <source>Edit cell</source>
      <extracomment>editor/widgets/editable_table.py</extracomment>
      <translation>Cel bewerken</translation>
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
      <source>End on the other track. You may type the real length first.</source>
      <extracomment>editor/tools/formations.py</extracomment>
      <translation>Eindig op het andere spoor. U kunt eerst de werkelijke lengte typen.</translation>
    </message>
    <message>
      <source>End opposite the second turnout, as far out as the loop is to lie.</source>
      <extracomment>editor/tools/formations.py</extracomment>
      <translation>Eindig ter hoogte van het tweede wissel, zo ver naar buiten als het inhaalspoor moet liggen.</translation>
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
      <source>Enter accepts, and Esc leaves it as it was.</source>
      <extracomment>editor/overlays/rename.py</extracomment>
      <translation>Enter bevestigt, en Esc laat het zoals het was.</translation>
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
      <source>Erase the selection, or what is clicked</source>
      <extracomment>editor/commands/edit.py</extracomment>
      <translation>De selectie wissen, of wat wordt aangeklikt</translation>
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
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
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
      <extracomment>editor/dialogs/compare/dock.py</extracomment>
      <translation>Exporteren is mislukt.</translation>
    </message>
    <message>
      <source>Export in red and green…</source>
      <extracomment>editor/dialogs/compare/dock.py</extracomment>
      <translation>Exporteren in rood en groen…</translation>
    </message>
    <message>
      <source>Exported {file}</source>
      <extracomment>editor/dialogs/compare/dock.py</extracomment>
      <translation>{file} is geëxporteerd</translation>
    </message>
    <message>
      <source>Export…</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>Exporteren…</translation>
    </message>
    <message>
      <source>Extend</source>
      <extracomment>editor/tools/edges.py</extracomment>
      <translation>Verlengen</translation>
    </message>
    <message>
      <source>Extents, Window, Previous, or a factor such as 2x</source>
      <extracomment>editor/tools/zoom.py</extracomment>
      <translation>E (alles), W (venster), P (vorige), of een factor zoals 2x</translation>
    </message>
    <message>
      <source>Facing signals</source>
      <extracomment>editor/tools/renumber.py</extracomment>
      <translation>Seinen in rijrichting</translation>
    </message>
    <message>
      <source>Fail</source>
      <extracomment>editor/panels/circuits.py</extracomment>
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
      <source>Feed dc</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>DC-voeding</translation>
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
      <source>Find a name, text, id or kilometrage</source>
      <extracomment>editor/commands/find.py</extracomment>
      <translation>Zoek een naam, tekst, id of kilometrering</translation>
    </message>
    <message>
      <source>Find working settings for this circuit</source>
      <extracomment>editor/panels/circuit/panel.py</extracomment>
      <translation>Werkende instellingen voor deze sectie zoeken</translation>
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
      <source>Find…</source>
      <extracomment>editor/commands/view.py</extracomment>
      <translation>Zoeken…</translation>
    </message>
    <message>
      <source>First end</source>
      <extracomment>editor/widgets/fields.py</extracomment>
      <translation>Eerste einde</translation>
    </message>
    <message>
      <source>First name, as 101 or S101, or with a step, as 101,2</source>
      <extracomment>editor/tools/renumber.py</extracomment>
      <translation>Eerste naam, zoals 101 of S101, of met een stap, zoals 101,2</translation>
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
      <source>Fixes first</source>
      <extracomment>editor/panels/finding_filter.py</extracomment>
      <translation>Oplossingen eerst</translation>
    </message>
    <message>
      <source>Flyover</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Fly-over</translation>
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
      <source>Forward</source>
      <extracomment>editor/dialogs/manual/window.py</extracomment>
      <translation>Vooruit</translation>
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
      <extracomment>editor/widgets/line_fields.py</extracomment>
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
      <source>From {km}. Point at the other track or at the new level, and type the kilometrage.</source>
      <extracomment>editor/tools/staking.py</extracomment>
      <translation>Vanaf {km}. Wijs het andere spoor of de nieuwe hoogte aan en typ de kilometrering.</translation>
    </message>
    <message>
      <source>General</source>
      <extracomment>editor/dialogs/definitions/form.py</extracomment>
      <translation>Algemeen</translation>
    </message>
    <message>
      <source>Give the base point first</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Geef eerst het basispunt</translation>
    </message>
    <message>
      <source>Go through the assumptions before you rely on a rating. Next, Design in the Plan menu adds the bonding, feeds and relays.</source>
      <extracomment>editor/dialogs/importing/report.py</extracomment>
      <translation>Loop de aannames na voordat u op een beoordeling vertrouwt. Daarna voegt Ontwerpen in het menu Plan de verbindingen, voedingen en relais toe.</translation>
    </message>
    <message>
      <source>Go to kilometrage…</source>
      <extracomment>editor/commands/view.py</extracomment>
      <translation>Ga naar kilometrering…</translation>
    </message>
    <message>
      <source>Guess</source>
      <extracomment>editor/panels/properties.py</extracomment>
      <translation>Aanname</translation>
    </message>
    <message>
      <source>Guessed type: {types}. It follows the bonding until you choose one in Properties.</source>
      <extracomment>editor/state/workspace.py</extracomment>
      <translation>Aangenomen type: {types}. Het volgt de verbindingen totdat u er een kiest in Eigenschappen.</translation>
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
      <source>Hatched</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Gearceerd</translation>
    </message>
    <message>
      <source>Height</source>
      <extracomment>editor/tools/lettering.py</extracomment>
      <translation>Hoogte</translation>
    </message>
    <message>
      <source>Height (mm)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Hoogte (mm)</translation>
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
      <extracomment>editor/shell/incoming_files.py</extracomment>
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
      <source>In all</source>
      <extracomment>editor/dialogs/design/bill.py</extracomment>
      <translation>Totaal</translation>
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
      <source>In print</source>
      <extracomment>editor/panels/layers.py</extracomment>
      <translation>Op de afdruk</translation>
    </message>
    <message>
      <source>In service</source>
      <extracomment>editor/widgets/fields.py</extracomment>
      <translation>In dienst</translation>
    </message>
    <message>
      <source>In the DXF</source>
      <extracomment>editor/panels/layers.py</extracomment>
      <translation>In de DXF</translation>
    </message>
    <message>
      <source>In the PDF</source>
      <extracomment>editor/panels/layers.py</extracomment>
      <translation>In de PDF</translation>
    </message>
    <message>
      <source>In the SVG</source>
      <extracomment>editor/panels/layers.py</extracomment>
      <translation>In de SVG</translation>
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
      <source>It is not in the plan as it is now</source>
      <extracomment>editor/state/workspace.py</extracomment>
      <translation>Dit komt niet voor in het huidige plan</translation>
    </message>
    <message>
      <source>It then replaces the present underlay.</source>
      <extracomment>editor/shell/incoming_files.py</extracomment>
      <translation>Ze vervangt dan de huidige onderlegger.</translation>
    </message>
    <message>
      <source>Its weakest relay has {drop:.0%} of drop-away and {pick:.0%} of pick-up.</source>
      <extracomment>editor/probe/controls.py</extracomment>
      <translation>Het zwakste relais heeft {drop:.0%} van het afvalniveau en {pick:.0%} van het opkomniveau.</translation>
    </message>
    <message>
      <source>Join track</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Spoor aansluiten</translation>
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
      <source>Joins the track with a turnout.</source>
      <extracomment>editor/state/readouts.py</extracomment>
      <translation>Sluit met een wissel op het spoor aan.</translation>
    </message>
    <message>
      <source>Joins the two ends.</source>
      <extracomment>editor/state/readouts.py</extracomment>
      <translation>Verbindt de twee einden.</translation>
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
      <source>Joint in one rail</source>
      <extracomment>editor/dialogs/bonding/gestures.py</extracomment>
      <translation>ES-las in één been</translation>
    </message>
    <message>
      <source>Joints in both rails</source>
      <extracomment>editor/dialogs/bonding/gestures.py</extracomment>
      <translation>ES-lassen in beide benen</translation>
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
      <extracomment>editor/widgets/road_fields.py</extracomment>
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
      <source>Kilometrage {text}. Point at its track or level, and press Enter.</source>
      <extracomment>editor/tools/staking.py</extracomment>
      <translation>Kilometrering {text}. Wijs het spoor of de hoogte aan en druk op Enter.</translation>
    </message>
    <message>
      <source>Kilometrage, real length in m, or x,y or @dx,dy or @d&lt;a in mm on the sheet</source>
      <extracomment>editor/tools/staking.py</extracomment>
      <translation>Kilometrering, werkelijke lengte in m, of x,y of @dx,dy of @d&lt;a in mm op het blad</translation>
    </message>
    <message>
      <source>Kilometrage, such as 12+400</source>
      <extracomment>editor/commands/goto.py</extracomment>
      <translation>Kilometrering, zoals 12+400</translation>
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
      <extracomment>editor/panels/layers.py</extracomment>
      <translation>Laag</translation>
    </message>
    <message>
      <source>Layers</source>
      <extracomment>editor/panels/layers.py</extracomment>
      <translation>Lagen</translation>
    </message>
    <message>
      <source>Layers with centre lines</source>
      <extracomment>editor/dialogs/importing/trace_dialog.py</extracomment>
      <translation>Lagen met hartlijnen</translation>
    </message>
    <message>
      <source>Leader</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Aanwijslijn</translation>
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
      <source>Leg {leg}, {distance:g} m from the middle</source>
      <extracomment>editor/dialogs/bonding/view.py</extracomment>
      <translation>Tak {leg}, {distance:g} m vanaf het midden</translation>
    </message>
    <message>
      <source>Leg {leg}, {distance:g} m from the toe</source>
      <extracomment>editor/dialogs/bonding/view.py</extracomment>
      <translation>Tak {leg}, {distance:g} m vanaf de tongspits</translation>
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
      <source>Line style</source>
      <extracomment>editor/tools/shapes.py</extracomment>
      <translation>Lijnsoort</translation>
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
      <extracomment>editor/dialogs/paper/symbols_page.py</extracomment>
      <translation>Laden uit een DXF…</translation>
    </message>
    <message>
      <source>Load symbols</source>
      <extracomment>editor/dialogs/paper/symbols_page.py</extracomment>
      <translation>Symbolen laden</translation>
    </message>
    <message>
      <source>Load your symbols first, in File ▸ Page set-up ▸ Own symbols.</source>
      <extracomment>editor/tools/symbol.py</extracomment>
      <translation>Laad eerst uw symbolen, bij Bestand ▸ Pagina-instelling ▸ Eigen symbolen.</translation>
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
      <source>Lock</source>
      <extracomment>editor/panels/layers.py</extracomment>
      <translation>Slot</translation>
    </message>
    <message>
      <source>Lock or unlock a layer</source>
      <extracomment>editor/panels/layers.py</extracomment>
      <translation>Laag vergrendelen of ontgrendelen</translation>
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
      <source>Main signal</source>
      <extracomment>editor/dialogs/paper/symbols_page.py</extracomment>
      <translation>Hoofdsein</translation>
    </message>
    <message>
      <source>Make a diamond</source>
      <extracomment>editor/tools/flyover.py</extracomment>
      <translation>Maak een kruising</translation>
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
      <source>Manual</source>
      <extracomment>editor/commands/help.py</extracomment>
      <translation>Handleiding (Engels)</translation>
    </message>
    <message>
      <source>Map</source>
      <extracomment>editor/dialogs/importing/areamap.py</extracomment>
      <translation>Kaart</translation>
    </message>
    <message>
      <source>Marginal</source>
      <extracomment>editor/panels/circuits.py</extracomment>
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
      <source>Measure</source>
      <extracomment>editor/tools/measure.py</extracomment>
      <translation>Meten</translation>
    </message>
    <message>
      <source>Measured</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Gemeten</translation>
    </message>
    <message>
      <source>Mirror</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Spiegelen</translation>
    </message>
    <message>
      <source>Mirror in a line</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Spiegelen in een lijn</translation>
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
      <source>Mirrored</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Gespiegeld</translation>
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
      <extracomment>editor/tools/transforms.py</extracomment>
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
      <extracomment>editor/tools/slide.py</extracomment>
      <translation>ES-las verplaatsen</translation>
    </message>
    <message>
      <source>Move label</source>
      <extracomment>editor/tools/drags.py</extracomment>
      <translation>Label verplaatsen</translation>
    </message>
    <message>
      <source>Move point</source>
      <extracomment>editor/tools/annotation_grips.py</extracomment>
      <translation>Punt verplaatsen</translation>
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
      <source>Next plan</source>
      <extracomment>editor/commands/windows.py</extracomment>
      <translation>Volgend plan</translation>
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
      <source>No arc passes through three points in a row</source>
      <extracomment>editor/tools/shapes.py</extracomment>
      <translation>Door drie punten op één lijn gaat geen boog</translation>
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
      <source>No findings here.</source>
      <extracomment>editor/dialogs/bonding/window.py</extracomment>
      <translation>Hier geen bevindingen.</translation>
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
      <source>No other plan is open</source>
      <extracomment>editor/commands/windows.py</extracomment>
      <translation>Er is geen ander plan open</translation>
    </message>
    <message>
      <source>No page has all these words.</source>
      <extracomment>editor/dialogs/manual/window.py</extracomment>
      <translation>Geen pagina bevat al deze woorden.</translation>
    </message>
    <message>
      <source>No real length or position changes.</source>
      <extracomment>editor/state/readouts.py</extracomment>
      <translation>Geen werkelijke lengte of positie verandert.</translation>
    </message>
    <message>
      <source>No return path</source>
      <extracomment>editor/canvas/views/traction.py</extracomment>
      <translation>Geen retourweg</translation>
    </message>
    <message>
      <source>No short, but some track lacks a positive or a negative rail.</source>
      <extracomment>editor/dialogs/bonding/polarity.py</extracomment>
      <translation>Geen kortsluiting, maar een deel van het spoor mist een positief of een negatief been.</translation>
    </message>
    <message>
      <source>No short. All track has a positive and a negative rail.</source>
      <extracomment>editor/dialogs/bonding/polarity.py</extracomment>
      <translation>Geen kortsluiting. Al het spoor heeft een positief en een negatief been.</translation>
    </message>
    <message>
      <source>No short. Polarity shows once the circuit has one feed.</source>
      <extracomment>editor/dialogs/bonding/polarity.py</extracomment>
      <translation>Geen kortsluiting. De polariteit verschijnt zodra de sectie één voeding heeft.</translation>
    </message>
    <message>
      <source>No track circuit</source>
      <extracomment>editor/tools/no_circuit.py</extracomment>
      <translation>Geen spoorstroomloop</translation>
    </message>
    <message>
      <source>No track joins {start} and {end}.</source>
      <extracomment>editor/tools/measure.py</extracomment>
      <translation>Geen spoor verbindt {start} met {end}.</translation>
    </message>
    <message>
      <source>No tracks cross without a diamond. Drag one across another first.</source>
      <extracomment>editor/tools/flyover.py</extracomment>
      <translation>Geen sporen kruisen zonder kruising. Sleep er eerst een over een ander.</translation>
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
      <extracomment>editor/probe/symbols.py</extracomment>
      <translation>Niet beoordeeld</translation>
    </message>
    <message>
      <source>Not judged. {cause}</source>
      <extracomment>editor/probe/controls.py</extracomment>
      <translation>Niet beoordeeld. {cause}</translation>
    </message>
    <message>
      <source>Not judged: a relay end of {name} is sending the cab signal.</source>
      <extracomment>editor/probe/controls.py</extracomment>
      <translation>Niet beoordeeld: een relaiszijde van {name} zendt het ATB-signaal.</translation>
    </message>
    <message>
      <source>Not judged: there is no track circuit here.</source>
      <extracomment>editor/dialogs/bonding/window.py</extracomment>
      <translation>Niet beoordeeld: hier ligt geen spoorstroomloop.</translation>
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
      <source>Nothing asks for {text} now. Choose a tool, and point first</source>
      <extracomment>editor/shell/command_line.py</extracomment>
      <translation>Er wordt nu niet om {text} gevraagd. Kies een gereedschap en wijs eerst aan</translation>
    </message>
    <message>
      <source>Nothing can be fixed to a slip's curve. Use the rail at its toe.</source>
      <extracomment>editor/tools/joint.py</extracomment>
      <translation>Aan de boog van een Engels wissel kan niets worden bevestigd. Gebruik de spoorstaaf bij de tongspits.</translation>
    </message>
    <message>
      <source>Nothing is judged: the plan has no track circuits.</source>
      <extracomment>editor/shell/judgement_badge.py</extracomment>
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
      <source>Number of items with the first, such as 5, or columns and rows, such as 4x2</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Aantal met het eerste erbij, zoals 5, of kolommen en rijen, zoals 4x2</translation>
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
      <source>Objects</source>
      <extracomment>editor/tools/renumber.py</extracomment>
      <translation>Objecten</translation>
    </message>
    <message>
      <source>Objects on a track make one row</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Objecten op een spoor vormen één rij</translation>
    </message>
    <message>
      <source>Objects that go along: {count}.</source>
      <extracomment>editor/state/readouts.py</extracomment>
      <translation>Objecten die meegaan: {count}.</translation>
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
      <source>Offset</source>
      <extracomment>editor/tools/edges.py</extracomment>
      <translation>Evenwijdige kopie</translation>
    </message>
    <message>
      <source>Offset (mm)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Afstand (mm)</translation>
    </message>
    <message>
      <source>Old</source>
      <extracomment>editor/dialogs/importing/spreadsheet.py</extracomment>
      <translation>Oud</translation>
    </message>
    <message>
      <source>On screen</source>
      <extracomment>editor/panels/layers.py</extracomment>
      <translation>Op het scherm</translation>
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
      <source>On top</source>
      <extracomment>editor/widgets/place_fields.py</extracomment>
      <translation>Boven</translation>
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
      <source>Only the drawing moves, by {distance:g} mm. Real lengths and positions stay.</source>
      <extracomment>editor/state/readouts.py</extracomment>
      <translation>Alleen de tekening verschuift, {distance:g} mm. Werkelijke maten blijven.</translation>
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
      <source>Ortho</source>
      <extracomment>editor/commands/view.py</extracomment>
      <translation>Ortho</translation>
    </message>
    <message>
      <source>Ortho is off</source>
      <extracomment>editor/commands/view.py</extracomment>
      <translation>Ortho staat uit</translation>
    </message>
    <message>
      <source>Ortho is on</source>
      <extracomment>editor/commands/view.py</extracomment>
      <translation>Ortho staat aan</translation>
    </message>
    <message>
      <source>Other</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Overig</translation>
    </message>
    <message>
      <source>Other signal</source>
      <extracomment>editor/dialogs/paper/symbols_page.py</extracomment>
      <translation>Overig sein</translation>
    </message>
    <message>
      <source>Other track</source>
      <extracomment>editor/widgets/road_fields.py</extracomment>
      <translation>Ander spoor</translation>
    </message>
    <message>
      <source>Out of date</source>
      <extracomment>editor/shell/judgement_badge.py</extracomment>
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
      <source>Own symbols</source>
      <extracomment>editor/dialogs/paper/setup.py</extracomment>
      <translation>Eigen symbolen</translation>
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
      <source>Pan</source>
      <extracomment>editor/commands/view.py</extracomment>
      <translation>Beeld verschuiven</translation>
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
      <source>Pass</source>
      <extracomment>editor/panels/circuits.py</extracomment>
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
      <extracomment>editor/widgets/editable_table.py</extracomment>
      <translation>Plakken</translation>
    </message>
    <message>
      <source>Paste cells</source>
      <extracomment>editor/panels/circuits.py</extracomment>
      <translation>Cellen plakken</translation>
    </message>
    <message>
      <source>Pdf</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>PDF</translation>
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
      <source>Pick-up margin</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>Opkommarge</translation>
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
      <source>Place derailer</source>
      <extracomment>editor/tools/lineside.py</extracomment>
      <translation>Ontspoorinrichting plaatsen</translation>
    </message>
    <message>
      <source>Place dimension</source>
      <extracomment>editor/tools/tied.py</extracomment>
      <translation>Maat plaatsen</translation>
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
      <source>Place leader</source>
      <extracomment>editor/tools/tied.py</extracomment>
      <translation>Aanwijslijn plaatsen</translation>
    </message>
    <message>
      <source>Place level crossing</source>
      <extracomment>editor/tools/level_crossing.py</extracomment>
      <translation>Overweg plaatsen</translation>
    </message>
    <message>
      <source>Place note</source>
      <extracomment>editor/tools/lettering.py</extracomment>
      <translation>Notitie plaatsen</translation>
    </message>
    <message>
      <source>Place platform</source>
      <extracomment>editor/tools/tied.py</extracomment>
      <translation>Perron plaatsen</translation>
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
      <source>Place symbol</source>
      <extracomment>editor/tools/symbol.py</extracomment>
      <translation>Symbool plaatsen</translation>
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
      <source>Platform</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Perron</translation>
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
      <source>Point at a crossing, or at a track that has one</source>
      <extracomment>editor/tools/node_type.py</extracomment>
      <translation>Wijs een kruising aan, of een spoor dat er een heeft</translation>
    </message>
    <message>
      <source>Point at a track that has a free end</source>
      <extracomment>editor/tools/node_type.py</extracomment>
      <translation>Wijs een spoor met een vrij einde aan</translation>
    </message>
    <message>
      <source>Point at a track, and type a kilometrage such as 12+345</source>
      <extracomment>editor/tools/tied.py</extracomment>
      <translation>Wijs een spoor aan en typ een kilometrering zoals 12+345</translation>
    </message>
    <message>
      <source>Point at a track, and type m from its start, or a kilometrage such as 12+345</source>
      <extracomment>editor/tools/tool.py</extracomment>
      <translation>Wijs een spoor aan, en typ m vanaf het begin of een kilometrering zoals 12+345</translation>
    </message>
    <message>
      <source>Point at the rail that this distance is for</source>
      <extracomment>editor/dialogs/bonding/gestures.py</extracomment>
      <translation>Wijs de spoorstaaf aan waarvoor deze afstand geldt</translation>
    </message>
    <message>
      <source>Point at the track first</source>
      <extracomment>editor/tools/staking.py</extracomment>
      <translation>Wijs eerst het spoor aan</translation>
    </message>
    <message>
      <source>Point at the track that this kilometrage is on</source>
      <extracomment>editor/tools/tied.py</extracomment>
      <translation>Wijs het spoor aan waarop deze kilometrering ligt</translation>
    </message>
    <message>
      <source>Point in the direction first, then type the distance</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Wijs eerst de richting aan, en typ dan de afstand</translation>
    </message>
    <message>
      <source>Points at</source>
      <extracomment>editor/widgets/annotation_fields.py</extracomment>
      <translation>Wijst naar</translation>
    </message>
    <message>
      <source>Polarity</source>
      <extracomment>editor/canvas/views/polarity.py</extracomment>
      <translation>Polariteit</translation>
    </message>
    <message>
      <source>Polygon</source>
      <extracomment>editor/tools/shapes.py</extracomment>
      <translation>Veelhoek</translation>
    </message>
    <message>
      <source>Polyline</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Polylijn</translation>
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
      <source>Preview with all fixes</source>
      <extracomment>editor/dialogs/design/review.py</extracomment>
      <translation>Bekijken met alle oplossingen</translation>
    </message>
    <message>
      <source>Preview with this fix</source>
      <extracomment>editor/dialogs/design/outline.py</extracomment>
      <translation>Bekijken met deze oplossing</translation>
    </message>
    <message>
      <source>Preview, not applied</source>
      <extracomment>editor/overlays/changes.py</extracomment>
      <translation>Voorvertoning, niet toegepast</translation>
    </message>
    <message>
      <source>Previous plan</source>
      <extracomment>editor/commands/windows.py</extracomment>
      <translation>Vorig plan</translation>
    </message>
    <message>
      <source>Print</source>
      <extracomment>A field, kind or choice</extracomment>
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
      <source>Radius (mm)</source>
      <extracomment>editor/widgets/annotation_fields.py</extracomment>
      <translation>Straal (mm)</translation>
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
      <source>Real length</source>
      <extracomment>editor/widgets/annotation_fields.py</extracomment>
      <translation>Werkelijke lengte</translation>
    </message>
    <message>
      <source>Real length (m)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Werkelijke lengte (m)</translation>
    </message>
    <message>
      <source>Real length in m, or x,y or @dx,dy or @d&lt;a in mm on the sheet</source>
      <extracomment>editor/tools/tool.py</extracomment>
      <translation>Werkelijke lengte in m, of x,y of @dx,dy of @d&lt;a in mm op het blad</translation>
    </message>
    <message>
      <source>Real length {text} m. Click the next point, or press Enter.</source>
      <extracomment>editor/tools/stroke.py</extracomment>
      <translation>Werkelijke lengte {text} m. Klik op het volgende punt, of druk op Enter.</translation>
    </message>
    <message>
      <source>Real lengths stay, and kilometrage shifts by up to {distance}.</source>
      <extracomment>editor/state/readouts.py</extracomment>
      <translation>Werkelijke lengtes blijven; de kilometrering verschuift tot {distance}.</translation>
    </message>
    <message>
      <source>Real lengths stay.</source>
      <extracomment>editor/state/readouts.py</extracomment>
      <translation>Werkelijke lengtes blijven.</translation>
    </message>
    <message>
      <source>Real lengths: {lengths}.</source>
      <extracomment>editor/state/readouts.py</extracomment>
      <translation>Werkelijke lengtes: {lengths}.</translation>
    </message>
    <message>
      <source>Real m along the track towards the pointer, or a kilometrage</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Werkelijke m langs het spoor naar de aanwijzer toe, of een kilometrering</translation>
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
      <source>Rectangle</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Rechthoek</translation>
    </message>
    <message>
      <source>Red is new or changed. Green is removed.</source>
      <extracomment>editor/dialogs/compare/dock.py</extracomment>
      <translation>Rood is nieuw of gewijzigd. Groen is vervallen.</translation>
    </message>
    <message>
      <source>Redo</source>
      <extracomment>editor/dialogs/bonding/window.py</extracomment>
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
      <source>Release on a track, or press Esc. Ctrl leaves a joint's bonds and cables behind.</source>
      <extracomment>editor/tools/select.py</extracomment>
      <translation>Laat los op een spoor, of druk op Esc. Ctrl laat de verbindingen en kabels van een las staan.</translation>
    </message>
    <message>
      <source>Release to put it here, or press Esc. Shift keeps it level or vertical.</source>
      <extracomment>editor/tools/select.py</extracomment>
      <translation>Laat los om het hier te plaatsen, of druk op Esc. Shift houdt het horizontaal of verticaal.</translation>
    </message>
    <message>
      <source>Reload</source>
      <extracomment>editor/state/document.py</extracomment>
      <translation>Herladen</translation>
    </message>
    <message>
      <source>Reload it to see those changes. Undo then brings your own version back.</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Herlaad het om die wijzigingen te zien. Ongedaan maken haalt daarna uw eigen versie terug.</translation>
    </message>
    <message>
      <source>Remarks</source>
      <extracomment>editor/shell/judgement_badge.py</extracomment>
      <translation>Opmerkingen</translation>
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
      <source>Rename</source>
      <extracomment>editor/overlays/rename.py</extracomment>
      <translation>Hernoemen</translation>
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
      <source>Renumber route</source>
      <extracomment>editor/tools/renumber.py</extracomment>
      <translation>Route hernummeren</translation>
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
      <source>Resize</source>
      <extracomment>editor/tools/annotation_grips.py</extracomment>
      <translation>Afmeting wijzigen</translation>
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
      <source>Revision cloud</source>
      <extracomment>editor/tools/shapes.py</extracomment>
      <translation>Revisiewolk</translation>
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
      <extracomment>editor/widgets/line_fields.py</extracomment>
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
      <source>Rotate</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Draaien</translation>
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
      <source>Rule set</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Regelset</translation>
    </message>
    <message>
      <source>Ruler</source>
      <extracomment>editor/commands/view.py</extracomment>
      <translation>Liniaal</translation>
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
      <source>Save the drawing as DXF in your CAD program, and drop that.</source>
      <extracomment>editor/shell/incoming_files.py</extracomment>
      <translation>Sla de tekening in uw CAD-programma op als DXF, en sleep die hierheen.</translation>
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
      <source>Scale</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Schaal</translation>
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
      <source>Screen</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Scherm</translation>
    </message>
    <message>
      <source>Search the manual</source>
      <extracomment>editor/dialogs/manual/window.py</extracomment>
      <translation>Zoeken in de handleiding (Engels)</translation>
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
      <source>Select objects, then Enter. Selected: {count}</source>
      <extracomment>editor/tools/modifying.py</extracomment>
      <translation>Selecteer objecten, dan Enter. Geselecteerd: {count}</translation>
    </message>
    <message>
      <source>Separated by semicolons</source>
      <extracomment>editor/dialogs/definitions/form.py</extracomment>
      <translation>Gescheiden door puntkomma's</translation>
    </message>
    <message>
      <source>Set kilometrage</source>
      <extracomment>editor/tools/lettering.py</extracomment>
      <translation>Kilometrering instellen</translation>
    </message>
    <message>
      <source>Settings</source>
      <extracomment>editor/panels/circuits.py</extracomment>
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
      <source>Shape</source>
      <extracomment>editor/tools/shapes.py</extracomment>
      <translation>Vorm</translation>
    </message>
    <message>
      <source>Shapes and structures</source>
      <extracomment>editor/tools/shapes.py</extracomment>
      <translation>Vormen en bouwwerken</translation>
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
      <source>Short: a signal rail is joined to other track.</source>
      <extracomment>editor/dialogs/bonding/polarity.py</extracomment>
      <translation>Kortsluiting: een geïsoleerd been is met ander spoor verbonden.</translation>
    </message>
    <message>
      <source>Short: the two rails are one conductor.</source>
      <extracomment>editor/dialogs/bonding/polarity.py</extracomment>
      <translation>Kortsluiting: de twee benen zijn één geleider.</translation>
    </message>
    <message>
      <source>Short: the two rails of another section are one conductor.</source>
      <extracomment>editor/dialogs/bonding/polarity.py</extracomment>
      <translation>Kortsluiting: de twee benen van een andere sectie zijn één geleider.</translation>
    </message>
    <message>
      <source>Shortest circuit (m)</source>
      <extracomment>A limit</extracomment>
      <translation>Kortste sectie (m)</translation>
    </message>
    <message>
      <source>Show</source>
      <extracomment>editor/panels/layers.py</extracomment>
      <translation>Tonen</translation>
    </message>
    <message>
      <source>Show all</source>
      <extracomment>editor/panels/layers.py</extracomment>
      <translation>Alles tonen</translation>
    </message>
    <message>
      <source>Show and snap</source>
      <extracomment>editor/panels/underlay.py</extracomment>
      <translation>Tonen en vangen</translation>
    </message>
    <message>
      <source>Show or hide layers</source>
      <extracomment>editor/panels/layers.py</extracomment>
      <translation>Lagen tonen of verbergen</translation>
    </message>
    <message>
      <source>Show the sheet frames</source>
      <extracomment>editor/commands/view.py</extracomment>
      <translation>Bladkaders tonen</translation>
    </message>
    <message>
      <source>Show types, frequencies and settings, to edit or paste</source>
      <extracomment>editor/panels/circuits.py</extracomment>
      <translation>Typen, frequenties en instellingen tonen, om te bewerken of te plakken</translation>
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
      <source>Side</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Zijde</translation>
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
      <source>Signal distant</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Voorsein</translation>
    </message>
    <message>
      <source>Signal dwarf</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Dwergsein</translation>
    </message>
    <message>
      <source>Signal main</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Hoofdsein</translation>
    </message>
    <message>
      <source>Signal other</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Overig sein</translation>
    </message>
    <message>
      <source>Signals</source>
      <extracomment>editor/tools/renumber.py</extracomment>
      <translation>Seinen</translation>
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
      <source>Solid</source>
      <extracomment>editor/tools/shapes.py</extracomment>
      <translation>Doorgetrokken</translation>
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
      <extracomment>editor/commands/placement.py</extracomment>
      <translation>Spoor splitsen</translation>
    </message>
    <message>
      <source>Spreadsheets</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>Spreadsheets</translation>
    </message>
    <message>
      <source>Standard</source>
      <extracomment>editor/dialogs/paper/symbols_page.py</extracomment>
      <translation>Standaard</translation>
    </message>
    <message>
      <source>Standard bonding</source>
      <extracomment>editor/dialogs/bonding/window.py</extracomment>
      <translation>Standaardisolatie</translation>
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
      <source>Step</source>
      <extracomment>editor/tools/renumber.py</extracomment>
      <translation>Stap</translation>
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
      <source>Stop, and keep the best result so far</source>
      <extracomment>editor/shell/statusbar.py</extracomment>
      <translation>Stoppen en het beste resultaat tot nu toe houden</translation>
    </message>
    <message>
      <source>Stopping…</source>
      <extracomment>editor/shell/statusbar.py</extracomment>
      <translation>Stoppen…</translation>
    </message>
    <message>
      <source>Stops vehicles</source>
      <extracomment>editor/tools/lineside.py</extracomment>
      <translation>Stopt voertuigen</translation>
    </message>
    <message>
      <source>Stretch</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Rekken</translation>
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
      <source>Supply tolerance</source>
      <extracomment>editor/panels/circuit/verdict.py</extracomment>
      <translation>Voedingstolerantie</translation>
    </message>
    <message>
      <source>Supply tolerance (0.1 is ±10 %)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Voedingstolerantie (0.1 is ±10 %)</translation>
    </message>
    <message>
      <source>Sv</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Zweeds</translation>
    </message>
    <message>
      <source>Svg</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>SVG</translation>
    </message>
    <message>
      <source>Sweden</source>
      <extracomment>A rule set</extracomment>
      <translation>Zweden</translation>
    </message>
    <message>
      <source>Symbol</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Symbool</translation>
    </message>
    <message>
      <source>Symbols read: {count}.</source>
      <extracomment>editor/dialogs/paper/symbols_page.py</extracomment>
      <translation>Gelezen symbolen: {count}.</translation>
    </message>
    <message>
      <source>T draws track, L a passing loop and V a crossover. Type a number for a real length.</source>
      <extracomment>editor/commands/help.py</extracomment>
      <translation>T tekent spoor, L een inhaalspoor en V een overloop. Typ een getal voor een werkelijke lengte.</translation>
    </message>
    <message>
      <source>Take the {count} signals along</source>
      <extracomment>editor/state/offers.py</extracomment>
      <translation>Neem de {count} seinen mee</translation>
    </message>
    <message>
      <source>Take {signal} along ({distance})</source>
      <extracomment>editor/state/offers.py</extracomment>
      <translation>Neem {signal} mee ({distance})</translation>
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
      <source>Text height (mm)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Teksthoogte (mm)</translation>
    </message>
    <message>
      <source>Text, dimensions and clouds</source>
      <extracomment>editor/tools/shapes.py</extracomment>
      <translation>Tekst, maten en wolken</translation>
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
      <source>The distance must be more than 0</source>
      <extracomment>editor/tools/edges.py</extracomment>
      <translation>De afstand moet groter zijn dan 0</translation>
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
      <source>The mirror line must be level or upright</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>De spiegellijn moet horizontaal of verticaal zijn</translation>
    </message>
    <message>
      <source>The name {name} is taken</source>
      <extracomment>editor/dialogs/definitions/library.py</extracomment>
      <translation>De naam {name} is al in gebruik</translation>
    </message>
    <message>
      <source>The opposite corner must differ in both x and y</source>
      <extracomment>editor/tools/shapes.py</extracomment>
      <translation>De tegenoverliggende hoek moet in x en in y verschillen</translation>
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
      <source>The straight route ends within {distance:g} m</source>
      <extracomment>editor/tools/slide.py</extracomment>
      <translation>De rechte route eindigt binnen {distance:g} m</translation>
    </message>
    <message>
      <source>The symbols are not loaded.</source>
      <extracomment>editor/dialogs/paper/symbols_page.py</extracomment>
      <translation>De symbolen zijn niet geladen.</translation>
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
      <source>There is a feed or relay here already</source>
      <extracomment>editor/dialogs/bonding/gestures.py</extracomment>
      <translation>Hier staat al een voeding of relais</translation>
    </message>
    <message>
      <source>There is no earlier view</source>
      <extracomment>editor/tools/zoom.py</extracomment>
      <translation>Er is geen eerder beeld</translation>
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
      <source>These objects must stay on a track</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Deze objecten moeten op een spoor blijven</translation>
    </message>
    <message>
      <source>This detail shows leg {leg} only as far as {reach:.1f} m</source>
      <extracomment>editor/dialogs/bonding/aiming.py</extracomment>
      <translation>Dit detail toont tak {leg} maar tot {reach:.1f} m</translation>
    </message>
    <message>
      <source>This follows from a crossover or a wire, and goes when that does.</source>
      <extracomment>editor/panels/neighbours.py</extracomment>
      <translation>Dit volgt uit een overloop of een kabel, en vervalt daarmee.</translation>
    </message>
    <message>
      <source>This has no name or text to change</source>
      <extracomment>editor/overlays/rename.py</extracomment>
      <translation>Dit heeft geen naam of tekst om te wijzigen</translation>
    </message>
    <message>
      <source>This page of the manual cannot be read: {path}: {cause}</source>
      <extracomment>editor/dialogs/manual/page_view.py</extracomment>
      <translation>Deze pagina van de handleiding kan niet worden gelezen: {path}: {cause}</translation>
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
      <extracomment>editor/widgets/line_fields.py</extracomment>
      <translation>Tot</translation>
    </message>
    <message>
      <source>To (m)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Tot (m)</translation>
    </message>
    <message>
      <source>To be confirmed</source>
      <extracomment>editor/dialogs/design/outline.py</extracomment>
      <translation>Te bevestigen</translation>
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
      <extracomment>editor/tools/lineside.py</extracomment>
      <translation>Naar links</translation>
    </message>
    <message>
      <source>To the nearest turnout</source>
      <extracomment>editor/tools/lineside.py</extracomment>
      <translation>Naar dichtstbijzijnde wissel</translation>
    </message>
    <message>
      <source>To the right</source>
      <extracomment>editor/tools/lineside.py</extracomment>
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
      <source>Trap points</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Ontspoortong</translation>
    </message>
    <message>
      <source>Trim</source>
      <extracomment>editor/tools/edges.py</extracomment>
      <translation>Inkorten</translation>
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
      <source>Turnouts</source>
      <extracomment>editor/tools/renumber.py</extracomment>
      <translation>Wissels</translation>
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
      <source>Twinrail manual</source>
      <extracomment>editor/dialogs/manual/window.py</extracomment>
      <translation>Handleiding van Twinrail</translation>
    </message>
    <message>
      <source>Twinrail opens plans ({plans}), imports layouts ({layouts}) and reads settings ({tables}).</source>
      <extracomment>editor/shell/incoming_files.py</extracomment>
      <translation>Twinrail opent plannen ({plans}), importeert sporenplannen ({layouts}) en leest instellingen ({tables}).</translation>
    </message>
    <message>
      <source>Twinrail plans</source>
      <extracomment>editor/dialogs/compare/dock.py</extracomment>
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
      <source>Type E, W, P or a factor such as 2x, not {text}</source>
      <extracomment>editor/tools/zoom.py</extracomment>
      <translation>Typ E, W, P of een factor zoals 2x, niet {text}</translation>
    </message>
    <message>
      <source>Type MOVE, COPY, TRIM or another AutoCAD word, and press Enter. F8 is ortho.</source>
      <extracomment>editor/commands/help.py</extracomment>
      <translation>Typ MOVE, COPY, TRIM of een ander AutoCAD-woord, en druk op Enter. F8 is ortho.</translation>
    </message>
    <message>
      <source>Type a command</source>
      <extracomment>editor/commands/palette.py</extracomment>
      <translation>Typ een opdracht</translation>
    </message>
    <message>
      <source>Type a command. Tab completes it, and ↑ brings back earlier ones</source>
      <extracomment>editor/shell/command_line.py</extracomment>
      <translation>Typ een opdracht. Tab vult aan, en ↑ haalt eerdere terug</translation>
    </message>
    <message>
      <source>Type a kilometrage as 12+400 or 12.4 km</source>
      <extracomment>editor/tools/staking.py</extracomment>
      <translation>Typ een kilometrering als 12+400 of 12.4 km</translation>
    </message>
    <message>
      <source>Type a text. To remove this one, press Esc and then Del.</source>
      <extracomment>editor/overlays/rename.py</extracomment>
      <translation>Typ een tekst. Druk op Esc en dan op Del om deze te verwijderen.</translation>
    </message>
    <message>
      <source>Type its kilometrage, as 12+345 or 12.345, and press Enter. Enter alone puts the zero here.</source>
      <extracomment>editor/tools/lettering.py</extracomment>
      <translation>Typ de kilometrering, als 12+345 of 12.345, en druk op Enter. Alleen Enter legt hier het nulpunt.</translation>
    </message>
    <message>
      <source>Type the first name or number, and press Enter. A click moves the end of the route.</source>
      <extracomment>editor/tools/renumber.py</extracomment>
      <translation>Typ de eerste naam of het eerste nummer en druk op Enter. Een klik verplaatst het einde van de route.</translation>
    </message>
    <message>
      <source>Type the first point as x,y, or click it</source>
      <extracomment>editor/tools/stroke.py</extracomment>
      <translation>Typ het eerste punt als x,y, of klik het aan</translation>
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
      <source>Type the number of items, and press Enter.</source>
      <extracomment>editor/tools/transforms.py</extracomment>
      <translation>Typ het aantal, en druk op Enter.</translation>
    </message>
    <message>
      <source>Type the text, and press Enter.</source>
      <extracomment>editor/tools/tied.py</extracomment>
      <translation>Typ de tekst en druk op Enter.</translation>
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
      <extracomment>editor/shell/incoming_files.py</extracomment>
      <translation>Onderlegger</translation>
    </message>
    <message>
      <source>Undo</source>
      <extracomment>editor/dialogs/bonding/window.py</extracomment>
      <translation>Ongedaan maken</translation>
    </message>
    <message>
      <source>Unexpected error: {cause}</source>
      <extracomment>editor/state/background_result.py</extracomment>
      <translation>Onverwachte fout: {cause}</translation>
    </message>
    <message>
      <source>Unknown command: {word}</source>
      <extracomment>editor/shell/command_line.py</extracomment>
      <translation>Onbekende opdracht: {word}</translation>
    </message>
    <message>
      <source>Unrated</source>
      <extracomment>editor/panels/circuits.py</extracomment>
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
      <source>Use {file} as an underlay, or import it?</source>
      <extracomment>editor/shell/incoming_files.py</extracomment>
      <translation>{file} als onderlegger gebruiken, of importeren?</translation>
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
      <extracomment>editor/shell/judgement_badge.py</extracomment>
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
      <source>Where layers are shown</source>
      <extracomment>editor/panels/layers.py</extracomment>
      <translation>Waar lagen worden getoond</translation>
    </message>
    <message>
      <source>Where “This plan” is empty, the rule set applies: {title}.</source>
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
      <source>Width (mm)</source>
      <extracomment>A field, kind or choice</extracomment>
      <translation>Breedte (mm)</translation>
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
      <source>With Enter: {command}</source>
      <extracomment>editor/shell/command_line.py</extracomment>
      <translation>Met Enter: {command}</translation>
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
      <source>With these fixes</source>
      <extracomment>editor/dialogs/design/outline.py</extracomment>
      <translation>Met deze oplossingen</translation>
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
      <source>Zoom</source>
      <extracomment>editor/tools/zoom.py</extracomment>
      <translation>Zoomen</translation>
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
      <source>from {start} to {end}</source>
      <extracomment>editor/commands/goto.py</extracomment>
      <translation>van {start} tot {end}</translation>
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
      <extracomment>editor/panels/properties.py</extracomment>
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
      <source>through a point</source>
      <extracomment>editor/tools/edges.py</extracomment>
      <translation>door een punt</translation>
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
      <source>toe</source>
      <extracomment>editor/state/readouts.py</extracomment>
      <translation>tongspits</translation>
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
      <source>{command} has no option {letter} here. Esc leaves it</source>
      <extracomment>editor/shell/command_line.py</extracomment>
      <translation>{command} heeft hier geen optie {letter}. Esc stopt de opdracht</translation>
    </message>
    <message>
      <source>{command}: there is nothing for it to work on</source>
      <extracomment>editor/shell/command_line.py</extracomment>
      <translation>{command}: er is niets om dit op toe te passen</translation>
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
      <source>{distance} from {start} to {end}, with reversing. Shift+click adds a leg.</source>
      <extracomment>editor/tools/measure.py</extracomment>
      <translation>{distance} van {start} tot {end}, met kopmaken. Shift+klik meet verder.</translation>
    </message>
    <message>
      <source>{distance} from {start} to {end}. Shift+click adds a leg.</source>
      <extracomment>editor/tools/measure.py</extracomment>
      <translation>{distance} van {start} tot {end}. Shift+klik meet verder.</translation>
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
      <source>{file} is not a kind of file that Twinrail reads.</source>
      <extracomment>editor/shell/incoming_files.py</extracomment>
      <translation>{file} is geen soort bestand dat Twinrail leest.</translation>
    </message>
    <message>
      <source>{file} is open already</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>{file} is al open</translation>
    </message>
    <message>
      <source>{file} is open in another window. Close it there, or choose another name.</source>
      <extracomment>editor/commands/file_actions.py</extracomment>
      <translation>{file} is open in een ander venster. Sluit het daar, of kies een andere naam.</translation>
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
      <source>{km} · {distance} from {landmark}</source>
      <extracomment>editor/state/readouts.py</extracomment>
      <translation>{km} · {distance} van {landmark}</translation>
    </message>
    <message>
      <source>{length} m</source>
      <extracomment>editor/tools/transforms.py</extracomment>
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
      <source>{name}: {type} (guessed)</source>
      <extracomment>editor/dialogs/bonding/window.py</extracomment>
      <translation>{name}: {type} (aangenomen)</translation>
    </message>
    <message>
      <source>{object} is connected elsewhere.</source>
      <extracomment>editor/state/readouts.py</extracomment>
      <translation>{object} wordt elders aangesloten.</translation>
    </message>
    <message>
      <source>{object} moves to another track, from {start} to {end}.</source>
      <extracomment>editor/state/readouts.py</extracomment>
      <translation>{object} gaat naar een ander spoor, van {start} naar {end}.</translation>
    </message>
    <message>
      <source>{object} moves {distance}, from {start} to {end}.</source>
      <extracomment>editor/state/readouts.py</extracomment>
      <translation>{object} verschuift {distance}, van {start} naar {end}.</translation>
    </message>
    <message>
      <source>{object} now marks the section at {km}.</source>
      <extracomment>editor/state/readouts.py</extracomment>
      <translation>{object} benoemt nu de sectie bij {km}.</translation>
    </message>
    <message>
      <source>{object}: click to delete it.</source>
      <extracomment>editor/tools/erase.py</extracomment>
      <translation>{object}: klik om te verwijderen.</translation>
    </message>
    <message>
      <source>{object}: click to select, drag to move its joint.</source>
      <extracomment>editor/tools/select.py</extracomment>
      <translation>{object}: klik om te selecteren, sleep om de ES-las te verplaatsen.</translation>
    </message>
    <message>
      <source>{object}: click to select, drag to move.</source>
      <extracomment>editor/tools/select.py</extracomment>
      <translation>{object}: klik om te selecteren, sleep om te verplaatsen.</translation>
    </message>
    <message>
      <source>{object}: click to select, then drag an end.</source>
      <extracomment>editor/tools/select.py</extracomment>
      <translation>{object}: klik om te selecteren en sleep dan een uiteinde.</translation>
    </message>
    <message>
      <source>{object}: its end</source>
      <extracomment>editor/state/readouts.py</extracomment>
      <translation>{object}: het uiteinde</translation>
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
      <source>{place}: {name} occurs twice</source>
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
      <source>{setting}: a feed or relay has its own value</source>
      <extracomment>editor/panels/circuits.py</extracomment>
      <translation>{setting}: een voeding of relais heeft een eigen waarde</translation>
    </message>
    <message>
      <source>{text} is not a distance, such as 20.5 (mm on the sheet) or 50m</source>
      <extracomment>editor/state/point_input.py</extracomment>
      <translation>{text} is geen afstand, zoals 20.5 (mm op het blad) of 50m</translation>
    </message>
    <message>
      <source>{text} is not a number of metres, such as 120.5</source>
      <extracomment>editor/state/number_input.py</extracomment>
      <translation>{text} is geen aantal meters, zoals 120.5</translation>
    </message>
    <message>
      <source>{text} is not a point, such as 100,50 or @20.5,0 or @30&lt;45. Decimals take a point</source>
      <extracomment>editor/state/point_input.py</extracomment>
      <translation>{text} is geen punt, zoals 100,50 of @20.5,0 of @30&lt;45. Het decimaalteken is een punt</translation>
    </message>
    <message>
      <source>{text} is not an angle in degrees, such as 22.5</source>
      <extracomment>editor/state/point_input.py</extracomment>
      <translation>{text} is geen hoek in graden, zoals 22.5</translation>
    </message>
    <message>
      <source>{text} lies far off the sheet</source>
      <extracomment>editor/state/point_input.py</extracomment>
      <translation>{text} ligt ver buiten het blad</translation>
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
      <source>{value} (guess)</source>
      <extracomment>editor/panels/circuit_cells.py</extracomment>
      <translation>{value} (geraden)</translation>
    </message>
    <message>
      <source>{verdict}, on assumed values</source>
      <extracomment>editor/panels/circuit/panel.py</extracomment>
      <translation>{verdict}, op aangenomen waarden</translation>
    </message>
    <message>
      <source>{warning}. Enter uses it twice.</source>
      <extracomment>editor/overlays/rename.py</extracomment>
      <translation>{warning}. Enter gebruikt hem dubbel.</translation>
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
</TS>
