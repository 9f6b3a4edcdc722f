import { describe, expect, it } from "vitest";
import { cleanToken, projectIdFrom } from "../../../src/scopestack/api/index.js";
import { connect } from "../use-stand-in.js";

describe("projects", () => {
  it("searches by project or client name", async () => {
    const { client } = await connect();
    const project = { id: "123456", name: "Campus Network Refresh", clientName: "Quillfeather Freight & Storage" };
    expect(await client.projects.search(" freight & s ")).toMatchObject({ items: [project], hasMore: false });
    expect(await client.projects.get("123456")).toMatchObject(project);
  });

  it.each([{}, { pageCountKey: "total_pages" }, { pageCountKey: "" }, { largestPage: 10 }])(
    "pages through every project, newest first, with %o",
    async (options) => {
      const { client, standIn } = await connect(options);
      const ids = [];
      for (let page = 1, more = true; more; page++) {
        const { items, hasMore } = await client.projects.search("", page);
        ids.push(...items.map(({ id }) => id));
        more = hasMore;
      }
      expect(ids).toEqual(standIn.projects.map(({ id }) => id));
      expect(standIn.count(/\/v1\/me/)).toBe(1);
    },
  );

  it("asks for V2 merge data and leaves its keys alone", async () => {
    const { client, standIn } = await connect();
    expect(await client.projects.mergeData("123456")).toEqual(standIn.projects[0].data);
  });

  it("follows a user who switched account", async () => {
    const { client, standIn } = await connect();
    await client.account();
    standIn.slug = "other-firm";
    expect((await client.projects.search("campus")).items).toHaveLength(1);
    expect(await client.account()).toEqual({ id: "77", slug: "other-firm", userName: "Sam Sample" });
  });
});

it.each([
  ["123456", "123456"],
  [" #42 ", "42"],
  ["https://app.scopestack.io/projects/123456/edit?tab=2", "123456"],
  ["app.scopestack.io/projects/7", "7"],
  ["https://app.scopestack.io/projects/new", undefined],
  ["Refresh 2026", undefined],
])("reads the project in %j", (text, id) => expect(projectIdFrom(text)).toBe(id));

describe("a pasted token", () => {
  it.each(["a.b-c", " a.b-c\n", "Bearer a.b-c", '"a.b-c"', "Authorization: bearer a.\r\nb-c"])(
    "is found in %j",
    (text) => expect(cleanToken(text)).toBe("a.b-c"),
  );
  it.each(["", "two words", "abc…"])("is not %j", (text) =>
    expect(() => cleanToken(text)).toThrow(/not an access token/),
  );
});
