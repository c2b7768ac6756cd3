"""CPU time and peak memory of one piece of work, ours or GAP's. Linux only."""

import resource
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from gap.peer import run_gap


@dataclass(frozen=True)
class Cost:
    """Seconds of CPU and of the clock, and megabytes."""

    cpu: float
    wall: float
    memory: float

    def __add__(self, other: "Cost") -> "Cost":
        memory = max(self.memory, other.memory)
        return Cost(self.cpu + other.cpu, self.wall + other.wall, memory)

    def __str__(self) -> str:
        return f"{self.cpu:.3g} s CPU, {self.wall:.3g} s wall, {self.memory:.0f} MB"


def _children_cpu() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def _once(command: list[str]) -> Cost:
    # A child of Python would count Python's memory as its own, so GNU time starts it.
    with tempfile.NamedTemporaryFile("r") as report:
        cpu, start = _children_cpu(), time.perf_counter()
        timed = ["/usr/bin/time", "-f", "%M", "-o", report.name, *command]
        subprocess.run(timed, check=True, capture_output=True)
        wall = time.perf_counter() - start
        return Cost(_children_cpu() - cpu, wall, int(report.read()) / 1000)


def ours(*command: str | Path, repeats: int = 5) -> Cost:
    """The median cost of a whole process, which must succeed."""
    runs = [_once([str(word) for word in command]) for _ in range(repeats)]
    return Cost(
        statistics.median(run.cpu for run in runs),
        statistics.median(run.wall for run in runs),
        max(run.memory for run in runs),
    )


def peer(setup: str, work: str, expected: str) -> Cost:
    """The time of `work` alone, after which `expected` must be true; GAP's peak memory."""
    output = run_gap(f"""
        {setup}
        cpu := Runtime();; wall := NanosecondsSinceEpoch();;
        {work}
        Print("\\ncost ", Runtime() - cpu, " ", NanosecondsSinceEpoch() - wall, "\\n");
        if not ({expected}) then Error("the peer's answer is not as expected"); fi;
        Print(ReadAll(InputTextFile("/proc/self/status")));
    """)
    rows = {row[0]: row[1:] for row in map(str.split, output.splitlines()) if row}
    cpu, wall = map(int, rows["cost"])
    return Cost(cpu / 1e3, wall / 1e9, int(rows["VmHWM:"][0]) / 1000)
