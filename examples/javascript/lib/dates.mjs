// A day is a whole number, counted from 1970-01-01. Bogotá has no daylight saving time, so its
// clock is handled as if it were UTC and the machine's time zone never matters.

const DAY_MS = 86_400_000;
export const HOUR_MS = 3_600_000;

export const [SUNDAY, MONDAY, THURSDAY, SATURDAY] = [0, 1, 4, 6];

export const dayOf = (year, month, day) => Date.UTC(year, month - 1, day) / DAY_MS;
export const yearOf = (day) => new Date(day * DAY_MS).getUTCFullYear();
export const weekdayOf = (day) => new Date(day * DAY_MS).getUTCDay();
export const isWeekend = (day) => [SATURDAY, SUNDAY].includes(weekdayOf(day));

/** The first such weekday on or after the day. */
export const onOrAfter = (weekday, day) => day + ((weekday - weekdayOf(day) + 7) % 7);

export const formatTime = (milliseconds) => new Date(milliseconds).toISOString().slice(0, 19);
export const formatDate = (day) => formatTime(day * DAY_MS).slice(0, 10);

/** Milliseconds, or null. Date.parse alone would take 30 February for a day in March. */
export function parseTime(text) {
  const milliseconds = Date.parse(`${text}Z`);
  return !Number.isNaN(milliseconds) && formatTime(milliseconds) === text ? milliseconds : null;
}

export function parseDate(text) {
  const milliseconds = parseTime(`${text}T00:00:00`);
  return milliseconds === null ? null : milliseconds / DAY_MS;
}
