import { isRecord } from "../../template/filters/values.js";

export const ALREADY_OPEN = 12007;

const advice = new Map([
  [12002, "The sign-in page could not be loaded. Check your connection and try again."],
  [
    12003,
    "The sign-in led to a page without HTTPS, which Word refuses. Ask your administrator to check SCOPESTACK_APP_URL.",
  ],
  [
    12004,
    "Word does not trust the sign-in page's address. Ask your administrator to make the manifest again for the address that Tagwright is at.",
  ],
  [
    12005,
    "Word opens sign-in pages only over HTTPS. Ask your administrator to serve Tagwright over HTTPS, or paste an access token.",
  ],
  // Word on the web also reports this when a page in the dialog cuts its link with the opener.
  [
    12006,
    "The sign-in window was closed before it finished. If you did not close it, Word lost touch with it: try again, or paste an access token.",
  ],
  [ALREADY_OPEN, "A sign-in window is already open. Finish there, or close it and try again."],
  [12009, "Word asked to open the sign-in window, and that was declined. Try again and choose Allow."],
  [12011, "Your browser blocked the sign-in window. Allow pop-ups for Word on the web and try again."],
]);

/** The helpers put Office's error in `innerError`: an object when the dialog did not open, else the bare number. */
export function dialogCodeOf(error: unknown): number | undefined {
  const inner = isRecord(error) ? error.innerError : undefined;
  const code = isRecord(inner) ? inner.code : inner;
  return typeof code === "number" ? code : undefined;
}

export function dialogAdvice(code: number | undefined): string {
  const other = `Word could not open the sign-in window${code ? ` (error ${code})` : ""}. Try again, or paste an access token.`;
  return advice.get(code ?? 0) ?? other;
}
