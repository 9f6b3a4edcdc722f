const decimal = (value: number, digits: number): string =>
  value.toLocaleString("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits });

export const time = (milliseconds: number): string => `${decimal(milliseconds, milliseconds < 100 ? 1 : 0)} ms`;
export const kilobytes = (bytes: number): string => `${decimal(bytes / 1e3, 0)} kB`;
export const megabytes = (bytes: number): string => `${decimal(bytes / 1e6, 0)} MB`;
export const times = (ratio: number): string => `${decimal(ratio, ratio < 2 ? 2 : 1)}×`;

export const judged = (figure: string, onTarget: boolean): string =>
  onTarget ? figure : `${figure} (misses the target)`;

/** Prints a Markdown table under a heading, ready for docs/performance.md. */
export function printTable(title: string, columns: string[], rows: string[][]): void {
  const rule = columns.map((_, index) => (index === 0 ? "---" : "--:"));
  const lines = [columns, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`### ${title}\n\n${lines.join("\n")}\n`);
}
