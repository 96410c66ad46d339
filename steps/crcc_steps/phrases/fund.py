"""The equity segment's collective guarantee fund: 4.5.3.7–8."""

from collections.abc import Mapping, Sequence
from typing import Any

from crcc_steps.notation import DATE, MONTH, NAME, PESOS, NotationError, choice
from crcc_steps.phrasebook import Column, Either, Line, Phrasebook, Sentence, Table, Values
from crcc_steps.phrases.common import CLEARING_MEMBER

MEMBER_COLUMNS = {
    "clearing_member": CLEARING_MEMBER,
    "type": Column(
        "Modalidad",
        "Type",
        choice({"individual": ("Individual", "Individual"), "general": ("General", "General")}),
    ),
}
NO_MEMBERS = Sentence(
    "que el Segmento no tiene Miembros Liquidadores",
    "the segment has no clearing members",
    members=[],
)


class StressTable(Table):
    """A row for each month and member."""

    def __init__(self, text: str, english: str) -> None:
        super().__init__(
            text,
            english,
            "stress",
            month=Column("Mes", "Month", MONTH),
            clearing_member=CLEARING_MEMBER,
            amount=Column("Riesgo", "Risk", PESOS),
        )


class StressGrid(StressTable):
    """The same rows folded: a line for each month, a column for each member."""

    def headed(self, headings: Sequence[str]) -> list[Column]:
        month, amount = self.columns["month"], self.columns["amount"]
        if len(headings) < 2 or headings[0] != month.heading:
            raise NotationError(
                f"this sentence takes a table headed | {month.heading} | and each member |",
                f"esta frase lleva una tabla encabezada por | {month.heading} | y cada Miembro |",
            )
        return [month, *(Column(member, member, amount.notation) for member in headings[1:])]

    def read(self, line: Line) -> Values | None:
        if not self.match(line.text):
            return None
        headings, *rows = line.table or [()]
        months, *members = self.headed(headings)
        stress = [
            {
                "month": months.notation.read(month),
                "clearing_member": NAME.read(member.heading),
                "amount": member.notation.read(amount),
            }
            for month, *amounts in rows
            for member, amount in zip(members, amounts, strict=True)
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
        return [Line(self.text, [(self.columns["month"].heading, *members), *lines])]


FUND_CONTRIBUTIONS = Phrasebook(
    "fund_contributions",
    given=[
        Sentence(
            "un Fondo de Garantía Colectiva calculado en {fund_amount}",
            "a collective guarantee fund calculated at {fund_amount}",
            fund_amount=PESOS,
        ),
        Either(
            NO_MEMBERS,
            Table(
                "los Miembros Liquidadores y su riesgo:",
                "the clearing members and their risk:",
                "members",
                **MEMBER_COLUMNS,
                risk=Column("Riesgo", "Risk", PESOS),
            ),
        ),
    ],
    when=Sentence(
        "la Cámara fija las aportaciones el {date}",
        "the clearing house sets the contributions on {date}",
        date=DATE,
    ),
    then=[
        Either(
            Sentence(
                "ningún Miembro Liquidador aporta", "no clearing member contributes", members=[]
            ),
            Table(
                "cada Miembro Liquidador aporta:",
                "each clearing member contributes:",
                "members",
                clearing_member=CLEARING_MEMBER,
                amount=Column("Aportación", "Contribution", PESOS),
            ),
        ),
        Sentence(
            "las aportaciones suman {total}", "the contributions add up to {total}", total=PESOS
        ),
        Sentence(
            "el tamaño mínimo publicado es de {published_size}",
            "the published minimum size is {published_size}",
            published_size=PESOS,
        ),
    ],
)

FUND_MINIMUM_SIZE = Phrasebook(
    "fund_minimum_size",
    given=[
        Either(
            NO_MEMBERS,
            Table(
                "los Miembros Liquidadores del Segmento:",
                "the segment's clearing members:",
                "members",
                **MEMBER_COLUMNS,
            ),
        ),
        Either(
            Sentence(
                "que no hay cifras de Riesgo en Situación de Estrés",
                "there are no stress risk figures",
                stress=[],
            ),
            StressGrid(
                "el Riesgo en Situación de Estrés de cada uno en el año anterior:",
                "the stress risk of each in the previous year:",
            ),
            StressTable(
                "el Riesgo en Situación de Estrés del año anterior, cifra por cifra:",
                "the previous year's stress risk, figure by figure:",
            ),
        ),
    ],
    when=Sentence(
        "la Cámara revisa el tamaño mínimo del Fondo el {date}",
        "the clearing house reviews the fund's minimum size on {date}",
        date=DATE,
    ),
    then=[
        Sentence(
            "el valor promedio de los dos mayores riesgos es de {cover_two}",
            "the average value of the two largest risks is {cover_two}",
            cover_two=PESOS,
        ),
        Sentence(
            "las aportaciones mínimas suman {minimum_contributions}",
            "the minimum contributions add up to {minimum_contributions}",
            minimum_contributions=PESOS,
        ),
        Sentence(
            "el cálculo da un tamaño mínimo de {amount}",
            "the calculation gives a minimum size of {amount}",
            earlier=["el tamaño mínimo del Fondo queda en {amount}"],
            amount=PESOS,
        ),
    ],
)
