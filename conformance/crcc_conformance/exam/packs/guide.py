"""The page that tells a vendor what to do with a pack."""

from collections.abc import Iterator, Sequence

from crcc_conformance.exam.packs.wording import say
from crcc_conformance.suite.market.pack import Pack
from crcc_conformance.suite.market.tables import Table, layout, words
from crcc_reference.articles import articles
from crcc_reference.fields import Field, spanish_choice
from crcc_reference.registry import article_order, operations

_CHOICES_LISTED = 4


def guide(pack: Pack, lacking: Sequence[str], lang: str) -> str:
    side, told, tables = lang == "es", words()[pack.segment], layout(pack.segment, pack.role)
    first, *_ = days = list(pack.sessions)

    def text(key: str, **values: object) -> str:
        return say(f"guide.{key}", lang, **values)

    def listed(part: str, own: Sequence[Table]) -> Iterator[str]:
        is_judged = part == "answers"
        header = text("header") + f" {text('judged')} |" * is_judged
        yield f"\n## {text(part, first=first)}\n\n{header}\n|{'---|' * (3 + is_judged)}"
        for table in own:
            if part != "session" or not table.occasional or pack.rows(table.name):
                mark = " †" if table.optional else " *" if table.occasional else ""
                columns = ", ".join(_column(column, lang) for column in table.columns)
                cells = [f"`{table.name}.csv`{mark}", columns, told[part][table.name][side]]
                cells += [_rule(table)] if is_judged else []
                yield f"| {' | '.join(cells)} |"

    notes = [text("occasional")] * any(table.occasional for table in tables.answers)
    notes += [text("optional")] * any(table.optional for table in tables.answers)
    notes += [told["terms"][side], text("rules", operation=tables.answers[0].operation)]
    notes += [lacks(lacking, lang)] * bool(lacking)
    lines = [
        f"# {text('title', segment=told['title'][side], role=text(pack.role))}\n",
        text("steps", count=len(days), first=first, last=days[-1]),
        told["carried"][side],
        *listed("master", tables.master),
        *listed("session", tables.session),
        *listed("answers", tables.answers),
        *(f"\n{note}" for note in (*notes, text("closing"))),
    ]
    return "\n".join(lines) + "\n"


def lacks(situations: Sequence[str], lang: str) -> str:
    named = (words()["situations"][name][lang == "es"] for name in situations)
    return say("guide.lacking", lang, situations="; ".join(named))


def _rule(table: Table) -> str:
    cited = [n for n in operations()[table.operation].articles if articles()[n].in_circular]
    return ", ".join([*sorted(cited, key=article_order), f"`{table.operation}`"])


def _column(column: Field, lang: str) -> str:
    choices = column.choices if len(column.choices) <= _CHOICES_LISTED else ()
    if lang == "en":
        return f"`{column.name}`" + (f" ({' / '.join(choices)})" if choices else "")
    glossed = " / ".join(" = ".join(dict.fromkeys((c, spanish_choice(c)))) for c in choices)
    return f"`{column.name}` ({': '.join(filter(None, (column.spanish, glossed)))})"
