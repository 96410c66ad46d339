"""Replaying 20,000 exported cases against Node, beside `openfisca test` on 2,000 simple ones."""

import argparse
import tempfile
from pathlib import Path

from commands import EXAMPLE
from timing import CRCC_SPEC, cost, medians

OURS, THEIRS = 20_000, 2_000
OPENFISCA_CASE = """\
- name: case {number}
  period: 2017-01
  input:
    salary: {salary}
  output:
    income_tax: {tax}
  absolute_error_margin: 0.01
"""


def export_cases(path: Path) -> None:
    """Evenly spaced lines of a larger export, so that every operation keeps its share."""
    cost([*CRCC_SPEC, "export", path, "--generated", 1000])
    lines = path.read_bytes().splitlines(keepends=True)
    path.write_bytes(b"".join(lines[n * len(lines) // OURS] for n in range(OURS)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("openfisca", help="the command, installed with openfisca-country-template")
    openfisca = parser.parse_args().openfisca
    with tempfile.TemporaryDirectory() as folder:
        cases, tests = Path(folder, "cases.jsonl"), Path(folder, "tests.yaml")
        export_cases(cases)
        written = (OPENFISCA_CASE.format(number=n, salary=20 * n, tax=3 * n) for n in range(THEIRS))
        tests.write_text("".join(written))
        replay = [*CRCC_SPEC, "run", "--command", EXAMPLE, "--cases", cases]
        baseline = [openfisca, "test", tests, "--country-package", "openfisca_country_template"]
        ours, theirs = medians([replay, baseline], 5)
    print("| Runner | Cases | Seconds | Cases a second |\n|---|--:|--:|--:|")
    print(f"| `crcc-spec run --cases` | {OURS:,} | {ours:.2f} | {OURS / ours:,.0f} |")
    print(f"| `openfisca test` | {THEIRS:,} | {theirs:.2f} | {THEIRS / theirs:,.0f} |")
    print(f"\nRatio: {OURS / ours / (THEIRS / theirs):.1f}")


if __name__ == "__main__":
    main()
