"""Compares carcamo with EPANET 2.2: Net1 and Net3 imported, and each example exported.

Usage: python3 scripts/compare_epanet.py CARCAMO [FILE.inp | PROJECT ...]
"""

import sys
import tempfile
from pathlib import Path

from epanet import Epanet, State, results, run, wntr_folder

HEAD_TOLERANCE = 0.05  # m
FLOW_TOLERANCE = 1e-4  # m3/s
FLOW_SHARE = 0.005


def agree(title: str, ours: State, theirs: State) -> bool:
    """Whether every head and flow of `theirs` is also ours."""
    flows, expected = ours.flows | ours.pumps, theirs.flows | theirs.pumps
    nothing = float("inf")
    head, node = max((abs(ours.heads.get(node, nothing) - head), node) for node, head in theirs.heads.items())
    errors = {link: abs(flows.get(link, nothing) - flow) for link, flow in expected.items()}
    share, link = max(
        (errors[link] / max(FLOW_TOLERANCE, FLOW_SHARE * abs(flow)), link) for link, flow in expected.items()
    )
    passes = head <= HEAD_TOLERANCE and share <= 1
    print(
        f"{'ok  ' if passes else 'FAIL'} {title}: {len(theirs.heads)} heads within {head:.4f} m (at {node}); "
        f"{len(expected)} flows within {share:.1%} of their tolerance ({1000 * errors[link]:.4f} L/s in {link})"
    )
    return passes


def imported(program: Path, network: Path, scratch: Path) -> bool:
    run(program, "import", network, "-o", scratch / "project")
    theirs = Epanet().solve(network, scratch / "report")
    return agree(f"import {network.name}", results(program, scratch / "project"), theirs)


def exported(program: Path, project: Path, scratch: Path) -> bool:
    """The file also holds a copy for each further pump, under an id with `~`, and valves that throttle."""
    run(program, "export", project, "-o", scratch / "network.inp")
    theirs = Epanet().solve(scratch / "network.inp", scratch / "report")
    heads = {node: head for node, head in theirs.heads.items() if "~" not in node}
    flows = {link: flow for link, flow in theirs.flows.items() if "~" not in link and not link.startswith("TCV-")}
    return agree(f"export {project.name}", results(program, project), State(heads, flows, {}))


def main() -> int:
    if len(sys.argv) < 2:
        raise SystemExit(__doc__)
    program, *cases = (Path(argument).resolve() for argument in sys.argv[1:])
    if not cases:
        cases = [wntr_folder() / "library/networks" / name for name in ("Net1.inp", "Net3.inp")]
        cases += sorted((Path(__file__).parent.parent / "examples").iterdir())
    failures = 0
    for case in cases:
        with tempfile.TemporaryDirectory() as scratch:
            try:
                failures += not (imported if case.suffix == ".inp" else exported)(program, case, Path(scratch))
            except RuntimeError as error:
                print(f"FAIL {case.name}: {error}")
                failures += 1
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
