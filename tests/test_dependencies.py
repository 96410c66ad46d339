"""What the source imports is what an installation brings, though tests run with every extra."""

import ast
import re
import sys
import tomllib
from importlib.metadata import packages_distributions

from places import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
SITE = ROOT / "conformance/crcc_conformance/publish/site"
SOURCE = [
    path for top in ("reference", "steps", "conformance") for path in (ROOT / top).rglob("*.py")
]


def names(requirements):
    return {re.match(r"[\w-]+", each)[0].lower().replace("_", "-") for each in requirements}


def imported(paths):
    modules = set()
    for path in paths:
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                modules |= {alias.name.partition(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and not node.level:
                modules.add(node.module.partition(".")[0])
    found = packages_distributions()
    outside = {m for m in modules - sys.stdlib_module_names if not m.startswith("crcc_")}
    return names(found[module][0] for module in outside)


def test_only_the_site_needs_an_extra_and_no_dependency_is_unused():
    always, docs = names(PROJECT["dependencies"]), names(PROJECT["optional-dependencies"]["docs"])
    assert imported(path for path in SOURCE if SITE not in path.parents) == always
    # The theme is named in mkdocs.yml.
    assert imported(SOURCE) - always == docs - {"mkdocs-material"}
