"""Spreading runs over the cores."""

import os
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from seirv_studio.common.progress import Progress

Part = TypeVar("Part")
Stop = NDArray[np.int64]  # compiled loops end when its one number is not 0
_POLL = 0.02  # seconds


def core_count() -> int:
    """SEIRV_STUDIO_THREADS overrides it."""
    with suppress(KeyError, ValueError):
        return max(1, int(os.environ["SEIRV_STUDIO_THREADS"]))
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_chunks(
    work: Callable[[slice, Stop, Progress], Part], count: int, size: int, progress: Progress
) -> Iterator[tuple[slice, Part]]:
    """Results come in order, and only a few wait at a time. `work` runs on the pool's threads."""
    stop, cores = np.zeros(1, dtype=np.int64), core_count()
    inner = Progress(is_cancelled=lambda: bool(stop[0]) or progress.is_cancelled())
    waiting: deque[tuple[slice, Future[Part]]] = deque()

    def next_result() -> tuple[slice, Part]:
        part, future = waiting.popleft()
        while not wait([future], _POLL).done:
            progress.check()
        progress.report(part.stop / count)
        return part, future.result()

    with ThreadPoolExecutor(cores, "runs") as pool:
        try:
            for first in range(0, count, size):
                part = slice(first, min(first + size, count))
                waiting.append((part, pool.submit(work, part, stop, inner)))
                if len(waiting) > 2 * cores:
                    yield next_result()
            while waiting:
                yield next_result()
        finally:
            stop[0] = 1
            pool.shutdown(cancel_futures=True)
