import { expect, test } from "vitest";
import { render } from "../../../src/node.js";
import { bookmark, docx, field, p, pWith, run, table } from "../../support/docx.js";
import { outline } from "../../support/outline.js";
import { BULLETED, codesOf, DONE, HEADING, NUMBERING, open, STYLES } from "./support.js";

const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));
const loop = (name: string, ...blocks: string[]) => [`{#${name}}`, ...blocks, `{/${name}}`];
const heading = (id: number, text: string) => pWith(HEADING, bookmark(id, `_Toc${id}`, text));

/** The shape of a 40-page statement of work: 400 tags split across runs, nested loops, prices and optional clauses. */
function statementOfWork(chapters: number, services: number) {
  const prose = (seed: number) => [`Clause ${seed} binds `, "{", `field${seed % 50}`, "}", " to the work agreed."];
  const template = docx(
    [
      heading(1, "Statement of work: {field0}"),
      table(...times(16, (row) => [`Item ${row}`, `{field${row}}`])),
      "",
      heading(2, "Scope"),
      ...loop(
        "phases",
        pWith(HEADING, "{name}"),
        ...loop("services", "{name}", "{description}", ...loop("tasks", pWith(BULLETED, "{.}")), "End of {name}."),
        "Subtotal {total}",
      ),
      heading(3, "Pricing"),
      table(["Service", "Amount"], ["{#pricing}{name}", "{amount}{/pricing}"], ["Total", "{total}"]),
      "",
      ...times(chapters, (chapter) => [
        heading(10 + chapter, `Chapter ${chapter}`),
        ...times(5, (index) => p(...prose(chapter * 10 + index))),
        ...times(3, (index) => pWith(BULLETED, ...prose(chapter * 10 + 5 + index))),
        ...(chapter % 2 ? loop(`clause${chapter}`, p(...prose(chapter * 10 + 9))) : []),
      ]).flat(),
    ],
    {
      header: "{field1} – {field2}",
      footer: p(run("{field3} – page "), field("PAGE", "1")),
      numbering: NUMBERING,
      styles: STYLES,
    },
  );
  const service = (index: number) => ({
    name: `Service ${index}`,
    description: "One.\nTwo.",
    tasks: times(4, (task) => `Task ${task}`),
  });
  const data = {
    ...Object.fromEntries(times(50, (index) => [`field${index}`, `Value ${index} & Côté`])),
    ...Object.fromEntries(times(chapters, (chapter) => [`clause${chapter}`, chapter % 3 > 0])),
    phases: times(6, (index) => ({ name: `Phase ${index}`, services: times(services, service) })),
    pricing: times(6 * services, (index) => ({ name: `Line ${index}`, amount: index })),
    total: "$1.00",
  };
  return { template, data };
}

async function costOf({ template, data }, options) {
  const pane = await open(template, options);
  expect(await pane.generate(data)).toEqual(DONE);
  expect(outline(pane.word.save())).toEqual(outline((await render(template, data)).document));
  return pane.word.counters;
}

test.each(["windows", "web"])(
  "a statement of work takes few round trips, however many tags and items: %s",
  async (profile) => {
    const [small, large] = [
      await costOf(statementOfWork(2, 2), { profile }),
      await costOf(statementOfWork(38, 25), { profile }),
    ];
    expect(large.syncs).toBeLessThanOrEqual(20);
    expect(large.syncs).toBe(small.syncs);
    expect(large.insertOoxml).toBeLessThanOrEqual(6);
  },
);

test("on the web, many loops are joined into few insertions", async () => {
  const template = docx([...times(30, (index) => [`Part ${index}`, ...loop("items", "{.}")]).flat(), "End"]);
  const { insertOoxml } = await costOf({ template, data: { items: [1, 2, 3, 4, 5] } }, { profile: "web" });
  expect(insertOoxml).toBe(4);
});

// Markup makes the size, so that the simulator has few characters to hold.
const BULKY = `<w:tabs>${times(60, (index) => `<w:tab w:val="left" w:leader="none" w:pos="${100 + index}"/>`).join("")}</w:tabs>`;
const MANY = { items: times(1_900, (index) => index) };

test("on the web, large output is split to stay within the size limit", async () => {
  const template = docx([...loop("items", pWith(BULKY, "{.}")), "End"]);
  const pane = await open(template, { profile: "web" });
  expect(await pane.generate(MANY)).toEqual(DONE);
  expect(pane.word.user.paragraphs()).toEqual([...MANY.items.map(String), "End"]);
  expect(pane.word.counters.insertOoxml).toBe(2);
  expect(pane.word.counters.largestRequest).toBeLessThan(4_000_000);

  const blind = await open(template, { profile: "web", switches: ["fileFails"] });
  expect(codesOf(await blind.generate(MANY))).toEqual(["declined", "too-large"]);
});

test("on the web, a single table beyond the limit is declined", async () => {
  const pane = await open(docx([table([pWith(BULKY, "{#items}{.}"), "{/items}"]), "End"]), { profile: "web" });
  expect(codesOf(await pane.generate(MANY))).toEqual(["declined", "too-large"]);
  expect(pane.word.counters.insertOoxml).toBe(0);
});
