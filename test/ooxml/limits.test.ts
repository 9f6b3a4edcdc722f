// Each limit is lowered here, so that a small document can pass it.
import { expect, onTestFinished, test, vi } from "vitest";
import { limits } from "../../src/ooxml/limits.js";
import { png } from "../render/image/images.js";
import { docx } from "../support/docx.js";
import { refused, rendered } from "../support/rendering.js";

const SLOW = "+++(() => { const end = Date.now() + 20; while (Date.now() < end); })()+++";
const pictures = { list: [1, 2, 3, 4].map((shade) => png(40, 40, shade)) };

test.each([
  ["outputBytes", 500, "{a}", {}, /larger than/],
  ["outputBytes", 200, "{#list}{%.}{/list}", pictures, /images come to more/],
  ["outputParts", 6, "{#list}{%.}{/list}", pictures, /6 parts/],
  ["partBytes", 2_000, Array(100).fill("{a}"), {}, /document\.xml is larger/],
  ["xmlElements", 50, Array(100).fill("{a}"), {}, /more than 50 elements/],
  ["cssCharacters", 10, "{~~a}", { a: "<style>p { color: red }</style><p>a</p>" }, /more than 10 characters/],
  ["partBytes", 5_000, "{a}", { a: "a\n".repeat(500) }, /A value would take more/],
  ["allHtmlElements", 3, "{~~a}{~~a}", { a: "<p>a</p><p>b</p>" }, /past 3 elements/],
  ["filteredItems", 8, "{#a}{a | sumby}{/a}", { a: [1, 2, 3] }, /work a total out once/],
  ["scriptSeconds", 0.1, Array(20).fill(SLOW), {}, /in time/, { syntax: "docx-templates" }],
])("%s at %d refuses what otherwise renders", async (name, lowered, body, data, message, options = {}) => {
  await rendered(docx(body), data, options);
  const limit = vi.spyOn(limits, name, "get").mockReturnValue(lowered);
  onTestFinished(() => limit.mockRestore());
  expect((await refused(docx(body), data, options))[0].message).toMatch(message);
});
