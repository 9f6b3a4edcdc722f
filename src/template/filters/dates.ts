import { formatterCache } from "./formatter-cache.js";
import { asMoment, type Moment } from "./moment.js";
import { unusable } from "./values.js";

type Writer = (moment: Moment) => string;

const writers = formatterCache<Writer>();

const shortDate: Intl.DateTimeFormatOptions = { year: "numeric", month: "2-digit", day: "2-digit" };

/** `format` is the name of a style or a pattern such as "d MMMM yyyy". */
export function formatDate(user: string, value: unknown, locale: string, format: string): string {
  const moment = asMoment(value);
  if (!moment) throw unusable(user, "a date written like 2026-03-31", value);
  return writers(locale, format, () => styleWriter(locale, format) ?? patternWriter(locale, format))(moment);
}

function intlWriter(locale: string, options: Intl.DateTimeFormatOptions): Writer {
  const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC" });
  // Node puts a narrow space before "PM" and browsers do not; the document should not depend on which made it.
  return ({ clock }) => format.format(clock).replaceAll("\u202f", " ");
}

function styleWriter(locale: string, style: string): Writer | undefined {
  switch (style) {
    case "short":
      return intlWriter(locale, shortDate);
    case "medium":
    case "long":
    case "full":
      return intlWriter(locale, { dateStyle: style });
    case "iso":
      return patternWriter(locale, "yyyy-MM-dd");
    case "time": {
      const time = intlWriter(locale, { timeStyle: "short" });
      return (moment) => (moment.hasTime ? `${time(moment)} ${moment.zone}`.trimEnd() : "");
    }
    case "datetime": {
      const parts = [styleWriter(locale, "short"), styleWriter(locale, "time")];
      return (moment) =>
        parts
          .map((part) => part?.(moment))
          .join(" ")
          .trimEnd();
    }
    default:
      return undefined;
  }
}

/** A pattern is quoted text, runs of one letter, and other characters, which stand for themselves. */
function patternWriter(locale: string, pattern: string): Writer {
  const tokens: string[] = pattern.match(/'[^']*'|([a-zA-Z])\1*|[^]/g) ?? [];
  const withDay = tokens.some((token) => /^dd?$/i.test(token));
  if (tokens.includes("mm") && !tokens.some((token) => /^hh?$/i.test(token))) {
    throw new Error(`In the date format "${pattern}", "mm" means minutes; write "MM" for the month.`);
  }
  const parts = tokens.map((token): Writer => {
    if (token.length > 1 && token.startsWith("'")) return () => token.slice(1, -1) || "'";
    if (!/^[a-zA-Z]/.test(token)) return () => token;
    const writer = fieldWriter(locale, token, withDay);
    if (writer) return writer;
    throw new Error(
      `"${pattern}" is not a date format; use short, medium, long, full or a pattern like "d MMMM yyyy".`,
    );
  });
  return (moment) => parts.map((part) => part(moment)).join("");
}

const numericFields: [tokens: RegExp, read: (clock: Date) => number][] = [
  [/^yyyy$/i, (clock) => clock.getUTCFullYear()],
  [/^yy$/i, (clock) => clock.getUTCFullYear() % 100],
  [/^MM?$/, (clock) => clock.getUTCMonth() + 1],
  [/^dd?$/i, (clock) => clock.getUTCDate()],
  [/^HH?$/, (clock) => clock.getUTCHours()],
  [/^hh?$/, (clock) => clock.getUTCHours() % 12 || 12],
  [/^mm$/, (clock) => clock.getUTCMinutes()],
  [/^ss$/, (clock) => clock.getUTCSeconds()],
];

function fieldWriter(locale: string, token: string, withDay: boolean): Writer | undefined {
  const read = numericFields.find(([tokens]) => tokens.test(token))?.[1];
  if (read) return ({ clock }) => String(read(clock)).padStart(token.length, "0");
  if (token === "a") return ({ clock }) => (clock.getUTCHours() < 12 ? "AM" : "PM");
  const width = token.length === 4 ? "long" : "short";
  if (/^(d{3,4}|E{3,4})$/.test(token)) return intlWriter(locale, { weekday: width });
  if (/^M{3,4}$/.test(token)) return monthWriter(locale, width, withDay);
  return undefined;
}

/** Many languages inflect the month beside a day: Polish has "marzec", but "2 marca". */
function monthWriter(locale: string, month: "long" | "short", withDay: boolean): Writer {
  const day = withDay ? "numeric" : undefined;
  const format = new Intl.DateTimeFormat(locale, { month, day, calendar: "gregory", timeZone: "UTC" });
  const alone = new Intl.DateTimeFormat(locale, { month, calendar: "gregory", timeZone: "UTC" });
  const names = Array.from({ length: 12 }, (_, index) => {
    const name = format.formatToParts(Date.UTC(2000, index)).find((part) => part.type === "month")?.value;
    // In Japanese the sign for "month" is a part of its own.
    return /^\d+$/.test(name ?? "") ? alone.format(Date.UTC(2000, index)) : name;
  });
  return ({ clock }) => names[clock.getUTCMonth()] ?? "";
}
