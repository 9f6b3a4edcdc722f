import { useSyncExternalStore } from "react";
import { notInPlace } from "../../finish/in-place.js";
import type { FinishOptions } from "../../finish/options.js";
import type { DocumentHost } from "../../host/host.js";
import { useHost } from "../state/host.js";
import type { Choices } from "./choices.js";
import { readChoices } from "./read-choices.js";
import { storeOf } from "./store.js";

/** The finishing to generate with. Throws, in words for the user, while any choice is wrong or cannot be read. */
export async function finishOptionsOf(host: DocumentHost, overrides: Partial<Choices> = {}): Promise<FinishOptions> {
  const { choices, password, trouble } = await storeOf(host).settled();
  if (!choices) throw new Error(trouble);
  const { options, errors } = readChoices({ ...choices, ...overrides }, password);
  if (errors.size > 0)
    throw new Error(
      `A choice under Finishing, at the foot of the Generate tab, needs you. ${[...errors.values()].join(" ")}`,
    );
  return options;
}

/** A preview is not protected, so it needs no password. */
export function previewOptionsOf(host: DocumentHost): Promise<FinishOptions> {
  return finishOptionsOf(host, { restriction: "none" });
}

/** Why Generate must make a new document, if it must. A file that is open in the browser can take any change. */
export function useNewDocumentReason(): string | undefined {
  const host = useHost();
  const store = storeOf(host);
  const { choices } = useSyncExternalStore(store.subscribe, store.snapshot);
  const operations = choices && host.kind === "word" ? notInPlace(readChoices(choices, "").options) : [];
  if (operations.length === 0) return undefined;
  const named = new Intl.ListFormat("en-GB").format(operations);
  return `Word cannot apply ${named} to the open document, so Generate will make a new one and leave this as it is.`;
}
