// Articles 2.4.1.1, 2.4.1.2, 2.4.2.3, 6.5.3.1 and 6.5.3.4: a settlement's duties, from its log.
import { Audit, amountOf, precedes, readLog, readTimetable } from "../lib/duties.mjs";
import { ZERO, max, sum } from "../lib/rational.mjs";

const addsUpTo = (net, events, inward) =>
  sum(events.map((e) => (e.kind === inward ? e.amount : e.amount.negated()))).compare(net) === 0;

export function nettingDuties(input) {
  const [log, audit] = [readLog(input), new Audit("2.4.1.1")];
  const apart = input.table("contracts", "contract", (row) =>
    [row.flag("stock_future"), row.flag("delivery_settled")].every(Boolean),
  );
  const wrongly = (kind) => log(null, kind).filter(({ row }) => row.lookUp("subject", apart));
  audit.forbid("separate_cash_netting", wrongly("cash_netted"));
  audit.forbid("separate_asset_netting", wrongly("assets_netted"), "2.4.1.2");
  return audit.findings();
}

export function dailySettlementDuties(input, { readings, calendars: { colombia } }) {
  const [log, hours, audit] = [readLog(input), readTimetable(input), new Audit("2.4.2.3")];
  const [traded, day] = [input.date("session_date"), input.date("payment_date")];
  if (day < traded) input.refuse("payment_date", "is before the session");
  const [next, session] = [colombia.after(traded), hours("daily_settlement", day)];
  for (const [name, member] of input.table("members", "clearing_member", (row) => row)) {
    const [net, account] = [member.signed("amount"), member.text("cud_account")];
    const reports = log(name, "settlement_reported");
    const orders = log(name, "debit_ordered", "credit_ordered");
    audit.require("report", name, next, reports.some(hours("acceptance", next).before));
    audit.require("order_after_report", name, day, !precedes(orders, reports));
    const isAuthorised = member.flag("debit_authorised");
    if (!isAuthorised) audit.forbid("debit_authorisation", log(name, "debit_ordered"));
    if (isAuthorised || net.sign >= 0) {
      const areProper = orders.every((e) => session.during(e) && e.counterparty === account);
      audit.require("transfer_order", name, day, areProper && addsUpTo(net, orders, "credit_ordered"));
    }
  }
  for (const row of input.rows("clients")) {
    const [client, member] = [row.text("client"), row.text("member")];
    const moved = log(client, "client_paid", "client_charged").filter((e) => e.counterparty === member);
    const isWhole = addsUpTo(row.signed("amount"), moved, "client_paid");
    const isTimely = readings["client-settlement-time"] === "any-time" || moved.every(session.after);
    audit.require("client_settlement", client, day, isWhole && isTimely);
  }
  return audit.findings();
}

export function fxSettlementDuties(input, { readings }) {
  const [log, hours, audit] = [readLog(input), readTimetable(input), new Audit("6.5.3.4")];
  const day = input.date("value_date");
  const stage = (number) => hours(`stage_${number}`, day);
  const accumulates = readings["total-payment"] === "cumulative";
  const covers = (paid, net) => {
    const sums = accumulates ? [amountOf(paid)] : paid.map((e) => e.amount);
    return [ZERO, ...sums].some((amount) => amount.plus(net).sign >= 0);
  };
  const isTotal = (paid, net) =>
    amountOf(paid).compare(max(net, ZERO)) === 0 &&
    (accumulates || paid.filter((e) => e.amount.sign).length <= 1);
  const isTold = (told, net) => !net.sign || told.some((e) => addsUpTo(net, [e], "receivable_published"));

  const members = input.table("members", "clearing_member", (row) => {
    const nets = Object.entries({ COP: row.signed("pesos"), USD: row.signed("dollars") });
    const inBoth = (events, holds) =>
      nets.every(([currency, net]) => holds(events.filter((e) => e.currency === currency), net));
    const inTime = log(row.text("clearing_member"), "member_paid").filter(stage(2).byClose);
    return { inBoth, inTime, isLate: !inBoth(inTime, covers), hasCollateral: row.flag("has_collateral") };
  });
  const mayWait = readings["stage-3-with-delays"] === "may-wait" && [...members.values()].some((m) => m.isLate);

  for (const [name, { inBoth, inTime, isLate, hasCollateral }] of members) {
    const published = log(name, "payable_published", "receivable_published");
    const [paidOut, managed] = [log(name, "house_paid"), log(name, "delay_managed")];
    audit.require("publication", name, day, inBoth(published.filter(stage(1).during), isTold));
    if (isLate) {
      audit.require("delay_management", name, day, managed.some(stage(4).during));
    } else if (!mayWait) {
      audit.require("house_payment", name, day, paidOut.every(stage(3).during) && inBoth(paidOut, isTotal));
      const isReturned = !hasCollateral || log(name, "collateral_returned").length > 0;
      audit.require("collateral_return", name, day, isReturned, "6.5.3.1");
    }
    const isEarly =
      precedes(log(name, "member_paid", "house_paid", "delay_managed"), published) ||
      inTime.some((e) => !precedes(managed, [e]) && precedes(paidOut, [e]));
    audit.require("stage_order", name, day, !isEarly);
  }
  return audit.findings();
}
