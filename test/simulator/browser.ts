import type { BrowserContextOptions, Page } from "playwright-core";
import type { WordOptions } from "./host.js";
import type { Connection, Message, Reply } from "./runtime/connection.js";
import { OFFICE_CDN, officeScript, poseAsWord } from "./runtime/scripts.js";
import { SimulatedWord } from "./simulated-word.js";

export interface BrowserOptions extends WordOptions {
  /** A dialog shares no storage with the pane, so it gets a browser context of its own, made with these options. */
  dialogContext?: BrowserContextOptions;
  /** Runs before a dialog loads its first address: the place to give it the test's routes. */
  prepareDialog?: (page: Page) => unknown;
}

const BINDING = "askSimulatedWord";

/** Answers for Microsoft's CDN from node_modules. `stateFor` runs each time the page loads office.js. */
async function serveOffice(page: Page, stateFor: (origin: string) => object): Promise<void> {
  await page.route(`${OFFICE_CDN}**`, (route) => {
    const url = route.request().url();
    const pose = () => {
      const state = stateFor(new URL(route.request().frame().url()).origin);
      return `${poseAsWord}(${JSON.stringify(state)}, ${BINDING});\n`;
    };
    return route.fulfill({
      body: (url.endsWith("/office.js") ? pose() : "") + officeScript(url),
      contentType: "text/javascript; charset=utf-8",
      headers: { "access-control-allow-origin": "*", "cache-control": "no-store" },
    });
  });
}

export class WordInBrowser extends SimulatedWord {
  private connection?: Connection;
  private shownDialog?: Promise<Page>;
  private waitingForDialog: ((page: Promise<Page>) => void)[] = [];

  constructor(
    private readonly page: Page,
    bytes: Uint8Array,
    private readonly options: BrowserOptions,
  ) {
    super(bytes, options);
    this.dialog.window = { open: (url) => this.showDialog(url), close: () => this.hideDialog() };
  }

  async attach(): Promise<void> {
    const { page } = this;
    const raise = (event: number, payload: Reply) =>
      // An event for a page that is going away is lost, as it is in Word.
      void page.evaluate(`window.simulatedWord?.raise(${event}, ${JSON.stringify(payload)})`).catch(() => {});
    await page.exposeFunction(BINDING, (message: Message) => this.connection!.receive(message));
    await serveOffice(page, (origin) => (this.connection = this.connect(origin, raise)).state());
    page.on("close", () => this.dialog.dismiss());
  }

  async reopenPane(): Promise<void> {
    if (this.connection) this.connection.closed = true;
    await this.page.evaluate("sessionStorage.clear()");
    await this.page.reload();
  }

  /** The page of the open dialog, or of the next one to open. */
  dialogPage(): Promise<Page> {
    return this.shownDialog ?? new Promise((resolve) => this.waitingForDialog.push(resolve));
  }

  private showDialog(url: string): void {
    const shown = (this.shownDialog = this.newDialogPage());
    for (const resolve of this.waitingForDialog.splice(0)) resolve(shown);
    const closeWith = (code?: number) => this.shownDialog === shown && this.dialog.close(code);
    void shown.then(async (page) => {
      page.on("close", () => closeWith());
      page.on(
        "request",
        (request) => request.isNavigationRequest() && request.url().startsWith("http:") && closeWith(12003),
      );
      // A page that moves on at once interrupts its own loading, so only the answer to the request counts.
      const response = await page.goto(url, { waitUntil: "commit" }).catch(() => undefined);
      if (!response?.ok()) closeWith(12002);
    });
  }

  private async newDialogPage(): Promise<Page> {
    const context = await this.page.context().browser()!.newContext(this.options.dialogContext);
    const page = await context.newPage();
    await page.exposeBinding(BINDING, ({ frame }, { call, message }: { call: string; message: string }) => {
      if (call === "messageParent") this.dialog.messageParent(message, new URL(frame.url()).origin);
      return [0];
    });
    await serveOffice(page, () => this.connection!.state(true));
    await this.options.prepareDialog?.(page);
    return page;
  }

  private hideDialog(): void {
    // The browser may be closing too.
    void this.shownDialog?.then((page) => page.context().close()).catch(() => {});
    this.shownDialog = undefined;
  }
}

/** Makes `page` a task pane in Word. Call it before `page.goto`. The page loads office.js from its usual address. */
export async function attachWord(page: Page, bytes: Uint8Array, options: BrowserOptions = {}): Promise<WordInBrowser> {
  const word = new WordInBrowser(page, bytes, options);
  await word.attach();
  return word;
}
