"""Puts a plan's report together."""

import hashlib

from ...model.core.messages import msg
from ...model.core.plan import Plan, natural_key
from ...model.core.progress import Progress, part_of, silent
from ...model.core.translations import languages
from ...model.core.version import installed_version
from ...model.rules import sheet_language
from ...model.storage.plan_file import encode
from ...model.topology.derived import derive
from ...solver.rating.judgement import judge
from . import circuit, commissioning, findings, summary
from .crops import DrawingCrops
from .document import OnePage, Part, ReportDocument, ReportText
from .predictions import Predictions
from .rated_plan import rated_plan


def report(plan: Plan, progress: Progress = silent, language: str | None = None) -> ReportDocument:
    """Check and rate a plan, and make the parts of its report.

    The report is in `language`, or else in that of the sheets. It is in English if that has no translation.
    """
    language = language or sheet_language(plan.header)
    language = language if language in languages() else "en"
    progress(0.0, msg("Checking the plan"))
    derived, judgement = derive(plan), judge(plan, part_of(progress, 0.02, 0.5))
    ratings = sorted(judgement.ratings, key=lambda rating: natural_key(rating.name))
    predictions = Predictions(derived, ratings, part_of(progress, 0.5, 0.85))
    digest, program = hashlib.sha256(encode(plan)).hexdigest(), f"Twinrail {installed_version()}"
    title = msg("Track circuit report")
    if plan.header.title:
        title = msg("Track circuit report: {title}", title=plan.header.title)
    banner = summary.banner(judgement)
    opening = summary.opening(judgement, rated_plan(derived, ratings, language))
    parts: list[Part] = [*summary.front(derived, title, opening, digest, program)]
    parts += summary.overview(derived, ratings)
    progress(0.85, msg("Drawing the findings"))
    crops = DrawingCrops(derived, language)
    parts += findings.chapter(derived, judgement.findings, crops)
    circuits = {each.record.id: each for each in derived.circuits.all}
    for done, rating in enumerate(ratings):
        each = circuits[rating.circuit_id]
        name = derived.names.of(each.record)
        progress(0.9 + 0.1 * done / len(ratings), msg("Writing the pages of {circuit}", circuit=name))
        prediction = predictions.of.get(rating.circuit_id)
        parts.append(OnePage(list(circuit.chapter(derived, each, rating, prediction, language))))
        parts.append(OnePage(list(commissioning.sheet(derived, each, rating, predictions, crops))))
    verdict = ReportText(msg("Plan: {verdict}", verdict=banner.title), banner.tone)
    footer = msg(
        "Plan {digest} · {program} is a design aid, not a certified tool.",
        digest=digest[:12],
        program=program,
    )
    return ReportDocument(title, verdict, footer, parts, language)
