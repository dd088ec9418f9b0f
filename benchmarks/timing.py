"""How the benchmarks take their times."""

import statistics
import time
from collections.abc import Callable


def medians(rounds: int, *jobs: Callable[[], object]) -> list[float]:
    """In ms. The jobs take turns, so that a busy moment slows them all."""
    times: list[list[float]] = [[] for _ in jobs]
    for _ in range(rounds):
        for job, taken in zip(jobs, times, strict=True):
            start = time.perf_counter()
            job()
            taken.append(1e3 * (time.perf_counter() - start))
    return [statistics.median(taken) for taken in times]
