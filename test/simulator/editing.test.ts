import { describe, expect, test } from "vitest";
import {
  bold,
  bookmark,
  control,
  field,
  fieldMark,
  fieldStart,
  p,
  pWith,
  run,
  table,
  textBox,
  xmlOf,
} from "../support/docx.js";
import { codeOf, inBody, loaded, open, saved, withParagraphs } from "./support.js";

const first = (body, text) => body.search(text, { matchCase: true }).getFirst();
const hits = (text, options) =>
  inBody(async (body) => (await loaded(body.search(text, options), "text")).items.map((range) => range.text));
const texts = () => withParagraphs((items) => items.map(({ text }) => text));
const noteReference = '<w:r><w:footnoteReference w:id="1"/></w:r>';
const deleted = (text) => `<w:del w:id="9" w:author="A"><w:r><w:delText>${text}</w:delText></w:r></w:del>`;
const centred = '<w:jc w:val="center"/>';

describe("reading", () => {
  test("paragraphs include those of tables, and not those of text boxes", async () => {
    await open([p("a", textBox("boxed")), table(["b", [table(["c"]), "d"]])]);
    const read = await inBody(async (body) => (await loaded(body.paragraphs, "text,tableNestingLevel")).items);
    expect(read.map(({ text, tableNestingLevel }) => text + tableNestingLevel)).toEqual(["a0", "b1", "c2", "d1", "0"]);
  });

  test.each([
    ["windows", [], "a\u00a0b"],
    ["windows", ["markerCharacters", "deletedTextShows"], "a b\x02gone"],
    ["web", ["markerCharacters"], "a\u202fb\x02"],
  ])("text on %s with %j", async (profile, switches, text) => {
    await open(p("a\u00a0b", noteReference, deleted("gone")), { profile, switches }, { footnotes: ["note"] });
    expect(await texts()).toEqual([text]);
  });

  test("ranges compare by place", async () => {
    await open("abcdef");
    const pairs = [
      ["abc", "abc"],
      ["abcd", "ab"],
      ["bc", "abcd"],
      ["ab", "cd"],
      ["ef", "ab"],
      ["abc", "bcd"],
    ];
    const results = await inBody((body) =>
      pairs.map(([one, other]) => first(body, one).compareLocationWith(first(body, other))),
    );
    expect(results.map(({ value }) => value)).toEqual([
      "Equal",
      "ContainsStart",
      "Inside",
      "AdjacentBefore",
      "After",
      "OverlapsBefore",
    ]);
  });
});

describe("search", () => {
  test("it spans runs, ignores case unless told, and takes ^ as an escape", async () => {
    await open(p("{^it", bold("ems} {^ITEMS}")));
    expect(await hits("{^^items}")).toEqual(["{^items}", "{^ITEMS}"]);
    expect(await hits("{^^items}", { matchCase: true })).toEqual(["{^items}"]);
    expect(await codeOf(hits("{^items}"))).toBe("SearchStringInvalidOrTooLong");
  });

  test("empty and overlong text are refused", async () => {
    await open("a");
    expect([await codeOf(hits("")), await codeOf(hits("x".repeat(256)))]).toEqual([
      "InvalidArgument",
      "SearchStringInvalidOrTooLong",
    ]);
  });

  test("notes and deletions break a match, and notes and text boxes are not searched", async () => {
    await open([p("a", noteReference, "b"), p("a", deleted("x"), "b"), p(textBox("ab"))], {}, { footnotes: ["ab"] });
    expect(await hits("ab")).toEqual([]);
  });
});

describe("insertText", () => {
  test("a replacement takes the format of the first character, and leaves bookmarks whole", async () => {
    const word = await open(p(bookmark(1, "here", bold("{na")), "me}."));
    await inBody((body) => first(body, "{name}").insertText("Ann", "Replace"));
    expect(saved(word)).toEqual(["Ann."]);
    expect(xmlOf(word.save())).toContain("<w:b/></w:rPr><w:t>Ann</w:t>");
  });

  test("\\n splits the paragraph and \\v breaks the line, unless the web stores it raw", async () => {
    const word = await open("[x]", { profile: "web" });
    await inBody((body) => first(body, "x").insertText("a\nb\vc", "Replace"));
    word.turnOn("rawVerticalTab");
    await inBody((body) => body.insertText("\v", "End"));
    expect(saved(word)).toEqual(["[a", "b\nc]_x000B_"]);
  });

  test.each([
    ["windows", [0, 1], "long long"],
    ["web", [1, 0], "long long"],
    ["web", [0, 1], "lolongg x"],
  ])("on %s, replacing in the order %j gives %s", async (profile, order, text) => {
    const word = await open("x x", { profile });
    await inBody(async (body) => {
      const { items } = await loaded(body.search("x"), "text");
      for (const index of order) items[index].insertText("long", "Replace");
    });
    expect(saved(word)).toEqual([text]);
  });

  test("a note's body is a story of its own", async () => {
    const word = await open(p("a", noteReference), {}, { footnotes: ["{x}"] });
    await inBody((body) => first(body.footnotes.getFirst().body, "{x}").insertText("y", "Replace"));
    expect(saved(word, "word/footnotes.xml")).toEqual(["y"]);
  });

  test("the user types over the selection", async () => {
    const word = await open("one two one");
    word.user.select("one", 1);
    word.user.type("three");
    word.user.type("!");
    word.user.placeCursor("two", "before");
    word.user.type("\n");
    expect(word.user.paragraphs()).toEqual(["one ", "two three!"]);
  });
});

