"""Small railML 3 files, made up for the tests."""


def element(key, length=None, points=(), measures=()):
    marks = [f'<geometricCoordinate positioningSystemRef="map" x="{x}" y="{y}"/>' for x, y in points]
    marks = marks or [f'<linearCoordinate positioningSystemRef="line" measure="{m}"/>' for m in measures]
    inner = "".join(
        f'<intrinsicCoordinate intrinsicCoord="{i / (len(marks) - 1)}">{mark}</intrinsicCoordinate>'
        for i, mark in enumerate(marks)
    )
    stated = f' length="{length}"' if length else ""
    return (
        f'<netElement id="{key}"{stated}>'
        f"<associatedPositioningSystem>{inner}</associatedPositioningSystem></netElement>\n"
    )


def relations(passable, blocked=""):
    """Written as "a1b0 a1c0": the end of a meets the start of b, and of c."""
    return "".join(
        f'<netRelation id="{key}" navigability="{kind}" positionOnA="{key[1]}" positionOnB="{key[3]}">'
        f'<elementA ref="{key[0]}"/><elementB ref="{key[2]}"/></netRelation>\n'
        for keys, kind in ((passable, "Both"), (blocked, "None"))
        for key in keys.split()
    )


def thing(tag, key, on, place, attributes="", inner=""):
    spot = f'<spotLocation netElementRef="{on}" {place}/>'
    return f'<{tag} id="{key}" {attributes}>{spot}{inner}</{tag}>\n'


def extent(on, bounds=""):
    return f'<linearLocation><associatedNetElement netElementRef="{on}" {bounds}/></linearLocation>'


def section(key, *bounds):
    tags = (
        "hasDemarcatingBufferstop" if b.startswith("stop") else "hasDemarcatingTraindetector" for b in bounds
    )
    inner = "".join(f'<{tag} ref="{bound}"/>' for tag, bound in zip(tags, bounds, strict=True))
    return f'<tvdSection id="tvd{key}"><assetName name="{key}"/>{inner}</tvdSection>\n'


def document(elements, joins="", things="", sections="", common="", view=""):
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<railML xmlns="https://www.railml.org/schemas/3.2" version="3.2">
<metadata><title>Prøvestad</title></metadata>
<common>{common}</common>
<infrastructure><topology>
<netElements>{"".join(elements)}</netElements>
<netRelations>{joins}</netRelations></topology>
<functionalInfrastructure><things>{things}</things></functionalInfrastructure></infrastructure>
<interlocking><assetsForIL><tvdSections>{sections}</tvdSections></assetsForIL></interlocking>
<visualizations><infrastructureVisualization>{view}</infrastructureVisualization></visualizations>
</railML>
"""


def station():
    """A right-hand turnout, with a circuit of its own and one on each leg."""
    branches = '<name name="V1"/><leftBranch netRelationRef="a1b0"/><rightBranch netRelationRef="a1c0"/>'
    joint = 'type="insulatedRailJoint"'
    things = [
        thing(
            "switchIS",
            "sw",
            "a",
            'pos="200"',
            'branchCourse="right"',
            branches + '<typeDesignator entry="R500 1:12"/>',
        ),
        thing("trainDetectionElement", "j1", "a", 'pos="180"', joint),
        thing("trainDetectionElement", "j2", "b", 'intrinsicCoord="0.25"', 'type="trackCircuit"'),
        thing("trainDetectionElement", "j3", "c", 'pos="70"', joint),
        thing("bufferStop", "stop1", "b", 'pos="300"'),
        thing("bufferStop", "stop2", "c", 'intrinsicCoord="1"'),
        thing(
            "signalIS",
            "s",
            "a",
            'pos="170" applicationDirection="reverse"',
            inner='<name name="Å1"/><isTrainMovementSignal/>',
        ),
        f'<levelCrossingIS id="road">{extent("a", """posBegin="40" posEnd="52" """)}</levelCrossingIS>',
        f'<track id="t" type="mainTrack"><name name="1"/>{extent("b")}</track>',
    ]
    elements = [element("a", 200, measures=(5200, 5000)), element("b", 300), element("c", 150)]
    sections = section("V", "j1", "j2", "j3") + section("1", "j2", "stop1") + section("2", "j3", "stop2")
    return document(elements, relations("a1b0 a1c0", "b0c0"), "".join(things), sections)
