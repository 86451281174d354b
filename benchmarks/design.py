"""What designing a station costs, beside rating the result. Takes a plan, or a file to import."""

import sys
from pathlib import Path
from time import process_time

from twinrail.examples import example
from twinrail.model import Plan, load
from twinrail.model.core.progress import silent
from twinrail.model.importers import import_file
from twinrail.model.records import Cabinet, CircuitEnd, ImpedanceBond, Joint, Record, Substation, Wire
from twinrail.solver.designer import design_and_report
from twinrail.solver.rating.rate import RECENT, rate

SAMPLES = Path(__file__).resolve().parents[2] / "shared" / "samples"


def is_designed(record: Record) -> bool:
    inner_joint = isinstance(record, Joint) and record.role == "internal"
    return inner_joint or isinstance(record, Cabinet | CircuitEnd | ImpedanceBond | Substation | Wire)


def station(path: Path | None) -> Plan:
    if path:
        return load(path) if path.suffix == ".twinrail" else import_file(path).plan
    plan = example("no-large-station")
    return Plan((record for record in plan.objects.values() if not is_designed(record)), plan.header)


def main(path: Path | None) -> None:
    plan = station(path)
    start = process_time()
    designed = design_and_report(plan, silent)
    design_s = process_time() - start
    # A copy, so that rating finds nothing that designing has worked out.
    result = Plan(designed.plan.objects.values(), designed.plan.header)
    start = process_time()
    with RECENT.suspended():
        ratings = rate(result)
    rate_s = process_time() - start
    print(f"{path.name if path else plan.header.title}: {len(ratings)} circuits. {designed.summary}")
    print(f"design {design_s:.1f} s, rate {rate_s:.1f} s")
    print(f"design / rate {design_s / rate_s:.2f}")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else next(SAMPLES.glob("**/leeuwarden-*.xml"), None))
