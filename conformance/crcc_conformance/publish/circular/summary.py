"""A review in words, for a terminal or a CI log."""

import textwrap
from collections import Counter
from collections.abc import Iterator

from crcc_conformance.publish.circular.bulletins import Clause
from crcc_conformance.publish.circular.comparison import Comparison, Difference, Verdict
from crcc_conformance.publish.circular.documents import Document
from crcc_conformance.publish.circular.review import Review, dependants
from crcc_steps.outline import Feature

_MOST_DIFFERENCES = 5
_MOST_NUMBERS = 40
_LONGEST_EXCERPT = 240


def summarize(review: Review, features: list[Feature], *, is_strict: bool) -> Iterator[str]:
    if review.restated:
        yield _wrap(f"Restated by a bulletin ({len(review.restated)}): {_listed(review.restated)}")
    for number, comparison in review.comparisons.items():
        yield f"{number:<10}{comparison.verdict.value}{_remarks(comparison)}"
        differences = [*comparison.changes, *comparison.new_text]
        for difference in differences[:_MOST_DIFFERENCES]:
            yield from _describe(difference, comparison.section.document)
        if len(differences) > _MOST_DIFFERENCES:
            yield f"    and {len(differences) - _MOST_DIFFERENCES} more"
        if differences:
            yield from (f"    review {place}" for place in dependants(number, features))
    for number, clause in review.amended.items():
        yield f"{number:<10}amended, by a clause that does not print it"
        yield from _quote(clause)
        yield from (f"    review {place}" for place in dependants(number, features))
    for clause in _elsewhere(review):
        yield "Amended, with no article named; read whether it touches a covered one:"
        yield from _quote(clause)
    yield ""
    yield from review.unread
    for citation in review.false:
        yield f"False quotation of article {citation.article} in {citation.place}:"
        yield f"    «{citation.text}»"
    for title, numbers in (
        ("Absent from this copy", review.absent),
        ("New, never held", review.never_held),
    ):
        if numbers:
            yield _wrap(f"{title} ({len(numbers)}): {_listed(numbers)}")
    counts = Counter(comparison.verdict for comparison in review.comparisons.values())
    tally = ", ".join(f"{counts[v]} {v.value}" for v in Verdict if counts[v])
    amended = f"{len(review.amended)} amended" if review.amended else ""
    yield f"Articles: {', '.join(filter(None, (tally, amended))) or 'none that crcc-spec covers'}."
    yield (
        f"Quotations: {len(review.confirmed)} confirmed, {len(review.false)} false, "
        f"{len(review.unchecked)} in text that this copy lacks."
    )
    yield _conclusion(review)
    if is_strict and review.has_gaps:
        yield "NOT ALL CHECKED: --strict needs every covered article whole, and every page read."


def _listed(numbers: list[str]) -> str:
    return ", ".join([*numbers[:_MOST_NUMBERS], "…"] if len(numbers) > _MOST_NUMBERS else numbers)


def _elsewhere(review: Review) -> list[Clause]:
    return [clause for clause in review.clauses if not clause.named]


def _quote(clause: Clause) -> Iterator[str]:
    tokens = clause.section.body
    return _describe(Difference("clause", tokens[0].start, tokens), clause.section.document)


def _conclusion(review: Review) -> str:
    if review.changed:
        printed = [review.comparisons[number].section.number for number in review.changed]
        options = "".join(f" --article {number}" for number in printed)
        return (
            f"CHANGED: {', '.join(review.changed)}. Once reviewed, record the new text with:\n"
            f"    crcc-spec circular accept PATH{options}"
        )
    if review.amended:
        return f"CHANGED: {', '.join(review.amended)}. Check a copy that prints the new text."
    if review.false:
        return "FALSE QUOTATION: mend it where it is listed above."
    if review.unread:
        return "No change in what could be read. Read the pages named above, or run OCR on them."
    if not review.comparisons:
        return "The bulletin names none of the articles that crcc-spec covers."
    verdicts = {comparison.verdict for comparison in review.comparisons.values()}
    if verdicts & {Verdict.NEAR, Verdict.INCOMPLETE}:
        return "No change found, but this copy is damaged or cut short: confirm with a better one."
    return "No change in the text that was compared."


def _remarks(comparison: Comparison) -> str:
    counted = {
        "words misread by a scan": comparison.damaged_words,
        "passages with words split or joined": comparison.respaced_passages,
        "passages unchecked, as the file ends inside the article": comparison.unchecked_passages,
        "pages unread": len(comparison.section.unread),
    }
    remarks = "; ".join(f"{what}: {count}" for what, count in counted.items() if count)
    return f" ({remarks})" if remarks else ""


def _describe(difference: Difference, document: Document) -> Iterator[str]:
    yield f"    {difference.kind} at {document.place(difference.offset)}"
    if difference.tokens:
        printed = " ".join(document.text[difference.offset : difference.tokens[-1].end].split())
        harmless = "".join(c for c in printed[: _LONGEST_EXCERPT + 1] if c.isprintable())
        excerpt = harmless if len(printed) <= _LONGEST_EXCERPT else f"{harmless}…"
        yield _wrap(f"«{excerpt}»", " " * 8)


def _wrap(text: str, indent: str = "") -> str:
    return textwrap.fill(text, 100, initial_indent=indent, subsequent_indent=indent or "    ")
