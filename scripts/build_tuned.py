"""Builds the program that is handed out: the `dist` profile, optimised by a record of its own runs.

Usage: build_tuned.py

It needs `rustup component add llvm-tools`, and prints the folder of the program.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from bench_build import plant

ROOT = Path(__file__).resolve().parent.parent
SUFFIX = ".exe" if sys.platform == "win32" else ""
# Enough for annexes, and not the size that is benchmarked.
TRAINING_LINES = 900


def said(*command: str) -> str:
    return subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True).stdout.strip()


def build(target: Path, flag: str) -> Path:
    """With its system named, Cargo keeps `flag` from build scripts."""
    system, flags = said("rustc", "--print", "host-tuple"), [*os.environ.get("RUSTFLAGS", "").split(), flag]
    subprocess.run(
        ["cargo", "build", "--locked", "--profile", "dist", "--target", system],
        cwd=ROOT,
        check=True,
        env={**os.environ, "CARGO_ENCODED_RUSTFLAGS": "\x1f".join(flags)},
    )
    return target / system / "dist" / f"carcamo{SUFFIX}"


def train(program: Path) -> None:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        examples = sorted(path.parent for path in ROOT.glob("examples/*/project.yaml"))
        for project in (*examples, plant(scratch / "plant", TRAINING_LINES)):
            command: list[str | Path] = [program, "build", project, "-o", scratch / "out" / project.name]
            run = subprocess.run(command, check=False, capture_output=True)
            if run.returncode != 0:
                raise SystemExit(run.stderr.decode(errors="replace"))


def main() -> None:
    merger = Path(said("rustc", "--print", "target-libdir")).parent / "bin" / f"llvm-profdata{SUFFIX}"
    if len(sys.argv) != 1 or not merger.exists():
        raise SystemExit(__doc__)
    target = Path(json.loads(said("cargo", "metadata", "--no-deps", "--format-version", "1"))["target_directory"])
    runs, record = target / "tuning", target / "tuning.profdata"
    shutil.rmtree(runs, ignore_errors=True)
    train(build(target, f"-Cprofile-generate={runs}"))
    subprocess.run([merger, "merge", "-o", record, runs], check=True)
    print(build(target, f"-Cprofile-use={record}").parent)


if __name__ == "__main__":
    main()
