"""MkDocs, run in strict mode on the written pages and the generated ones."""

import logging
import os
import re
from logging.handlers import BufferingHandler
from pathlib import Path
from sys import maxsize

import tomlkit
import yaml
from mkdocs.commands.build import build
from mkdocs.config import load_config
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import MkDocsException
from mkdocs.structure.files import File, Files

from crcc_conformance.publish.site.dossier import dossiers
from crcc_conformance.publish.site.menu import menu
from crcc_conformance.publish.site.pages import Edition, generated_files
from crcc_conformance.publish.site.project import CONFIG
from crcc_conformance.publish.site.theme import theme_words
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.files import read_text
from crcc_conformance.support.folders import mark_folder
from crcc_steps import FEATURES

ZENSICAL_HEADER = "# Written by `crcc-spec docs pages` from mkdocs.yml."
_TO_GENERATED = re.compile(r'\]\((?:site\.md)?#generated-pages "([^"]+)"\)')


def build_site(edition: Edition, folder: Path) -> None:
    """MkDocs empties `folder` first."""
    # Material's advice on MkDocs 2 is for maintainers, and Material itself requires MkDocs 1.
    os.environ.setdefault("NO_MKDOCS_2_WARNING", "true")
    warnings = BufferingHandler(capacity=maxsize)
    warnings.setLevel(logging.WARNING)
    log = logging.getLogger("mkdocs")
    log.addHandler(warnings)
    try:
        config = load_config(str(CONFIG), site_dir=str(folder), strict=True)
        config.extra["edition"] = edition
        build(config)
    except MkDocsException as error:
        faults = "".join(f"\n  {record.getMessage()}" for record in warnings.buffer)
        raise InputError(f"{CONFIG}: the site does not build: {faults or error}") from None
    finally:
        log.removeHandler(warnings)


def zensical_configuration(config: Path) -> str:
    """mkdocs.yml with the whole menu, since Zensical runs no hook."""
    project = yaml.safe_load(read_text(config))
    project["nav"] = menu(project["nav"], config.parent / "docs")
    project["extra"] = {"words": theme_words()}
    del project["hooks"]
    return f"{ZENSICAL_HEADER}\n{tomlkit.dumps({'project': project})}"


def on_files(files: Files, config: MkDocsConfig) -> Files:
    """A MkDocs hook. Under a bare `mkdocs build` no edition is handed in."""
    edition = config.extra.get("edition") or Edition(dossiers(FEATURES, None))
    for path, content in generated_files(edition, Path(config.docs_dir)).items():
        if stale := files.get_file_from_path(path):
            files.remove(stale)
        files.append(File.generated(config, path, content=content))
    config.nav = menu(config.nav or [], Path(config.docs_dir))
    config.extra["words"] = theme_words()
    # Its links are absolute, so it works neither from disk nor under a project's path.
    config.theme.static_templates.discard("404.html")
    return files


def on_page_markdown(markdown: str, **_: object) -> str:
    """A MkDocs hook. A clone lacks the generated pages, so a link to one has it as its title."""
    return _TO_GENERATED.sub(r"](../\1)", markdown)


def on_post_build(config: MkDocsConfig) -> None:
    """A MkDocs hook."""
    mark_folder(Path(config.site_dir), "site")
