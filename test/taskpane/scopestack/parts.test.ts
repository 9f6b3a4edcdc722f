import { describe, expect, it } from "vitest";
import { StoredRecord } from "../../../src/scopestack/auth/stored-record.js";
import { findProjects } from "../../../src/taskpane/scopestack/project-search.js";
import { RecentProjects } from "../../../src/taskpane/scopestack/recent-projects.js";
import { dialogAdvice, dialogCodeOf } from "../../../src/taskpane/sign-in/dialog-advice.js";
import { connect } from "../../scopestack/use-stand-in.js";
import { standInProject } from "../../support/scopestack-stand-in-state.js";

it("has different advice for every dialog error, whichever way Office reports it", () => {
  const codes = [12002, 12003, 12004, 12005, 12006, 12007, 12009, 12011];
  expect(new Set(codes.map(dialogAdvice)).size).toBe(codes.length);
  for (const code of codes) expect(dialogAdvice(code)).not.toContain(String(code));
  expect(dialogAdvice(5001)).toContain("error 5001");
  expect([{ innerError: 12006 }, { innerError: { code: 12007 } }, "other"].map(dialogCodeOf)).toEqual([
    12006,
    12007,
    undefined,
  ]);
});

it("takes a number as an id and as part of a name", async () => {
  const { client } = await connect({
    projects: [standInProject(1, "Refresh 2026", "A"), standInProject(2026, "Other", "B")],
  });
  const ids = async (text) => (await findProjects(client, text, 1)).items.map(({ id }) => id);
  expect([await ids("2026"), await ids("202"), await ids("app.scopestack.io/projects/2026")]).toEqual([
    ["2026", "1"],
    ["1"],
    ["2026"],
  ]);
});

describe("recent projects", () => {
  function recent(saved: string) {
    const storage = { saved, getItem: () => storage.saved, setItem: (_key, value) => (storage.saved = value) };
    return { storage, projects: new RecentProjects(new StoredRecord(() => storage, "recent")) };
  }
  const account = { slug: "firm" };

  it("reads version 1, for its own account only", () => {
    const { projects } = recent(
      '{"version":1,"account":"firm","projects":[{"id":"1","name":"A","clientName":"C"},null]}',
    );
    expect(projects.of(account)).toEqual([{ id: "1", name: "A", clientName: "C" }]);
    expect(projects.of({ slug: "other" })).toEqual([]);
  });

  it("keeps the last five, each once, and nothing but names", () => {
    const { projects, storage } = recent("null");
    for (const id of "1234564") projects.add(account, { id, name: id, data: "secret" });
    expect(projects.of(account).map(({ id }) => id)).toEqual([..."46532"]);
    expect(storage.saved).not.toContain("secret");
  });

  it("leaves a newer version alone", () => {
    const { projects, storage } = recent('{"version":2}');
    projects.add(account, { id: "1", name: "A" });
    expect(storage.saved).toBe('{"version":2}');
  });
});
