import { expect, it } from "vitest";
import { compareDocuments } from "../../src/scopestack/compare.js";
import { bold, docx, p, table } from "../support/docx.js";

it("finds nothing where only formatting, spacing and empty paragraphs differ", () => {
  const broken = p("Two", "<w:r><w:br/></w:r>", "lines");
  expect(compareDocuments(docx([p("A ", bold("fee")), "", broken]), docx(["A  fee ", "Two\nlines"]))).toEqual([]);
});

it("shows the words that differ, and where", () => {
  const priced = (fee) => docx(["Pricing", table(["Total", `The fee is ${fee} in all`]), "End"]);
  expect(compareDocuments(priced("10"), priced("12"))).toEqual([
    {
      story: "body",
      after: "Total",
      stretches: [
        { in: "both", text: "The fee is " },
        { in: "ours", text: "10" },
        { in: "theirs", text: "12" },
        { in: "both", text: " in all" },
      ],
    },
  ]);
});

it("shows paragraphs and whole footers that one side lacks", () => {
  expect(compareDocuments(docx(["a", "b", "c"]), docx(["a"], { footer: "Page" }))).toEqual([
    { story: "body", after: "a", stretches: [{ in: "ours", text: "b\nc" }] },
    { story: "footer", after: "", stretches: [{ in: "theirs", text: "Page" }] },
  ]);
});

it("gives one difference for long documents with nothing in common", () => {
  const long = (word) => docx(Array.from({ length: 2500 }, (_, n) => word + n));
  expect(compareDocuments(long("a"), long("b"))).toMatchObject([{ stretches: [{ in: "ours" }, { in: "theirs" }] }]);
});
