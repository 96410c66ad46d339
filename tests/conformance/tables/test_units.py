"""A figure is read only in its field's unit, and no unread column may change it."""

from decimal import Decimal

import pytest

from crcc_conformance.support.errors import InputError
from crcc_reference.fields import fields_of
from crcc_reference.rules import daily_settlement, fx_netting, fx_settlement, netting, spot_penalty
from saved_books import xlsx

FLOWS = fields_of(netting.Flow)
DOLLARS = fields_of(fx_netting.FxTrade)[2:4]
BALANCES = fields_of(fx_settlement.NetPosition)[1:]
PAYMENTS = fields_of(fx_settlement.Payment)[1:]
RATES = fields_of(spot_penalty.LateDay)[2:]
POSITIONS = fields_of(daily_settlement.Position)
TRADES = fields_of(daily_settlement.AccountTrade)[2:]


def figures(table):
    return [str(v) for column in table.columns.values() for v in column if not isinstance(v, str)]


@pytest.mark.parametrize(
    ("fields", "content", "expected"),
    [
        (
            DOLLARS,
            "Monto (USD);Monto (COP);Tasa\n250.000,00;932.565.000,00;3.730,26",
            "250000.00 3730.26",
        ),
        (DOLLARS, "Importe COP;Monto en dólares;Tasa (COP/USD)\n8000;2;4000", "2 4000"),
        (DOLLARS, "amount_usd;rate\n2;4000", "2 4000"),
        (DOLLARS, "amount;rate\nUS$ 1,000,000.00;$4000\n5 USD;4000 COP", "1000000.00 5 4000 4000"),
        (DOLLARS, "amount;rate\nUSD5;1\n5 dólares;1\nU$S 5;1\n$5 USD;1", "5 5 5 5 1 1 1 1"),
        (DOLLARS, "Monto;Tasa;Moneda\n2;4000;USD\n3;4000;USD/COP", "2 3 4000 4000"),
        (DOLLARS, "Operaciones en pesos y dólares\nMonto;Tasa\n2;4000", "2 4000"),
        (BALANCES, "Pesos (COP);Dólares (USD)\n-COP 8000;(US$ 2)", "-8000 -2"),
        (PAYMENTS, "Moneda;Importe\nUSD;US$ 2\nCOP;$ 5", "2 5"),
        (FLOWS, "Cuenta;Valor ($);Moneda\n1;5;COP\n2;6;Pesos\n3;7;170", "5 6 7"),
        (FLOWS, "Corte (dd/mm/aaaa): 14/07/2026\nCuenta;Valor\n1;5", "5"),
        (FLOWS, "Cifras en pesos\nCuenta;Valor\n1;5", "5"),
        (FLOWS, "Cuenta;Valor;Naturaleza\n1;-5;Débito\n2;6;Crédito", "-5 6"),
        (FLOWS, "Cuenta;Valor;Operación\n1;-5;Compra\n2;6;Venta", "-5 6"),
        (FLOWS, "Cuenta;Valor;Naturaleza\n1;5;Jurídica\n2;6;Natural", "5 6"),
        (FLOWS, "Cuenta;Valor;Débito;Crédito\n1;-5;5;0\n2;6;0;6", "-5 6"),
        (DOLLARS, "Monto ($);Monto (USD);Tasa;Moneda de pago\n8;2;4;COP", "2 4"),
        (FLOWS, "Cuenta;Importe;Valor\n1;5;5,00", "5"),
        (FLOWS, "Cuenta;Importe;Nota;Estado\n1;5;-;Cancelado", "5"),
        (RATES, "ibr,legal_rate\n8.731% N.A.,24.36% E.A.", "0.08731 0.2436"),
        (RATES, "IBR nominal (%);Tasa máxima legal (% E.A.)\n8,731;24,36", "0.08731 0.2436"),
        (TRADES, "Lado;Cantidad;Precio;Subyacente;Sentido\nC;1;5;USD;Compra", "1 5"),
    ],
)
def test_a_figure_in_its_own_unit_is_read(read, fields, content, expected):
    assert figures(read(content, fields)) == expected.split()


