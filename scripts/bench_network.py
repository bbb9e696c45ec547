"""Times `carcamo check` beside EPANET 2.2 on a looped network of 10,000 lines.

Usage: python3 scripts/bench_network.py CARCAMO

Each reads its own files and solves. Carcamo is timed as a whole process, which also records and checks every step.
EPANET is timed inside this one, at its default accuracy, and reports nothing.
"""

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
SIDE = 71
RUNS = 15
GREATEST_RATIO = 3.0
# EPANET's name for each law, and the roughnesses that its pipes take.
LAWS = {"H-W": (100, 120, 140), "D-W": (0.05, 0.2, 1.0)}


def town(law: str) -> str:
    """A grid of streets with a main in every tenth, some diagonals, and a tank at each corner."""
    rng = random.Random(1)
    cells = [(row, column) for row in range(SIDE) for column in range(SIDE)]
    name = {cell: f"N{number}" for number, cell in enumerate(cells)}
    corners = [(row, column) for row in (0, SIDE - 1) for column in (0, SIDE - 1)]
    pipes = [(f"T{number}", name[corner], 600) for number, corner in enumerate(corners)]
    for row, column in cells:
        for street, next_cell in ((row, (row, column + 1)), (column, (row + 1, column))):
            if next_cell in name:
                bore = 400 if street % 10 == 0 else rng.choice((100, 150, 200))
                pipes.append((name[row, column], name[next_cell], bore))
    inner = [(row, column) for row, column in cells if (row + 1, column + 1) in name]
    pipes += [(name[row, col], name[row + 1, col + 1], 100) for row, col in rng.sample(inner, LINES - len(pipes))]
    rows = ["[JUNCTIONS]"]
    rows += [f"{node} {rng.uniform(0, 15):.2f} {rng.uniform(0.05, 0.4):.3f}" for node in name.values()]
    rows += ["[RESERVOIRS]", *(f"T{number} {60 + number}" for number in range(len(corners))), "[PIPES]"]
    for number, (start, end, bore) in enumerate(pipes):
        rows.append(f"L{number} {start} {end} {rng.uniform(60, 200):.1f} {bore} {rng.choice(LAWS[law])}")
    return "\n".join([*rows, "[OPTIONS]", "Units LPS", f"Headloss {law}", "[END]", ""])


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def compare(program: Path, law: str, scratch: Path) -> bool:
    network, project, report, epanet = scratch / "town.inp", scratch / "town", scratch / "report", Epanet()
    network.write_text(town(law))
    run(program, "import", network, "-o", project)
    is_right = agree(law, results(program, project), epanet.solve(network, report))

    def peer() -> None:
        with epanet.solved(network, report, {}):
            pass

    # In turn, so that a change in the machine's speed falls on both.
    pairs = [(seconds(lambda: run(program, "check", project)), seconds(peer)) for _ in range(RUNS)]
    ours, theirs = (1000 * statistics.median(times) for times in zip(*pairs, strict=True))
    ratios = [own / other for own, other in pairs]
    ratio = statistics.median(ratios)
    print(
        f"{'ok  ' if ratio < GREATEST_RATIO else 'FAIL'} {law}: carcamo {ours:.0f} ms, EPANET {theirs:.0f} ms; "
        f"ratio {ratio:.2f} (from {min(ratios):.2f} to {max(ratios):.2f} in {RUNS} pairs)"
    )
    return is_right and ratio < GREATEST_RATIO


def main() -> int:
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    failures = 0
    for law in LAWS:
        with tempfile.TemporaryDirectory() as scratch:
            failures += not compare(Path(sys.argv[1]).resolve(), law, Path(scratch))
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
