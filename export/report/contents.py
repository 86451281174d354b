"""Puts a plan's report together."""

import hashlib

from ...model.core.plan import Plan, natural_key
from ...model.core.progress import Progress, part_of, silent
from ...model.core.version import installed_version
from ...model.storage.plan_file import encode
from ...model.topology.derived import derive
from ...solver.rating.judgement import judge
from . import circuit, commissioning, findings, summary
from .crops import DrawingCrops
from .document import Part, ReportDocument, ReportText
from .predictions import Predictions


def report(plan: Plan, progress: Progress = silent) -> ReportDocument:
    progress(0.0, "Checking the plan")
    derived, judgement = derive(plan), judge(plan, part_of(progress, 0.02, 0.5))
    ratings = sorted(judgement.ratings, key=lambda rating: natural_key(rating.name))
    predictions = Predictions(derived, ratings, part_of(progress, 0.5, 0.85))
    digest, program = hashlib.sha256(encode(plan)).hexdigest(), f"Twinrail {installed_version()}"
    title = "Track circuit report" + (f": {plan.header.title}" if plan.header.title else "")
    banner = summary.banner(judgement)
    parts: list[Part] = [*summary.front(derived, title, banner, digest, program)]
    parts += summary.overview(derived, ratings)
    progress(0.85, "Drawing the findings")
    crops = DrawingCrops(derived)
    parts += findings.chapter(derived, judgement.findings, crops)
    circuits = {each.record.id: each for each in derived.circuits.all}
    for done, rating in enumerate(ratings):
        progress(0.9 + 0.1 * done / len(ratings), f"Writing up {rating.name}")
        each = circuits[rating.circuit_id]
        parts += circuit.chapter(derived, each, rating, predictions.of.get(rating.circuit_id))
        parts += commissioning.sheet(derived, each, rating, predictions, crops)
    footer = f"Plan {digest[:12]} · {program} is a design aid, not a certified tool."
    return ReportDocument(title, ReportText(f"Plan: {banner.title}", banner.tone), footer, parts)
