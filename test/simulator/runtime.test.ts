import { describe, expect, test, vi } from "vitest";
import { docx, xmlOf } from "../support/docx.js";
import { outline } from "../support/outline.js";
import { openWord, PANE_ORIGIN, PROFILES } from "./index.js";
import {
  called,
  codeOf,
  getFile,
  inBody,
  loaded,
  open,
  payload,
  readFile,
  saved,
  valueOf,
  withParagraphs,
} from "./support.js";

const append = (text) => inBody((body) => body.insertText(text, "End"));

describe("profiles", () => {
  test("each reports its own sets and platform", async () => {
    const reports = [];
    for (const profile of PROFILES) {
      await open("a", { profile });
      const { requirements, platform } = Office.context;
      const sets = [
        ["WordApi", "1.4"],
        ["WordApiDesktop", "1.4"],
        ["WordApiOnline", "1.1"],
      ];
      reports.push([platform, ...sets.map(([name, version]) => requirements.isSetSupported(name, version))]);
    }
    expect(reports).toEqual([
      ["PC", true, true, false],
      ["PC", false, false, false],
      ["Mac", true, true, false],
      ["OfficeOnline", true, false, true],
    ]);
  });

  test("a member above the profile's set is not found", async () => {
    const word = await open("a", { profile: "windows-1.3" });
    expect(await codeOf(inBody((_, { document }) => loaded(document, "changeTrackingMode")))).toBe("ApiNotFound");
    expect(await codeOf(inBody((body) => loaded(body.fields)))).toBe("ApiNotFound");
    expect(word.unsupported).toEqual([]);
  });

  test("an unknown member fails the sync, and the save after it", async () => {
    const word = await open("a");
    expect(await codeOf(inBody((body) => body.getHtml()))).toBe("NotSimulated");
    expect(() => word.save()).toThrow("Not simulated: Body.getHtml");
  });

  test("the theme follows the option", async () => {
    await open("a");
    expect(Office.context.officeTheme.bodyBackgroundColor).toBe("#ffffff");
    await open("a", { theme: "dark" });
    expect(Office.context.officeTheme.bodyBackgroundColor).toBe("#262626");
  });
});

describe("batches", () => {
  test("only what was loaded can be read, on old and on added members", async () => {
    await open("a");
    await withParagraphs(([paragraph]) => {
      expect(paragraph.text).toBe("a");
      expect(() => paragraph.style).toThrow(/load/);
      expect(() => paragraph.uniqueLocalId).toThrow(/load/);
    });
  });

  test("top and skip page through a collection", async () => {
    await open(["a", "b", "c"]);
    const page = await inBody(async (body, context) => {
      body.paragraphs.load({ select: "text", skip: 1, top: 1 });
      await context.sync();
      return body.paragraphs.items.map(({ text }) => text);
    });
    expect(page).toEqual(["b"]);
  });

  test("a failure keeps earlier edits and skips later ones", async () => {
    const word = await open("a");
    const error = await inBody((body) => {
      body.insertText("b", "End");
      body.insertOoxml("<broken", "End");
      body.insertText("c", "End");
    }).catch((failure) => failure);
    expect(error).toBeInstanceOf(OfficeExtension.Error);
    expect(error).toBeInstanceOf(Error);
    expect(saved(word)).toEqual(["ab"]);
  });

  test("an untracked proxy is no use after its run, and a tracked one is", async () => {
    const word = await open(["a", "b"]);
    const [loose, tracked] = await withParagraphs((items) => [items[0], items[1].track()]);
    await Word.run(tracked, async () => tracked.insertText("!", "End"));
    expect(word.user.paragraphs()).toEqual(["a", "b!"]);
    await expect(Word.run(loose, async () => loose.delete())).rejects.toThrow();
  });

  test("the web refuses a request or a response over 5 MB", async () => {
    const image = {
      name: "word/theme.bin",
      content: new Uint8Array(4_200_000),
      role: "theme",
      type: "application/octet-stream",
    };
    await open("a", { profile: "web" }, { parts: [image] });
    expect(await codeOf(append("x".repeat(5_300_000)))).toBe("RequestPayloadSizeLimitExceeded");
    expect(await codeOf(valueOf((body) => body.getOoxml()))).toBe("ResponsePayloadSizeLimitExceeded");
  });

  test("counters leave out the library's own requests", async () => {
    const word = await open("a");
    await inBody((body) => body.insertOoxml(payload("b"), "End"));
    await valueOf((body) => body.getOoxml());
    await readFile();
    expect(word.counters).toMatchObject({ syncs: 2, insertOoxml: 1, getOoxml: 1, getFile: 1 });
    word.resetCounters();
    expect(word.counters.syncs).toBe(0);
  });
});

