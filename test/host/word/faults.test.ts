// Whatever goes wrong, and whenever, the template comes back whole.
import { describe, expect, test } from "vitest";
import type { WriteOptions } from "../../../src/host/host.js";
import { ONE_OFF_FAULTS, type Profile } from "../../simulator/index.js";
import { bold, bookmark, docx, p, pWith, table } from "../../support/docx.js";
import {
  BULLETED,
  codesOf,
  DISCARD,
  DONE,
  markupOf,
  noteReference,
  NUMBERING,
  open,
  useAnotherComputer,
} from "./support.js";

const TEMPLATE = docx(
  [
    p("Dear ", bold("{name}"), " of {city},", noteReference(1)),
    "Fixed words",
    "{#items}",
    pWith(BULLETED, "Item {.}"),
    "{/items}",
    "Between",
    table([p(bookmark(1, "prices", "Prices"))], ["{#items}{.}", "each{/items}"]),
    "Closing words",
    "{#extra}",
    pWith('<w:jc w:val="center"/>', "Extra"),
    "{/extra}",
  ],
  { header: "For {name}", footnotes: ["In {city}"], numbering: NUMBERING },
);
const DATA = { name: "Ada", city: "Paris", items: ["one", "two", "three", "four", "five", "six"], extra: true };
const WHOLE = markupOf(TEMPLATE);

type Pane = Awaited<ReturnType<typeof open>>;

const operations = {
  Generate: { prepare: async () => {}, run: (pane: Pane, options?: WriteOptions) => pane.generate(DATA, options) },
  Restore: {
    prepare: async (pane: Pane) => expect(await pane.generate(DATA)).toEqual(DONE),
    run: (pane: Pane, options?: WriteOptions) => pane.host.restore(options),
  },
};

async function expectTemplateBack(pane: Pane, when: string) {
  pane.word.clearFaults();
  if ((await pane.host.state()).kind !== "template") expect(await pane.host.restore(DISCARD), when).toEqual(DONE);
  expect(markupOf(pane.saved()), when).toEqual(WHOLE);
  expect(await pane.host.state(), when).toEqual({ kind: "template" });
}

const cases = (["windows", "web"] as Profile[]).flatMap((profile) =>
  (["Generate", "Restore"] as const).map((name) => [name, profile] as const),
);

