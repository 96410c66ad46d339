"""What every procedure says alike: its timetable, its log and the duties breached."""

from typing import Any, get_args

from crcc_reference.duties import Duty, EventKind, SessionName
from crcc_reference.fields import spanish_choice
from crcc_steps.notation import DATE, INTEGER, NAME, NUMBER, TIME, Notation, choice, optional
from crcc_steps.phrasebook import Column, Either, Sentence, Table


def _named(literal: Any) -> Notation:
    return choice({w: (spanish_choice(w), w.replace("_", " ")) for w in get_args(literal)})


TIMETABLE = Either(
    Sentence("que no se conoce el horario", "the timetable is not known", timetable=[]),
    Table(
        "el horario:",
        "the timetable:",
        "timetable",
        session=Column("Sesión o etapa", "Session or stage", _named(SessionName)),
        opens=Column("Inicio", "Opens", TIME),
        closes=Column("Cierre", "Closes", TIME),
    ),
)
CURRENCY = choice({"COP": ("Pesos", "Pesos"), "USD": ("Dólares", "Dollars")})
LOG = Either(
    Sentence("que el registro está vacío", "the log is empty", events=[]),
    Table(
        "el registro:",
        "the log:",
        "events",
        at=Column("Momento", "Time", TIME),
        event=Column("Hecho", "Event", _named(EventKind)),
        subject=Column("Respecto de", "Subject", NAME),
        counterparty=Column("Contraparte", "Counterparty", optional(NAME)),
        currency=Column("Moneda", "Currency", optional(CURRENCY)),
        amount=Column("Monto", "Amount", optional(NUMBER)),
        quantity=Column("Cantidad", "Quantity", optional(INTEGER)),
    ),
)
FINDINGS = [
    Either(
        Sentence("se cumplen todos los deberes", "every duty is kept", compliant=True),
        Sentence("no se cumplen todos los deberes", "not every duty is kept", compliant=False),
    ),
    Either(
        Sentence("no hay deberes desatendidos", "no duty is breached", breaches=[]),
        Table(
            "se desatienden estos deberes:",
            "these duties are breached:",
            "breaches",
            duty=Column("Deber", "Duty", _named(Duty)),
            subject=Column("Respecto de", "Subject", optional(NAME)),
            date=Column("Fecha", "Date", DATE),
            article=Column("Artículo", "Article", NAME),
        ),
    ),
]
