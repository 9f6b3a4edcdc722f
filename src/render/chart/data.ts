// Reads a chart value into columns, which are written twice: into the chart, and into its workbook.
import { asDecimal } from "../../template/filters/decimal.js";
import { asMoment } from "../../template/filters/moment.js";
import { describe, isBlank, isRecord, unwrap } from "../../template/filters/values.js";
import { counted } from "../../template/words.js";
import { type Fields, fieldsOf, type Invalid, textField } from "../content/fields.js";
import type { Plot } from "./plot.js";

/** What one worksheet column holds below its heading. Null is an empty cell. */
export interface Column {
  heading: string;
  cells: (string | number | null)[];
  isText?: boolean;
  /** An Excel number format. */
  format?: string;
}

/** The children of `c:ser` that refer to cells. */
export type Role = "c:cat" | "c:val" | "c:xVal" | "c:yVal" | "c:bubbleSize";

export interface Series {
  /** The column whose heading names the series. */
  main: Column;
  columns: Map<Role, Column>;
  /** Six hexadecimal digits. */
  color?: string;
}

export interface ChartData {
  series: Series[];
  hasDates: boolean;
}

/** What Excel allows. */
const MOST_SERIES = 255;
const MOST_ROWS = 1_048_575;
const DAY = 86_400_000;
/** Excel's number for 1 January 1970. */
const UNIX_EPOCH = 25_569;
/** Excel shows this format as the reader's own short date. */
export const SHORT_DATE = "m/d/yyyy";

export function readChart(fields: Fields, plot: Plot, invalid: Invalid, warn: (fault: string) => void): ChartData {
  const given = listIn(fields.series, '"series"', invalid);
  if (given.length === 0) throw invalid("has no series");
  if (given.length > MOST_SERIES) throw invalid(`has ${given.length} series, and Word shows at most ${MOST_SERIES}`);
  if (plot.shape === "pie" && given.length > 1) {
    throw invalid(`has ${given.length} series, but a ${plot.noun} chart shows only one`);
  }
  const hasPoints = plot.shape === "scatter" || plot.shape === "bubble";
  const categories = hasPoints ? undefined : readCategories(fields.categories, plot, invalid);

  const series = given.map((entry, index): Series => {
    if (!isRecord(entry)) throw invalid(`has ${describe(entry)} as series ${index + 1}, where { values } is needed`);
    const name = textField(entry, "name", invalid) ?? `Series ${index + 1}`;
    const label = `the series ${describe(name)}`;
    const values = listIn(entry.values, `the "values" of ${label}`, invalid);
    const color = readColor(entry.color, label, invalid);
    if (!categories) return { ...readPoints(values, name, plot, invalid), color };
    const count = categories.column.cells.length;
    const counts = `has ${counted(count, "category", "categories")}, but ${counted(values.length, "value", "values")} in ${label}`;
    if (values.length > count) throw invalid(counts);
    if (values.length < count) warn(counts);
    const cells = Array.from({ length: count }, (_, at) =>
      readNumber(values[at], `value ${at + 1} of ${label}`, invalid),
    );
    if (plot.shape === "pie" && cells.some((cell) => Number(cell) < 0))
      warn(`has a negative value, which a ${plot.noun} chart draws as if it were positive`);
    const main = { heading: name, cells };
    return { main, color, columns: new Map<Role, Column>().set("c:cat", categories.column).set("c:val", main) };
  });
  if (series.every(({ main }) => main.cells.length === 0)) warn("has no values, so it is empty");
  return { series, hasDates: categories?.areDates ?? false };
}

function listIn(value: unknown, what: string, invalid: Invalid): readonly unknown[] {
  if (!Array.isArray(value)) throw invalid(`has ${describe(value)} as ${what}, where a list is needed`);
  if (value.length > MOST_ROWS) throw invalid(`has more in ${what} than a worksheet has rows`);
  return value;
}

function readNumber(value: unknown, what: string, invalid: Invalid): number | null {
  const plain = unwrap(value);
  if (isBlank(plain)) return null;
  const number = asDecimal(plain)?.toNumber() ?? NaN;
  if (!Number.isFinite(number)) throw invalid(`has ${describe(plain)} as ${what}, where a number is needed`);
  return number;
}

function readColor(value: unknown, label: string, invalid: Invalid): string | undefined {
  if (value == null) return undefined;
  const digits = typeof value === "string" ? /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(value.trim())?.[1] : undefined;
  if (!digits) throw invalid(`has ${describe(value)} as the colour of ${label}, where one such as "#34D399" is needed`);
  return (digits.length === 3 ? digits.replace(/./g, "$&$&") : digits).toUpperCase();
}

function readCategories(value: unknown, plot: Plot, invalid: Invalid): { column: Column; areDates: boolean } {
  const fields = Array.isArray(value) ? { names: value } : fieldsOf(value);
  const names = listIn(fields.names, `"categories.names" for a ${plot.noun} chart`, invalid).map(unwrap);
  const format = textField(fields, "formatCode", invalid);
  const moments = names.flatMap((name) => asMoment(name) ?? []);
  const areMeantAsDates = plot.dateAxes.length > 0 || format !== undefined || names[0] instanceof Date;
  if (areMeantAsDates && names.length > 0 && moments.length === names.length) {
    const cells = moments.map(({ clock }) => clock.getTime() / DAY + UNIX_EPOCH);
    return { column: { heading: "", cells, format: format ?? plot.dateFormat ?? SHORT_DATE }, areDates: true };
  }
  if (format !== undefined && names.every((name) => Number.isFinite(name))) {
    return { column: { heading: "", cells: names.map(Number), format }, areDates: false };
  }
  const cells = names.map((name, index) => {
    if (name == null) return "";
    if (typeof name !== "object" && typeof name !== "function") return String(name);
    throw invalid(`has ${describe(name)} as category ${index + 1}, where text is needed`);
  });
  return { column: { heading: "", cells, isText: true }, areDates: false };
}

/** Each series has columns of its own, since series need not share their x values. */
function readPoints(points: readonly unknown[], name: string, plot: Plot, invalid: Invalid): Series {
  const needed = plot.shape === "bubble" ? "{ x, y, size }" : "{ x, y }";
  const column = (key: string, heading: string): Column => ({
    heading,
    cells: points.map((point, index) => {
      const where = `point ${index + 1} of the series ${describe(name)}`;
      if (!isRecord(point))
        throw invalid(`has ${describe(point)} as ${where}, but a ${plot.noun} chart needs ${needed}`);
      const number = readNumber(point[key], `the "${key}" of ${where}`, invalid);
      if (number === null && !(key === "y" && key in point)) throw invalid(`has no "${key}" in ${where}`);
      return number;
    }),
  });
  const [x, main] = [column("x", `${name}: X`), column("y", name)];
  const columns = new Map<Role, Column>().set("c:xVal", x).set("c:yVal", main);
  if (plot.shape === "bubble") columns.set("c:bubbleSize", column("size", `${name}: size`));
  return { main, columns };
}
