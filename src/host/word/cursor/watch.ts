import { supports } from "../office.js";

const QUIET_MS = { change: 400, cursor: 150 };

/** Turns Word's events, each of which means only "maybe", into calls of listeners. */
export class Watcher {
  /** Set while Tagwright is writing, since its own edits raise events too. */
  paused = false;
  private readonly listeners = { change: new Set<() => void>(), cursor: new Set<() => void>() };
  private readonly timers: { change?: ReturnType<typeof setTimeout>; cursor?: ReturnType<typeof setTimeout> } = {};
  private isListening = false;
  private isLooking = false;
  private lastText: string | undefined;
  private hasNews = false;

  add(kind: "change" | "cursor", listener: () => void): () => void {
    if (!this.isListening) this.listen();
    this.listeners[kind].add(listener);
    return () => void this.listeners[kind].delete(listener);
  }

  /** For a change that is certain. */
  changed(): void {
    this.hasNews = true;
    this.soon("change");
  }

  private listen(): void {
    this.isListening = true;
    Office.context.document.addHandlerAsync(Office.EventType.DocumentSelectionChanged, () => {
      this.soon("cursor");
      this.soon("change");
    });
    void visibleText().then(
      (text) => (this.lastText ??= text),
      () => undefined,
    );
    if (!supports("WordApi", "1.6")) return;
    // These tell of a co-author's edits too, but need a Microsoft 365 subscription. Without them the selection serves.
    Word.run(async (context) => {
      const { onParagraphAdded, onParagraphChanged, onParagraphDeleted } = context.document;
      for (const event of [onParagraphAdded, onParagraphChanged, onParagraphDeleted])
        event.add(async () => this.changed());
      await context.sync();
    }).catch(() => undefined);
  }

  private soon(kind: "change" | "cursor"): void {
    clearTimeout(this.timers[kind]);
    if (this.listeners[kind].size === 0) return;
    this.timers[kind] = setTimeout(() => {
      if (this.paused || (kind === "change" && this.isLooking)) this.soon(kind);
      else if (kind === "cursor") this.tell(kind);
      else void this.look();
    }, QUIET_MS[kind]);
  }

  private async look(): Promise<void> {
    const { hasNews } = this;
    [this.isLooking, this.hasNews] = [true, false];
    const text = await visibleText().catch(() => undefined);
    if (hasNews || text !== this.lastText) this.tell("change");
    [this.isLooking, this.lastText] = [false, text];
  }

  private tell(kind: "change" | "cursor"): void {
    for (const listener of [...this.listeners[kind]]) listener();
  }
}

/** The body's text, and that of the header, footer or note that the cursor is in. */
function visibleText(): Promise<string> {
  return Word.run(async (context) => {
    const body = context.document.body.load("text");
    const holder = context.document.getSelection().parentBody.load("type");
    await context.sync();
    if (holder.type === "MainDoc" || holder.type === "Section") return body.text;
    holder.load("text");
    await context.sync();
    return holder.type === "TableCell" && body.text.includes(holder.text) ? body.text : `${body.text}\n${holder.text}`;
  });
}
