// The only use of office-js-helpers, which is archived. It opens our start page and never sees a token.
import { Dialog } from "@microsoft/office-js-helpers";
import { pause } from "../../scopestack/api/waiting.js";
import { ALREADY_OPEN, dialogAdvice, dialogCodeOf } from "./dialog-advice.js";

const SIZE = { width: 520, height: 720 };
/** Word closes a dialog some time after being told to, and until then refuses another. */
const REOPEN_DELAYS_MS = [300, 1000];
const NOT_HTTPS = 12005;

export async function askInDialog(url: string): Promise<string> {
  if (!url.startsWith("https:")) throw new Error(dialogAdvice(NOT_HTTPS));
  for (const delays = [...REOPEN_DELAYS_MS]; ;) {
    try {
      return String(await new Dialog<unknown>(url, SIZE.width, SIZE.height).result);
    } catch (error) {
      const code = dialogCodeOf(error);
      const delay = code === ALREADY_OPEN ? delays.shift() : undefined;
      if (delay === undefined) throw new Error(dialogAdvice(code));
      await pause(delay);
    }
  }
}
