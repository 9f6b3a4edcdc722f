import { printParseErrorCode, visit } from "jsonc-parser";
import { describe, isRecord } from "../template/filters/values.js";
import { DataFileError, decodeDataText, describePlace } from "./data-text.js";

export { DataFileError };

const faults: Record<string, string> = {
  InvalidSymbol: 'only a number, true, false, null or "text" in straight double quotes can stand here',
  InvalidNumberFormat: "this is not a number",
  PropertyNameExpected: "a name in double quotes should come here, or the comma before it should go",
  ValueExpected: "a value should come here, or the comma before it should go",
  ColonExpected: "a colon is missing",
  CommaExpected: "a comma is missing",
  CloseBraceExpected: 'a closing "}" is missing',
  CloseBracketExpected: 'a closing "]" is missing',
  EndOfFileExpected: "there is more after the end of the data",
  InvalidCommentToken: "comments are not allowed",
  UnexpectedEndOfString: "this text has no closing quote on its line",
  UnexpectedEndOfNumber: "this number is incomplete",
  InvalidUnicode: "this text has an incomplete \\u code",
  InvalidEscapeCharacter: "a backslash in this text should be doubled",
  InvalidCharacter: "this text holds a tab or another control character",
};

const otherFiles: [start: string, name: string][] = [
  ["PK\x03\x04", "an Office document or a zip file"],
  ["%PDF", "a PDF"],
  ["\xd0\xcf\x11\xe0", "an Office document"],
];

/** JSON.parse gives no position in some engines, so a second parser is asked where the first fault is. */
function explainBrokenJson(text: string): DataFileError {
  if (text.trim() === "") return new DataFileError("The data file is empty.");
  if (text.trimStart().startsWith("<")) return new DataFileError("The data file is a web page or XML, not JSON.");
  const onError = (code: Parameters<typeof printParseErrorCode>[0], offset: number): never => {
    const fault = offset >= text.trimEnd().length ? "the file ends too soon" : faults[printParseErrorCode(code)];
    throw new DataFileError(`The data is not valid JSON at ${describePlace(text, offset)}: ${fault ?? "check it"}.`);
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch (error) {
    if (error instanceof DataFileError) return error;
  }
  return new DataFileError("The data is not valid JSON, or is nested too deeply.");
}

const envelopeKeys = new Set(["data", "errors", "meta", "links", "included", "jsonapi"]);

/** A saved answer of ScopeStack's API has the merge data at data.attributes.content. */
function withoutEnvelope(root: Record<string, unknown>): Record<string, unknown> {
  const content = isRecord(root.data) && isRecord(root.data.attributes) && root.data.attributes.content;
  if (!Object.keys(root).every((key) => envelopeKeys.has(key))) return root;
  if (
    Array.isArray(root.errors) &&
    root.errors.some((error) => isRecord(error) && /^[45]\d\d$/.test(String(error.status)))
  ) {
    throw new DataFileError("The data file is an error that the API answered with, not merge data. Fetch it again.");
  }
  if (typeof content === "string" && content.trimStart().startsWith("{")) return objectIn(content);
  return isRecord(content) ? content : root;
}

/** Reads a JSON data file, however it was saved. Throws a DataFileError. */
export function readDataFile(bytes: Uint8Array): Record<string, unknown> {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  const other = otherFiles.find(([signature]) => start === signature);
  if (other) throw new DataFileError(`The data file is ${other[1]}, not JSON.`);

  return withoutEnvelope(objectIn(decodeDataText(bytes)));
}

function objectIn(text: string): Record<string, unknown> {
  let root: unknown;
  try {
    root = JSON.parse(text);
  } catch {
    throw explainBrokenJson(text);
  }
  if (isRecord(root)) return root;
  throw new DataFileError(
    `The data must be an object, such as { "project": … }, but the file holds ${describe(root)}.`,
  );
}
