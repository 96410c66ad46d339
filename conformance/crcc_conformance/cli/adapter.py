"""`crcc-spec adapter init`: write a starter adapter that runs at once."""

import argparse
import os
import re
import shlex
import shutil
from dataclasses import asdict, dataclass
from importlib.resources import files
from pathlib import Path
from string import Template

from crcc_conformance.support.errors import InputError
from crcc_conformance.support.writing import write_whole

_TEMPLATES = files("crcc_conformance.exam") / "starters"
_TRIAL = "--operation futures_adjustment"


@dataclass(frozen=True)
class _Starter:
    """How a starter is run, and the words that its README needs."""

    launcher: str
    program: str
    runtime: str
    function: str
    exact_type: str
    printer: str


_STARTERS = {
    "python": _Starter(
        launcher="python" if os.name == "nt" else "python3",
        program="adapter.py",
        runtime="Python 3",
        function="futures_adjustment",
        exact_type="Fraction",
        printer="print",
    ),
    "node": _Starter(
        launcher="node",
        program="adapter.mjs",
        runtime="Node 20 or later",
        function="futuresAdjustment",
        exact_type="Fraction",
        printer="console.log",
    ),
    "java": _Starter(
        launcher="java",
        program="Adapter.java",
        runtime="JDK 17 or later",
        function="futuresAdjustment",
        exact_type="BigDecimal",
        printer="System.out",
    ),
}


def configure(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(metavar="ACTION", required=True)
    init = actions.add_parser(
        "init",
        help="write a starter and its README",
        description="Write a starter adapter, with one operation worked. No file is overwritten.",
    )
    init.add_argument("language", choices=list(_STARTERS), help="the adapter's language")
    init.add_argument("folder", type=Path, metavar="DIR", help="where to write; made if missing")


def execute(arguments: argparse.Namespace) -> int:
    starter = _STARTERS[arguments.language]
    program, readme = arguments.folder / starter.program, arguments.folder / "README.md"
    taken = [str(path) for path in (program, readme) if os.path.lexists(path)]
    if taken:
        raise InputError(
            f"{', '.join(taken)}: already there, so nothing was written; choose another folder"
        )

    write_whole(program, (_TEMPLATES / arguments.language / f"{starter.program}.tmpl").read_bytes())
    write_whole(readme, _readme(starter))

    print(f"Wrote {program} and {readme}. Try it:\n")
    print(f"  {_run(starter, program.absolute())} {_TRIAL}\n")
    if not shutil.which(starter.launcher):
        print(f"It needs {starter.runtime}, and `{starter.launcher}` is not on your PATH.")
    print(f"Next, make {starter.function} call your system. The README has the steps.")
    print(
        "If it serves one segment, rounds to the peso or follows another reading, declare that:\n"
        "add --write-statement statement.toml once, and from then on --statement statement.toml."
    )
    return 0


def _readme(starter: _Starter) -> str:
    template = Template((_TEMPLATES / "README.md.tmpl").read_text(encoding="utf-8"))
    run = _run(starter, Path(starter.program))
    return template.substitute(asdict(starter), run=run, trial=f"{run} {_TRIAL}")


def _run(starter: _Starter, program: Path) -> str:
    command = shlex.join([starter.launcher, program.as_posix()])
    # Double quotes work in Windows shells too, but a POSIX shell expands these inside them.
    quoted = shlex.quote(command) if re.search(r'["$`\\!]', command) else f'"{command}"'
    return f"crcc-spec run --command {quoted}"