@pytest.mark.parametrize(
    ("fields", "content", "reason"),
    [
        (DOLLARS, "amount,rate\nCOP 1000000,1", "row 2, .* is in pesos, and amount is in dollars"),
        (DOLLARS, "amount,rate\n5 €,1", "is in euros"),
        (DOLLARS, "Monto (COP);Tasa\n5;1", r"column A \(Monto \(COP\)\) is in pesos"),
        (DOLLARS, "Monto;Tasa;Divisa\n5;1;USD\n5;1;EUR", r"row 3, column C \(Divisa\)"),
        (DOLLARS, "Monto;Monto (USD);Tasa\n5;6;1", "both name amount"),
        (BALANCES, "Pesos;Dólares (COP)\n1;2", "is in pesos, and dollars is in dollars"),
        (PAYMENTS, "Moneda;Importe\nCOP;US$ 2", "row 2, .* the row's currency is COP"),
        (PAYMENTS, "Moneda;Importe (COP)\nCOP;1\nUSD;2", "row 3, .* the row's currency is USD"),
        (FLOWS, "Cuenta;Importe;Moneda\n1;5;COP\n2;6;USD", r"row 3, column C \(Moneda\): 'USD'"),
        (FLOWS, "Cuenta;Importe;Moneda\n1;5;XAU", "may not be in pesos"),
        (FLOWS, "Cuenta;Importe;\n1;5;COP\n2;6;Dólares", r"row 3, column C \(no heading\)"),
        (FLOWS, "Cuenta;Importe;Unidad\n1;5;miles", "is in thousands"),
        (FLOWS, "Cuenta;Importe (miles de pesos)\n1;5", "is in thousands"),
        (FLOWS, "Cuenta;Importe ($000)\n1;5", "is in thousands"),
        (FLOWS, "Cuenta;Importe\n1;5 millones", "is in millions"),
        (FLOWS, "Cuenta;Importe\n1;1$000", "not a number"),
        (FLOWS, "Cuenta;Valor nominal\n1;5", "no column is headed amount"),
        (FLOWS, "Flujos (cifras en miles de pesos)\nCuenta;Importe\n1;5", "title .* in thousands"),
        (FLOWS, "Moneda:;USD\n\nCuenta;Importe\n1;5", "title .* in dollars"),
        (FLOWS, "Cuenta;Valor;Naturaleza\n1;5;Débito\n2;5;Crédito", r"\(Naturaleza\): 'Débito'"),
        (FLOWS, "Cuenta;Valor;Mov\n1;5;C\n2;5;D", r"row 3, column C \(Mov\)"),
        (FLOWS, "Cuenta;Valor;Signo\n1;5;+\n2;5;-", "row 3, .* may give the sign"),
        (FLOWS, "Cuenta;Valor;Naturaleza\n1;5;1\n2;5;2", "row 3, .* may give the sign"),
        (FLOWS, "Cuenta;Valor;D/C\n1;5;D\n2;-5;C", "if the figures' own signs are right"),
        (FLOWS, "Cuenta;Valor;Tipo\n1;5;Nota débito\n2;5;Nota crédito", "row 2, .* give the sign"),
        (FLOWS, "Cuenta;Valor;Mov\n1;5;R\n2;5;P", "row 3, .* may give the sign"),
        (FLOWS, "Cuenta;Valor;Es débito\n1;5;No\n2;5;Sí", "row 3, .* may give the sign"),
        (FLOWS, "Cuenta;Valor;Débito;Crédito\n1;5;;5\n2;6;6;", r"row 3, column C \(Débito\)"),
        (FLOWS, "Cuenta;Valor;Denominación\n1;5;COP\n2;6;PEN", "row 3, .* may not be in pesos"),
        (FLOWS, "Informe de flujos en USD\nCuenta;Valor\n1;5", "title .* in dollars"),
        (DOLLARS, "Monto;Tasa;Par\n5;1;EURUSD", "is in euros"),
        (POSITIONS, "Cuenta;Contrato;Cantidad;Pos\n1;A;5;L\n1;B;5;S", "row 3, .* give the sign"),
        (FLOWS, "Cuenta;Importe;Valor\n1;5;5\n2;6;7", r"row 3, column C \(Valor\): '7' differs"),
        (FLOWS, "Flujos\nImporte neto;Cuenta;Importe\n4;1;5", "either could be amount"),
        (FLOWS, "Cuenta;Importe;Importe neto\n1;5;4", "either could be amount"),
        (POSITIONS, "Cuenta;Contrato;Cantidad;Posición\n1;A;5;Corta", "may give the sign"),
        (TRADES, "Lado;Cantidad;Precio;Punta\nC;1;5;V", "either could be side"),
        (
            TRADES,
            "Lado;Cantidad;Precio;Estado\nC;1;5;Anulada",
            r"\(Estado\): 'Anulada' is not read",
        ),
        (TRADES, "Lado;Cantidad;Precio;Moneda\nC;1;5;USD", "price is in pesos"),
        (TRADES, "Lado;Cantidad (USD);Precio\nC;1;5", "quantity is no sum of money"),
        (RATES, "ibr,legal_rate\n9.1% E.A.,24%", "ibr is the nominal rate"),
        (RATES, "ibr,legal_rate\n9.1%,2% M.V.", "is a monthly rate"),
    ],
)
def test_a_figure_that_may_be_another_is_refused_by_name(read, fields, content, reason):
    with pytest.raises(InputError, match=reason):
        read(content, fields)


def formatted(number_format):
    def change(sheet):
        sheet["B2"].number_format = number_format

    return xlsx([["account", "amount"], ["1", 600]], change)


@pytest.mark.parametrize(
    "shown", ["#,##0.00_%", "0*%", '"$"#,##0', "[$$-240A] #,##0", '#,##0,," MM"', "[Red]0.0"]
)
def test_a_format_that_only_dresses_a_number_changes_nothing(read, shown):
    assert read(formatted(shown)).columns["amount"] == [600]


@pytest.mark.parametrize(
    "shown", ["0%", "[$USD] #,##0", '"US$"0', r"0\ \U\S\D", "0 [$€-1]", "[$S/-280A]0", '0" MM"']
)
def test_a_format_that_names_another_unit_is_refused(read, shown):
    with pytest.raises(InputError, match=r"the number 600 is (a percentage|in )"):
        read(formatted(shown))


def test_a_bare_dollar_sign_on_dollars_is_noted(read):
    assert "$ is taken to mean dollars" in read("amount,rate\n$5,1", DOLLARS).notices[0]


def test_each_advice_on_a_bare_percentage_works(read):
    rows = "\n100.000.000,00;{};26,76%"
    fields = fields_of(spot_penalty.LateDay)[1:]
    header = "Valor de mercado;{};Tasa máxima legal"
    advice = r"write 10,522% or the fraction 0,10522, or head the column 'IBR \(%\)'"
    with pytest.raises(InputError, match=advice):
        read((header + rows).format("IBR", "10,522"), fields)
    for mended in (("IBR", "10,522%"), ("IBR", "0,10522"), ("IBR (%)", "10,522")):
        assert read((header + rows).format(*mended), fields).columns["ibr"] == [Decimal("0.10522")]
