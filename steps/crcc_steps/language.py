"""The two languages. Spanish is the source; English is printed from it."""

from typing import Self


class Unreadable(ValueError):
    """A fault in a scenario, told in either language. As a string it is in English."""

    def __init__(
        self, english: str, spanish: str | None = None, *, line: int = 0, nearest: str = ""
    ) -> None:
        super().__init__(english)
        self.spanish = spanish or english
        self.line = line
        """Where the fault is, if that is not the step that was being read."""
        self.nearest = nearest
        """The known sentence that is most like an unknown one."""

    def told_in(self, lang: str) -> str:
        return self.spanish if lang == "es" else str(self)

    @classmethod
    def at(cls, place: object, error: "Unreadable", spanish_place: str | None = None) -> Self:
        return cls(
            f"{place}: {error}", f"{spanish_place or place}: {error.spanish}", nearest=error.nearest
        )


KEYWORDS = {
    "es": {
        "given": "Dado",
        "when": "Cuando",
        "then": "Entonces",
        "and": "Y",
        "scenario": "Escenario",
    },
    "en": {"given": "Given", "when": "When", "then": "Then", "and": "And", "scenario": "Scenario"},
}
