"""The page that tells a vendor what to do with a pack."""

from collections.abc import Iterator, Sequence

from crcc_conformance.exam.packs.wording import say
from crcc_conformance.suite.market.pack import Pack
from crcc_conformance.suite.market.tables import Table, layout, words
from crcc_reference.fields import Field, spanish_choice

_CHOICES_LISTED = 4


def guide(pack: Pack, lacking: Sequence[str], lang: str) -> str:
    side, told, tables = lang == "es", words()[pack.segment], layout(pack.segment, pack.role)
    first, *_ = days = list(pack.sessions)

    def text(key: str, **values: object) -> str:
        return say(f"guide.{key}", lang, **values)

    def listed(part: str, own: Sequence[Table]) -> Iterator[str]:
        yield f"\n## {text(part, first=first)}\n\n{text('header')}\n|---|---|---|"
        for table in own:
            if part != "session" or not table.occasional or pack.rows(table.name):
                mark = " †" if table.optional else " *" if table.occasional else ""
                columns = ", ".join(_column(column, lang) for column in table.columns)
                yield f"| `{table.name}.csv`{mark} | {columns} | {told[part][table.name][side]} |"

    notes = [text("occasional")] * any(table.occasional for table in tables.answers)
    notes += [text("optional")] * any(table.optional for table in tables.answers)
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


def _column(column: Field, lang: str) -> str:
    choices = column.choices if len(column.choices) <= _CHOICES_LISTED else ()
    if lang == "en":
        return f"`{column.name}`" + (f" ({' / '.join(choices)})" if choices else "")
    glossed = " / ".join(" = ".join(dict.fromkeys((c, spanish_choice(c)))) for c in choices)
    return f"`{column.name}` ({': '.join(filter(None, (column.spanish, glossed)))})"
