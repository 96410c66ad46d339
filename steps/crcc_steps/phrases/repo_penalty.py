"""What a late repo delivery costs, and what follows from not paying: 4.6.1.1."""

from crcc_steps.notation import DATE, PESOS, RATE, choice
from crcc_steps.phrasebook import Each, Either, Phrasebook, Sentence
from crcc_steps.phrases.common import DAYS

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
