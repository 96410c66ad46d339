"""Repo and TTV haircuts, and their monthly calendar: 4.5.3.13–14."""

from crcc_steps.notation import DATE, MONTH, RATE
from crcc_steps.phrasebook import Phrasebook, Sentence

FLUCTUATION = Sentence(
    "un Activo con una Fluctuación Total de {total_fluctuation}",
    "an asset with a total fluctuation of {total_fluctuation}",
    total_fluctuation=RATE,
)
HAIRCUT = Sentence("el Haircut es de {haircut}", "the haircut is {haircut}", haircut=RATE)

REPO_HAIRCUT = Phrasebook(
    "repo_haircut",
    given=[FLUCTUATION],
    when=Sentence(
        "la Cámara calcula su Haircut para Operaciones Repo",
        "the clearing house calculates its haircut for repos",
    ),
    then=[HAIRCUT],
)

TTV_HAIRCUT = Phrasebook(
    "ttv_haircut",
    given=[FLUCTUATION],
    when=Sentence(
        "la Cámara calcula su Haircut para Operaciones TTV",
        "the clearing house calculates its haircut for securities loans",
    ),
    then=[HAIRCUT],
)

HAIRCUT_SCHEDULE = Phrasebook(
    "haircut_schedule",
    given=[],
    when=Sentence(
        "la Cámara actualiza los Haircuts de {month}",
        "the clearing house updates the haircuts for {month}",
        month=MONTH,
    ),
    then=[
        Sentence(
            "los informa a la Bolsa a más tardar el {notify_by}",
            "it reports them to the exchange no later than {notify_by}",
            notify_by=DATE,
        ),
        Sentence(
            "los publica a más tardar el {publish_by}",
            "it publishes them no later than {publish_by}",
            publish_by=DATE,
        ),
        Sentence(
            "entran en vigencia el {effective_date}",
            "they take effect on {effective_date}",
            effective_date=DATE,
        ),
    ],
)
