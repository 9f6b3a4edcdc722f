import { expect } from "vitest";
import { render, TemplateError } from "../../src/node.js";
import { docx } from "./docx.js";
import { outline } from "./outline.js";
import { faultsOf } from "./validity.js";

const fileOf = (template) => (template instanceof Uint8Array ? template : docx(template));

/** Renders a file, or the blocks of a body, and insists that the result is sound. */
export async function rendered(template, data = {}, options = {}) {
  const result = await render(fileOf(template), data, options);
  expect(faultsOf(result.document)).toEqual([]);
  return result;
}

/** The outline of the rendered body. */
export const shown = async (template, data = {}, options = {}) =>
  outline((await rendered(template, data, options)).document);

/** The problems with which rendering is refused. */
export async function refused(template, data = {}, options = {}) {
  const outcome = await render(fileOf(template), data, options).catch((error) => error);
  expect(outcome).toBeInstanceOf(TemplateError);
  return outcome.problems;
}
