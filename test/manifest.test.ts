import { existsSync, readFileSync } from "node:fs";
import { DOMParser } from "@xmldom/xmldom";
import { imageSize } from "image-size";
import { describe, expect, it } from "vitest";
import { builtPane } from "./support/browser.js";

const origin = "https://localhost:3000";
const text = readFileSync("manifest.xml", "utf8");
const elements = [...new DOMParser().parseFromString(text, "text/xml").getElementsByTagName("*")];
const named = (name) => elements.filter((element) => element.localName === name);
const child = (element, name) => element.getElementsByTagName(name)[0];
const resources = [...named("Resources")[0].getElementsByTagName("*")].filter((element) => element.hasAttribute("id"));
const references = elements.filter((element) => element.hasAttribute("resid"));
const resourceOf = (reference) => resources.find((item) => item.getAttribute("id") === reference.getAttribute("resid"));
const valueOf = (reference) => resourceOf(reference).getAttribute("DefaultValue");
const iconSize = (url) => imageSize(readFileSync(`.${new URL(url).pathname}`));

describe("the manifest", () => {
  it("asks for WordApi 1.3 and nothing else", () => {
    const sets = named("Set").map((set) => `${set.getAttribute("Name")} ${set.getAttribute("MinVersion")}`);
    expect(sets).toEqual(["WordApi 1.3"]);
  });

  it("has a button for each view", () => {
    expect(named("Control").map((it) => [valueOf(child(it, "Label")), valueOf(child(it, "SourceLocation"))])).toEqual([
      ["Tags", `${origin}/taskpane.html?view=tags`],
      ["Insert tag", `${origin}/taskpane.html?view=insert`],
      ["Generate from project", `${origin}/taskpane.html?view=generate`],
    ]);
  });

  it("resolves every resid to a resource of the right kind", () => {
    const kinds = {
      Image: "Images",
      SourceLocation: "Urls",
      LearnMoreUrl: "Urls",
      Label: "ShortStrings",
      Title: "ShortStrings",
      Description: "LongStrings",
    };
    for (const reference of references) {
      expect(resourceOf(reference)?.parentNode.localName, reference.toString()).toBe(kinds[reference.localName]);
    }
  });

  it("defines each resource once and uses it", () => {
    const used = new Set(references.map((reference) => reference.getAttribute("resid")));
    expect(resources.map((resource) => resource.getAttribute("id")).sort()).toEqual([...used].sort());
  });

  it("stays within Office's lengths", () => {
    for (const resource of resources) {
      const longest = resource.parentNode.localName === "ShortStrings" ? 125 : 250;
      expect(resource.getAttribute("id").length).toBeLessThanOrEqual(32);
      expect(resource.getAttribute("DefaultValue").length).toBeLessThanOrEqual(longest);
    }
  });

  it("names icons that exist in the stated size", () => {
    for (const image of references.filter((reference) => reference.localName === "Image")) {
      const size = Number(image.getAttribute("size"));
      expect(iconSize(valueOf(image))).toMatchObject({ type: "png", width: size, height: size });
    }
    expect(iconSize(named("IconUrl")[0].getAttribute("DefaultValue")).width).toBe(32);
    expect(iconSize(named("HighResolutionIconUrl")[0].getAttribute("DefaultValue")).width).toBe(64);
  });

  it("points only at its own address, and at files that the build holds", async () => {
    const folder = await builtPane();
    const urls = elements.map((element) => element.getAttribute("DefaultValue")).filter((it) => it?.includes("://"));
    expect(urls.length).toBeGreaterThan(15);
    for (const url of urls.map((it) => new URL(it))) {
      expect(url.origin).toBe(origin);
      expect(existsSync(folder + url.pathname), url.href).toBe(true);
    }
  });
});