describe.each(cases)("%s on %s", (name, profile) => {
  const { prepare, run } = operations[name];

  /** Calls `trial` for each sync of the operation, and after each, gets the template back. */
  async function atEverySync(
    trial: (pane: Pane, n: number, ends: { before: string[]; after: string[] }) => Promise<void>,
  ) {
    const pane = await open(TEMPLATE, { profile });
    await prepare(pane);
    const before = markupOf(pane.saved());
    pane.word.resetCounters();
    expect(await run(pane)).toEqual(DONE);
    const [{ syncs }, after] = [pane.word.counters, markupOf(pane.saved())];
    expect(syncs).toBeGreaterThan(8);
    for (let n = 1; n <= syncs; n++) {
      await expectTemplateBack(pane, `before sync ${n}`);
      await prepare(pane);
      await trial(pane, n, { before, after });
    }
    await expectTemplateBack(pane, "at the end");
  }

  test.each(["rejected", "applied"] as const)("succeeds though one sync is %s and reported as failed", (fault) =>
    atEverySync(async (pane, n, { after }) => {
      pane.word.failSync(n, fault);
      expect(await run(pane), `sync ${n}`).toEqual(DONE);
      expect(markupOf(pane.saved()), `sync ${n}`).toEqual(after);
    }),
  );

  test("is noticed at the next start, on another computer, when the pane closes at any sync", () =>
    atEverySync(async (pane, n, { before }) => {
      pane.word.failSync(n, "closed");
      await Promise.race([run(pane), pane.word.paneClosed]);
      useAnotherComputer();
      await pane.reopen();
      if (markupOf(pane.saved()).join() === before.join()) return;
      expect(await pane.host.state(), `sync ${n}`).toMatchObject({ kind: "interrupted", restorable: true });
    }));

  test("tells the truth when Word refuses every sync from some point on", () =>
    atEverySync(async (pane, n, { before, after }) => {
      for (let later = 0; later < 200; later++) pane.word.failSync(n + later, "rejected");
      const outcome = await run(pane);
      const isUntouched = outcome.status === "declined" || ("restored" in outcome && outcome.restored);
      if (outcome.status === "done") expect(markupOf(pane.saved()), `sync ${n}`).toEqual(after);
      else if (isUntouched) expect(markupOf(pane.saved()), `sync ${n}`).toEqual(before);
      else expect((await pane.host.state()).kind, `sync ${n}`).toBe("interrupted");
    }));

  test("puts the document back when cancelled at any sync, unless it is too late", async () => {
    const seen = new Set();
    await atEverySync(async (pane, n, { before, after }) => {
      const [controller, state] = [new AbortController(), await pane.host.state()];
      pane.word.beforeSync(n, () => controller.abort());
      const outcome = await run(pane, { signal: controller.signal });
      seen.add(outcome.status);
      expect(markupOf(pane.saved()), `sync ${n}`).toEqual(outcome.status === "done" ? after : before);
      if (outcome.status === "done") return;
      expect(outcome, `sync ${n}`).toMatchObject({ status: "cancelled", restored: true });
      expect(await pane.host.state()).toEqual(state);
    });
    expect([...seen]).toEqual(["cancelled", "done"]);
  });

  test.each([
    ["a paragraph that stays", "Fixed"],
    ["a paragraph that is edited", "Dear"],
    ["a paragraph that is replaced", "Item"],
    ["a table that is overwritten", "each"],
  ])("never erases a co-author's edit to %s", async (_, target) => {
    const seen = new Set();
    await atEverySync(async (pane, n) => {
      let hasEdited = false;
      pane.word.beforeSync(n, () => {
        pane.word.user.replace(target, `${target} THEIRS`, pane.word.user.paragraphs().join().split(target).length - 2);
        hasEdited = true;
      });
      const outcome = await run(pane);
      seen.add(codesOf(outcome).slice(0, 2).join(" "));
      expect([hasEdited, pane.word.user.paragraphs().join()], `sync ${n}`).toEqual([
        true,
        expect.stringContaining("THEIRS"),
      ]);
      if (outcome.status === "failed") expect(outcome.restored).toBe(false);
      if ((await pane.host.state()).kind === "template") {
        pane.word.user.replace(" THEIRS", "");
        return;
      }
      // An edit made before Generate read the document is part of the template.
      if (JSON.stringify(markupOf(await pane.host.readTemplate())).includes("THEIRS")) {
        expect(await pane.host.restore()).toEqual(DONE);
        pane.word.user.replace(" THEIRS", "");
      } else expect(codesOf(await pane.host.restore()), `sync ${n}`).toEqual(["needs-consent", "discard-edits"]);
    });
    expect([...seen]).toEqual(expect.arrayContaining(["declined document-changed", "failed edited-meanwhile"]));
  });
});

describe.each(["Generate", "Restore"] as const)("%s on the web", (name) => {
  const { prepare, run } = operations[name];

  test.each(ONE_OFF_FAULTS)("recovers from %s at any of its chances", async (fault) => {
    const pane = await open(TEMPLATE, { profile: "web" });
    await prepare(pane);
    await run(pane);
    const after = markupOf(pane.saved());
    for (let nth = 1; nth <= (fault === "validOoxmlRejected" ? 3 : 18); nth++) {
      await expectTemplateBack(pane, `before chance ${nth}`);
      await prepare(pane);
      pane.word.turnOn(fault, nth);
      expect(await run(pane), `chance ${nth}`).toEqual(DONE);
      pane.word.turnOff(fault);
      expect(markupOf(pane.saved()), `chance ${nth}`).toEqual(after);
    }
  });
});

test("puts the template back by itself when Word will not take the new markup at all", async () => {
  const pane = await open(docx(["Dear {name}", "{@raw}", "End"]));
  const outcome = await pane.become(docx(["Dear Ada", "<w:tbl><w:tblPr/></w:tbl>", "End"]));
  expect(outcome).toMatchObject({ status: "failed", restored: true, reasons: [{ code: "word-refused" }] });
  expect([pane.text(), await pane.host.state()]).toEqual([["Dear {name}", "{@raw}", "End"], { kind: "template" }]);
});

test("turns Track Changes on again after a run that was cut short", async () => {
  const pane = await open(TEMPLATE, { tracking: true });
  const whenPaused = () => (pane.word.tracking ? pane.word.beforeSync(1, whenPaused) : pane.word.failSync(3, "closed"));
  whenPaused();
  await Promise.race([pane.generate(DATA, { consent: ["pause-tracking"] }), pane.word.paneClosed]);
  await pane.reopen();
  expect([pane.word.tracking, (await pane.host.state()).kind]).toEqual([false, "interrupted"]);
  await expectTemplateBack(pane, "afterwards");
  expect(pane.word.tracking).toBe(true);
});
