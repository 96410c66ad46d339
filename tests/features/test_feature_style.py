"""How features are written, and the mistakes that Spanish Gherkin accepts without a word."""

import re
import subprocess
from collections import Counter

import pytest

from crcc_conformance.publish.circular import read_circular
from crcc_conformance.publish.circular.tokens import tokenize
from crcc_reference.articles import articles
from crcc_steps.outline import FeatureError, read_feature, read_features
from places import ROOT

FEATURES = read_features()
LONGEST_BORROWED_RUN = 15
SCREEN_LINES, SCREEN_COLUMNS = 40, 190
DESK_WORDS = re.compile(r"\b(nete(a|ar|an)|vienen? (comprad|vendid)os?|pisos?|los cobros)\b", re.I)

SOUND = """\
# language: es
@articulo:2.4.2.2
Característica: Un artículo con «una cita»

  @numeral:a
  Regla: Una regla
    > A = B × C

    Lo explica con «palabras
    del artículo».

    Escenario: Un caso
      Cálculo: dos por tres, «según dice».

      Dado un hecho bajo la lectura «primera»
      Cuando ocurre algo
      Entonces hay un resultado
"""


def faults(feature):
    lines = feature.path.read_text(encoding="utf-8").splitlines()
    for number, line in enumerate(lines[1:], 2):
        if line.lstrip().startswith("#"):
            yield f"line {number} vanishes as a comment"
    if re.search("[«»]", re.sub("«[^«»]*»", "", " ".join(lines))):
        yield "a quotation is left open"
    for rule in feature.rules:
        kinds = {is_software(scenario) for scenario in rule.scenarios}
        if True in kinds and (False in kinds or rule is not feature.rules[-1]):
            yield f"the rule at line {rule.line} has software checks among the law"
        if not rule.quotations and kinds != {True} and articles()[feature.article].in_circular:
            yield f"the rule at line {rule.line} quotes nothing"
    if desk := DESK_WORDS.search(" ".join(" ".join(lines).split())):
        yield f"{desk[0]!r} is the trading desk's word, not the circular's"
    titles = Counter(scenario.title for scenario in feature.all_scenarios)
    for scenario in feature.all_scenarios:
        if titles[scenario.title] > 1:
            yield f"the title at line {scenario.line} is repeated"
        yield from scenario_faults(scenario)
        if not is_software(scenario) and not fits_on_a_screen(scenario, lines):
            yield f"the scenario at line {scenario.line} does not fit on a screen"


def is_software(scenario):
    return "software" in scenario.tags


def fits_on_a_screen(scenario, lines):
    ends = [step.line + len(step.table) for step in scenario.steps]
    ends += [row.line for examples in scenario.examples for row in examples.rows]
    own = lines[scenario.line - 1 : max(ends, default=scenario.line)]
    return len(own) <= SCREEN_LINES and max(map(len, own)) <= SCREEN_COLUMNS


def scenario_faults(scenario):
    keywords = [step.keyword for step in scenario.steps]
    if "Entonces" not in keywords:
        yield f"the scenario at line {scenario.line} is empty of results"
    for step in scenario.steps:
        if step.text.endswith((".", ",", ";")) and not step.text.endswith((" m.", "S.A.")):
            yield f"line {step.line} is prose swallowed as a step"
    rows = [row.cells for examples in scenario.examples for row in examples.rows]
    if scenario.keyword.startswith("Esquema") and not rows:
        yield f"the outline at line {scenario.line} has no rows"
    if len(set(rows)) < len(rows):
        yield f"a row of the outline at line {scenario.line} is repeated"


def written(tmp_path, text):
    path = tmp_path / "sample.feature"
    path.write_text(text, encoding="utf-8")
    return path


@pytest.mark.parametrize("feature", FEATURES, ids=lambda feature: feature.article)
def test_a_feature_keeps_the_style(feature):
    assert list(faults(feature)) == []


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("Cálculo: dos", "Cuando sube, dos", "swallowed"),
        ("Cálculo: dos", "Ejemplo: dos", "empty"),
        ("Cálculo: dos", "# 2: dos", "vanishes"),
        ("Escenario:", "Esquema del escenario:", "no rows"),
        ("Cálculo: dos", "Cálculo: se netea dos", "trading desk"),
        ("ocurre algo", "ocurre algo" + "\n      Y otra cosa" * SCREEN_LINES, "screen"),
        ("ocurre algo", "ocurre" + " algo" * 40, "screen"),
        (
            "hay un resultado\n",
            "hay uno\n    @software\n    Escenario: Otro\n      Entonces otro\n",
            "among the law",
        ),
        ("«según dice»", "«según dice", "left open"),
        ("> A = B × C\n\n    Lo explica con «palabras\n    del artículo».", "", "quotes nothing"),
        (
            "hay un resultado\n",
            "hay uno\n    Escenario: Un caso\n      Entonces otro\n",
            "repeated",
        ),
    ],
)
def test_each_trap_is_noticed(tmp_path, old, new, fault):
    assert list(faults(read_feature(written(tmp_path, SOUND)))) == []
    found = faults(read_feature(written(tmp_path, SOUND.replace(old, new))))
    assert any(fault in message for message in found)


def test_quotations_are_read_with_their_lines_but_not_from_steps(tmp_path):
    quotations = read_feature(written(tmp_path, SOUND)).all_quotations
    assert [(q.text, q.line, q.is_formula) for q in quotations] == [
        ("una cita", 3, False),
        ("A = B × C", 7, True),
        ("palabras del artículo", 9, False),
        ("según dice", 13, False),
    ]


@pytest.mark.parametrize("text", ["", SOUND.replace("@articulo:2.4.2.2", ""), SOUND + "suelto\n"])
def test_an_unreadable_feature_is_named(tmp_path, text):
    with pytest.raises(FeatureError, match=r"sample\.feature"):
        read_feature(written(tmp_path, text))


def test_there_are_at_least_300_scenarios_counting_rows():
    scenarios = [scenario for feature in FEATURES for scenario in feature.all_scenarios]
    assert sum(sum(len(e.rows) for e in s.examples) or 1 for s in scenarios) >= 300


def runs(text):
    words = [word.text for word in tokenize(text) if word.text.isalpha()]
    size = LONGEST_BORROWED_RUN + 1
    return {" ".join(words[at : at + size]) for at in range(len(words) - size + 1)}


def test_no_sentence_of_the_circular_is_copied_into_the_project(shared):
    listing = subprocess.run(["git", "ls-files", "-z"], cwd=ROOT, capture_output=True, text=True)
    if listing.returncode:
        pytest.skip("not a git checkout")
    borrowed = set().union(*map(runs, read_circular(shared / "circular").values()))
    borrowed -= set().union(*(runs(article.heading or "") for article in articles().values()))
    texts = {
        name: (ROOT / name).read_text(encoding="utf-8", errors="ignore")
        for name in listing.stdout.split("\0")
        if (ROOT / name).is_file()
    }
    spanish = {name: text for name, text in texts.items() if " de " in text}
    assert {n: copied for n, text in spanish.items() if (copied := runs(text) & borrowed)} == {}
