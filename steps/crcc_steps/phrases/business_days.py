"""The calendars behind every date."""

from crcc_steps.notation import DATE, choice
from crcc_steps.phrasebook import Phrasebook, Sentence

BUSINESS_DAY = Phrasebook(
    "business_day",
    given=[
        Sentence(
            "el calendario de Días Hábiles {calendar}",
            "the business day calendar {calendar}",
            calendar=choice(
                {
                    "colombia": ("de Colombia", "of Colombia"),
                    "both_currencies": ("en Ambas Monedas", "for both currencies"),
                }
            ),
        )
    ],
    when=Sentence("se consulta el {date}", "the day looked up is {date}", date=DATE),
    then=[
        Sentence(
            "ese día {is_business_day} hábil",
            "that day {is_business_day} a business day",
            is_business_day=choice({True: ("es", "is"), False: ("no es", "is not")}),
        ),
        Sentence(
            "el siguiente día hábil es el {next_business_day}",
            "the next business day is {next_business_day}",
            next_business_day=DATE,
        ),
    ],
)
