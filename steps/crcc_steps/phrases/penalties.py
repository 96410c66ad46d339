"""What late delivery costs, and what follows from not paying it: 4.6.1.1–2."""

from crcc_steps.notation import DATE, PESOS, RATE, choice, counted, listed
from crcc_steps.phrasebook import Each, Either, Phrasebook, Sentence, Table

DAYS = counted("día", "días")
SETTLEMENT_DATE = Sentence(
    "que la Fecha Teórica de Liquidación es el {settlement_date}", settlement_date=DATE
)

REPO_DELAY_PENALTY = Phrasebook(
    "repo_delay_penalty",
    given=[
        Sentence(
            "una Operación Repo a {term_days} con un importe efectivo inicial de {initial_amount}",
            term_days=DAYS,
            initial_amount=PESOS,
        ),
        Sentence(
            "una tasa máxima legal de {legal_rate} y una tasa de usura de {usury_rate}",
            legal_rate=RATE,
            usury_rate=RATE,
        ),
        Either(
            Sentence("un salario mínimo mensual de {minimum_wage}", minimum_wage=PESOS),
            Sentence("el salario mínimo vigente el día del retardo", minimum_wage=None),
        ),
    ],
    when=Sentence("el Enajenante no entrega el Activo el {delay_date}", delay_date=DATE),
    then=[
        Sentence("los intereses se calculan por {days}", days=DAYS),
        Sentence("debe {to_holders} a los titulares de cuenta", to_holders=PESOS),
        Sentence("debe {to_clearing_house} a la Cámara", to_clearing_house=PESOS),
        Sentence("debe pagar a más tardar el {payment_date}", payment_date=DATE),
    ],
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

PENALTY_DEFAULT = Phrasebook(
    "penalty_default",
    given=[
        Either(
            Sentence("que el Miembro no debe consecuencias pecuniarias", penalties=[]),
            Each(
                "penalties",
                Sentence(
                    "una consecuencia pecuniaria de {owed},"
                    " por la que el Miembro pagó a tiempo {paid_in_time}",
                    owed=PESOS,
                    paid_in_time=PESOS,
                ),
            ),
        )
    ],
    when=Sentence("vence el horario para pagar las consecuencias pecuniarias"),
    then=[
        Sentence(
            "{default_declared} el incumplimiento del Miembro Liquidador",
            default_declared=choice({True: "se declara", False: "no se declara"}),
        )
    ],
)
