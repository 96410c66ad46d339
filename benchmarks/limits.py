"""Each reader on a file at its limit and on one just past it, within a cap on memory and time.

A file is a sound one, padded. Needs Linux, and a gigabyte of temporary space.
"""

import hashlib
import io
import os
import resource
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import redirect_stdout
from pathlib import Path
from typing import NamedTuple

import pypdf
from pypdf.generic import ContentStream

from crcc_conformance.cli import main

MIB = 2**20
MEMORY, SECONDS = 3 * 2**30, 60
PACK = Path(__file__).parent.parent / "tests/stored/packs-v1/derivatives"
NARROW = "--operation ttv_haircut --generated 0"
VERSION = b"version = 1\n"
HEADING = "Artículo 4.5.3.14. Haircut.\nTexto inventado.\n"
SCENARIO = """Escenario: Uno
Dado un Activo con una Fluctuación Total de 12 %
Cuando la Cámara calcula su Haircut para Operaciones Repo
Entonces el Haircut es de 19,92 %
"""
CANDIDATE = """import json, sys
for line in sys.stdin:
    asked = json.loads(line)
    reply = {"protocol": 1, "name": "wide", "version": "1", "operations": ["ttv_haircut"]}
    if "input" in asked:
        reply = {"id": asked["id"], "output": {"haircut": asked["input"]["total_fluctuation"]}}
    print(json.dumps(reply).ljust(%d * ("input" in asked)), flush=True)
"""

Make = Callable[[Path, int], object]


class Limit(NamedTuple):
    name: str
    size: int
    command: str
    file: str
    make: Make


def padded(start: bytes, filler: bytes = b" ") -> Make:
    return lambda path, size: path.write_bytes(start.ljust(size, filler))


def lined(start: bytes) -> Make:
    return lambda path, size: path.write_bytes(start + b"\n" * (size - start.count(b"\n")))


def replies(path: Path, size: int) -> None:
    *lines, closing = Path("run/replies.jsonl").read_bytes().splitlines()
    body = b"\n".join(lines).ljust(size - len(closing) - 2) + b"\n"
    path.write_bytes(body + b'{"sha256":"%b"}\n' % hashlib.sha256(body).hexdigest().encode())


def folder_of(text: str) -> Make:
    def make(path: Path, size: int) -> None:
        shutil.rmtree(path, ignore_errors=True)
        path.mkdir()
        (path / "0.txt").write_text(text)
        for number in range(1, size):
            (path / f"{number}.csv").touch()

    return make


def prose(path: Path, size: int) -> None:
    others = (f"Artículo 9.9.{n // 99}.{n % 99}. Riego.\n" for n in range(100, 2100))
    body = "El jardinero regará los rosales cada 3 días, salvo que haya llovido.\n" * 60
    path.write_text((HEADING + "".join(each + body for each in others))[:size])


def pdf(path: Path, pages: int = 1, drawing: int = 0, size: int = 0) -> None:
    writer = pypdf.PdfWriter()
    name, table = pypdf.generic.NameObject, pypdf.generic.DictionaryObject
    font = {"/Subtype": "/Type1", "/BaseFont": "/Helvetica", "/Encoding": "/WinAnsiEncoding"}
    fonts = table({name("/F"): table({name(k): name(v) for k, v in font.items()})})
    for number in range(pages):
        page = writer.add_blank_page(600, 200)
        page[name("/Resources")] = table({name("/Font"): fonts})
        lines = HEADING.splitlines() if number == 0 else [f"El riego de la parcela {number}."]
        shown = "BT /F 10 Tf 14 TL 20 150 Td " + "".join(f"({line}) Tj T* " for line in lines)
        content = ContentStream(None, writer)
        content.set_data(f"{shown}ET %".encode("cp1252").ljust(drawing - 1, b"x") + b"\n")
        page.replace_contents(content.flate_encode())
    writer.write(path)
    if size:
        whole = path.read_bytes()
        end = whole.rindex(b"startxref")
        path.write_bytes(whole[:end].ljust(size - len(whole) + end - 1) + b"\n" + whole[end:])


