"""Times `carcamo check` beside EPANET 2.2 on looped networks of 10,000 lines.

Usage: python3 scripts/bench_network.py CARCAMO

Each reads its own files, solves, and lists every line. Carcamo is timed as a whole process, which also records and
checks every step. EPANET is timed inside this one, at its default accuracy; and again with no report.
"""

import itertools
import random
import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from compare_epanet import agree
from epanet import Epanet, results, run

LINES = 10_000
RUNS = 21
GREATEST_RATIO = 3.0
# EPANET's name for each law, and the roughnesses that its pipes take.
LAWS = {"H-W": (100, 120, 140), "D-W": (0.05, 0.2, 1.0)}
# Junctions along a side. The grid has 4,959 loops, and the suburb 1,536, as few as real networks have.
SHAPES = {"grid": 71, "suburb": 92}


def town(side: int, law: str) -> str:
    """Streets with a main in every tenth, and a tank at each corner. Streets are cut, or diagonals added, to suit."""
    rng = random.Random(1)
    name = {(row, column): f"N{row * side + column}" for row in range(side) for column in range(side)}
    corners = [(row, column) for row in (0, side - 1) for column in (0, side - 1)]
    pipes = [(f"T{number}", name[corner], 600) for number, corner in enumerate(corners)]
    streets: list[tuple[str, str, int]] = []
    diagonals = []
    for (row, column), here in name.items():
        east, south, across = (name.get((row + down, column + right)) for down, right in ((0, 1), (1, 0), (1, 1)))
        if east:
            pipes.append((here, east, 400 if row % 10 == 0 else rng.choice((100, 150, 200))))
        if south:
            (pipes if column % 10 == 0 else streets).append((here, south, 400 if column % 10 == 0 else 150))
        if across:
            diagonals.append((here, across, 100))
    rng.shuffle(streets)
    rng.shuffle(diagonals)
    rows = ["[JUNCTIONS]"]
    rows += [f"{node} {rng.uniform(0, 15):.2f} {rng.uniform(0.05, 0.25):.3f}" for node in name.values()]
    rows += ["[RESERVOIRS]", *(f"T{number} {60 + number}" for number in range(len(corners))), "[PIPES]"]
    for number, (start, end, bore) in enumerate((pipes + streets + diagonals)[:LINES]):
        rows.append(f"L{number} {start} {end} {rng.uniform(60, 200):.1f} {bore} {rng.choice(LAWS[law])}")
    return "\n".join([*rows, "[OPTIONS]", "Units LPS", f"Headloss {law}", "[REPORT]", "Nodes All", "Links All", ""])


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def compare(program: Path, shape: str, law: str, scratch: Path) -> bool:
    network, project, report, epanet = scratch / "town.inp", scratch / "town", scratch / "report", Epanet()
    network.write_text(town(SHAPES[shape], law))
    run(program, "import", network, "-o", project)
    is_right = agree(f"{shape}, {law}", results(program, project), epanet.solve(network, report))

    def unreported() -> None:
        with epanet.solved(network, report, {}):
            pass

    works = [
        lambda: run(program, "check", project),
        lambda: epanet.call("ENepanet", bytes(network), bytes(report), b"", None),
        unreported,
    ]
    # In turn, so that a change in the machine's speed falls on all.
    rounds = [[seconds(work) for work in works] for _ in range(RUNS)]
    ours, theirs, bare = (1000 * statistics.median(times) for times in zip(*rounds, strict=True))
    ratio, to_bare = (statistics.median(times[0] / times[peer] for times in rounds) for peer in (1, 2))
    print(
        f"{'ok  ' if ratio < GREATEST_RATIO else 'SLOW'} {shape}, {law}: carcamo {ours:.0f} ms; "
        f"EPANET {theirs:.0f} ms, ratio {ratio:.2f}; with no report {bare:.0f} ms, ratio {to_bare:.2f}"
    )
    return is_right and ratio < GREATEST_RATIO


def main() -> int:
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    failures = 0
    for shape, law in itertools.product(SHAPES, LAWS):
        with tempfile.TemporaryDirectory() as scratch:
            failures += not compare(Path(sys.argv[1]).resolve(), shape, law, Path(scratch))
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
