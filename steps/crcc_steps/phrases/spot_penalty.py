"""What a late spot delivery costs: 4.6.1.2."""

from crcc_steps.notation import DATE, PESOS, RATE, listed
from crcc_steps.phrasebook import Column, Each, Either, Phrasebook, Sentence, Table
from crcc_steps.phrases.common import DAYS

SETTLEMENT_DATE = Sentence(
    "que la Fecha Teórica de Liquidación es el {settlement_date}",
    "the theoretical settlement date is {settlement_date}",
    settlement_date=DATE,
)

IBR_OVERNIGHT = Phrasebook(
    "ibr_overnight",
    given=[
        Sentence(
            "que los ocho bancos cotizan {quotes}",
            "the eight banks quote {quotes}",
            quotes=listed(RATE),
        )
    ],
    when=Sentence(
        "el Banco de la República calcula el IBR overnight",
        "the Banco de la República calculates the overnight IBR",
    ),
    then=[Sentence("el IBR overnight es de {rate}", "the overnight IBR is {rate}", rate=RATE)],
)

SPOT_DELAY_PENALTY = Phrasebook(
    "spot_delay_penalty",
    given=[
        Either(
            Sentence("que no hay días de retardo", "there are no days of delay", days=[]),
            Table(
                "los días de retardo:",
                "the days of delay:",
                "days",
                date=Column("Día", "Day", DATE),
                market_value=Column("Valor de Mercado", "Market value", PESOS),
                ibr=Column("IBR overnight", "Overnight IBR", RATE),
                legal_rate=Column("Tasa máxima legal", "Maximum legal rate", RATE),
            ),
            Each(
                "days",
                Sentence(
                    "que el {date} las acciones en retardo valen {market_value},"
                    " con IBR de {ibr} y tasa máxima legal de {legal_rate}",
                    "on {date} the shares in delay are worth {market_value},"
                    " with an IBR of {ibr} and a maximum legal rate of {legal_rate}",
                    date=DATE,
                    market_value=PESOS,
                    ibr=RATE,
                    legal_rate=RATE,
                ),
                accumulates=True,
            ),
        )
    ],
    when=Sentence(
        "la Cámara calcula la consecuencia pecuniaria del retardo de contado",
        "the clearing house calculates the penalty for the spot delay",
    ),
    then=[
        Either(
            Sentence(
                "no hay consecuencias pecuniarias a favor de los titulares de Cuenta",
                "there are no penalties in favour of the account holders",
                earlier=["no hay cobros a favor de los titulares de Cuenta"],
                charges=[],
            ),
            Table(
                "las consecuencias pecuniarias a favor de los titulares de Cuenta son:",
                "the penalties in favour of the account holders are:",
                "charges",
                earlier=["los cobros a favor de los titulares de Cuenta son:"],
                date=Column("Día", "Day", DATE),
                amount=Column("Importe", "Amount", PESOS, earlier=["Cobro"]),
                payment_date=Column("Se paga el", "Paid on", DATE),
            ),
            Each(
                "charges",
                Sentence(
                    "por el {date} se deben {amount}, que se pagan el {payment_date}",
                    "the penalty for {date} is {amount}, to be paid on {payment_date}",
                    earlier=["por el {date} se cobran {amount}, que se pagan el {payment_date}"],
                    date=DATE,
                    amount=PESOS,
                    payment_date=DATE,
                ),
            ),
        ),
        Sentence(
            "las consecuencias pecuniarias suman {total}",
            "the penalties add up to {total}",
            earlier=["los cobros suman {total}"],
            total=PESOS,
        ),
    ],
)

DELAY_CHARGE_DAYS = Phrasebook(
    "delay_charge_days",
    given=[SETTLEMENT_DATE],
    when=Sentence(
        "el retardo se subsana el {cure_date}", "the delay is cured on {cure_date}", cure_date=DATE
    ),
    then=[
        Sentence(
            "la consecuencia pecuniaria se cobra por {days}",
            "the penalty is charged for {days}",
            days=DAYS,
        ),
        Sentence(
            "el último día cobrado es el {last_charged_date}",
            "the last day charged is {last_charged_date}",
            last_charged_date=DATE,
        ),
    ],
)