describe("faults", () => {
  test.each([
    ["rejected", "ab"],
    ["applied", "abc"],
  ])("a sync can be %s", async (fault, text) => {
    const word = await open("a");
    word.failSync(2, fault);
    await append("b");
    expect(await codeOf(append("c"))).toBe("GeneralException");
    expect(saved(word)).toEqual([text]);
  });

  test("a closed pane hears nothing more, and loses its unsaved settings", async () => {
    const word = await open("a");
    Office.context.document.settings.set("unsaved", 1);
    word.failSync(1, "closed");
    expect(await Promise.race([append("b").then(() => "answered"), word.paneClosed])).toBeUndefined();
    await word.reopenPane();
    await append("c");
    expect(saved(word)).toEqual(["abc"]);
    expect(Office.context.document.settings.get("unsaved")).toBeNull();
  });

  test("a co-author can edit between two syncs", async () => {
    const word = await open("one two");
    word.beforeSync(2, () => word.user.replace("one", "1"));
    await withParagraphs(([paragraph]) => paragraph.insertText("!", "End"));
    expect(saved(word)).toEqual(["1 two!"]);
  });

  test.each([
    ["writeIgnored", "no error", "ac"],
    ["writeErrsAfterwards", "GeneralException", "abc"],
  ])("%s strikes once", async (name, code, text) => {
    const word = await open("a", { profile: "web", switches: [name] });
    expect(await codeOf(append("b"))).toBe(code);
    await append("c");
    expect(saved(word)).toEqual([text]);
  });

  test("a read-only document refuses writes, and may not say why", async () => {
    await open("a", { readOnly: true });
    expect([Office.context.document.mode, await codeOf(append("b"))]).toEqual(["readOnly", "AccessDenied"]);
    await open("a", { readOnly: true, switches: ["readOnlyUnreported"] });
    expect([Office.context.document.mode, await codeOf(append("b"))]).toEqual(["readWrite", "GeneralException"]);
  });

  test("protection refuses writes, and is missing from the desktop's copy of the file", async () => {
    const word = await open("a");
    word.setProtection("readOnly");
    expect(await codeOf(append("b"))).toBe("AccessDenied");
    expect((await inBody((_, { document }) => loaded(document, "protectionType"))).protectionType).toBe(
      "AllowOnlyReading",
    );
    expect(xmlOf(word.save(), "word/settings.xml")).toContain("documentProtection");
    expect(xmlOf(await readFile(), "word/settings.xml")).not.toContain("documentProtection");
  });
});

