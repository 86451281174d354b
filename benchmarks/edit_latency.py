"""From moving one joint to updated findings and a repainted canvas, at 500 circuits against 50.

    python benchmarks/edit_latency.py [SMALL LARGE]

In the editor's own window, each joint of the middle station is moved by a metre or less, with the canvas
on it. The time is that of the processor, in all threads. Ratings and autosave wait for their timers,
and are left out.
"""

import os
import sys
import tempfile
import threading
import time
from functools import partial
from pathlib import Path
from statistics import mean, median

from plans import line_of_stations
from PySide6.QtCore import QEventLoop, qInstallMessageHandler
from PySide6.QtWidgets import QApplication
from twinrail.editor.canvas.camera import Camera
from twinrail.editor.shell.window import Window
from twinrail.editor.state import autosave
from twinrail.export.drawing import own_point
from twinrail.model.edits import move_object
from twinrail.model.numbering.register import numbered
from twinrail.model.records import Joint
from twinrail.model.storage import plan_file
from twinrail.model.topology.derived import derive
from twinrail.model.topology.incremental import as_position_edit

SCALE = 3.0  # Pixels a millimetre.
STEPS_M = (0.5, -1.0, 0.5)
PAST_M = 5.0  # One more move, which is no slide and takes the full run. It is not part of the ratio.


def settle(window: Window) -> None:
    workspace = window.workspace
    workspace.ratings.stop()
    while workspace.scene.stale or workspace.findings.stale:
        QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
        # Polling for the jobs would cost the more, the busier the machine is.
        for thread in set(threading.enumerate()) - {threading.main_thread()}:
            thread.join()
    QApplication.processEvents()
    assert not workspace.scene.error and not workspace.findings.error


def opened(circuits: int) -> tuple[Window, list[str]]:
    """The window, and the ids of the middle station's joints."""
    # As the editor would have saved it, with its register in order.
    window, plan = Window(), plan_file.decode(plan_file.encode(numbered(line_of_stations(circuits))), Path())
    window.resize(1366, 768)
    window.show()
    window.workspace.document.replace(plan)
    settle(window)
    stations = sorted({joint.id.rpartition(".")[2] for joint in plan.all(Joint)}, key=int)
    return window, [j.id for j in plan.all(Joint) if j.id.endswith(f".{stations[len(stations) // 2]}")]


def move(window: Window, joint_id: str, step_m: float, alone: bool = False) -> tuple[float, bool]:
    """The milliseconds, and whether the move was a slide."""
    workspace, canvas = window.workspace, window.canvas
    before, joint = derive(workspace.plan), workspace.plan.get(Joint, joint_id)
    x, y = own_point(before, joint) or (0.0, 0.0)
    canvas.set_camera(Camera(SCALE, canvas.width() / 2 - x * SCALE, canvas.height() / 2 + y * SCALE))
    QApplication.processEvents()
    edit = partial(
        move_object, object_id=joint_id, track_id=joint.track, at_m=joint.at_m + step_m, alone=alone
    )
    start = time.process_time()
    workspace.document.apply("Move", edit)
    settle(window)
    spent = 1000 * (time.process_time() - start)
    return spent, as_position_edit(before, workspace.plan) is not None


def measure(circuits: int) -> list[float]:
    window, joints = opened(circuits)
    times, slides = zip(*(move(window, joint, step_m) for joint in joints for step_m in STEPS_M), strict=True)
    past_ms, slid = move(window, joints[0], PAST_M, alone=True)
    assert not slid
    figures = f"{median(times):10.0f} {mean(times):8.0f} {max(times):11.0f} {past_ms:20.0f}"
    print(f"{circuits:8} {len(times):6} {sum(slides):7} {figures}", flush=True)
    window.hide()
    return list(times)


def main(sizes: list[int]) -> None:
    print("circuits  moves  slides  median ms  mean ms  slowest ms  past its own bond ms")
    small, large = map(measure, sizes)
    medians, means = median(large) / median(small), mean(large) / mean(small)
    print(f"Ratio of the medians {medians:.2f}, and of the means {means:.2f}")


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as os.environ["TWINRAIL_HOME"]:
        qInstallMessageHandler(lambda *_: None)  # The offscreen platform warns at every resize.
        autosave.INTERVAL_MS = 10**9
        application = QApplication([])
        main([int(size) for size in sys.argv[1:3]] or [50, 500])
