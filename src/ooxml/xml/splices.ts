interface Stretch {
  start: number;
  end: number;
}

/** By where they start. At one place insertions come first, then the longest stretch, which swallows the others. */
export function inSpliceOrder(a: Stretch, b: Stretch): number {
  return a.start - b.start || Number(b.start === b.end) - Number(a.start === a.end) || b.end - a.end;
}

/** Changes to a text, made in any order. One that starts inside another's stretch is dropped. */
export class Splices {
  private readonly list: (Stretch & { text: string })[] = [];

  get isEmpty(): boolean {
    return this.list.length === 0;
  }

  add(start: number, end: number, text: string): void {
    this.list.push({ start, end, text });
  }

  /** Applies them to the stretch of `source` from `from` up to `to`. Insertions at one place keep their order. */
  apply(source: string, from = 0, to = source.length): string {
    this.list.sort(inSpliceOrder);
    let result = "";
    let at = from;
    for (const { start, end, text } of this.list) {
      if (start < at) continue;
      result += source.slice(at, start) + text;
      at = end;
    }
    return result + source.slice(at, to);
  }
}