describe("deleting", () => {
  test("the final mark of a story or a cell stays", async () => {
    const word = await open(["a", table([["b", "c"]]), "d"]);
    await withParagraphs((items) => items.reverse().forEach((item) => item.delete()));
    expect(saved(word)).toEqual([{ table: [[[""]]] }, ""]);
  });

  test("joined paragraphs take the format of the mark that stays", async () => {
    const word = await open([pWith(centred, "a"), "b"]);
    await withParagraphs(([a, b]) => a.getRange("End").expandTo(b.getRange("End")).delete());
    expect(saved(word)).toEqual(["a"]);
    expect(xmlOf(word.save())).not.toContain(centred);
  });

  test("a range takes the tables and controls in it, and whole rows of a table it enters", async () => {
    const word = await open(["a", table(["b"]), control("", p("c")), table(["d", "e"], ["f", "g"]), "h"]);
    await withParagraphs((items) => items[0].getRange().expandTo(items[3].getRange()).delete());
    expect(saved(word)).toEqual([{ table: [[["f"], ["g"]]] }, "h"]);
  });

  test("tables join when the paragraph between them goes", async () => {
    const word = await open([table(["a"]), "b", table(["c"]), "d"]);
    await withParagraphs((items) => items[1].delete());
    expect(saved(word)).toEqual([{ table: [[["a"]], [["c"]]] }, "d"]);
  });

  test("notes and comments go with their references, and half a field stays whole", async () => {
    const comment = '<w:commentRangeEnd w:id="1"/><w:r><w:commentReference w:id="1"/></w:r>';
    const body = [
      p('<w:commentRangeStart w:id="1"/>', "a"),
      p(noteReference, comment, fieldStart("TOC")),
      p("c", fieldMark("end")),
    ];
    const word = await open(body, {}, { footnotes: ["note"], comments: ["remark"] });
    await withParagraphs((items) => items[1].delete());
    expect([saved(word), saved(word, "word/footnotes.xml"), saved(word, "word/comments.xml")]).toEqual([
      ["a", "c"],
      [],
      [],
    ]);
    expect(xmlOf(word.save())).not.toContain("commentRange");
  });

  test("a deleted paragraph cannot be used again", async () => {
    await open(["a", "b"]);
    expect(await codeOf(withParagraphs(([a]) => [a.delete(), a.insertText("x", "End")]))).toBe("ItemNotFound");
  });
});

