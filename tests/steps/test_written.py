"""What a scenario states is what is expected, and a scenario that cannot be read is no pass."""

import pytest

from crcc_reference import calculate
from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import operations
from crcc_steps.judge import judge
from crcc_steps.outline import FeatureError
from crcc_steps.phrasebook import StepError
from crcc_steps.reply import Reply
from crcc_steps.tellings import tellings
from crcc_steps.written import cases_of, written_cases

HEAD = "# language: es\n@articulo:2.4.2.2\nCaracterística: Ajuste\n"
SCENARIO = """
  Escenario: Compra
    Dado un futuro con multiplicador 50.000
    Y que el titular no tenía Posición Abierta
    Y que el titular compra hoy 3 contratos a 3.400,00
    Cuando la sesión cierra con un Precio de Liquidación de 3.420,00
    Entonces el titular recibe $3.000.000,00
"""


def cases(folder, text):
    (folder / "a.feature").write_text(HEAD + text, encoding="utf-8")
    return written_cases(folder)


def reference_passes(case):
    reply = Reply("output", calculate(case.operation, case.input))
    return judge(case, reply, case.expectation({})).passed


def test_every_literal_is_the_reference_value_under_each_reading():
    for case in written_cases():
        for expectation in case.expectations:
            if expectation.output is not None:
                output = calculate(case.operation, case.input, readings=expectation.readings)
                assert expectation.output == output, case.origin


def test_a_scenario_names_each_open_reading_on_which_its_statements_depend():
    for telling in tellings():
        for claim in telling.claims():
            for question in set(operations()[claim.operation].questions) - set(claim.readings):
                # A scenario that names no reading of the fund's size speaks of the formula.
                if len(QUESTIONS[question].undeclared) == 1 or question == "fund-size":
                    continue
                for reading in QUESTIONS[question].undeclared:
                    claim.readings[question] = reading
                    [case] = cases_of(telling, [claim])
                    output = calculate(claim.operation, claim.input, readings=claim.readings)
                    assert case.expectation(claim.readings).output == output, telling.origin
                del claim.readings[question]


def test_the_literal_is_expected_and_not_the_reference(tmp_path_factory):
    [right] = cases(tmp_path_factory.mktemp("right"), SCENARIO)
    [wrong] = cases(tmp_path_factory.mktemp("wrong"), SCENARIO.replace("000,00", "000,01"))
    assert reference_passes(right)
    assert not reference_passes(wrong)


def test_an_id_follows_the_input_and_not_the_title_or_line(tmp_path):
    first, again, other = cases(
        tmp_path,
        SCENARIO
        + SCENARIO.replace("Compra", "Otra vez")
        + SCENARIO.replace("Compra", "Otro precio").replace("3.400", "3.401"),
    )
    assert again.id == f"{first.id}-2"
    assert not other.id.startswith(first.id)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (SCENARIO.replace("recibe", "cobra"), r"a\.feature:10"),
        (SCENARIO.rpartition("    Entonces")[0], "has no «Entonces»"),
        (SCENARIO.replace("50.000", "0"), "outside the articles"),
        ("  Escenario: Vacío\n", r"a\.feature:4"),
        (SCENARIO * 2, "title is already in use"),
    ],
)
def test_a_broken_scenario_is_an_error(tmp_path, text, words):
    with pytest.raises((StepError, FeatureError), match=words):
        cases(tmp_path, text)


def test_a_scenario_that_omits_a_breach_does_not_get_it_from_the_reference(tmp_path):
    scenario = """
  Escenario: Registro vacío
    Dada una Recompra de 4.000 acciones que corresponde al lunes 9 de febrero de 2026
    Y las Sociedades Comisionistas:
      | Sociedad Comisionista | Es Miembro | Tiene convenio |
      | Acciones del Valle    | sí         | sí             |
    Y que no se conoce el horario
    Y que el registro está vacío
    Cuando se revisa el registro de la Recompra
    Entonces no hay deberes desatendidos
"""
    [case] = cases(tmp_path, scenario)
    assert not reference_passes(case)
