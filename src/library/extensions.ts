import { CONTENT_TYPES_PART } from "../ooxml/content-types.js";
import { messageOf } from "../ooxml/errors.js";
import type { Package } from "../ooxml/package.js";
import { builtInKinds } from "../render/content/kinds.js";
import { refusal } from "./open.js";

/** The files inside a .docx, by names such as "word/document.xml". */
export interface Parts {
  names(): string[];
  text(name: string): string;
  bytes(name: string): Uint8Array;
  /** Replaces or adds a part. A new one needs its `contentType`. XML must be well formed. */
  write(name: string, content: string | Uint8Array, contentType?: string): void;
}

/** A caller's own work on the document, before or after its tags are filled. */
export type Step = (parts: Parts, data: object) => void | Promise<void>;

export function checkContentTypes(contentTypes: object = {}): void {
  for (const [name, convert] of Object.entries(contentTypes)) {
    if (Object.hasOwn(builtInKinds, name)) {
      throw refusal("bad-option", `The content type "${name}" is built in; give yours another name.`);
    }
    if (typeof convert !== "function") throw refusal("bad-option", `The content type "${name}" must be a function.`);
  }
}

/** Runs the steps in order. Gives the new file, or undefined if none of them wrote anything. */
export async function runSteps(
  docx: Package,
  steps: Step | readonly Step[],
  data: object,
): Promise<Uint8Array | undefined> {
  let isChanged = false;
  const existing = (name: string): string => {
    if (docx.names.some((known) => known.toLowerCase() === name.toLowerCase())) return name;
    throw refusal("bad-step", `A step asked for "${name}", which the document does not have.`);
  };
  const parts: Parts = {
    names: () => docx.names,
    text: (name) => docx.text(existing(name)),
    bytes: (name) => docx.bytes(existing(name)).slice(),
    write(name, content, contentType) {
      const refuse = (fault: string): Error => refusal("bad-step", `A step cannot write "${name}": ${fault}`, name);
      if (name === CONTENT_TYPES_PART) throw refuse("give each new part its content type instead.");
      if (!/^[^/\\]+(\/[^/\\]+)*$/.test(name) || /\.(\/|$)/.test(name)) throw refuse("that is not a part's name.");
      const isKnown = docx.names.includes(name) || name.endsWith(".rels");
      if (!isKnown && !contentType) throw refuse("a new part needs a content type.");
      docx.set(name, content, contentType);
      isChanged = true;
      try {
        if (/\.(xml|rels)$/.test(name)) docx.xml(name);
      } catch (error) {
        throw refuse(`${/\((.*)\); /.exec(messageOf(error))?.[1] ?? "it is not XML"}.`);
      }
    },
  };
  for (const step of [steps].flat()) {
    if (typeof step !== "function") throw refusal("bad-option", "Each step must be a function.");
    await step(parts, data);
  }
  return isChanged ? docx.save() : undefined;
}
