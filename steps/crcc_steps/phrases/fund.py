"""The equity segment's collective guarantee fund: 4.5.3.7–8."""

from collections.abc import Mapping
from typing import Any

from crcc_steps.notation import DATE, MONTH, NAME, PESOS, NotationError, choice
from crcc_steps.phrasebook import Either, Line, Phrasebook, Sentence, Table, Values
from crcc_steps.phrases.common import CLEARING_MEMBER

MEMBER_COLUMNS = {
    "clearing_member": CLEARING_MEMBER,
    "type": ("Modalidad", choice({"individual": "Individual", "general": "General"})),
}
NO_MEMBERS = Sentence("que el Segmento no tiene Miembros Liquidadores", members=[])


class StressTable(Table):
    """A row for each month and member."""

    def __init__(self, text: str) -> None:
        super().__init__(
            text,
            "stress",
            month=("Mes", MONTH),
            clearing_member=CLEARING_MEMBER,
            amount=("Riesgo", PESOS),
        )


class StressGrid(StressTable):
    """The same rows folded: a line for each month, a column for each member."""

    def read(self, line: Line) -> Values | None:
        if line.text != self.text:
            return None
        headings, *months = line.table or [()]
        if len(headings) < 2 or headings[0] != "Mes":
            raise NotationError("this sentence takes a table headed | Mes | and each member |")
        stress = [
            {
                "month": MONTH.read(month),
                "clearing_member": NAME.read(member),
                "amount": PESOS.read(amount),
            }
            for month, *amounts in months
            for member, amount in zip(headings[1:], amounts, strict=True)
        ]
        return {"stress": stress}

    def write(self, values: Mapping[str, Any], *, tidy: bool) -> list[Line]:
        [unfolded] = super().write(values, tidy=tidy)
        rows = unfolded.table[1:]
        amounts = {(month, member): amount for month, member, amount in rows}
        months = dict.fromkeys(month for month, _ in amounts)
        members = dict.fromkeys(member for _, member in amounts)
        in_grid_order = [(month, member) for month in months for member in members]
        if in_grid_order != [(month, member) for month, member, _ in rows]:
            raise NotationError("folding these rows would change them or their order")
        lines = [(month, *(amounts[month, member] for member in members)) for month in months]
        return [Line(self.text, [("Mes", *members), *lines])]


FUND_CONTRIBUTIONS = Phrasebook(
    "fund_contributions",
    given=[
        Sentence("un Fondo de Garantía Colectiva calculado en {fund_amount}", fund_amount=PESOS),
        Either(
            NO_MEMBERS,
            Table(
                "los Miembros Liquidadores y su riesgo:",
                "members",
                **MEMBER_COLUMNS,
                risk=("Riesgo", PESOS),
            ),
        ),
    ],
    when=Sentence("la Cámara fija las aportaciones el {date}", date=DATE),
    then=[
        Either(
            Sentence("ningún Miembro Liquidador aporta", members=[]),
            Table(
                "cada Miembro Liquidador aporta:",
                "members",
                clearing_member=CLEARING_MEMBER,
                amount=("Aportación", PESOS),
            ),
        ),
        Sentence("las aportaciones suman {total}", total=PESOS),
        Sentence("el tamaño mínimo publicado es de {published_size}", published_size=PESOS),
    ],
)

FUND_MINIMUM_SIZE = Phrasebook(
    "fund_minimum_size",
    given=[
        Either(
            NO_MEMBERS,
            Table("los Miembros Liquidadores del Segmento:", "members", **MEMBER_COLUMNS),
        ),
        Either(
            Sentence("que no hay cifras de Riesgo en Situación de Estrés", stress=[]),
            StressGrid("el Riesgo en Situación de Estrés de cada uno en el año anterior:"),
            StressTable("el Riesgo en Situación de Estrés del año anterior, cifra por cifra:"),
        ),
    ],
    when=Sentence("la Cámara revisa el tamaño mínimo del Fondo el {date}", date=DATE),
    then=[
        Sentence("el valor promedio de los dos mayores riesgos es de {cover_two}", cover_two=PESOS),
        Sentence(
            "las aportaciones mínimas suman {minimum_contributions}", minimum_contributions=PESOS
        ),
        Sentence("el tamaño mínimo del Fondo queda en {amount}", amount=PESOS),
    ],
)
