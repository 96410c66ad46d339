"""ES modules as one classic script: a page opened from disk may load no module."""

import json
import posixpath
import re
from collections.abc import Callable

from crcc_conformance.support.errors import InputError

_IMPORT = re.compile(r'^import (?:\{([^}]*)\}|\* as (\w+)) from "(\.[^"]+)";$', re.MULTILINE)
_EXPORT = re.compile(r"^export (?=(?:function|class|const) (\w+|\[[^\]]+\]))", re.MULTILINE)
_OTHER_FORM = re.compile(r"^(?:import|export)\b.*", re.MULTILINE)


def bundled(entry: str, read: Callable[[str], str]) -> str:
    """Runs `entry` and all that it imports. `read` gives a module's source by its path."""
    done: dict[str, str] = {}

    def add(path: str, importers: tuple[str, ...]) -> None:
        if path in importers:
            raise InputError(f"{path}: imports itself, through {importers[-1]}")

        def imported(found: re.Match[str]) -> str:
            other = posixpath.normpath(posixpath.join(posixpath.dirname(path), found[3]))
            if other not in done:
                add(other, (*importers, path))
            names = found[2] or "{" + found[1].replace(" as ", ": ") + "}"
            return f"const {names} = modules[{json.dumps(other)}];"

        source = _IMPORT.sub(imported, read(path).replace("\r\n", "\n"))
        exports = ", ".join(names.strip("[]") for names in _EXPORT.findall(source))
        source = _EXPORT.sub("", source)
        if other_form := _OTHER_FORM.search(source):
            raise InputError(f"{path}: the site cannot bundle `{other_form[0]}`")
        done[path] = (
            f"modules[{json.dumps(path)}] = (() => {{\n{source}return {{{exports}}};\n}})();"
        )

    add(entry, ())
    return "\n".join(['(() => {\n"use strict";\nconst modules = {};', *done.values(), "})();\n"])
