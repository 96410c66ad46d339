"""summary.md, for a CI page. Outside text goes in code, where nothing becomes a link or markup."""

import re
from collections.abc import Iterable, Iterator

from crcc_conformance.reports.failures import groups, shrunk
from crcc_conformance.reports.overview import Overview, Tone

_ILLUSTRATED = 5
_LISTED = 50
_SIGNS: dict[Tone | None, str] = {"good": "✅", "partial": "⚠️", "bad": "❌", None: ""}
_OWN_FACTS = ("suite", "finished", "scope", "tolerance")


def render_markdown(overview: Overview) -> str:
    say = overview.say
    blocks = [
        *_verdict(overview),
        *_own(overview),
        *_declarations(overview),
        *_table(overview),
        *_causes(overview),
        *_lists(overview),
        f"### {say('heading.run')}",
        _bullets(
            f"{say(f'fact.{key}')}: {_escaped(text) if key in _OWN_FACTS else _code(text)}"
            for key, text in overview.facts.items()
        ),
        f"{say('whole_in_json')} {say('proves')} {say('notice')}",
    ]
    return "\n\n".join(filter(None, blocks)) + "\n"


def _verdict(overview: Overview) -> Iterator[str]:
    report, say = overview.report, overview.say
    yield f"## {_SIGNS[overview.tone]} crcc-spec · {_escaped(overview.verdict_line)}"
    yield say(f"meaning.{report.verdict}")
    yield _bullets(map(_escaped, overview.narrowings))
    if overview.ending:
        yield _block([overview.ending, *(f"| {line}" for line in overview.log)])


def _own(overview: Overview) -> Iterator[str]:
    if own := overview.own:
        yield from (f"### {own.heading}", _block(own.listing))
        for each in own.disputes:
            yield from (f"**{overview.say('own.dispute')}**", _block(each.lines()))


def _declarations(overview: Overview) -> Iterator[str]:
    for heading, lines in overview.declarations.items():
        yield f"### {heading}"
        yield _bullets(f"{_code(line)}: {_escaped(meaning)}" for line, meaning in lines)


def _table(overview: Overview) -> Iterator[str]:
    if not overview.rows:
        return
    say, columns = overview.say, overview.columns
    rows = [
        [say(f"column.{key}") for key in ("article", "result", *columns, "heading")],
        ["---", "---", *["--:"] * len(columns), "---"],
        *(
            [row.article, f"{_SIGNS[row.tone]} {row.result}", *row.counts, _escaped(row.heading)]
            for row in overview.rows
        ),
    ]
    yield f"### {say('heading.articles')}"
    yield "\n".join(f"| {' | '.join(row)} |" for row in rows)


def _causes(overview: Overview) -> Iterator[str]:
    report, say = overview.report, overview.say
    if report.causes:
        yield f"### {say('heading.causes')}"
    for group in groups(report, say, illustrated=_ILLUSTRATED):
        yield f"**{group.label}** · {group.extent}"
        yield _escaped(group.sentence)
        for place, example in enumerate(group.examples):
            yield _block(example.lines() if place else example.told())
        yield _block(group.working) if group.working else ""
        yield group.more
    if report.counterexamples:
        yield f"### {say('heading.counterexamples')}"
    yield from (_block([each.text], "gherkin") for each in shrunk(report, say))


def _lists(overview: Overview) -> Iterator[str]:
    say = overview.say
    for heading, ids in overview.id_lists.items():
        yield from (f"### {_escaped(heading)}", _block(say.first(ids, _LISTED)))
    if overview.readings:
        yield f"### {say('heading.readings')}"
    yield _bullets(
        f"{_code(each)}{_escaped(gloss)}: {basis}" for each, gloss, basis in overview.readings
    )
    if overview.advisories:
        yield f"### {say('heading.advisories')}"
    yield _bullets(
        _escaped(f"{sentence}: {'; '.join(say.first(items, 5))}")
        for sentence, items in overview.advisories.items()
    )


def _bullets(items: Iterable[str]) -> str:
    return "\n".join(f"- {item}" for item in items)


def _escaped(text: str) -> str:
    return re.sub(r"[\\`*_\[\]<>&|~$#]", r"\\\g<0>", text)


def _fence(text: str, least: int) -> str:
    return "`" * max([least, *(len(run) + 1 for run in re.findall("`+", text))])


def _code(text: str) -> str:
    fence = _fence(text, 1)
    return f"{fence} {text} {fence}" if "`" in text else f"`{text}`"


def _block(lines: Iterable[str], language: str = "text") -> str:
    text = "\n".join(lines)
    fence = _fence(text, 3)
    return f"{fence}{language}\n{text}\n{fence}"
