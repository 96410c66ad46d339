"""Articles 2.4.1.1, 2.4.1.2, 2.4.2.3, 6.5.3.1 and 6.5.3.4, from a log."""

from datetime import date, timedelta

from crcc_conformance.suite.generation import days, names, numbers
from crcc_conformance.suite.generation.draw import Draw, Input
from crcc_conformance.suite.generation.edges import edges
from crcc_conformance.suite.generation.logs import Logbook, each_breached
from crcc_conformance.suite.generation.registry import inputs

_CONTRACTS = {
    **{"ECO-ENTREGA": (True, True), "ISA-ENTREGA": (True, True), "ECO-DIFERENCIAS": (True, False)},
    **{"TES-ENTREGA": (False, True), "TRM-MES": (False, False)},
}
"""Whether each is a stock future, and whether it is settled by delivery."""
_MOST = 10**10


@inputs
def netting_duties(draw: Draw) -> Input:
    book, day = Logbook(draw), days.open_day(draw)
    codes = draw.some(list(_CONTRACTS), draw.integer(1, 5))
    contracts = []
    for code in codes:
        is_stock, is_delivered = _CONTRACTS[code]
        contracts.append(
            {"contract": code, "stock_future": is_stock, "delivery_settled": is_delivered}
        )
        for event in ("cash_netted", "assets_netted")[: 1 + is_delivered]:
            if not (is_stock and is_delivered) or draw.chance(0.3):
                book.add(book.during("daily_settlement", day), event, code)
    return {"contracts": contracts, "events": book.finish(codes)["events"]}


@inputs
def daily_settlement_duties(draw: Draw) -> Input:
    book, session = Logbook(draw), days.open_day(draw)
    day = days.COLOMBIA.next_business_day(session)
    opens, closes = book.hours("acceptance", day)[0], book.hours("daily_settlement", day)[1]
    parties = draw.some(draw.names(names.MEMBERS), draw.integer(1, 3))
    unused = [*draw.names(names.HOLDERS), *names.NON_CLEARING_MEMBERS]
    members, clients = [], []
    for name in parties:
        net = draw.pick((-1, 1, -1, 0)) * numbers.centavos(draw, _MOST)
        account, is_authorised = draw.pick((name, *names.PAYMENT_AGENTS)), not draw.chance(0.2)
        members.append(
            {
                "clearing_member": name,
                "amount": numbers.spelt(draw, net),
                "cud_account": account,
                "debit_authorised": is_authorised,
            }
        )
        early = draw.pick((0, -4 * 3600) if book.errs() else (3600, 1, 13 * 3600))
        book.add(opens - timedelta(seconds=early), "settlement_reported", name)
        if net > 0 or (net and (is_authorised or draw.chance(0.4))):
            order = "credit_ordered" if net > 0 else "debit_ordered"
            at = book.during("daily_settlement", day)
            book.add(at, order, name, counterparty=account, amount=numbers.spelt(draw, abs(net)))
        member = name
        for _ in range(draw.integer(0, 2)):
            client, owed = draw.take(unused), draw.signed(numbers.centavos(draw, _MOST))
            clients.append(
                {"member": member, "client": client, "amount": numbers.spelt(draw, owed)}
            )
            at = closes + timedelta(hours=draw.pick((2, 0, 26)))
            event = "client_paid" if owed > 0 else "client_charged"
            book.add(at, event, client, counterparty=member, amount=numbers.spelt(draw, abs(owed)))
            member = client if client in names.NON_CLEARING_MEMBERS else member
    return {
        "session_date": session.isoformat(),
        "payment_date": day.isoformat(),
        "members": members,
        "clients": clients,
        **book.finish(parties),
    }


@inputs
def fx_settlement_duties(draw: Draw) -> Input:
    book = Logbook(draw)
    day = days.BOTH_CURRENCIES.next_business_day(days.open_day(draw))
    parties = draw.some(draw.names(names.MEMBERS), draw.integer(1, 3))
    members = []
    for name in parties:
        signs = draw.pick(((-1, 1), (1, -1), (-1, 1), (1, -1), (-1, -1), (1, 0), (0, 0)))
        pesos, dollars = (sign * numbers.centavos(draw, _MOST) for sign in signs)
        is_late, has_collateral = min(signs) < 0 and draw.chance(0.25), not draw.chance(0.2)
        for currency, net in (("COP", pesos), ("USD", dollars)):
            if net:
                _fx_leg(draw, book, day, name, currency, net, is_late)
        if is_late:
            book.add(book.hours("stage_4", day)[0], "delay_managed", name)
        elif has_collateral:
            book.add(book.hours("stage_4", day)[1], "collateral_returned", name)
        members.append(
            {
                "clearing_member": name,
                "pesos": numbers.spelt(draw, pesos),
                "dollars": numbers.spelt(draw, dollars),
                "has_collateral": has_collateral,
            }
        )
    return {"value_date": day.isoformat(), "members": members, **book.finish(parties)}


def _fx_leg(
    draw: Draw, book: Logbook, day: date, name: str, currency: str, net: int, is_late: bool
) -> None:
    sums = {"currency": currency, "amount": numbers.spelt(draw, abs(net))}
    published = "receivable_published" if net > 0 else "payable_published"
    book.add(book.during("stage_1", day), published, name, **sums)
    if is_late and draw.chance(0.5):
        return
    stage = "stage_3" if net > 0 else "stage_4" if is_late else "stage_2"
    stage = draw.pick(("stage_1", "stage_2", "stage_3")) if book.errs() else stage
    book.add(book.during(stage, day), "house_paid" if net > 0 else "member_paid", name, **sums)


edges(netting_duties, each_breached("separate_cash_netting separate_asset_netting"))
edges(
    daily_settlement_duties,
    each_breached("report transfer_order order_after_report debit_authorisation client_settlement"),
)
edges(
    fx_settlement_duties,
    each_breached("publication house_payment stage_order delay_management collateral_return"),
)