describe("paragraphs and tables", () => {
  test("a new paragraph copies its neighbour's format, and not its section break", async () => {
    const word = await open([pWith(`${centred}<w:sectPr/>`, "a"), table(["b"]), "c"]);
    await withParagraphs(([a, b]) => [
      a.insertParagraph("1", "After"),
      a.insertParagraph("0", "Before"),
      b.parentTable.insertParagraph("2", "After"),
    ]);
    expect(saved(word)).toEqual(["0", "a", "1", { table: [[["b"]]] }, "2", "c"]);
    expect([/<w:jc/g, /<w:sectPr/g].map((pattern) => xmlOf(word.save()).match(pattern).length)).toEqual([3, 2]);
  });

  test("formats are set in points and read back", async () => {
    const word = await open(
      "a",
      {},
      { styles: '<w:style w:type="paragraph" w:styleId="H"><w:name w:val="heading 1"/></w:style>' },
    );
    const format = { style: "Heading 1", alignment: "Centered", firstLineIndent: -18, leftIndent: 36, spaceAfter: 6 };
    expect(
      (await withParagraphs(([a]) => loaded(Object.assign(a, format).getRange().paragraphs.getFirst()))).toJSON(),
    ).toMatchObject(format);
    expect(xmlOf(word.save())).toContain(
      `<w:pStyle w:val="H"/><w:spacing w:after="120"/><w:ind w:hanging="360" w:left="720"/>${centred}`,
    );
  });

  test("a paragraph joins another's list, unless it is in one already", async () => {
    const numbering = '<w:abstractNum w:abstractNumId="1"/><w:num w:numId="7"><w:abstractNumId w:val="1"/></w:num>';
    const format = '<w:numPr><w:ilvl w:val="2"/><w:numId w:val="7"/></w:numPr>';
    const word = await open([pWith(format, "a"), "b"], {}, { numbering });
    const join = () =>
      withParagraphs(async ([a, b]) =>
        b.attachToList(
          (await loaded(a.listOrNullObject, "id")).id,
          (await loaded(a.listItemOrNullObject, "level")).level,
        ),
      );
    expect(await withParagraphs(async ([, b]) => (await loaded(b.listOrNullObject, "id")).isNullObject)).toBe(true);
    await join();
    expect(xmlOf(word.save())).toContain(`${format}</w:pPr><w:r><w:t>b<`);
    expect(await codeOf(join())).toBe("GeneralException");
  });

  test("new rows copy formatting and not content, and the last row takes its table", async () => {
    const word = await open([table([p(bold("a")), "b"]), "", table(["x"]), ""]);
    await inBody(async (body) => {
      const [one, other] = (await loaded(body.tables, "rowCount")).items;
      one.addRows("End", 1, [["c"]]);
      other.rows.getFirst().delete();
    });
    expect(saved(word)).toEqual([
      {
        table: [
          [["a"], ["b"]],
          [["c"], [""]],
        ],
      },
      "",
      "",
    ]);
    expect(xmlOf(word.save())).toContain("<w:b/></w:rPr><w:t>c<");
  });
});

describe("headers", () => {
  const header = (type) => inBody((_, { document }) => loaded(document.sections.getFirst().getHeader(type), "text"));

  test.each([
    ["windows", 6],
    ["web", 1],
  ])("asking %s for a missing one leaves %i references", async (profile, count) => {
    const word = await open("a", { profile }, { header: "top" });
    expect([(await header("Primary")).text, (await header("FirstPage")).text]).toEqual(["top", ""]);
    expect(saved(word)).toEqual(["a"]);
    expect(xmlOf(word.save()).match(/erReference/g)).toHaveLength(count);
  });

  test("a linked header is one story", async () => {
    const word = await open([pWith("<w:sectPr/>", "a"), "b"], { profile: "web" });
    await inBody(async (_, { document }) => {
      for (const section of (await loaded(document.sections)).items)
        section.getHeader("Primary").insertText("x", "End");
      await document.context.sync();
    });
    expect(saved(word, "word/header1.xml")).toEqual(["xx"]);
  });
});

describe("Track Changes", () => {
  test.each([
    ["acceptAll", ["a new"]],
    ["rejectAll", ["a old", "b"]],
  ])("old content stays as a deletion until %s", async (method, result) => {
    const word = await open(["a old", "b", "end"], { tracking: true });
    await withParagraphs(([a, b]) => [first(a, "old").insertText("new", "Replace"), b.delete()]);
    expect(saved(word)).toEqual(["a new", "", "end"]);
    const changes = await inBody(async (body) => (await loaded(body.getTrackedChanges())).items);
    expect(changes.map(({ type, text }) => `${type} ${text}`)).toEqual(["Deleted old", "Added new", "Deleted b\r"]);
    await inBody((body) => body.getTrackedChanges()[method]());
    expect(saved(word)).toEqual([...result, "end"]);
  });

  test("the mode is a setting of the file", async () => {
    const word = await open("a");
    await inBody((_, { document }) => (document.changeTrackingMode = "TrackAll"));
    expect(xmlOf(word.save(), "word/settings.xml")).toContain("<w:trackRevisions/>");
  });
});

describe("fields", () => {
  const body = [
    p(fieldStart('TOC \\o "1-2"'), run("Old\t1")),
    p(fieldMark("end")),
    pWith('<w:outlineLvl w:val="0"/>', "New"),
    p(field("PAGE", "1")),
  ];
  const update = () => inBody((body) => body.fields.getByTypes([Word.FieldType.toc]).getFirst().updateResult());

  test("a table of contents is rebuilt from the headings", async () => {
    const word = await open(body);
    await update();
    expect(saved(word)).toEqual(["New\t1", "", "New", "1"]);
  });

  test("the web may refuse", async () => {
    await open(body, { profile: "web", switches: ["fieldUpdatesRefused"] });
    expect(await codeOf(update())).toBe("NotAllowed");
  });
});
