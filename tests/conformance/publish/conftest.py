"""One build of the site serves every test, in every worker."""

import shutil

import pytest
from playwright.sync_api import sync_playwright

from circular_copies import FEATURE, TEXT, write
from crcc_conformance.cli import main
from crcc_conformance.publish.site.dossier import dossiers
from crcc_conformance.publish.site.signoffs import rule_digest
from crcc_steps import FEATURES
from crcc_steps.outline import read_features

# Our own words, around one that the feature quotes.
CIRCULAR = """\
Artículo 4.5.3.14. Haircut sobre las Operaciones TTV.

Texto de prueba sobre la Fluctuación
Total, con <script>document.title = "ran"</script> y *asteriscos* y [corchetes](ninguna.md).
"""
DECISION = """\
version = 1
[[decisions]]
question = "total-payment"
reading = "cumulative"
by = "Dirección <b>Jurídica</b>"
date = 2026-11-30
source = "Radicado *0000* | [uno](ninguno.md)"
[[decisions]]
question = "cover-two"
reading = "monthly-mean"
by = "Dirección Jurídica"
date = 2026-11-30
source = "Acta 1"
"""
SIGNOFF = """\
[[signoffs]]
article = "4.6.1.1"
rule = "{}"
by = "Revisora de prueba"
date = 2026-12-01
digest = "{}"
"""


def review_text(gathered):
    """Decisions, and sign-offs that are current, stale, and of a rule that has gone."""
    dossier = gathered["4.6.1.1"]
    first, second, *_ = dossier.feature.rules
    signed = [
        (first.name, rule_digest(dossier, first)),
        (second.name, "0" * 16),
        ("Otra", "0" * 16),
    ]
    return DECISION + "".join(SIGNOFF.format(*each) for each in signed)


@pytest.fixture(scope="session")
def gathered():
    return dossiers(FEATURES, None)


@pytest.fixture(scope="session")
def site(request, tmp_path_factory, worker_id, crcc_spec):
    base = tmp_path_factory.getbasetemp()
    folder = (base if worker_id == "master" else base.parent) / "reader"
    folder.mkdir(exist_ok=True)
    with (folder / "lock").open("w") as lock:
        fcntl = pytest.importorskip("fcntl")
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (folder / "site").exists():
            (folder / "circular.txt").write_text(CIRCULAR, "utf-8")
            review = review_text(request.getfixturevalue("gathered"))
            (folder / "review.toml").write_text(review, "utf-8")
            inputs = ["--circular", "circular.txt", "--review", "review.toml"]
            built = crcc_spec("docs", "build", "--strict", *inputs, cwd=folder)
            assert built.returncode == 0, built.stderr
    return folder / "site"


@pytest.fixture(scope="module")
def browser():
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("no chromium on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def page(browser, site):
    """Fails a test in which a page asks for anything outside the site, or a script breaks."""
    context = browser.new_context(offline=True, viewport={"width": 1400, "height": 900})
    page = context.new_page()
    requested, faults = [], []
    context.on("request", lambda request: requested.append(request.url))
    page.on("pageerror", faults.append)
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    yield page
    context.close()
    assert requested
    assert [url for url in requested if not url.startswith((site.as_uri(), "data:", "blob:"))] == []
    assert faults == []


@pytest.fixture
def visit(page, site):
    return lambda address: page.goto(f"{site.as_uri()}/{address}")


@pytest.fixture
def circular(capsys):
    def run(*arguments):
        status = main(["circular", *map(str, arguments)])
        return status, "".join(capsys.readouterr())

    return run


@pytest.fixture
def garden(tmp_path, monkeypatch, circular):
    """Runs the command where TEXT is the accepted article, quoted by one feature."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(
        "crcc_conformance.cli.circular.read_features", lambda: read_features(tmp_path)
    )
    write("riego.feature", FEATURE.format("cada 3 días"))
    write("copy.txt", TEXT)
    assert circular("accept", "copy.txt", "--fingerprints", "own.json")[0] == 0
    return lambda *arguments: circular(*arguments, "--fingerprints", "own.json")
