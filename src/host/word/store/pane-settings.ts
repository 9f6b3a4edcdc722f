import { SETTINGS_NAMESPACE, settingsIn, settingsXml } from "../../settings-part.js";
import { oneAtATime } from "../office.js";
import { addXml, listXml, type StoredXml } from "./custom-xml.js";

const inTurn = oneAtATime();

/** Two co-authors may each have added a part. */
function merged(parts: StoredXml[]): Record<string, unknown> {
  return Object.assign({}, ...parts.map(({ root }) => settingsIn(root))) as Record<string, unknown>;
}

export function readPaneSetting(name: string): Promise<unknown> {
  return inTurn(async () => merged(await listXml(SETTINGS_NAMESPACE))[name]);
}

/** A part cannot be rewritten, so a new one is added before the old one goes. */
export function writePaneSetting(name: string, value: unknown): Promise<void> {
  return inTurn(async () => {
    const old = await listXml(SETTINGS_NAMESPACE);
    await addXml(settingsXml({ ...merged(old), [name]: value }));
    for (const part of old) await part.remove();
  });
}

export function removePaneSettings(): Promise<void> {
  return inTurn(async () => {
    for (const part of await listXml(SETTINGS_NAMESPACE)) await part.remove();
  });
}
