// ScopeStack sends the user back to this page, which hands the code and the state to the pane.
import { answerIn, popupChannel, windowOf } from "../../scopestack/auth/messages.js";
import { showStatus } from "./page-status.js";

const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";

/** Office.js is loaded here and not by the page, since the browser mode fetches nothing from other hosts. */
function answerFromDialog(answer: string): void {
  const script = document.createElement("script");
  script.src = OFFICE_JS;
  // The helpers' Dialog gives the pane the `value` of a message.
  script.onload = () => void Office.onReady(() => Office.context.ui.messageParent(JSON.stringify({ value: answer })));
  script.onerror = () =>
    showStatus("Microsoft's Office library could not be loaded. Close this window and sign in again.");
  document.head.append(script);
}

function answerFromPopup(answer: string): void {
  new BroadcastChannel(popupChannel).postMessage(answer);
  showStatus("You can close this window and go back to Tagwright.");
  window.close();
}

const answer = answerIn(new URLSearchParams(location.search));
if (!answer.has("state")) showStatus("Close this window, and start signing in from Tagwright.");
else if (windowOf(answer) === "dialog") answerFromDialog(String(answer));
else answerFromPopup(String(answer));
