import re
from dataclasses import replace

import pytest

from crcc_steps.phrasebook import Line, StepError
from crcc_steps.phrases import phrasebooks
from crcc_steps.story import Claim, Story

FUTURE = "Dado un futuro con multiplicador 50.000"
FLAT = "Dado que el titular no tenía Posición Abierta"
BUYS = "Dado que el titular compra hoy 3 contratos a 3.400,00"
CLOSES = "Cuando la sesión cierra con un Precio de Liquidación de 3.420,00"
RECEIVES = "Entonces el titular recibe $3.000.000,00"
SESSION = [FUTURE, FLAT, BUYS, CLOSES, RECEIVES]
NETTING = [
    "Dado que no hay derechos ni obligaciones en efectivo",
    "Cuando la Cámara compensa el efectivo",
    "Entonces ningún titular recibe ni paga",
]
HEADINGS = ["Cuenta", "Titular", "Miembro Liquidador"]


def tell(*steps, books=None):
    """A step is its text, or a tuple of its text and the rows of its table."""
    story = Story(books or phrasebooks().values())
    for number, step in enumerate(steps, 1):
        text, *table = (step,) if isinstance(step, str) else step
        keyword, _, words = text.partition(" ")
        line = Line(words, table)
        if keyword == "Cuando":
            story.when(line, number)
        elif keyword == "Entonces":
            story.then(line)
        else:
            story.given(line)
    story.finish()
    return story.claims


def test_a_scenario_becomes_a_claim_in_wire_form():
    assert tell(*SESSION) == [
        Claim(
            operation="futures_adjustment",
            input={
                "multiplier": "50000",
                "open_position": 0,
                "previous_settlement_price": None,
                "trades": [{"side": "buy", "quantity": 3, "price": "3400.00"}],
                "settlement_price": "3420.00",
            },
            stated={"amount": "3000000.00"},
            readings={},
            line=4,
        )
    ]


def test_a_fact_holds_until_it_is_said_anew():
    sells = "Dado que el titular vende hoy 1 contrato a 3.410,00"
    first, second = tell(*SESSION, sells, CLOSES, "Entonces el titular paga $500.000,00")
    assert [trade["side"] for trade in first.input["trades"]] == ["buy"]
    assert second.input == first.input | {
        "trades": [{"side": "sell", "quantity": 1, "price": "3410.00"}]
    }


def test_deliveries_add_up_from_day_to_day_without_changing_earlier_claims():
    review = [
        "Cuando la Cámara revisa la entrega al cierre del 5 de febrero de 2026",
        "Entonces la Instrucción de Liquidación está en retardo",
    ]
    claims = tell(
        "Dado que la Fecha Teórica de Liquidación es el 2 de febrero de 2026",
        "Dado que el Miembro Liquidador debe entregar 100 acciones",
        "Dado que no ha entregado ninguna acción",
        *review,
        "Dado que entrega 10 acciones el 3 de febrero de 2026",
        *review,
        "Dado que entrega 20 acciones el 4 de febrero de 2026",
        *review,
    )
    delivered = [[row["quantity"] for row in claim.input["deliveries"]] for claim in claims]
    assert delivered == [[], [10], [10, 20]]


def test_a_reading_binds_only_the_claims_after_it():
    before, after = tell(
        *SESSION, "Dado que se sigue la lectura «fin de año hábil»", CLOSES, RECEIVES
    )
    assert (before.readings, after.readings) == ({}, {"year-end": "open"})


def test_a_table_is_read_by_heading_and_may_omit_an_optional_column():
    [claim] = tell(("Dadas las Cuentas:", HEADINGS[::-1], ["Banco", "Peña", "0010"]), *NETTING)
    assert claim.input["accounts"] == [
        {
            "account": "0010",
            "holder": "Peña",
            "clearing_member": "Banco",
            "non_clearing_member": None,
        }
    ]


@pytest.mark.parametrize(
    ("steps", "message"),
    [
        (
            ["Dado un futuro de multiplicador 50.000"],
            "is not a known «Dado»; the nearest is «un futuro con multiplicador {multiplier}»",
        ),
        (
            ["Dado que se sigue la lectura «otra»"],
            "the nearest is «que se sigue la lectura «{reading}»»",
        ),
        (["Cuando llueve"], "«llueve» is not a known «Cuando»"),
        (
            [FUTURE, BUYS, CLOSES],
            "futures_adjustment lacks a fact: say «que el titular no tenía Posición Abierta» or",
        ),
        (
            ["Dada una opción con multiplicador 50.000", *SESSION],
            "is not a fact that futures_adjustment uses",
        ),
        ([FUTURE, *SESSION], "repeats or contradicts an earlier step"),
        (["Dado que el titular no negocia hoy", *SESSION], "repeats or contradicts"),
        ([*SESSION, "Entonces el titular paga $1,00"], "repeats or contradicts"),
        ([*SESSION, "Entonces el Haircut es de 5 %"], "is not a result of futures_adjustment"),
        ([RECEIVES], "must follow a «Cuando»"),
        ([*SESSION, BUYS, RECEIVES], "must follow a «Cuando»"),
        (SESSION[:-1], "the «Cuando» of line 4 has no «Entonces»"),
        ([*SESSION[:-1], CLOSES, RECEIVES], "the «Cuando» of line 4 has no «Entonces»"),
        ([*SESSION, BUYS], "ends with facts that no «Cuando» uses"),
        (
            ["Dado un futuro con multiplicador 50,000.00", *SESSION[1:]],
            "'50,000.00' is not written like '1.234.567,89'",
        ),
        ([(FUTURE, ["Cuenta"]), *SESSION[1:]], "this sentence takes no table"),
        (["Dadas las Cuentas:", *NETTING], "takes a table headed | Cuenta | Titular |"),
        ([("Dadas las Cuentas:", [*HEADINGS, "Saldo"]), *NETTING], "takes a table headed"),
        ([("Dadas las Cuentas:", [*HEADINGS, "Cuenta"]), *NETTING], "takes a table headed"),
        (
            [("Dadas las Cuentas:", HEADINGS, ["1", "A", "B"], ["2", "", "B"]), *NETTING],
            "row 2, column 'Titular': a name is missing",
        ),
    ],
)
def test_a_scenario_that_cannot_be_read_says_why(steps, message):
    with pytest.raises(StepError, match=re.escape(message)):
        tell(*steps)


def test_two_operations_cannot_share_a_when():
    book = phrasebooks()["futures_adjustment"]
    with pytest.raises(StepError, match="is the «Cuando» of futures_adjustment and twin"):
        tell(*SESSION, books=[book, replace(book, operation="twin")])
