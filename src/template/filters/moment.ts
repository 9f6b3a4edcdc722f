/**
 * A date or time as it was written. `clock` holds the written fields as its UTC fields, and is only ever read in UTC,
 * so the computer's own time zone cannot move it to another day.
 */
export interface Moment {
  clock: Date;
  hasTime: boolean;
  /** "UTC" or "UTC-05:00"; empty when none was written. */
  zone: string;
}

const isoText = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:[.,]\d+)? ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$/i;

/** Reads ISO 8601 text or a `Date`. Other text is refused, since "03/04/2026" means two different days. */
export function asMoment(value: unknown): Moment | undefined {
  if (value instanceof Date) return fromDate(value);
  const match = typeof value === "string" ? isoText.exec(value.trim()) : null;
  if (!match) return undefined;
  const [, day = "", time, seconds = ":00", zone] = match;
  const clock = new Date(`${day}T${time ?? "00:00"}${seconds}Z`);
  // Date turns 30 February into a day in March.
  if (clock.getUTCDate() !== Number(day.slice(8))) return undefined;
  return { clock, hasTime: time !== undefined, zone: zone ? zoneName(zone) : "" };
}

function zoneName(written: string): string {
  if (!/[1-9]/.test(written)) return "UTC";
  return `UTC${written.slice(0, 3)}:${written.length > 3 ? written.slice(-2) : "00"}`;
}

/** `new Date(2026, 2, 2)` is midnight here and `new Date("2026-03-02")` is midnight in UTC. Both mean 2 March. */
function fromDate(date: Date): Moment | undefined {
  if (Number.isNaN(date.getTime())) return undefined;
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  const midnight = [date, local].find((candidate) => candidate.getTime() % 86_400_000 === 0);
  return midnight ? { clock: midnight, hasTime: false, zone: "" } : { clock: date, hasTime: true, zone: "UTC" };
}
