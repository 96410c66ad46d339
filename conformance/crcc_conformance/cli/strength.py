"""`crcc-spec strength`: how many wrong implementations the suite catches, by article."""

import argparse
from typing import TYPE_CHECKING

from crcc_conformance.cli.options import whole_number
from crcc_conformance.suite.scope import GENERATED
from crcc_conformance.support.errors import Exit

if TYPE_CHECKING:
    from crcc_conformance.verdict.strength import Count, Strength

_ROW = "{:<14}{:>7}{:>9}{:>6}{:>13}{:>9}{:>6}"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--generated",
        type=whole_number(0, 100_000),
        default=GENERATED,
        metavar="N",
        help=f"generated cases for each operation in the run measured (default: {GENERATED})",
    )
    parser.epilog = "Exit status: 1 if the written scenarios miss one, or a statement hides one."


def execute(arguments: argparse.Namespace) -> int:
    from crcc_conformance.verdict.strength import measure

    strength = measure(arguments.generated)
    _print_table(strength)
    for survivor, caught_by in strength.survivors:
        outcome = "Only generated cases catch" if caught_by else "Nothing catches"
        print(f"\n{outcome} {survivor.id}\n  {survivor.en}")
    total = strength.misreadings.total + strength.mutants.total
    for each in strength.hidden:
        print(f"\nA statement hides {each.id}\n  {each.en}")
    if strength.hidden:
        print(f"\nA statement hides {len(strength.hidden)} of {total}, on realistic inputs.")
    else:
        print(f"\nNo statement hides a breach: all {total} stay one, on realistic inputs.")
    if strength.survivors:
        print(f"The written scenarios miss {len(strength.survivors)} of {total}.")
    else:
        print(f"The written scenarios catch all {total}.")
    return Exit.DOES_NOT_CONFORM if strength.survivors or strength.hidden else Exit.CONFORMS


def _print_table(strength: "Strength") -> None:
    def row(name: str, *counts: "Count") -> None:
        print(_ROW.format(name, *(n for c in counts for n in (c.total, c.written, c.run))))

    print(f"{'':16}{'Misreadings':<28}Mutants")
    print(_ROW.format("Article", *("total", "written", "run") * 2))
    for each in strength.articles:
        row(each.article, each.misreadings, each.mutants)
    row("All", strength.misreadings, strength.mutants)
    print(
        "\nwritten: caught by the written scenarios alone.\n"
        f"run: caught by those and {strength.generated:,} generated cases for each operation.\n"
        f"Not counted: {strength.equivalent} mutants that SymPy shows equal to a lawful formula."
    )
