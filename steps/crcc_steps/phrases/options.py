"""An option's premium: 2.4.2.2."""

from crcc_steps.notation import DATE, NUMBER
from crcc_steps.phrasebook import Phrasebook, Sentence
from crcc_steps.phrases.common import CONTRACTS, HOLDER_AMOUNT, PAYMENT_DATE, SIDE

OPTION_PREMIUM = Phrasebook(
    "option_premium",
    given=[
        Sentence(
            "una opción con multiplicador {multiplier}",
            "an option with multiplier {multiplier}",
            multiplier=NUMBER,
        ),
        Sentence(
            "que el {trade_date} el titular {side} {quantity} a {price}",
            "on {trade_date} the holder {side} {quantity} at {price}",
            trade_date=DATE,
            side=SIDE,
            quantity=CONTRACTS,
            price=NUMBER,
        ),
    ],
    when=Sentence("la Cámara liquida la Prima", "the clearing house settles the premium"),
    then=[HOLDER_AMOUNT, PAYMENT_DATE],
)
