"""The calendars behind every date."""

from crcc_steps.notation import DATE, choice
from crcc_steps.phrasebook import Phrasebook, Sentence

BUSINESS_DAY = Phrasebook(
    "business_day",
    given=[
        Sentence(
            "el calendario de Días Hábiles {calendar}",
            calendar=choice({"colombia": "de Colombia", "both_currencies": "en Ambas Monedas"}),
        )
    ],
    when=Sentence("se consulta el {date}", date=DATE),
    then=[
        Sentence(
            "ese día {is_business_day} hábil", is_business_day=choice({True: "es", False: "no es"})
        ),
        Sentence("el siguiente día hábil es el {next_business_day}", next_business_day=DATE),
    ],
)