def limits() -> Iterator[Limit]:
    cases, check = Path("cases.jsonl").read_bytes(), "circular check {}"
    for flag in ("figures", "statement", "review"):
        yield Limit(flag, MIB, f"grade run --{flag} {{}}", "a.toml", padded(VERSION))
    graded = "grade pack/pack --answers pack/answers --map pack/map.toml"
    for name, file in (("map", "pack/map.toml"), ("manifest", "pack/pack/pack.toml")):
        yield Limit(name, MIB, graded, file, padded(Path(file).read_bytes()))
    known, replay, own = (
        "grade run --known-failures {}",
        "run --cases {}",
        f"run {NARROW} --features {{}}",
    )
    yield Limit("known failures", 16 * MIB, known, "a.txt", padded(VERSION))
    yield Limit("known failures, lines", 10**6, known, "a.txt", lined(VERSION))
    yield Limit("case file", 256 * MIB, replay, "a.jsonl", padded(cases))
    yield Limit("case file, lines", 10**6, replay, "a.jsonl", lined(cases))
    yield Limit("stored replies", 512 * MIB, "grade {}", "replies.jsonl", replies)
    report = padded(Path("run/report.json").read_bytes())
    yield Limit("report.json", 512 * MIB, "compare run {}", "report.json", report)
    yield Limit("own scenarios", MIB, own, "a.txt", padded(SCENARIO.encode()))
    yield Limit("own scenarios, blank lines", MIB, own, "a.txt", padded(SCENARIO.encode(), b"\n"))
    yield Limit("own scenarios, cases", 5000, own, "a.txt", lambda p, n: p.write_text(SCENARIO * n))
    yield Limit("own scenarios, entries", 2000, own, "own", folder_of(SCENARIO))
    wide = f"run {NARROW} --command=./{{}}"
    program = f"#!{sys.executable}\n{CANDIDATE}"
    yield Limit(
        "a reply", 8 * MIB, wide, "a", lambda p, n: (p.write_text(program % n), p.chmod(0o700))
    )
    yield Limit("circular, characters", 8_000_000, check, "a.txt", prose)
    yield Limit("circular, entries", 2000, check, "copy", folder_of(HEADING))
    yield Limit("circular, printings", 100, check, "a.txt", lambda p, n: p.write_text(HEADING * n))
    yield Limit("PDF, size", 128 * MIB, check, "a.pdf", lambda p, n: pdf(p, size=n))
    yield Limit("PDF, pages", 3000, check, "a.pdf", lambda p, n: pdf(p, pages=n))
    yield Limit("PDF, a page", 4 * MIB, check, "a.pdf", lambda p, n: pdf(p, drawing=n))
    yield Limit("PDF, pages of 4 MiB", 64, check, "a.pdf", lambda p, n: pdf(p, n, 4 * MIB))


def capped(command: str) -> tuple[int, str, str]:
    """The exit status, what it cost, and what it said on standard error."""
    if not (child := os.fork()):
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
        resource.setrlimit(resource.RLIMIT_CPU, (SECONDS, SECONDS))
        for stream, name in ((1, os.devnull), (2, "said")):
            os.dup2(os.open(name, os.O_WRONLY | os.O_CREAT | os.O_TRUNC), stream)
        os._exit(main(command.split()))
    _, status, usage = os.wait4(child, 0)
    cost = f"{usage.ru_utime + usage.ru_stime:.1f} s, {usage.ru_maxrss // 1024} MB"
    return os.waitstatus_to_exitcode(status), cost, Path("said").read_text()


def trials(chosen: list[str]) -> Iterator[bool]:
    shutil.copytree(PACK, "pack")
    # In this process, so that no trial pays for the imports.
    with redirect_stdout(io.StringIO()):
        main(f"run {NARROW} --report-dir run".split())
        main(f"export cases.jsonl {NARROW}".split())
    print("| Reader | Limit | At it | Just past it |\n|---|--:|---|---|", flush=True)
    for limit in list(limits()):
        if chosen and not limit.name.startswith(tuple(chosen)):
            continue
        results = {}
        # The sound file is made last, since a later trial may read it.
        for size in (limit.size + 1, limit.size):
            limit.make(Path(limit.file), size)
            results[size - limit.size] = capped(limit.command.format(limit.file))
        (status, cost, said), (past, past_cost, refusal) = results[0], results[1]
        # A reply past its limit fails its case, and an invented article counts as a change.
        is_read = status == 0 or (status == 1 and "circular" in limit.command)
        is_refused = past == 1 if limit.name == "a reply" else past == 2 and "limit" in refusal
        at = "read" if is_read else f"FAULT {status} {said!r}"
        beyond = "refused" if is_refused else f"FAULT {past} {refusal!r}"
        print(
            f"| {limit.name} | {limit.size:,} | {at}, {cost} | {beyond}, {past_cost} |", flush=True
        )
        yield is_read and is_refused


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        sys.exit(False in list(trials(sys.argv[1:])))
