"""Tells the rule set and the traction of a railML file, of any version, from its content."""

import re
from collections import Counter
from xml.etree.ElementTree import Element

from ...core.messages import msg
from ..common.imported_network import ImportedNetwork
from ..common.report import Report
from ..common.xml_values import finite_number

_COUNTRY_PATTERNS = {
    "no": re.compile(r"jernbanedirektoratet|jernbaneverket|bane ?nor|^nor:|ikke-spesifisert|^(no|nb|nn)-no$"),
    "se": re.compile(r"trafikverket|banverket|^swe:|^sv-se$"),
    "nl": re.compile(r"prorail|^nl-nl$"),
}
_LANGUAGES = {"no": "no", "nb": "no", "nn": "no", "sv": "se", "nl": "nl"}
_COUNTRY_ATTRIBUTES = ("schemaLocation", "ruleCode", "model", "register", "infrastructureManagerRef")
_MAX_DC_V = 3000


def start_network(root: Element, report: Report) -> ImportedNetwork:
    """An empty network with the rule set, which is always a guess, and the traction."""
    countries: Counter[str] = Counter()
    supplies: Counter[str] = Counter()
    for element in root.iter():
        tag = element.tag.lower()
        texts = [element.get(name, "") for name in _COUNTRY_ATTRIBUTES]
        if tag in ("language", "source", "creator", "publisher", "relation", "rights"):
            texts.append(element.text or "")
        elif tag == "infrastructuremanager":
            texts += element.attrib.values()
        for text in (text.strip().lower() for text in texts if text):
            countries.update(name for name, sign in _COUNTRY_PATTERNS.items() if sign.search(text))
        for language in (element.get("lang"), element.get("language"), tag == "language" and element.text):
            if language and (country := _LANGUAGES.get(language.strip().lower()[:3].rstrip("-"))):
                countries[country] += 1
        if tag.startswith("electrification"):
            volts, hertz = finite_number(element.get("voltage")), finite_number(element.get("frequency"))
            if volts or hertz:
                alternating = hertz > 0 if hertz is not None else (volts or 0) > _MAX_DC_V
                supplies["ac" if alternating else "dc"] += 1
    supply = max(supplies, key=lambda name: supplies[name], default=None)
    if countries:
        rules = countries.most_common(1)[0][0]
        report.assume(msg("rule set {rules}, from the railway or language that the file names", rules=rules))
    else:
        rules = "no" if supply == "ac" else "nl"
        report.assume(msg("rule set {rules}, as the file names no country that has one", rules=rules))
    traction = supply or ("dc" if rules == "nl" else "ac")
    if supply is None:
        report.assume(
            msg("{supply} traction, as the file gives no voltage or frequency", supply=traction.upper())
        )
    elif len(supplies) > 1:
        report.assume(
            msg("{supply} traction throughout, though the file has both AC and DC", supply=traction.upper())
        )
    guessed = frozenset({"rules"} if len(supplies) == 1 else {"rules", "traction"})
    return ImportedNetwork(rules, traction, guessed=guessed, may_be_diagram=True)
