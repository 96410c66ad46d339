"""A token, put in by every way and echoed in every place, is in nothing that is written."""

import json
import os
import shutil
import sys

import pytest

from crcc_conformance.support.text import command_line
from echoing import ENCODINGS, OPERATIONS, TOKENS, answer
from places import ROOT, STORED
from web_candidate import Handler

pytestmark = pytest.mark.slow

TOKEN = TOKENS[0] * 4
"""Longer than a message quotes."""
PROGRAM = command_line([sys.executable, str(ROOT / "tests/helpers/echoing.py")])
# Each way in has a token of its own, so that one way cannot cover for another.
WAYS = {
    "web": [
        *("--url", "{url}/{0}?tenant=bank&t={1}", "--proxy", "http://ana:{2}@{host}"),
        *("--header", "X-Tenant: {3}", "--header", "Cookie: theme=dark; sid={4}"),
    ],
    "process": ["--command", "API_TOKEN={0} {program} --clave {1} -u ana:{2} -H 'X-Bank: {3}'"],
}


class Echo(Handler):
    def do_POST(self):
        self.reply(answer(json.loads(self.rfile.read(int(self.headers["Content-Length"])))))


def leaks(results, folder):
    """Even the first or last eight characters of a token, or a stretch of one of its spellings."""
    texts = {" ".join(each.args[3:5]): each.stdout + each.stderr for each in results}
    texts |= {str(path): path.read_text() for path in folder.rglob("*") if path.is_file()}
    parts = [part for token in TOKENS for part in (token[:8], token[-8:])]
    parts += [encode(token)[-26:-6] for token in TOKENS for encode in ENCODINGS.values()]
    return [(name, p) for name, text in texts.items() for p in parts if p.lower() in text.lower()]


@pytest.mark.parametrize("way", WAYS)
def test_in_a_run_and_all_that_is_made_from_it(crcc_spec, serve, tmp_path, way):
    url = serve(None, handler=Echo)
    places = {"url": url, "host": url.split("/")[2], "program": PROGRAM}
    words = [word.format(*TOKENS, **places) for word in WAYS[way]]
    words += [*(f"--operation={name}" for name in OPERATIONS), "--generated=10", "--timeout=120"]
    written = ["--write-statement=statement.toml", "--write-known-failures=known.txt"]
    environment = os.environ | ({"DB_PASSWORD": TOKENS[4]} if way == "process" else {})
    results = [
        crcc_spec("run", *words, *written, "--report-dir=live", cwd=tmp_path, env=environment),
        # These are not given the tokens, so they can hide nothing.
        crcc_spec("grade", "live", *written, "--report-dir=again", "--lang=es", cwd=tmp_path),
        crcc_spec("compare", "live", "again", "--out=both.html", cwd=tmp_path),
    ]
    assert [each.returncode for each in results] == [1, 1, 0]
    assert "[hidden]" in (tmp_path / "both.html").read_text()
    assert leaks(results, tmp_path) == []


@pytest.mark.parametrize("cell", ["Fondo Roble", "166729983.0700", "amount"])
def test_in_the_grading_of_a_pack(crcc_spec, tmp_path, cell):
    given = shutil.copytree(STORED / "packs-v1/derivatives", tmp_path / "given")
    holders = given / "answers/2026-07-09/holders.csv"
    header, *rows = holders.read_text().replace(cell, TOKEN).splitlines()
    holders.write_text("\n".join([f"{header},{TOKEN}-1", *(f"{row},1" for row in rows)]))
    result = crcc_spec(
        *("grade", "pack", "--answers=answers", "--map=map.toml", f"--report-dir={tmp_path}/out"),
        cwd=given,
        env=os.environ | {"DB_PASSWORD": TOKEN},
    )
    assert "[hidden]" in result.stdout + result.stderr
    assert leaks([result], tmp_path / "out") == []


@pytest.mark.parametrize("via", [f"API_TOKEN={TOKEN} ./adapter", f"https://host.invalid/{TOKEN}"])
def test_in_a_comparison_with_a_report_that_the_first_release_left_it_in(crcc_spec, tmp_path, via):
    report = json.loads((STORED / "report-v1.json").read_text())
    report["candidate"] |= {"via": via, "name": f"adapter {TOKEN}"}
    report["command"] = f"crcc-spec run --command '{via}'"
    (old := tmp_path / "report.json").write_text(json.dumps(report))
    result = crcc_spec("compare", old, old, "--out", tmp_path / "out/both.html")
    assert result.returncode == 0
    assert leaks([result], tmp_path / "out") == []
