import pytest

from crcc_steps import FEATURES
from crcc_steps.case import digest
from crcc_steps.english_features import in_english
from crcc_steps.notation import NAME
from crcc_steps.outline import read_feature, read_features
from crcc_steps.phrasebook import Column, Each, Line, Sentence, Table, phrases_of
from crcc_steps.phrases import phrasebooks
from crcc_steps.tellings import tellings
from feature_text import gherkin

OUTLINE = """# language: es
@articulo:2.4.2.1
Característica: x
  Esquema del escenario: y
    Dada una opción con multiplicador 1.200
    Y que el 10 de julio de 2026 el titular <operación> a <precio>
    Cuando la Cámara liquida la Prima
    Entonces el titular paga $<importe>

    Ejemplos:
      | operación              | precio | importe      |
      | compra 1 contrato      | 1,200  | 1.440        |
      | compra 1.000 contratos | 2,5    | 3.000.000,00 |
"""


def claimed(folder):
    """All that a case and its id are made of."""
    return [
        (telling.article, claim.operation, digest(claim.input, claim.readings), claim.stated)
        for telling in tellings(folder)
        for claim in telling.claims()
    ]


@pytest.mark.slow
def test_every_scenario_printed_in_english_reads_back_as_the_same_case(tmp_path):
    for feature in read_features():
        path = tmp_path / feature.path.relative_to(FEATURES)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(gherkin(in_english(feature)), encoding="utf-8")
    assert {feature.lang for feature in read_features(tmp_path)} == {"en"}
    assert claimed(tmp_path) == claimed(FEATURES)


def test_an_outline_stays_an_outline_with_english_numbers(tmp_path):
    (tmp_path / "x.feature").write_text(OUTLINE, encoding="utf-8")
    [scenario] = in_english(read_feature(tmp_path / "x.feature")).scenarios
    [examples] = scenario.examples
    trade, price, amount = examples.header
    assert [f"{step.keyword} {step.text}" for step in scenario.steps] == [
        "Given an option with multiplier 1,200",
        f"And on Friday 10 July 2026 the holder <{trade}> at <{price}>",
        "When the clearing house settles the premium",
        f"Then the holder pays COP <{amount}>",
    ]
    assert [(row.line, *row.cells) for row in examples.rows] == [
        (12, "buys 1 contract", "1.200", "1,440"),
        (13, "buys 1,000 contracts", "2.5", "3,000,000.00"),
    ]


def test_operations_share_a_sentence_in_english_just_where_they_do_in_spanish():
    """A fact holds for every operation that has the same sentence."""
    phrases = phrases_of(*(fact for book in phrasebooks().values() for fact in book.given))
    pairs = {(p.text, (p.row if isinstance(p, Each) else p).english) for p in phrases}
    assert len(pairs) == len({es for es, _ in pairs}) == len({en for _, en in pairs})


def test_an_earlier_sentence_table_and_heading_are_still_read():
    sentence = Sentence("es {name}", "is {name}", earlier=["era {name}"], name=NAME)
    column = Column("Cuenta", "Account", NAME, earlier=["Cta"])
    table = Table("hoy:", "today:", "rows", earlier=["ayer:"], name=column)
    assert sentence.read(Line("era A")) == {"name": "A"}
    assert table.read(Line("ayer:", [["Cta"], ["A"]])) == {"rows": [{"name": "A"}]}
    assert sentence.in_english().read(Line("era A")) is None
    assert table.in_english().read(Line("ayer:", [["Account"], ["A"]])) is None
