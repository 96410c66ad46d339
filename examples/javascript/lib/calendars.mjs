import {
  MONDAY, SATURDAY, SUNDAY, THURSDAY, dayOf, isWeekend, onOrAfter, weekdayOf, yearOf,
} from "./dates.mjs";
import { Refusal } from "./input.mjs";
import { show } from "./working.mjs";

// The years that the reference covers.
const [FIRST_YEAR, LAST_YEAR] = [2008, 2100];

/** Easter Sunday in the Gregorian calendar: the Sunday after the Paschal full moon. */
function easter(year) {
  const golden = (year % 19) + 1;
  const century = Math.floor(year / 100) + 1;
  const droppedLeapDays = Math.floor((3 * century) / 4) - 12;
  const lunarCorrection = Math.floor((8 * century + 5) / 25) - 5;
  let epact = (((11 * golden + 20 + lunarCorrection - droppedLeapDays) % 30) + 30) % 30;
  if (epact === 24 || (epact === 25 && golden > 11)) epact += 1;
  const fullMoonInMarch = epact > 23 ? 74 - epact : 44 - epact;
  return onOrAfter(SUNDAY, dayOf(year, 3, fullMoonInMarch) + 1);
}

function colombianHolidays(year) {
  const on = (month, day) => dayOf(year, month, day);
  const easterSunday = easter(year);
  const kept = [
    on(1, 1), on(5, 1), on(7, 20), on(8, 7), on(12, 8), on(12, 25),
    easterSunday - 3, // Maundy Thursday
    easterSunday - 2, // Good Friday
  ];
  const movedToMonday = [
    on(1, 6), on(3, 19), on(6, 29), on(8, 15), on(10, 12), on(11, 1), on(11, 11),
    easterSunday + 39, // Ascension
    easterSunday + 60, // Corpus Christi
    easterSunday + 68, // Sacred Heart
  ];
  if (year >= 2026) movedToMonday.push(on(7, 9)); // Ley 2578 de 2026
  return [...kept, ...movedToMonday.map((day) => onOrAfter(MONDAY, day))];
}

function lastWeekday(year) {
  let day = dayOf(year, 12, 31);
  while (isWeekend(day)) day -= 1;
  return day;
}

function federalReserveHolidays(year) {
  const on = (month, day) => dayOf(year, month, day);
  const nth = (n, weekday, month) => onOrAfter(weekday, on(month, 1)) + 7 * (n - 1);
  const holidays = [
    on(1, 1), on(7, 4), on(11, 11), on(12, 25),
    nth(3, MONDAY, 1), // Martin Luther King Jr. Day
    nth(3, MONDAY, 2), // Washington's Birthday
    onOrAfter(MONDAY, on(5, 25)), // Memorial Day
    nth(1, MONDAY, 9), // Labor Day
    nth(2, MONDAY, 10), // Columbus Day
    nth(4, THURSDAY, 11), // Thanksgiving
  ];
  if (year >= 2021) holidays.push(on(6, 19)); // Juneteenth
  // A Sunday holiday moves to Monday; a Saturday one moves nowhere.
  return holidays.map((day) => (weekdayOf(day) === SUNDAY ? day + 1 : day));
}

/** The federal government also rests on the Friday before a holiday that falls on Saturday. */
function federalGovernmentHolidays(year) {
  const holidays = [...federalReserveHolidays(year), dayOf(year + 1, 1, 1)];
  return holidays.map((day) => (weekdayOf(day) === SATURDAY ? day - 1 : day));
}

class Calendar {
  #holidaysOf;
  #holidaysByYear = new Map();

  constructor(holidaysOf) {
    this.#holidaysOf = holidaysOf;
  }

  isBusinessDay(day) {
    const year = yearOf(day);
    if (year < FIRST_YEAR || year > LAST_YEAR) {
      throw new Refusal(`no calendar is known outside ${FIRST_YEAR} to ${LAST_YEAR}`);
    }
    if (!this.#holidaysByYear.has(year)) {
      this.#holidaysByYear.set(year, new Set(this.#holidaysOf(year)));
    }
    return !isWeekend(day) && !this.#holidaysByYear.get(year).has(day);
  }

  /** The `count`th business day strictly after the day. */
  after(day, count = 1) {
    const skipped = [];
    let result = day;
    for (let left = count; left > 0; ) {
      result += 1;
      if (this.isBusinessDay(result)) left -= 1;
      else skipped.push(result);
    }
    if (count) show("business_days", { from: day, count, skipped, reached: result });
    return result;
  }
}

export function createCalendars(readings) {
  const yearEnd = (year) => (readings["year-end"] === "closed" ? [lastWeekday(year)] : []);
  const colombia = (year) => [...colombianHolidays(year), ...yearEnd(year)];
  const byReserve = readings["business-day"] === "federal-reserve";
  const unitedStates = byReserve ? federalReserveHolidays : federalGovernmentHolidays;
  return {
    colombia: new Calendar(colombia),
    both_currencies: new Calendar((year) => [...colombia(year), ...unitedStates(year)]),
  };
}
