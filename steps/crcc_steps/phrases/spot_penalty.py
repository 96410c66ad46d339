"""What a late spot delivery costs: 4.6.1.2."""

from crcc_steps.notation import DATE, PESOS, RATE, listed
from crcc_steps.phrasebook import Each, Either, Phrasebook, Sentence, Table
from crcc_steps.phrases.common import DAYS

SETTLEMENT_DATE = Sentence(
    "que la Fecha Teórica de Liquidación es el {settlement_date}", settlement_date=DATE
)

IBR_OVERNIGHT = Phrasebook(
    "ibr_overnight",
    given=[Sentence("que los ocho bancos cotizan {quotes}", quotes=listed(RATE))],
    when=Sentence("el Banco de la República calcula el IBR overnight"),
    then=[Sentence("el IBR overnight es de {rate}", rate=RATE)],
)

SPOT_DELAY_PENALTY = Phrasebook(
    "spot_delay_penalty",
    given=[
        Either(
            Sentence("que no hay días de retardo", days=[]),
            Table(
                "los días de retardo:",
                "days",
                date=("Día", DATE),
                market_value=("Valor de Mercado", PESOS),
                ibr=("IBR overnight", RATE),
                legal_rate=("Tasa máxima legal", RATE),
            ),
            Each(
                "days",
                Sentence(
                    "que el {date} las acciones en retardo valen {market_value},"
                    " con IBR de {ibr} y tasa máxima legal de {legal_rate}",
                    date=DATE,
                    market_value=PESOS,
                    ibr=RATE,
                    legal_rate=RATE,
                ),
                accumulates=True,
            ),
        )
    ],
    when=Sentence("la Cámara calcula la consecuencia pecuniaria del retardo de contado"),
    then=[
        Either(
            Sentence("no hay cobros a favor de los titulares de Cuenta", charges=[]),
            Table(
                "los cobros a favor de los titulares de Cuenta son:",
                "charges",
                date=("Día", DATE),
                amount=("Cobro", PESOS),
                payment_date=("Se paga el", DATE),
            ),
            Each(
                "charges",
                Sentence(
                    "por el {date} se cobran {amount}, que se pagan el {payment_date}",
                    date=DATE,
                    amount=PESOS,
                    payment_date=DATE,
                ),
            ),
        ),
        Sentence("los cobros suman {total}", total=PESOS),
    ],
)

DELAY_CHARGE_DAYS = Phrasebook(
    "delay_charge_days",
    given=[SETTLEMENT_DATE],
    when=Sentence("el retardo se subsana el {cure_date}", cure_date=DATE),
    then=[
        Sentence("la consecuencia pecuniaria se cobra por {days}", days=DAYS),
        Sentence("el último día cobrado es el {last_charged_date}", last_charged_date=DATE),
    ],
)
