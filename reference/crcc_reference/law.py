"""What a rule needs besides its input: the readings in force, the figures and the calendars."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from crcc_reference import calendars
from crcc_reference.calendars import Calendar, Holidays
from crcc_reference.figures import Figures, published_figures
from crcc_reference.readings import QUESTIONS, check_readings


@dataclass(frozen=True)
class Law:
    readings: Mapping[str, str] = field(default_factory=dict)
    figures: Figures = field(default_factory=published_figures)
    colombian_holidays: Holidays = calendars.colombian_holidays
    federal_reserve_holidays: Holidays = calendars.federal_reserve_holidays

    def __post_init__(self) -> None:
        check_readings(self.readings)

    def reading(self, question: str) -> str:
        return self.readings.get(question, QUESTIONS[question].first)

    @property
    def calendar(self) -> Calendar:
        """«Día Hábil»."""
        changed = self.figures.changed_in("colombia")
        return Calendar(
            self.colombian_holidays,
            changed,
            calendars.year_end,
            lambda: self.reading("year-end") == "closed",
        )

    @property
    def both_currencies(self) -> Calendar:
        """«Día Hábil en Ambas Monedas»."""
        changed = self.figures.changed_in("federal_reserve")
        return Calendar(
            self.federal_reserve_holidays,
            changed,
            calendars.federal_fridays,
            lambda: self.reading("business-day") == "federal-government",
            within=self.calendar,
        )
