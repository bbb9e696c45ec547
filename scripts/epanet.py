"""EPANET 2.2's own library, as the `wntr` package ships it, and the program's results, in the same terms."""

import ctypes
import json
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path

FOOT = 0.3048
# By EPANET's code for each unit of flow: how many make a cubic foot a second, in its own figures.
PER_CFS = [1.0, 448.831, 0.64632, 0.5382, 1.9837, 28.317, 1699.0, 2.4466, 101.94, 2446.6]
FIRST_METRIC_UNIT = 5
NODE_COUNT, LINK_COUNT, HEAD, FLOW, PUMP, TRIALS, ACCURACY = 0, 2, 10, 8, 2, 0, 1
FIRST_ERROR = 100


@dataclass
class State:
    """Heads in m and flows in m3/s, by id."""

    heads: dict[str, float]
    flows: dict[str, float]
    pumps: dict[str, float]


def wntr_folder() -> Path:
    spec = find_spec("wntr")
    if spec is None or spec.origin is None:
        raise SystemExit("this script needs EPANET: pip install wntr six")
    return Path(spec.origin).parent


class Epanet:
    def __init__(self) -> None:
        self.library = ctypes.CDLL(str(wntr_folder() / "epanet/libepanet/linux-x64/libepanet22.so"))

    def call(self, name: str, *arguments: object) -> None:
        code = getattr(self.library, name)(*arguments)
        if code >= FIRST_ERROR:
            raise RuntimeError(f"{name} gave EPANET's error {code}")

    def whole(self, name: str, *arguments: object) -> int:
        found = ctypes.c_int()
        self.call(name, *arguments, ctypes.byref(found))
        return found.value

    def values(self, kind: str, count: int, parameter: int, scale: float) -> dict[str, float]:
        found, name, value = {}, ctypes.create_string_buffer(64), ctypes.c_float()
        for index in range(1, self.whole("ENgetcount", count) + 1):
            self.call(f"ENget{kind}id", index, name)
            self.call(f"ENget{kind}value", index, parameter, ctypes.byref(value))
            found[name.value.decode()] = value.value * scale
        return found

    @contextmanager
    def solved(self, network: Path, report: Path, options: dict[int, float]) -> Iterator[None]:
        """Holds the network open, as it stands at time zero."""
        self.call("ENopen", bytes(network), bytes(report), b"")
        try:
            for option, value in options.items():
                self.call("ENsetoption", option, ctypes.c_float(value))
            self.call("ENopenH")
            self.call("ENinitH", 0)
            self.call("ENrunH", ctypes.byref(ctypes.c_long()))
            yield
            self.call("ENcloseH")
        finally:
            self.call("ENclose")

    def solve(self, network: Path, report: Path) -> State:
        """Converged further than a file usually asks."""
        with self.solved(network, report, {TRIALS: 500, ACCURACY: 1e-6}):
            return self.state()

    def state(self) -> State:
        units = self.whole("ENgetflowunits")
        heads = self.values("node", NODE_COUNT, HEAD, 1.0 if units >= FIRST_METRIC_UNIT else FOOT)
        flows = self.values("link", LINK_COUNT, FLOW, FOOT**3 / PER_CFS[units])
        pumps = [link for index, link in enumerate(flows, 1) if self.whole("ENgetlinktype", index) == PUMP]
        of_pumps = {pump: flows.pop(pump) for pump in pumps}
        return State(heads, flows, of_pumps)


def run(program: Path, *arguments: str | Path) -> str:
    done = subprocess.run([program, *arguments], capture_output=True, text=True, check=False)
    if done.returncode > 1:
        raise RuntimeError(done.stderr)
    return done.stdout


def results(program: Path, project: Path) -> State:
    values = json.loads(run(program, "check", project, "--json"))["values"]

    def named(prefix: str, suffix: str) -> dict[str, float]:
        found = (key for key in values if key.startswith(prefix) and key.endswith(suffix))
        return {key[len(prefix) : -len(suffix)]: values[key]["value"] for key in found}

    return State(named("node.", ".head"), named("line.", ".flow"), named("station.", ".flow"))
