import { beforeEach, describe, expect, it, vi } from "vitest";
import { recallChoice, rememberChoice } from "../../src/taskpane/data/remembered-choice.js";
import { loadSource } from "../../src/taskpane/data/source.js";
import { parseSettings, storeSettings } from "../../src/taskpane/state/settings-format.js";

describe("a document's settings", () => {
  const settings = {
    forScopeStack: false,
    formatting: true,
    syntax: "docx-templates",
    delimiters: { start: "<<", end: ">>" },
    sectionMarks: { open: "+", close: "-" },
    locale: "de-DE",
  } as const;
  const version1 =
    '{"version":1,"forScopeStack":false,"formatting":true,"syntax":"docx-templates","delimiters":{"start":"<<","end":">>"},"sectionMarks":{"open":"+","close":"-"},"locale":"de-DE"}';

  it("are read from, and written as, version 1", () => {
    expect(parseSettings(JSON.parse(version1))).toEqual(settings);
    expect(JSON.stringify(storeSettings(settings))).toBe(version1);
  });

  it.each([undefined, null, { version: 1, formatting: "on", syntax: "toString", delimiters: "{}", locale: "no_such" }])(
    "take their defaults from %j",
    (stored) => expect(parseSettings(stored)).toEqual({ forScopeStack: true }),
  );

  it("of a newer version are refused", () => {
    expect(() => parseSettings({ version: 2 })).toThrow("newer Tagwright");
  });
});

describe("the chosen data", () => {
  const KEY = "tagwright.data-source";
  const version1 = '{"version":1,"choice":{"kind":"scopestack","id":"7","name":"Refresh","clientName":"Acme"}}';
  const project = { kind: "scopestack", id: "7", name: "Refresh", clientName: "Acme" } as const;
  const stored = new Map();

  beforeEach(() => {
    stored.clear();
    const setItem = (key, value) => {
      if (value.length > 200) throw new Error("The quota has been exceeded.");
      stored.set(key, value);
    };
    vi.stubGlobal("sessionStorage", { getItem: (key) => stored.get(key) ?? null, setItem });
  });

  it("is read from, and written as, version 1", () => {
    rememberChoice(project);
    expect([stored.get(KEY), recallChoice()]).toEqual([version1, project]);
  });

  it("of a newer version is neither used nor overwritten", () => {
    stored.set(KEY, '{"version":2}');
    rememberChoice(project);
    expect([stored.get(KEY), recallChoice()]).toEqual(['{"version":2}', { kind: "sample" }]);
  });

  it("is asked for again when it is a file too large to keep, and not replaced by other data", async () => {
    rememberChoice(project);
    rememberChoice({ kind: "file", name: "big.json", data: { text: "x".repeat(300) } });
    await expect(loadSource(recallChoice())).rejects.toThrow("big.json was too large to remember");
  });
});
