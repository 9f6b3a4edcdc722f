import { expect, test, vi } from "vitest";
import { inspect } from "../../../src/node.js";
import { ALL_SWITCHES } from "../../simulator/index.js";
import { docx, p, table, textBox } from "../../support/docx.js";
import { noteReference, open } from "./support.js";

const TAB = "<w:r><w:tab/></w:r>";
const LONG = `{${"a + ".repeat(80)}1}`;
const TEMPLATE = docx(
  [
    p("Anchor", textBox("{boxed}")),
    p("{a}", TAB, "{", "a}", noteReference(1)),
    table([[table(["{deep}"]), LONG]]),
    "End",
  ],
  {
    footer: "{foot}",
    footnotes: ["See {note}"],
  },
);

test.each(["windows", "web"] as const)(
  "selects every tag that inspect finds, and knows where the cursor is: %s",
  async (profile) => {
    const { host, word } = await open(TEMPLATE, { profile, switches: ALL_SWITCHES });
    const { tags } = await inspect(await host.read());
    expect(tags).toHaveLength(7);
    for (const { location } of tags) {
      expect(await host.select(location)).toBe(true);
      if (location.text === "{boxed}") expect(word.user.selectedText()).toBe("Anchor");
      else {
        const { part, paragraph, offset, text } = location;
        expect([word.user.selectedText(), await host.cursor()]).toEqual([text, { part, paragraph, offset }]);
      }
    }
  },
);

test("selects the paragraph that refers to a note, where notes are out of reach", async () => {
  const { host, word } = await open(TEMPLATE, { profile: "windows-1.3" });
  const { tags } = await inspect(await host.read());
  await host.select(tags.find(({ location }) => location.text === "{note}").location);
  expect(word.user.selectedText()).toBe("{a}\t{a}");
});

test("finds a tag that has moved since the document was read, and not one that has gone", async () => {
  const { host, word } = await open(docx(["Top", "{a}", "{b}"]));
  const { tags } = await inspect(await host.read());
  word.user.replace("Top", "Top\nMore\nAnd more");
  word.user.replace("{b}", "Gone");
  expect([await host.select(tags[0].location), word.user.selectedText()]).toEqual([true, "{a}"]);
  expect(await host.select(tags[1].location)).toBe(false);
});

test("puts the cursor between section tags that surround nothing", async () => {
  const pane = await open(docx("Start end"));
  pane.word.user.placeCursor("end", "before");
  await pane.host.insert({ kind: "around", before: "{#a}", after: "{/a}" });
  pane.word.user.type("x");
  expect(pane.text()).toEqual(["Start {#a}x{/a}end"]);
});

test("puts section tags inside the first and last cells of a selected row", async () => {
  const pane = await open(docx([table(["One", "Two"]), "End"]));
  await Word.run(async (context) => context.document.body.tables.getFirst().rows.getFirst().select());
  await pane.host.insert({ kind: "around", before: "{#a}", after: "{/a}" });
  expect(pane.text()).toEqual([{ table: [[["{#a}One"], ["Two{/a}"]]] }, "End"]);
});

test("types a tag that is too long for a control", async () => {
  const pane = await open(docx(""));
  await pane.host.insert({ kind: "control", tag: LONG, title: "Long" });
  expect(pane.text()).toEqual([LONG]);
  expect(
    await Word.run(async (context) => {
      const controls = context.document.contentControls.load("items/id");
      await context.sync();
      return controls.items;
    }),
  ).toEqual([]);
});

test("keeps inserted tables apart from their neighbours, and leaves nothing when Word refuses", async () => {
  const pane = await open(docx(["Top", table(["Old"]), "End"]));
  const insertion = { kind: "blocks", docx: docx(table(["New"])) } as const;
  const before = pane.text();
  pane.word.turnOn("validOoxmlRejected");
  await expect(pane.host.insert(insertion)).rejects.toThrow("Word refused");
  expect(pane.text()).toEqual(before);
  await pane.host.insert(insertion);
  expect(pane.text()).toEqual(["Top", { table: [[["New"]]] }, "", ...before.slice(1)]);
});

test.each(["windows", "windows-1.3"] as const)(
  "tells once of a burst of typing, and not of a mere click: %s",
  async (profile) => {
    const { host, word } = await open(TEMPLATE, { profile });
    const [changed, moved] = [vi.fn(), vi.fn()];
    const stops = [host.onChange(changed), host.onCursorMove(moved)];
    const settle = async (listener, count: number) => {
      await expect.poll(() => listener.mock.calls.length, { timeout: 20_000 }).toBeGreaterThanOrEqual(count);
      await new Promise((resolve) => setTimeout(resolve, 600));
    };
    await host.read();
    word.user.select("End");
    await settle(moved, 1);
    expect(changed).not.toHaveBeenCalled();
    for (const letter of "abc") word.user.type(letter);
    await settle(changed, 1);
    expect(changed).toHaveBeenCalledOnce();
    stops.forEach((stop) => stop());
  },
);
