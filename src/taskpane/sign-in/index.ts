import type { SignInSettings } from "../../scopestack/auth/deployment.js";
import type { Tokens } from "../../scopestack/auth/session.js";
import { askInPopup, openPopup } from "./popup.js";

interface SignInOptions {
  inWord: boolean;
  signal: AbortSignal;
  /** The pop-up seems to have been closed. The sign-in goes on waiting until it is cancelled. */
  onClosed(): void;
}

export async function signIn(settings: SignInSettings, { inWord, signal, onClosed }: SignInOptions): Promise<Tokens> {
  if (!isSecureContext) throw new Error("Signing in needs HTTPS. Open Tagwright at its https:// address.");
  const popup = inWord ? undefined : openPopup();
  try {
    const { beginSignIn } = await import("../../scopestack/auth/oauth.js");
    const { url, state, finish } = await beginSignIn(settings, popup ? "popup" : "dialog");
    const answer = popup
      ? await askInPopup(popup, { url, state, signal, onClosed })
      : await (await import("./office-dialog.js")).askInDialog(url);
    return await finish(answer);
  } finally {
    popup?.close();
  }
}
