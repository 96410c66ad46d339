import { formatDate } from "../lib/dates.mjs";

export function businessDay(input, { calendars }) {
  const calendar = calendars[input.choice("calendar", Object.keys(calendars))];
  const day = input.date("date");
  return {
    is_business_day: calendar.isBusinessDay(day),
    next_business_day: formatDate(calendar.after(day)),
  };
}
