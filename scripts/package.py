"""Tries a built program as a new user would, and zips it with its launcher, its guide and its licences.

Usage: package.py FOLDER_OF_THE_PROGRAM FILE.zip
"""

import http.client
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path
from urllib.parse import urlsplit

ROOT = Path(__file__).resolve().parent.parent
SHELL = '#!/bin/sh\nexec "$(dirname "$0")/carcamo" serve "$@"\n'
# What opens the page on a double click, by system. On Windows, a project may be dropped on it.
LAUNCHERS = {
    "win32": ("Abrir Carcamo.bat", '@"%~dp0carcamo.exe" serve %*\r\n@if errorlevel 1 pause\r\n'),
    "darwin": ("Abrir Carcamo.command", SHELL),
    "linux": ("abrir-carcamo.sh", SHELL),
}
EXECUTABLE = 0o100755 << 16


def try_out(program: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        for arguments in ("init norte --xlsx", "build norte --strict", "verify norte/out/memoria-de-calculo.pdf"):
            subprocess.run([program, *arguments.split()], cwd=scratch, check=True, stdout=subprocess.DEVNULL)
        command: list[str | Path] = [program, "serve", "norte", "--port", "0", "--no-open"]
        with subprocess.Popen(command, cwd=scratch, stdout=subprocess.PIPE, text=True) as server:
            try:
                address = urlsplit(server.stdout.readline() if server.stdout else "")
                connection = http.client.HTTPConnection(address.netloc, timeout=60)
                connection.request("GET", "/")
                if b"station.EB-1.total_head" not in connection.getresponse().read():
                    raise SystemExit("the page shows no design")
            finally:
                server.kill()


def main() -> None:
    if len(sys.argv) != 3:
        raise SystemExit(__doc__)
    program = Path(sys.argv[1]).resolve() / ("carcamo.exe" if sys.platform == "win32" else "carcamo")
    try_out(program)
    notices = (path for path in ROOT.glob("assets/fonts/*") if path.suffix not in (".ttf", ".otf"))
    texts = [ROOT / "README.md", *ROOT.glob("LICENSE-*"), *ROOT.glob("docs/**/*.*"), *notices]
    launcher, script = LAUNCHERS[sys.platform]
    with zipfile.ZipFile(sys.argv[2], "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in ((program.name, program.read_bytes()), (launcher, script.encode())):
            entry = zipfile.ZipInfo(f"carcamo/{name}")
            entry.external_attr = EXECUTABLE
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
        for path in sorted(texts):
            archive.write(path, f"carcamo/{path.relative_to(ROOT).as_posix()}")


if __name__ == "__main__":
    main()
