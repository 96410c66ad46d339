"""The questions on which the text can be read in more than one executable way."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from crcc_reference.refusal import Refusal


@dataclass(frozen=True)
class Question:
    """An open question admits any one of its readings; an adopted one requires the first."""

    kind: Literal["open", "adopted"]
    readings: Mapping[str, str]
    """Each reading, and the Spanish label by which scenarios name it."""

    @property
    def first(self) -> str:
        return next(iter(self.readings))


QUESTIONS: Mapping[str, Question] = {
    "spot-penalty-basis": Question(
        "open",
        {
            "as-printed": "tasa anual completa cada día",
            "per-day-360": "tasa anual dividida entre 360",
            "per-day-365": "tasa anual dividida entre 365",
        },
    ),
    "spot-penalty-spread": Question(
        "open",
        {
            "flat": "300 puntos básicos fijos",
            "per-day-late": "300 puntos básicos por cada día de retardo",
        },
    ),
    "charge-days": Question(
        "open",
        {"business": "un cobro por día hábil", "calendar": "un cobro por día calendario"},
    ),
    "total-payment": Question(
        "open",
        {"single-payment": "un solo pago por el total", "cumulative": "los pagos se acumulan"},
    ),
    "cover-two": Question(
        "open",
        {
            "monthly-sum": "suma de los dos mayores de cada mes",
            "annual-pair": "suma de los dos mayores promedios anuales",
            "monthly-mean": "media de los dos mayores de cada mes",
            "annual-mean": "media de los dos mayores promedios anuales",
        },
    ),
    "year-end": Question(
        "open",
        {"closed": "cierre de fin de año", "open": "fin de año hábil"},
    ),
    "haircut-order": Question(
        "adopted",
        {"as-listed": "fórmulas en el orden impreso", "swapped": "fórmulas en orden inverso"},
    ),
    "deadline-count": Question(
        "adopted",
        {
            "from-next-day": "plazo contado desde el día siguiente",
            "inclusive": "plazo que incluye la Fecha Teórica de Liquidación",
        },
    ),
}


def check_readings(readings: Mapping[str, str]) -> None:
    for question, reading in readings.items():
        if question not in QUESTIONS:
            raise Refusal(
                f"no question {question!r}; the questions are {', '.join(QUESTIONS)}",
                code="unknown_reading",
            )
        if reading not in QUESTIONS[question].readings:
            raise Refusal(
                f"{question} has no reading {reading!r}; "
                f"its readings are {', '.join(QUESTIONS[question].readings)}",
                code="unknown_reading",
            )
