"""The known-failures file: the cases that a vendor admits to failing, one id a line."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path

from crcc_conformance.suite.cases import GENERATED_PREFIX, OWN_PREFIX, PACK_PREFIX, all_written
from crcc_conformance.suite.scope import GENERATED, SEED, Scope
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.files import lines_of, read_text
from crcc_conformance.support.text import printable, shortened
from crcc_conformance.support.writing import write_whole
from crcc_conformance.verdict.report import CaseResult, KnownFailures, Report
from crcc_reference.registry import operations

VERSION = 1
_HEADING = "# Known failures for crcc-spec: one case id a line. Text after # is a comment."
_SETTING = re.compile(r"(version|seed|generated)\s*=\s*([0-9]{1,20})")
_ID = re.compile(r"[\w.-]+/[\w-]+/[\w-]+")


@dataclass(frozen=True)
class Known:
    """`seed` and `generated` are those of the run that listed the generated cases."""

    path: Path
    comments: dict[str, str]
    """Each listed id, and what is written after it."""
    seed: int = SEED
    generated: int = GENERATED
    remarks: dict[str, list[str]] = field(default_factory=dict, compare=False)
    """Whole lines of comment, by the id or setting that follows them; "" for those at the end."""
    has_version: bool = field(default=False, compare=False)

    def is_of_another_seed(self, scope: Scope) -> bool:
        lists_generated = any(case_id.startswith(GENERATED_PREFIX) for case_id in self.comments)
        return lists_generated and scope.generated > 0 and scope.seed != self.seed

    def gone(self, scope: Scope, results: Collection[CaseResult]) -> list[str]:
        """The listed cases that no longer exist. One that this run would not reach is not gone."""
        run = {result.id for result in results}
        absent = [case_id for case_id in self.comments if case_id not in run]
        if pack := scope.pack:
            days = {case_id.split("/")[1] for case_id in run if not pack.unexamined}
            return [c for c in absent if c.startswith(PACK_PREFIX) and c.split("/")[1] in days]
        absent = [case_id for case_id in absent if not case_id.startswith(PACK_PREFIX)]
        written = {case.id for case in all_written(scope.tolerance)} if absent else set()
        repeats = scope.seed == self.seed and scope.generated >= self.generated
        regenerated = {r.operation for r in results if repeats and not scope.cases_file}

        def is_gone(case_id: str) -> bool:
            if not case_id.startswith(GENERATED_PREFIX):
                return case_id not in written and not case_id.startswith(OWN_PREFIX)
            operation = case_id.split("/")[1]
            return operation in regenerated or operation not in operations()

        return list(filter(is_gone, absent))

    def review(self, scope: Scope, results: Collection[CaseResult]) -> KnownFailures:
        passing = [r.id for r in results if r.id in self.comments and r.status == "passed"]
        gone = self.gone(scope, results)
        return KnownFailures(str(self.path), len(self.comments), tuple(passing), tuple(gone))


def read_known(path: Path) -> Known:
    settings: dict[str, int] = {}
    said: dict[str, list[str]] = {}
    remarks: dict[str, list[str]] = {"": []}
    lines = map(bytes.decode, lines_of(read_text(path).encode(), path))
    for number, line in enumerate(lines, start=1):
        entry, mark, comment = (part.strip() for part in line.partition("#"))
        setting = _SETTING.fullmatch(entry)
        if mark and (setting or not entry) and line.strip() != _HEADING:
            remarks[""].append(line[line.index("#") :].rstrip())
        if entry and remarks[""]:
            remarks.setdefault(setting[1] if setting else entry, []).extend(remarks[""])
            remarks[""] = []
        if setting:
            settings[setting[1]] = int(setting[2])
        elif settings.get("version", VERSION) != VERSION:
            break
        elif _ID.fullmatch(entry):
            said.setdefault(entry, []).append(comment)
        elif entry:
            raise InputError(
                f"{path}, line {number}: '{printable(shortened(entry, 60))}' is not a case id; "
                "write this file with --write-known-failures"
            )
    comments = {key: "; ".join(filter(None, dict.fromkeys(texts))) for key, texts in said.items()}
    has_version = "version" in settings
    version = settings.pop("version", VERSION)
    if version != VERSION:
        raise InputError(f"{path}: is of version {version}; this release reads version {VERSION}")
    return Known(path, comments, remarks=remarks, has_version=has_version, **settings)


def earlier_known(path: Path) -> Known:
    """What `write_known` builds on. Markdown's headings read as comments, and are not ours."""
    if not path.is_file():
        return Known(path, {})
    known = read_known(path)
    if any(known.remarks.values()) and not (known.has_version or known.comments):
        raise InputError(
            f"{path}: is not a known-failures file, since it has no case id and no line "
            f"`version = {VERSION}`; write to another name"
        )
    return known


def write_known(path: Path, report: Report, earlier: Known) -> int:
    """List this run's failures. Earlier entries that it did not reach stay, as do comments."""
    scope = report.scope
    dropped = {result.id for result in report.cases} | set(earlier.gone(scope, report.cases))
    entries = {key: text for key, text in earlier.comments.items() if key not in dropped}
    keeps_generated = any(key.startswith(GENERATED_PREFIX) for key in entries)
    if keeps_generated and scope.generated and scope.seed != earlier.seed:
        raise InputError(
            f"{path}: lists cases of seed {earlier.seed}; use that seed, or write to a new file"
        )
    for result in report.cases:
        if result.failure:
            title = result.origin.title if result.origin else ""
            entries[result.id] = earlier.comments.get(result.id, printable(title))
    settings = {
        "version": VERSION,
        "seed": earlier.seed if keeps_generated else scope.seed,
        "generated": max(scope.generated, earlier.generated * keeps_generated),
    }
    written = {name: f"{name} = {value}" for name, value in settings.items()}
    # Earlier entries keep their order, since a remark may head several of them.
    for key in dict.fromkeys([*earlier.comments, *sorted(entries)]):
        text = entries.get(key)
        written[key] = "" if text is None else f"{key}  # {text}" if text else key
    lines = [_HEADING]
    for key, line in (written | {"": ""}).items():
        lines += filter(None, [*earlier.remarks.get(key, ()), line])
    write_whole(path, "\n".join(lines) + "\n")
    return len(entries)
