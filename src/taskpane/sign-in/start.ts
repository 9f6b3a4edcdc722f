// Office opens a dialog only on our own origin, so this page comes first and goes on to ScopeStack.
import { messageOf } from "../../ooxml/errors.js";
import { loadDeployment } from "../../scopestack/auth/deployment.js";
import { authorizeUrl } from "../../scopestack/auth/messages.js";
import { showStatus } from "./page-status.js";

async function goToScopeStack(): Promise<void> {
  const { signIn } = await loadDeployment(new URL("../", location.href).href);
  const url = signIn && authorizeUrl(signIn, new URLSearchParams(location.search));
  if (url) location.replace(url);
  else showStatus("Close this window, and start signing in from Tagwright.");
}

goToScopeStack().catch((error: unknown) => showStatus(messageOf(error)));
