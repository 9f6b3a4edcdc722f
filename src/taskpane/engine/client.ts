import { type Reply, type Request, unpackError } from "./protocol.js";

export interface CallOptions {
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

interface Waiting {
  request: Request;
  resolve(result: unknown): void;
  reject(error: unknown): void;
  onProgress: CallOptions["onProgress"];
}

/** A worker deep in a loop reads no messages. One that has not let go of a cancelled call by now is replaced. */
const PATIENCE_MS = 1_500;

/** Sends calls to a worker, which is started when first needed. */
export class WorkerClient {
  private worker: Worker | undefined;
  private lastId = 0;
  private readonly waiting = new Map<number, Waiting>();
  private readonly cancelled = new Map<number, ReturnType<typeof setTimeout>>();

  constructor(private readonly createWorker: () => Worker) {}

  async call(name: string, input: unknown, { signal, onProgress }: CallOptions = {}): Promise<unknown> {
    signal?.throwIfAborted();
    const request = { id: ++this.lastId, name, input };
    const cancel = (): void => this.cancel(request.id, signal?.reason);
    signal?.addEventListener("abort", cancel);
    try {
      return await new Promise((resolve, reject) => {
        this.send(request);
        this.waiting.set(request.id, { request, resolve, reject, onProgress });
      });
    } finally {
      signal?.removeEventListener("abort", cancel);
      this.waiting.delete(request.id);
    }
  }

  private send(request: Request): void {
    if (!this.worker) {
      this.worker = this.createWorker();
      this.worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
      this.worker.onerror = () => this.fail();
    }
    this.worker.postMessage(request);
  }

  private receive(reply: Reply): void {
    const waiting = this.waiting.get(reply.id);
    if ("progress" in reply) return waiting?.onProgress?.(reply.progress);
    clearTimeout(this.cancelled.get(reply.id));
    this.cancelled.delete(reply.id);
    this.waiting.delete(reply.id);
    if ("error" in reply) waiting?.reject(unpackError(reply.error));
    else waiting?.resolve(reply.result);
  }

  private cancel(id: number, reason: unknown): void {
    const waiting = this.waiting.get(id);
    if (!waiting) return;
    this.waiting.delete(id);
    waiting.reject(reason);
    this.send({ id, cancel: true });
    this.cancelled.set(
      id,
      setTimeout(() => this.restart(), PATIENCE_MS),
    );
  }

  /** Calls change nothing outside the worker, so those still wanted can simply be made again. */
  private restart(): void {
    this.stop();
    for (const { request } of this.waiting.values()) this.send(request);
  }

  private fail(): void {
    this.stop();
    const error = new Error("Part of Tagwright could not be loaded. Check your connection and try again.");
    for (const { reject } of this.waiting.values()) reject(error);
  }

  private stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const timer of this.cancelled.values()) clearTimeout(timer);
    this.cancelled.clear();
  }
}
