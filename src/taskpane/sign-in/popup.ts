import { popupChannel } from "../../scopestack/auth/messages.js";

const WATCH_EVERY_MS = 500;

/** Must be called in the click itself, before anything is awaited, or the browser blocks the window. */
export function openPopup(): Window {
  const popup = window.open("about:blank", "_blank", "popup,width=520,height=720");
  if (popup) return popup;
  throw new Error("Your browser blocked the sign-in window. Allow pop-ups for this site and try again.");
}

interface Question {
  url: string;
  state: string;
  signal: AbortSignal;
  /** A page that cuts its link with the opener looks closed too, so an answer may still follow. */
  onClosed(): void;
}

export function askInPopup(popup: Window, { url, state, signal, onClosed }: Question): Promise<string> {
  signal.throwIfAborted();
  const channel = new BroadcastChannel(popupChannel);
  const watch = setInterval(() => {
    if (!popup.closed) return;
    clearInterval(watch);
    onClosed();
  }, WATCH_EVERY_MS);

  return new Promise<string>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    // Every tab of ours hears every answer.
    channel.onmessage = ({ data }) => new URLSearchParams(data).get("state") === state && resolve(String(data));
    popup.location.replace(url);
  }).finally(() => {
    clearInterval(watch);
    channel.close();
  });
}