describe("the file", () => {
  test("it comes in slices, with the same text and different markup each time", async () => {
    const lines = Array.from({ length: 20 }, (_, index) => `Paragraph number ${index} 😀😀😀`);
    await open(lines);
    const [first, second] = [await readFile(300), await readFile()];
    expect([outline(first), outline(second)]).toEqual([lines, lines]);
    const runs = (file) => xmlOf(file).match(/<w:t[ >].*?<\/w:t>/g);
    expect(runs(first)).not.toEqual(runs(second));
    expect(xmlOf(first).match(/paraId="\w+"/)[0]).not.toBe(xmlOf(second).match(/paraId="\w+"/)[0]);
  });

  test("a third open handle fails, as does a slice over 4 MB", async () => {
    await open("a");
    await expect(readFile(4 * 1024 * 1024 + 1)).rejects.toBeDefined();
    await open("a");
    await getFile();
    await getFile();
    expect(await codeOf(getFile())).toBe(5001);
  });

  test("on the web it can fail, or trail the latest edits", async () => {
    await open("a", { profile: "web", switches: ["fileFails"] });
    expect(await codeOf(getFile())).toBe(11001);
    await open("a", { profile: "web", switches: ["fileLags"] });
    await append("b");
    expect([outline(await readFile()), outline(await readFile())]).toEqual([["a"], ["ab"]]);
  });

  test("a created document opens apart, and on the web does nothing else", async () => {
    const word = await open("a", { profile: "web" });
    const base64 = Buffer.from(docx("new")).toString("base64");
    await Word.run(async ({ application }) => application.createDocument(base64).open());
    expect(word.openedDocuments.map((file) => outline(file))).toEqual([["new"]]);
    expect(await codeOf(Word.run(({ application }) => loaded(application.createDocument(base64).body, "text")))).toBe(
      "NotAllowed",
    );
    await openWord(word.openedDocuments[0]);
    expect((await inBody((body) => loaded(body, "text"))).text).toBe("new");
  });
});

describe("events", () => {
  test("the selection raises an event, until the pane is reopened", async () => {
    const word = await open("one two");
    const handler = vi.fn();
    await called((done) =>
      Office.context.document.addHandlerAsync(Office.EventType.DocumentSelectionChanged, handler, done),
    );
    word.user.select("two");
    await vi.waitFor(() => expect(handler).toHaveBeenCalledTimes(1));
    await word.reopenPane();
    word.user.select("one");
    expect((await inBody((_, { document }) => loaded(document.getSelection(), "text"))).text).toBe("one");
    expect(handler).toHaveBeenCalledTimes(1);
  });

  test.each([
    [[], ["Local", "Remote", "Local"]],
    [["eventsLost"], ["Local", "Local"]],
  ])("paragraph events come for every editor, with %j", async (switches, sources) => {
    const word = await open("a", { switches });
    const heard = [];
    const registration = await inBody((_, { document }) =>
      document.onParagraphChanged.add(async ({ source }) => void heard.push(source)),
    );
    await append("b");
    word.user.replace("b", "c");
    await append("d");
    await vi.waitFor(() => expect(heard).toEqual(sources));
    await Word.run(registration.context, async () => registration.remove());
    await append("e");
    await append("f");
    expect(heard).toEqual(sources);
  });
});

describe("dialogs", () => {
  const display = (url) => called((done) => Office.context.ui.displayDialogAsync(url, {}, done));

  test("they need HTTPS and the pane's origin, one at a time", async () => {
    const word = await open("a");
    expect(await codeOf(display("http://localhost:3000/"))).toBe(12005);
    expect(await codeOf(display("https://elsewhere.example/"))).toBe(12004);
    word.dialog.refuseNext(12011);
    expect(await codeOf(display(PANE_ORIGIN))).toBe(12011);
    await display(PANE_ORIGIN);
    expect(await codeOf(display(PANE_ORIGIN))).toBe(12007);
  });

  test("the pane hears messages, and the user closing the dialog", async () => {
    const word = await open("a");
    const dialog = await display(`${PANE_ORIGIN}/start.html`);
    const heard = [];
    dialog.addEventHandler(Office.EventType.DialogMessageReceived, ({ message, origin }) =>
      heard.push([message, origin]),
    );
    dialog.addEventHandler(Office.EventType.DialogEventReceived, ({ error }) => heard.push(error));
    word.dialog.messageParent("code");
    word.dialog.close();
    expect(heard).toEqual([["code", PANE_ORIGIN], 12006]);
  });
});
