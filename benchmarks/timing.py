"""What a command costs, measured in a process of its own. Needs a Unix."""

import os
import subprocess
import sys
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

CRCC_SPEC = (sys.executable, "-m", "crcc_conformance")


class Cost(NamedTuple):
    wall: float
    cpu: float
    megabytes: float


def cost(command: Sequence[object], output: Path = Path(os.devnull), exits: int = 0) -> Cost:
    """Another exit status ends the benchmark: a quick wrong answer is no result."""
    with output.open("wb") as file:
        start = time.perf_counter()
        process = subprocess.Popen([str(word) for word in command], stdout=file)
        _, status, usage = os.wait4(process.pid, 0)
    wall = time.perf_counter() - start
    if os.waitstatus_to_exitcode(status) != exits:
        sys.exit(f"failed: {command}")
    unit = 1 if sys.platform == "darwin" else 1024
    return Cost(wall, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * unit / 1e6)


def medians(commands: Sequence[Sequence[object]], repeats: int) -> list[float]:
    """Each command's median elapsed seconds. They take turns, so that they share any noise."""
    rounds = [[cost(command).wall for command in commands] for _ in range(repeats)]
    return [sorted(times)[repeats // 2] for times in zip(*rounds, strict=True)]
