"""Choose the default number of workers from the cores, the memory and a container's limits."""

import os
from collections.abc import Iterator
from contextlib import suppress
from math import ceil
from pathlib import Path, PurePosixPath

import psutil

MOST_BY_DEFAULT = 8  # workers
BYTES_EACH = 2e9
OWN_GROUPS, GROUPS = Path("/proc/self/cgroup"), Path("/sys/fs/cgroup")


def default_workers() -> int:
    """Allow one worker for each usable core, as long as each has about 2 GB of memory."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    sizes = [psutil.virtual_memory().total]
    sizes += [size for (size,) in _limits("", "memory.max")]
    sizes += [size for (size,) in _limits("memory", "memory.limit_in_bytes")]
    quotas = [*_limits("", "cpu.max"), *_limits("cpu", "cpu.cfs_quota_us", "cpu.cfs_period_us")]
    shares = [ceil(quota / period) for quota, period in quotas]
    return max(1, min(cores or 1, *shares, round(min(sizes) / BYTES_EACH), MOST_BY_DEFAULT))


def _limits(controller: str, *files: str) -> Iterator[list[int]]:
    """Yield the numbers in these files for each of our control groups that sets a limit there.

    Linux limits a container by control groups. Version 2 has one tree of them, for which the
    controller is "", and version 1 has a tree for each controller.
    """
    for folder in _groups(controller):
        with suppress(OSError, ValueError):  # version 2 writes "max" for no limit
            numbers = [int(word) for file in files for word in (folder / file).read_text().split()]
            if min(numbers) > 0:  # version 1 writes -1
                yield numbers


def _groups(controller: str) -> Iterator[Path]:
    """Yield the folder of our group and those above it, whose limits bind us too. A container may
    see its own group as the root, and the other folders then do not exist."""
    with suppress(OSError, ValueError):
        for line in OWN_GROUPS.read_text().splitlines():
            _, controllers, path = line.split(":", 2)
            if controller in controllers.split(","):
                group = PurePosixPath(path.lstrip("/"))
                yield from (GROUPS / controller / each for each in (group, *group.parents))
