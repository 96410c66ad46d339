"""One holder's daily adjustment in a future: 2.4.2.1."""

from crcc_steps.notation import INTEGER, NUMBER, directed
from crcc_steps.phrasebook import Each, Either, Phrasebook, Sentence
from crcc_steps.phrases.common import CONTRACTS, HOLDER_AMOUNT, SIDE

POSITION = directed(
    INTEGER, "una posición compradora de {}", "una posición vendedora de {}", "la posición cerrada"
)

FUTURES_ADJUSTMENT = Phrasebook(
    "futures_adjustment",
    given=[
        Sentence("un futuro con multiplicador {multiplier}", multiplier=NUMBER),
        Either(
            Sentence(
                "que el titular no tenía Posición Abierta",
                open_position=0,
                previous_settlement_price=None,
            ),
            Sentence(
                "que la sesión anterior cerró a {previous_settlement_price}"
                " y dejó al titular con {open_position}",
                previous_settlement_price=NUMBER,
                open_position=POSITION,
            ),
        ),
        Either(
            Sentence("que el titular no negocia hoy", trades=[]),
            Each(
                "trades",
                Sentence(
                    "que el titular {side} hoy {quantity} a {price}",
                    side=SIDE,
                    quantity=CONTRACTS,
                    price=NUMBER,
                ),
            ),
        ),
    ],
    when=Sentence(
        "la sesión cierra con un Precio de Liquidación de {settlement_price}",
        settlement_price=NUMBER,
    ),
    then=[HOLDER_AMOUNT, Sentence("queda con {closing_position}", closing_position=POSITION)],
)
