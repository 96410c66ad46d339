"""`crcc-spec docs`: build the site, serve it, or write its pages for another generator."""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from crcc_conformance.support.errors import Exit, InputError
from crcc_conformance.support.files import read_text
from crcc_conformance.support.notes import note
from crcc_conformance.support.text import counted
from crcc_conformance.support.writing import write_whole

if TYPE_CHECKING:
    from crcc_conformance.publish.site.pages import Edition

_LOOPBACK = "127.0.0.1"


def configure(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(metavar="ACTION", required=True)
    for name, perform, summary in (
        ("build", _build, "build the site, which opens from disk with no network"),
        ("serve", _serve, "build the site and serve it to this machine only"),
        ("pages", _pages, "write the generated pages into the checkout's docs/, for Zensical"),
    ):
        action = actions.add_parser(name, help=summary)
        action.description = f"{summary[0].upper()}{summary[1:]}."
        action.set_defaults(perform=perform)
        action.add_argument(
            "--circular",
            type=Path,
            metavar="PATH",
            help="your copy of the circular (a text file, PDF or folder), to show beside scenarios",
        )
        action.add_argument(
            "--review",
            type=Path,
            metavar="FILE",
            help="a review file, whose decisions and sign-offs the site shows",
        )
    actions.choices["build"].add_argument(
        "--strict", action="store_true", help="exit 1 if a scenario fails; the site is still built"
    )
    actions.choices["build"].add_argument(
        "--out",
        type=Path,
        default=Path("site"),
        metavar="DIR",
        help="a new or empty folder, or an earlier build (default: site)",
    )
    actions.choices["serve"].add_argument(
        "--port", type=int, default=8000, help="0 picks a free one (default: 8000)"
    )


def execute(arguments: argparse.Namespace) -> int:
    if not all(map(find_spec, ("mkdocs", "material", "latex2mathml"))):
        raise InputError(
            "the site needs the `docs` extra; install crcc-spec again with it, "
            'for example `pip install ".[docs]"` in the checkout'
        )
    status: Exit | None = arguments.perform(arguments)
    return status or Exit.CONFORMS


def _build(arguments: argparse.Namespace) -> Exit:
    from crcc_conformance.support.folders import install_folder, protect_folder

    protect_folder(arguments.out, "site")
    edition = _edition(arguments)
    with _built(edition) as site:
        install_folder(site, arguments.out, "site")
    print(f"Built the site. Open {arguments.out / 'index.html'} in a browser.")
    fails = any(dossier.failing for dossier in edition.dossiers.values())
    return Exit.DOES_NOT_CONFORM if fails and arguments.strict else Exit.CONFORMS


def _serve(arguments: argparse.Namespace) -> None:
    try:
        server = ThreadingHTTPServer((_LOOPBACK, arguments.port), SimpleHTTPRequestHandler)
    except (OSError, OverflowError) as error:
        raise InputError(f"--port {arguments.port}: cannot be used: {error}") from None
    with server, _built(_edition(arguments)) as site, suppress(KeyboardInterrupt):
        server.RequestHandlerClass = partial(SimpleHTTPRequestHandler, directory=site)
        print(f"Serving http://{_LOOPBACK}:{server.server_port}/ until Ctrl-C.", flush=True)
        server.serve_forever()


def _pages(arguments: argparse.Namespace) -> None:
    from crcc_conformance.publish.site.builder import ZENSICAL_HEADER, zensical_configuration
    from crcc_conformance.publish.site.pages import generated_files

    config, docs = Path("mkdocs.yml"), Path("docs")
    if not config.is_file() or "crcc-spec docs pages" not in read_text(config):
        raise InputError("`docs pages` writes into docs/: run it in a checkout of crcc-spec")
    zensical = Path("zensical.toml")
    if zensical.exists() and not read_text(zensical).startswith(ZENSICAL_HEADER):
        raise InputError(f"{zensical}: was not written by crcc-spec, so it was left alone")
    write_whole(zensical, zensical_configuration(config))
    files = generated_files(_edition(arguments), docs)
    for path, content in files.items():
        write_whole(docs / path, content)
    print(f"Wrote {counted(len(files), 'file')} into docs/. Git ignores them.")


@contextmanager
def _built(edition: "Edition") -> Iterator[Path]:
    from crcc_conformance.publish.site.builder import build_site

    with TemporaryDirectory(prefix="crcc-spec-") as scratch:
        site = Path(scratch, "site")
        build_site(edition, site)
        yield site


def _edition(arguments: argparse.Namespace) -> "Edition":
    from crcc_conformance.publish.site.dossier import dossiers
    from crcc_conformance.publish.site.pages import Edition
    from crcc_conformance.verdict.review import Review, read_review
    from crcc_steps import FEATURES

    review = read_review(arguments.review) if arguments.review else Review()
    edition = Edition(dossiers(FEATURES, arguments.circular), review)
    for stale in (each.signoff for each in edition.standings if not each.is_current):
        _warn(f"{stale.article}: the sign-off of {stale.by!r} on {stale.rule!r} is stale")
    for number, dossier in edition.dossiers.items():
        if dossier.failing:
            _warn(f"{number}: its page shows {counted(dossier.failing, 'scenario')} as failing")
        if dossier.source and (dossier.source.changed or dossier.source.unfound):
            _warn(f"{number}: its page says that your copy differs; see `crcc-spec circular check`")
    return edition


def _warn(message: str) -> None:
    note(f"warning: {message}")
