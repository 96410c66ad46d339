"""The whole result as labelled lines, for the formats that have no layout of their own."""

from crcc_conformance.reports.failures import groups
from crcc_conformance.reports.overview import Overview


def statement(overview: Overview, *, is_public: bool = False) -> list[tuple[str, str]]:
    """A public one has no command or address, nor why a run ended, which may quote them."""
    say = overview.say
    withheld = ("via", "command", "replay") if is_public else ()
    columns = [say(f"column.{status}").lower() for status in overview.columns]
    lines = [
        (say("fact.verdict"), overview.verdict_line),
        (say("heading.limit"), " ".join(overview.narrowings if is_public else overview.limits)),
        *(
            (say(f"fact.{key}"), text)
            for key, text in overview.facts.items()
            if key not in withheld
        ),
        *(
            (heading, " ".join(f"{line}: {meaning}" for line, meaning in lines))
            for heading, lines in overview.declarations.items()
        ),
        (
            say("heading.readings"),
            ", ".join(f"{each}{gloss} ({why})" for each, gloss, why in overview.readings),
        ),
        *((heading, "; ".join(say.first(ids, 20))) for heading, ids in overview.id_lists.items()),
        *(
            (
                say.article(row.article),
                ", ".join(map(" ".join, zip(columns, row.counts, strict=True))),
            )
            for row in overview.rows[:-1]
        ),
        *(
            (f"{group.label} · {group.extent}", group.sentence)
            for group in groups(overview.report, say, illustrated=0)
        ),
        (say("heading.proves"), say("proves")),
        (say("heading.notice"), say("notice")),
    ]
    return [(label, text) for label, text in lines if text]
