"""Background jobs."""

import threading

from twinrail.editor.support.jobs import JobRunner


def test_only_the_latest_job_reports(qapp, qtbot):
    runner, results, go = JobRunner(qapp), [], threading.Event()
    runner.start(lambda _: go.wait(10) and "first", results.append, results.append)
    for name in ("second", "third"):
        runner.start(lambda _, name=name: name, results.append, results.append)
    go.set()
    qtbot.waitUntil(lambda: not runner.busy)
    assert results == ["third"]


def test_a_job_shows_progress_and_stops_when_cancelled(qapp, qtbot):
    runner, results, stopped = JobRunner(qapp), [], threading.Event()

    def work(progress):
        try:
            while not stopped.wait(0.001):
                progress(0.5, "halfway")
        finally:
            stopped.set()

    runner.start(work, results.append, results.append)
    qtbot.waitUntil(lambda: runner.progress == (0.5, "halfway"))
    runner.cancel()
    assert stopped.wait(10)
    runner.start(lambda _: 1 / 0, results.append, lambda error: results.append(type(error)))
    qtbot.waitUntil(lambda: not runner.busy)
    assert results == [ZeroDivisionError]
