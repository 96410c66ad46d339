"""`crcc-spec docs`: its output folder, its refusals, its server, and the Zensical build."""

import json
import shutil
import socket
import subprocess
import sys
from contextlib import contextmanager
from http.client import HTTPConnection
from http.server import ThreadingHTTPServer
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Thread

import pytest

from crcc_conformance.cli import docs, main
from crcc_conformance.publish.site.project import CONFIG, DOCS
from crcc_conformance.suite.misreadings import catalogue
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.folders import install_folder, mark_folder
from crcc_conformance.verdict.strength import Count, Strength
from crcc_reference.articles import articles
from places import STORED


def small_site(folder, *names):
    folder.mkdir()
    for name in names:
        (folder / name).write_text(folder.name)
    mark_folder(folder, "site")
    return folder


def test_a_rebuild_replaces_its_own_files_and_keeps_the_users(tmp_path):
    out = tmp_path / "out"
    install_folder(small_site(tmp_path / "first", "index.html", "old.html"), out, "site")
    (out / "CNAME").write_text("mine")
    install_folder(small_site(tmp_path / "second", "index.html"), out, "site")
    found = {path.name: path.read_text() for path in out.glob("[!.]*")}
    assert found == {"index.html": "second", "CNAME": "mine"}


def test_a_site_that_the_first_release_built_is_replaced(tmp_path):
    out, manifest = tmp_path / "out", STORED / "site-manifest-v1.json"
    for name in json.loads(manifest.read_bytes())["files"]:
        (out / name).parent.mkdir(parents=True, exist_ok=True)
        (out / name).write_text("old")
    shutil.copy(manifest, out / ".crcc-spec-site.json")
    install_folder(small_site(tmp_path / "new", "index.html"), out, "site")
    assert [path.read_text() for path in out.rglob("[!.]*") if path.is_file()] == ["new"]


@pytest.fixture
def one_page(tmp_path, monkeypatch):
    """In place of the slow part: a build of one page, from one feature that can be edited."""

    @contextmanager
    def built(edition):
        with TemporaryDirectory() as scratch:
            yield small_site(Path(scratch, "built"), "index.html")

    feature = Path(shutil.copy(STORED / "review-page" / "signed.feature", tmp_path))
    monkeypatch.setattr(docs, "_built", built)
    monkeypatch.setattr("crcc_steps.FEATURES", tmp_path)
    monkeypatch.setattr("crcc_conformance.publish.site.dossier.theorems", list)
    monkeypatch.chdir(tmp_path)
    return feature


@pytest.mark.parametrize(
    ("haircut", "flags", "status"),
    [("19,92", ["--strict"], 0), ("20", [], 0), ("20", ["--strict"], 1)],
)
def test_strict_exits_1_on_a_failing_scenario(one_page, capsys, haircut, flags, status):
    one_page.write_text(one_page.read_text("utf-8").replace("19,92", haircut), "utf-8")
    review = str(STORED / "review-page" / "revision.toml")
    assert main(["docs", "build", "--review", review, *flags]) == status
    warnings = capsys.readouterr().err
    assert ("as failing" in warnings) == ("'A' is stale" in warnings) == (haircut == "20")
    assert Path("site/index.html").exists()


def test_a_build_of_a_newer_version_is_left_alone(tmp_path):
    out = small_site(tmp_path / "out", "index.html")
    (out / ".crcc-spec-site.json").write_text('{"version": 2, "files": []}')
    with pytest.raises(InputError, match="newer"):
        install_folder(small_site(tmp_path / "new", "index.html"), out, "site")
    assert (out / "index.html").read_text() == "out"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["build", "--out", "."], "not an earlier build"),
        (["build", "--out", "notes.txt"], "notes.txt: cannot be written"),
        (["build", "--circular", "notes.txt"], "holds no article"),
        (["build", "--review", "notes.txt"], "notes.txt"),
        (["pages"], "in a checkout"),
    ],
)
def test_wrong_input_is_refused_and_nothing_changes(
    tmp_path, monkeypatch, capsys, arguments, message
):
    (tmp_path / "notes.txt").write_text("mine")
    monkeypatch.chdir(tmp_path)
    assert main(["docs", *arguments]) == 2
    assert message in capsys.readouterr().err
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"notes.txt": "mine"}


def test_a_missing_extra_is_named(monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "material", None)
    assert main(["docs", "build"]) == 2
    assert "`docs` extra" in capsys.readouterr().err


def test_a_port_in_use_is_refused(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert main(["docs", "serve", "--port", str(taken.getsockname()[1])]) == 2
    assert "cannot be used" in capsys.readouterr().err


def test_serve_offers_the_site_on_loopback_until_interrupted(one_page, monkeypatch):
    def serve_one_reader(server):
        Thread(target=server.handle_request).start()
        reader = HTTPConnection(*server.server_address, timeout=60)
        reader.request("GET", "/")
        seen.extend([server.server_address[0], reader.getresponse().read()])
        raise KeyboardInterrupt

    seen = []
    monkeypatch.setattr(ThreadingHTTPServer, "serve_forever", serve_one_reader)
    assert main(["docs", "serve", "--port", "0"]) == 0
    assert seen == ["127.0.0.1", b"built"]


@pytest.mark.slow
def test_zensical_builds_the_site_from_the_same_configuration(tmp_path, monkeypatch):
    shutil.copy(CONFIG, tmp_path)
    shutil.copytree(DOCS, tmp_path / "docs")
    monkeypatch.chdir(tmp_path)
    # Measuring is slow, and the real measure never shows how a survivor is reported.
    one_missed = Count(total=2, written=1, run=1)
    weak = Strength(100, [], one_missed, Count(0, 0, 0), 0, [(catalogue()[0], None)], [])
    monkeypatch.setattr("crcc_conformance.publish.site.pages.measure", lambda: weak)
    assert main(["docs", "pages"]) == 0
    command = [sys.executable, "-m", "zensical", "build", "--strict"]
    built = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=600)
    assert built.returncode == 0, built.stdout + built.stderr
    pages = {path.stem: path for path in (tmp_path / "site" / "articulos").glob("*.html")}
    assert pages.keys() == articles().keys()
    html = pages["4.6.1.1"].read_text(encoding="utf-8")
    assert "<mfrac>" in html
    assert 'class="search"' in html
    assert "Part 4" in (tmp_path / "site" / "en" / "index.html").read_text(encoding="utf-8")
    assert "Parte 4 · Renta Variable" in html
    assert 'href="../en/articulos/4.6.1.1.html">English' in html
    strength = (tmp_path / "site" / "solidez.html").read_text(encoding="utf-8")
    assert '<span class="badge failed">1 de 2</span>' in strength
    assert "No se descubre" in strength
