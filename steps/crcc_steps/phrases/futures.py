"""One holder's daily adjustment in a future: 2.4.2.1."""

from crcc_steps.notation import INTEGER, NUMBER, directed
from crcc_steps.phrasebook import Each, Either, Phrasebook, Sentence
from crcc_steps.phrases.common import CONTRACTS, HOLDER_AMOUNT, SIDE

POSITION = directed(
    INTEGER,
    ("una posición compradora de {}", "una posición vendedora de {}", "la posición cerrada"),
    ("a long position of {}", "a short position of {}", "a closed position"),
)

FUTURES_ADJUSTMENT = Phrasebook(
    "futures_adjustment",
    given=[
        Sentence(
            "un futuro con multiplicador {multiplier}",
            "a future with multiplier {multiplier}",
            multiplier=NUMBER,
        ),
        Either(
            Sentence(
                "que el titular no tenía Posición Abierta",
                "the holder had no open position",
                open_position=0,
                previous_settlement_price=None,
            ),
            Sentence(
                "que la sesión anterior cerró a {previous_settlement_price}"
                " y dejó al titular con {open_position}",
                "the previous session closed at {previous_settlement_price}"
                " and left the holder with {open_position}",
                previous_settlement_price=NUMBER,
                open_position=POSITION,
            ),
        ),
        Either(
            Sentence("que el titular no negocia hoy", "the holder does not trade today", trades=[]),
            Each(
                "trades",
                Sentence(
                    "que el titular {side} hoy {quantity} a {price}",
                    "today the holder {side} {quantity} at {price}",
                    side=SIDE,
                    quantity=CONTRACTS,
                    price=NUMBER,
                ),
            ),
        ),
    ],
    when=Sentence(
        "la sesión cierra con un Precio de Liquidación de {settlement_price}",
        "the session closes with a settlement price of {settlement_price}",
        settlement_price=NUMBER,
    ),
    then=[
        HOLDER_AMOUNT,
        Sentence(
            "queda con {closing_position}",
            "it is left with {closing_position}",
            closing_position=POSITION,
        ),
    ],
)
