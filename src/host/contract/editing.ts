import { type Check, expectSame, table, withContent } from "./bench.js";

/** Events come late and are gathered up. */
const EVENT_PATIENCE_MS = 10_000;

export const editingChecks: Check[] = [
  {
    name: "Selects a tag, says where the cursor is, and types over the selection",
    async run(bench) {
      await bench.load({ body: ["Start", table(["One", "{^a} or {^a}"]), "End"], header: "For {b}" });
      for (const [tag, nth] of [
        ["{^a}", 1],
        ["{b}", 0],
      ] as const) {
        const place = await bench.select(tag, nth);
        expectSame("The cursor", await bench.host.cursor(), place);
        await bench.host.insert({ kind: "text", text: "{new}" });
      }
      await bench.expectText(["Start", "One", "{^a} or {new}", "End"], "For {new}");
      expectSame("Selecting a property", await bench.host.select({ part: "docProps/core.xml", text: "{c}" }), false);
    },
  },
  {
    name: "Inserts a tag as a content control, where the host has them",
    async run(bench) {
      await bench.load({ body: ["Dear you,"] });
      await bench.select("you");
      await bench.host.insert({ kind: "control", tag: "{name}", title: "Name" });
      await bench.expectText(["Dear {name},"]);
      const hasControl = (await bench.markup()).includes('<w:tag w:val="{name}"');
      expectSame("Having a control", hasControl, bench.host.capabilities.contentControls);
    },
  },
  {
    name: "Puts section tags around words, and around whole paragraphs",
    async run(bench) {
      await bench.load({ body: ["Some words here", "A clause", "End"] });
      for (const text of ["words", "A clause"]) {
        await bench.select(text);
        await bench.host.insert({ kind: "around", before: "{#a}", after: "{/a}" });
      }
      await bench.expectText(["Some {#a}words{/a} here", "{#a}", "A clause", "{/a}", "End"]);
    },
  },
  {
    name: "Inserts blocks after the table at the cursor, and at the end",
    async run(bench) {
      await bench.load({ body: [table(["Cell"]), "End"] });
      const blank = await bench.host.read();
      await bench.select("Cell");
      await bench.host.insert({ kind: "blocks", docx: await withContent(blank, { body: [table(["{a}", "{b}"])] }) });
      await bench.select("End");
      await bench.host.insert({ kind: "blocks", docx: await withContent(blank, { body: ["{c}", "{d}"] }) });
      await bench.expectText(["Cell", "", "{a}", "{b}", "End", "{c}", "{d}"]);
    },
  },
  {
    name: "Tells of a change",
    async run(bench) {
      await bench.load({ body: ["Text"] });
      await bench.select("Text");
      let [stop, timer]: [() => void, ReturnType<typeof setTimeout>?] = [() => undefined];
      const told = new Promise<boolean>((resolve) => {
        stop = bench.host.onChange(() => resolve(true));
        timer = setTimeout(() => resolve(false), EVENT_PATIENCE_MS);
      });
      try {
        await bench.host.insert({ kind: "text", text: "{a}" });
        expectSame("Being told", await told, true);
      } finally {
        stop();
        clearTimeout(timer);
      }
    },
  },
];
