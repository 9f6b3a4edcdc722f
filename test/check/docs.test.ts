import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { describe, expect, it } from "vitest";

/** These have codes of their own, for failures of a connection or of a write to Word. None of those is a `Problem`. */
const NO_PROBLEMS = /^(host|server|taskpane|scopestack.(api|auth|files))\b/;

function nodesOf(node, found = []) {
  found.push(node);
  ts.forEachChild(node, (child) => void nodesOf(child, found));
  return found;
}

const nodes = readdirSync("src", { recursive: true })
  .filter((file) => file.endsWith(".ts") && !NO_PROBLEMS.test(file))
  .flatMap((file) =>
    nodesOf(ts.createSourceFile(file, readFileSync(`src/${file}`, "utf8"), ts.ScriptTarget.Latest, true)),
  );

/** Every text that is given to a property or to a parameter called `code`. */
function codesInSource() {
  const positions = new Map();
  for (const { parent: signature } of nodes.filter((node) => ts.isParameter(node) && node.name.getText() === "code")) {
    const name = (signature.name ?? signature.parent.name)?.getText().toLowerCase();
    const position = signature.parameters.findIndex((parameter) => parameter.name.getText() === "code");
    positions.set(name, [...(positions.get(name) ?? []), position]);
  }
  const given = nodes.flatMap((node) => {
    if (ts.isPropertyAssignment(node)) return node.name.getText() === "code" ? [node.initializer] : [];
    if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return [];
    const name = (node.expression.name ?? node.expression).getText().toLowerCase();
    return (positions.get(name) ?? []).flatMap((position) => node.arguments?.[position] ?? []);
  });
  const choices = given.flatMap((node) =>
    ts.isConditionalExpression(node) ? [node.whenTrue, node.whenFalse] : [node],
  );
  const texts = choices.filter(ts.isStringLiteral).map(({ text }) => text);
  return new Set(texts.filter((text) => /^[a-z][a-z\d-]+$/.test(text)));
}

describe("docs/problems.md", () => {
  const documented = new Set(
    readFileSync("docs/problems.md", "utf8").match(/(?<=^\| `)[a-z\d-]+(?=` +\| (error|warning|info) )/gm),
  );
  const used = codesInSource();

  it("has a row for every problem code", () => {
    expect([...used].filter((code) => !documented.has(code))).toEqual([]);
  });

  it("has no row for a code that is gone", () => {
    expect([...documented].filter((code) => !used.has(code))).toEqual([]);
  });
});
