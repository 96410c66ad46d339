"""What a late repo delivery costs, and what follows from not paying: 4.6.1.1."""

from crcc_steps.notation import DATE, PESOS, RATE, choice
from crcc_steps.phrasebook import Each, Either, Phrasebook, Sentence
from crcc_steps.phrases.common import DAYS

REPO_DELAY_PENALTY = Phrasebook(
    "repo_delay_penalty",
    given=[
        Sentence(
            "una Operación Repo a {term_days} con un importe efectivo inicial de {initial_amount}",
            "a repo for {term_days} with an initial cash amount of {initial_amount}",
            term_days=DAYS,
            initial_amount=PESOS,
        ),
        Sentence(
            "una tasa máxima legal de {legal_rate} y una tasa de usura de {usury_rate}",
            "a maximum legal rate of {legal_rate} and a usury rate of {usury_rate}",
            legal_rate=RATE,
            usury_rate=RATE,
        ),
        Either(
            Sentence(
                "un salario mínimo mensual de {minimum_wage}",
                "a monthly minimum wage of {minimum_wage}",
                minimum_wage=PESOS,
            ),
            Sentence(
                "el salario mínimo vigente el día del retardo",
                "the minimum wage in force on the day of the delay",
                minimum_wage=None,
            ),
        ),
    ],
    when=Sentence(
        "el Enajenante no entrega el Activo el {delay_date}",
        "the repo seller fails to deliver the asset on {delay_date}",
        delay_date=DATE,
    ),
    then=[
        Sentence(
            "los intereses se calculan por {days}", "interest is calculated for {days}", days=DAYS
        ),
        Sentence(
            "debe {to_holders} a los titulares de cuenta",
            "it owes {to_holders} to the account holders",
            to_holders=PESOS,
        ),
        Sentence(
            "debe {to_clearing_house} a la Cámara",
            "it owes {to_clearing_house} to the clearing house",
            to_clearing_house=PESOS,
        ),
        Sentence(
            "debe pagar a más tardar el {payment_date}",
            "it must pay no later than {payment_date}",
            payment_date=DATE,
        ),
    ],
)

PENALTY_DEFAULT = Phrasebook(
    "penalty_default",
    given=[
        Either(
            Sentence(
                "que el Miembro no debe consecuencias pecuniarias",
                "the member owes no penalties",
                penalties=[],
            ),
            Each(
                "penalties",
                Sentence(
                    "una consecuencia pecuniaria de {owed},"
                    " por la que el Miembro pagó a tiempo {paid_in_time}",
                    "a penalty of {owed}, towards which the member paid {paid_in_time} in time",
                    owed=PESOS,
                    paid_in_time=PESOS,
                ),
            ),
        )
    ],
    when=Sentence(
        "vence el horario para pagar las consecuencias pecuniarias",
        "the time for paying the penalties runs out",
    ),
    then=[
        Sentence(
            "{default_declared} el incumplimiento del Miembro Liquidador",
            "the clearing member {default_declared} in default",
            default_declared=choice(
                {True: ("se declara", "is declared"), False: ("no se declara", "is not declared")}
            ),
        )
    ],
)
