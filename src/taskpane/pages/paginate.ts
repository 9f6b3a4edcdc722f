// docx-preview starts a new page only where the document asks for one, and lets a page grow for the rest.
import { PAGE_MARKS } from "./marks.js";

/** Breaks each overgrown page between paragraphs and table rows, removes the spare last page, and numbers them all. */
export function paginate(container: HTMLElement): void {
  const drawn = [...container.querySelectorAll<HTMLElement>(":scope > section")];
  // All is measured before anything moves, so that the browser lays out once.
  const plans = drawn.map((page, index) => {
    const next = drawn[index + 1];
    // The first page may have a header of its own, which those that follow it do not repeat.
    const pattern = index === 0 && next?.style.width === page.style.width ? next : page;
    return { page, pattern, starts: pageStarts(page, pattern) };
  });
  for (const { page, pattern, starts } of plans) {
    for (const start of starts.toReversed()) page.after(pageLike(pattern, cutFrom(start)));
  }
  if (drawn.length > 1) drawn.at(-1)?.remove();
  const pages = [...container.querySelectorAll(":scope > section")];
  pages.forEach((page, index) => writeNumbers(page, index + 1, pages.length));
}

function roomOn(page: HTMLElement): number {
  const text = page.querySelector<HTMLElement>(":scope > article");
  if (!text) return NaN;
  const taken = page.offsetHeight - text.offsetHeight - parseFloat(getComputedStyle(text).marginBottom);
  return parseFloat(getComputedStyle(page).minHeight) - taken;
}

/** The paragraphs and rows that should each start a page. */
function pageStarts(page: HTMLElement, pattern: HTMLElement): Element[] {
  const [text, ...more] = page.querySelectorAll<HTMLElement>(":scope > article");
  // Columns and continuous sections are left as one long page.
  if (!text || more.length > 0 || text.style.columnCount) return [];
  const units = [...text.children].flatMap((block) => (block instanceof HTMLTableElement ? [...block.rows] : [block]));
  const laterRoom = roomOn(pattern);
  const starts: Element[] = [];
  let limit = text.getBoundingClientRect().top + roomOn(page);
  let first = 0;
  let mergedUntil = 0;
  units.forEach((unit, index) => {
    const isMerged = index < mergedUntil;
    if (unit instanceof HTMLTableRowElement) {
      mergedUntil = Math.max(mergedUntil, ...Array.from(unit.cells, (cell) => index + cell.rowSpan));
    }
    if (index === first || isMerged || !(unit.getBoundingClientRect().bottom > limit)) return;
    const previous = units[index - 1];
    const keepsPrevious = index - 1 > first && /heading/i.test(previous?.className ?? "");
    const start = keepsPrevious && previous ? previous : unit;
    first = keepsPrevious ? index - 1 : index;
    starts.push(start);
    limit = start.getBoundingClientRect().top + laterRoom;
  });
  return starts;
}

/** Takes `start` and all that follows it out of its page. */
function cutFrom(start: Element): Element[] {
  const table = start.closest("table");
  if (!table) return withFollowing(start);
  if (table.rows[0] === start) return withFollowing(table);
  const rest = table.cloneNode(false) as HTMLTableElement;
  const columns = table.querySelector(":scope > colgroup")?.cloneNode(true);
  rest.append(...(columns ? [columns] : []), ...withFollowing(start));
  return [rest, ...withFollowing(table).slice(1)];
}

function withFollowing(element: Element): Element[] {
  const elements = [];
  for (let next: Element | null = element; next; next = next.nextElementSibling) elements.push(next);
  return elements;
}

function pageLike(pattern: HTMLElement, blocks: Element[]): Node {
  const page = pattern.cloneNode(false) as HTMLElement;
  const text = document.createElement("article");
  text.append(...blocks);
  const copyOf = (name: string): Node[] => Array.from(pattern.querySelectorAll(name), (it) => it.cloneNode(true));
  page.append(...copyOf(":scope > header"), text, ...copyOf(":scope > footer"));
  return page;
}

function writeNumbers(page: Element, number: number, count: number): void {
  const texts = document.createTreeWalker(page, NodeFilter.SHOW_TEXT);
  for (let text = texts.nextNode(); text; text = texts.nextNode()) {
    if (text.nodeValue === PAGE_MARKS.PAGE) text.nodeValue = String(number);
    else if (text.nodeValue === PAGE_MARKS.NUMPAGES) text.nodeValue = String(count);
  }
}
