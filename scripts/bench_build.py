"""Times `carcamo build` beside LibreOffice printing one sheet, and `carcamo check` beside `carcamo --version`.

Usage: python3 scripts/bench_build.py CARCAMO [RUNS]

Every command is timed as a whole process, in turn with its peer, after one run of each that is not counted.
"""

import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

EXAMPLE = Path(__file__).resolve().parent.parent / "examples" / "sewage-lift"
GIB = 1024**3
PLANT = """format: 1
project: { name: Planta de prueba, date: 2026-12-23 }
fluids: { id: agua, service: potable-water }
pipe_classes: [{ id: AC, material: A53-B, min_schedule: STD }, { id: PVC, material: pvc-inch }]
stations:
  id: EB
  inflow: { max: 200 L/s }
  sump: { node: carcamo, stop_level: 0 m, ground_level: 3 m }
  pumps: { to: descarga, duty: 2, standby: 1, elevation: -1.5 m, efficiency: 78 % }
nodes: nodes.csv
lines: lines.csv
prices: [{ item: pipe, unit: m, price: 900 }, { item: trench, unit: m3, price: 120 }]
economics: { illustrative_prices: yes, energy_price: 2.5 /kWh, running_hours: 4000 h, life: 20 years }
"""
Command = list[str | Path]


def plant(folder: Path, lines: int) -> Path:
    """One station and a tree of lines, each to be sized, with an outlet at every node."""
    rng = random.Random(1)
    folder.mkdir()
    (folder / "project.yaml").write_text(PLANT)
    nodes = [f"N{node},{rng.uniform(0, 8):.2f},{200 / (lines - 1):.9f}" for node in range(1, lines)]
    (folder / "nodes.csv").write_text("\n".join(["id,elevation (m),outflow (L/s)", "N0,2,", *nodes]))
    rows = ['D,AC,descarga,N0,6,yes,no,"elbow-90, check-valve, gate-valve"']
    for node in range(1, lines):
        kind, buried = ("PVC", "yes") if node % 4 else ("AC", "no")
        fittings = rng.choice(("elbow-90", "2 elbow-45", "gate-valve", "tee-branch"))
        rows.append(f"L{node},{kind},N{(node - 1) // 3},N{node},{rng.uniform(5, 60):.1f},no,{buried},{fittings}")
    (folder / "lines.csv").write_text("\n".join(["id,class,from,to,length (m),per_pump,buried,fittings", *rows]))
    return folder


def printing(scratch: Path, rows: int) -> Command:
    """LibreOffice, on a workbook of 14 short columns that fit across one page."""
    rng = random.Random(1)
    table = scratch / f"sheet-{rows}.csv"
    cells = ([f"L{row}", *(f"{rng.uniform(0, 99):.1f}" for _ in range(13))] for row in range(rows))
    table.write_text("\n".join(",".join(row) for row in cells))
    office: Command = ["soffice", f"-env:UserInstallation={(scratch / 'profile').as_uri()}", "--headless"]
    timed([*office, "--convert-to", "xlsx", "--outdir", scratch, table])
    return [*office, "--convert-to", "pdf", "--outdir", scratch, table.with_suffix(".xlsx")]


def timed(command: Command) -> tuple[float, int]:
    """Its seconds, and its greatest memory in bytes."""
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        raise SystemExit(f"failed: {command}")
    return time.perf_counter() - start, usage.ru_maxrss * 1024


def compare(name: str, commands: tuple[Command, Command], runs: int, most: float, enough: float = 0.0) -> bool:
    """It passes within `most` times its peer, or within `enough` seconds; and under 1 GiB."""
    rounds = [[timed(command) for command in commands] for _ in range(runs + 1)][1:]
    ours, theirs = (statistics.median(both[side][0] for both in rounds) for side in (0, 1))
    ratio, memory = statistics.median(one[0] / other[0] for one, other in rounds), max(one[1] for one, _ in rounds)
    is_met = (ratio <= most or ours <= enough) and memory < GIB
    print(
        f"{'ok  ' if is_met else 'SLOW'} {name}: {ours:.3f} s and {memory / 2**20:.0f} MiB, beside {theirs:.3f} s; "
        f"ratio {ratio:.2f}, of at most {most:g}",
        flush=True,
    )
    return is_met


def main() -> int:
    if len(sys.argv) not in (2, 3) or not shutil.which("soffice"):
        raise SystemExit(f"{__doc__}\nIt needs LibreOffice.")
    program, runs = Path(sys.argv[1]).resolve(), int(sys.argv[2]) if len(sys.argv) == 3 else 5
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)

        def build(project: Path) -> Command:
            return [program, "build", project, "-o", scratch / "out"]

        large, huge = (build(plant(scratch / f"plant-{lines}", lines)) for lines in (2000, 20_000))
        met = [
            compare("check", ([program, "check", EXAMPLE], [program, "--version"]), 10 * runs, 5, enough=0.03),
            compare("build of sewage-lift", (build(EXAMPLE), printing(scratch, 1000)), runs, 1),
            compare("build of 2,000 lines", (large, printing(scratch, 2000)), runs, 1),
            compare("build of 20,000 lines", (huge, large), 1, 11),
        ]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
