import { sum } from "./decimal.js";
import { column, fieldOf, valuesAt, type Field } from "./fields.js";
import { groupBy } from "./lists.js";
import { textOf, unusable } from "./values.js";

interface ChartValue {
  _type: "chart";
  title?: string;
  categories: { names: string[] };
  series: { name: string; values: number[] }[];
}

/** One category for each distinct value of `category`, and one series of sums for each field in `amounts`. */
export function chart(list: readonly unknown[], category: unknown, amounts: unknown, title: unknown): ChartValue {
  const groups = groupBy("chart", list, fieldOf("chart", category).name);
  const series = [amounts].flat().map(seriesOf);
  if (series.length === 0) throw unusable("chart", "a field name in quotes", undefined);
  // One category may lack an amount, but the whole list may not.
  for (const { field } of series) column("chart", list, field);
  return {
    _type: "chart",
    ...(title == null ? {} : { title: textOf("chart", title) }),
    categories: { names: groups.map(({ key }) => textOf("chart", key ?? "")) },
    series: series.map(({ name, field }) => ({
      name,
      values: groups.map(({ items }) =>
        sum(
          "chart",
          items.flatMap((item) => valuesAt(item, field)),
        ),
      ),
    })),
  };
}

/** "services.total_revenue as Fees" is named Fees; without "as" it is named Total revenue. */
function seriesOf(argument: unknown): { name: string; field: Field } {
  const [path, ...label] = fieldOf("chart", argument).name.split(" as ");
  const field = fieldOf("chart", path);
  const words = (field.steps.at(-1) ?? "").replaceAll("_", " ");
  return { field, name: label.join(" as ").trim() || words.charAt(0).toUpperCase() + words.slice(1) };
}
