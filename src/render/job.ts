import type { Package } from "../ooxml/package.js";
import type { Environment } from "../template/environment.js";
import { builtInKinds } from "./content/kinds.js";
import type { ContentKind, RenderJob } from "./content/types.js";
import { Report } from "./report.js";
import type { RenderSettings } from "./settings.js";

const MILLISECONDS_BETWEEN_PAUSES = 100;

/** The state of one rendering. */
export class Job implements RenderJob {
  readonly report = new Report();
  /** Loop items so far, in all parts. */
  iterations = 0;
  private readonly kinds = new Map<string, ContentKind | undefined>();
  private readonly helpers = new Map<unknown, unknown>();
  private readonly lastSteps: (() => void)[] = [];
  private lastPause = Date.now();
  private fraction = 0;

  constructor(
    readonly docx: Package,
    readonly environment: Environment,
    readonly settings: RenderSettings,
  ) {}

  shared<T>(create: (job: RenderJob) => T): T {
    if (!this.helpers.has(create)) this.helpers.set(create, create(this));
    return this.helpers.get(create) as T;
  }

  atEnd(step: () => void): void {
    this.lastSteps.push(step);
  }

  end(): void {
    for (const step of this.lastSteps) step();
  }

  /** Undefined when there is no such kind. */
  async loadKind(name: string): Promise<ContentKind | undefined> {
    const { contentTypes = {} } = this.settings;
    const own = Object.hasOwn(contentTypes, name) ? contentTypes[name] : undefined;
    if (own && !this.kinds.has(name)) this.kinds.set(name, (await import("./content/own-kinds.js")).ownKind(name, own));
    if (!this.kinds.has(name))
      this.kinds.set(name, Object.hasOwn(builtInKinds, name) ? await builtInKinds[name]?.() : undefined);
    return this.kinds.get(name);
  }

  loadedKind(name: string): ContentKind | undefined {
    return this.kinds.get(name);
  }

  /** A few slow commands can take as long as many items. */
  get isDueToPause(): boolean {
    return this.settings.signal !== undefined && Date.now() - this.lastPause > MILLISECONDS_BETWEEN_PAUSES;
  }

  /** Reports progress, and now and then lets the caller's other work run, which is how a cancellation gets in. */
  async checkpoint(fraction = this.fraction): Promise<void> {
    const { signal, onProgress } = this.settings;
    if (fraction > this.fraction) onProgress?.({ fraction: (this.fraction = fraction) });
    if (this.isDueToPause) {
      await new Promise((resume) => setTimeout(resume));
      this.lastPause = Date.now();
    }
    signal?.throwIfAborted();
  }
}
