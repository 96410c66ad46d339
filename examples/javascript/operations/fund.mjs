// Articles 4.5.3.7 and 4.5.3.8: the collective guarantee fund of the equity segment.
import { dayOf, formatDate, yearOf } from "../lib/dates.mjs";
import { Rational, ascending, max, sum } from "../lib/rational.mjs";
import { show } from "../lib/working.mjs";

const FIGURES = [
  {
    from: dayOf(2026, 1, 21),
    to: dayOf(2026, 12, 31),
    minimums: { individual: Rational.from(1_240_000_000n), general: Rational.from(1_680_000_000n) },
    publishedSize: Rational.from(20_700_000_000n),
  },
];

function figuresInForce(input) {
  const day = input.date("date");
  const figures = FIGURES.find(({ from, to }) => from <= day && day <= to);
  return figures ?? input.refuse("date", `${formatDate(day)} has no known fund figures`);
}

const minimumOf = (member, { minimums }) => minimums[member.choice("type", Object.keys(minimums))];

/** The pesos and the risk left, once those who pay their minimum have relieved the others. */
function relieved(fund, members, figures) {
  const reach = (member) => member.size("risk").over(minimumOf(member, figures));
  const queue = members.toSorted((a, b) => reach(a).compare(reach(b)));
  let [left, risk] = [fund, sum(members.map((member) => member.size("risk")))];
  for (const member of queue.slice(0, -1)) {
    if (left.times(reach(member)).compare(risk) >= 0) break;
    [left, risk] = [left.minus(minimumOf(member, figures)), risk.minus(member.size("risk"))];
  }
  return [left, risk];
}

export function fundContributions(input, { readings, round }) {
  const figures = figuresInForce(input);
  const fund = input.size("fund_amount");
  const members = [...input.table("members", "clearing_member", (member) => member)];
  const totalRisk = sum(members.map(([, member]) => member.size("risk")));
  if (totalRisk.sign === 0) input.refuse("members", "have no risk to share the fund by");

  const [shared, risk] = readings["fund-excess"] === "kept"
    ? [fund, totalRisk]
    : relieved(fund, members.map(([, member]) => member), figures);
  const contributions = members.map(([name, member]) => {
    const share = member.size("risk").times(shared).over(risk);
    show("contribution", { AM: minimumOf(member, figures), FGC: shared, r: member.size("risk"), RT: risk, of: [name] });
    return { clearing_member: name, amount: round.term(max(share, minimumOf(member, figures))) };
  });
  return {
    members: contributions,
    total: sum(contributions.map(({ amount }) => amount)),
    published_size: figures.publishedSize,
  };
}

/** For each member, its twelve figures of the previous year. A missing one is never zero. */
function readStress(input, names) {
  const year = yearOf(input.date("date")) - 1;
  const months = Array.from({ length: 12 }, (_, index) => dayOf(year, index + 1, 1));
  const stress = new Map(names.map((name) => [name, months.map(() => null)]));
  for (const row of input.rows("stress")) {
    const figures = row.lookUp("clearing_member", stress);
    const index = months.indexOf(row.month("month"));
    if (index < 0) row.refuse("month", `must be in ${year}`);
    if (figures[index]) row.refuse("month", "is repeated for this member");
    figures[index] = row.size("amount");
  }
  for (const [name, figures] of stress) {
    if (figures.includes(null)) input.refuse("stress", `lacks a month of ${year} for "${name}"`);
  }
  return [...stress.values()];
}

/** What the two largest figures add to a monthly average: of their sum, or of their mean. */
function twoLargest(figures, divisor) {
  const [second, first] = ascending(figures).slice(-2);
  show("cover_share", { E1: first, E2: second, k: divisor });
  return first.plus(second).over(12 * divisor);
}

const byMonth = (stress) => stress[0].map((_, month) => stress.map((figures) => figures[month]));
const rankedMonthly = (stress, divisor = 1) => sum(byMonth(stress).map((month) => twoLargest(month, divisor)));
const rankedYearly = (stress, divisor = 1) => twoLargest(stress.map(sum), divisor);

const COVER_TWO = {
  "monthly-sum": rankedMonthly,
  "annual-pair": rankedYearly,
  "monthly-mean": (stress) => rankedMonthly(stress, 2),
  "annual-mean": (stress) => rankedYearly(stress, 2),
};

export function fundMinimumSize(input, { readings, round }) {
  const figures = figuresInForce(input);
  const minimums = input.table("members", "clearing_member", (row) => minimumOf(row, figures));
  if (minimums.size < 2) input.refuse("members", "must be at least two");

  const stress = readStress(input, [...minimums.keys()]);
  const coverTwo = round.term(COVER_TWO[readings["cover-two"]](stress));
  const contributions = sum([...minimums.values()]);
  show("minimum_size", { C2: coverTwo, SAM: contributions });
  const [formula, decreed] = [max(coverTwo, contributions), figures.publishedSize];
  return {
    cover_two: coverTwo,
    minimum_contributions: contributions,
    amount: { formula, floor: max(formula, decreed), decreed }[readings["fund-size"]],
  };
}
