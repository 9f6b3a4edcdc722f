import type { ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { messageOf } from "../ooxml/errors.js";
import { App } from "./shell/app.js";
import { DocumentScope } from "./shell/document-scope.js";
import { Pane } from "./shell/pane.js";
import { View } from "./ui/layout.js";
import { Failure } from "./ui/states.js";

async function isInWord(): Promise<boolean> {
  if (!document.getElementById("office-js")) return false;
  if (typeof Office === "undefined") {
    throw new Error("Microsoft's Office library could not be loaded. Check your connection and try again.");
  }
  return (await Office.onReady()).host === Office.HostType.Word;
}

async function start(): Promise<ReactNode> {
  if (!(await isInWord())) {
    const { BrowserMode } = await import("./browser/browser-mode.js");
    return <BrowserMode />;
  }
  const { openWordHost } = await import("../host/word/index.js");
  return (
    <DocumentScope host={await openWordHost()}>
      <Pane />
    </DocumentScope>
  );
}

function failure(error: unknown): ReactNode {
  return (
    <View>
      <Failure title="Tagwright could not start" error={messageOf(error)} retry={() => location.reload()} />
    </View>
  );
}

void start()
  .catch(failure)
  .then((content) => createRoot(document.getElementById("root") ?? document.body).render(<App>{content}</App>));
