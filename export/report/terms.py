"""What a report calls each verdict, status and other key of the engine, and the tone that it shows it in."""

from ...model.core.messages import Message, msg
from .document import ReportText

# By a rating's verdict, or by a test's `status_text`. What needs attention is in capitals.
STATUSES: dict[str, ReportText] = {
    "pass": ReportText(msg("pass"), "good"),
    "marginal": ReportText(msg("MARGINAL"), "doubt"),
    "fail": ReportText(msg("FAIL"), "bad"),
    "unrated": ReportText(msg("UNRATED"), "bad"),
    "not judged": ReportText(msg("not judged"), "doubt"),
    "does not apply": ReportText(msg("does not apply"), "muted"),
    "advisory": ReportText(msg("advisory"), "plain"),
}
CONCERNS: dict[str, Message] = {"safety": msg("safety"), "availability": msg("availability")}
SEVERITIES: dict[str, Message] = {"error": msg("error"), "warning": msg("warning"), "info": msg("info")}
SIDES: dict[str, Message] = {"left": msg("left"), "right": msg("right")}
TRACTIONS: dict[str, str] = {"none": msg("None"), "dc": "DC", "ac": "AC"}
# Where a setting's value comes from if the plan does not give it, by the default's provenance.
DEFAULTS: dict[str, Message] = {
    "published": msg("default, published"),
    "fitted": msg("default, fitted"),
    "assumed": msg("default, assumed"),
}
CUSTOM_DEFINITIONS: dict[str, Message] = {
    "circuit_type": msg("Custom circuit type"),
    "rail_profile": msg("Custom rail profile"),
    "rule_set": msg("Custom rule set"),
}
