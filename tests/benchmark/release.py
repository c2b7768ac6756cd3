"""Our programs against those of the last release, turn by turn in one run."""

import statistics
import subprocess
from pathlib import Path

from .measure import Cost, ours

JOBS = [
    (["gen", "E8(8)"], 21),
    (["gen", "E8"], 11),
    (["gen", "sp(32,R)"], 3),
    (["gen", "so(2,62)"], 5),
]


def ratio(commands: list[list[str | Path]], repeats: int) -> float:
    """The least CPU time of the first command over that of the second."""
    runs = [[ours(*own, repeats=1).cpu for own in commands] for _ in range(repeats)]
    new, old = map(min, zip(*runs, strict=True))
    return float(new / old)


def same_jobs(new: Path, old: Path, table: Path, folder: Path) -> None:
    """`new` and `old` are the folders of the programs."""
    file = folder / "last.cbor"
    print("CPU time over the release's: proving, checking")
    for job, repeats in [*JOBS, (["identify", str(table)], 7)]:
        proving = ratio(
            [[at / "prover", *job, "-o", file] for at in (new, old)], repeats
        )
        checking = ratio(
            [[at / "checker", "verify", file] for at in (new, old)], repeats
        )
        print(
            f"  {job[0]} {Path(job[1]).name}: {proving:.2f}, {checking:.2f}", flush=True
        )


def same_elements(new: Path, old: Path, files: list[Path], folder: Path) -> None:
    """Classifies each element of E8(8). Those that the release gives up on are left out of the ratio."""
    pairs: list[tuple[Cost, Cost]] = []
    slowest = 0.0
    for file in files:
        job: list[str | Path] = [
            "classify",
            "E8(8)",
            "-e",
            f"@{file}",
            "-o",
            folder / "last.cbor",
        ]
        own = ours(new / "prover", *job, repeats=1)
        slowest = max(slowest, own.wall)
        try:
            pairs.append((own, ours(old / "prover", *job, repeats=1)))
        except subprocess.CalledProcessError:
            print(f"  the release gives up on {file.name}")
    for clock in ["cpu", "wall"]:
        now, then = (
            statistics.mean(getattr(cost, clock) for cost in side)
            for side in zip(*pairs, strict=True)
        )
        print(
            f"  {len(pairs)} elements, mean {clock}: {now:.2f} s against {then:.2f} s, {then / now:.1f} times faster"
        )
    print(f"  our slowest: {slowest:.2f} s on the clock", flush=True)
