import { calls } from "./calls.js";
import { type CallContext, packError, type Reply, type Request } from "./protocol.js";

type AnyCall = (input: unknown, context: CallContext) => Promise<unknown>;

const PROGRESS_STEP = 0.01;
const running = new Map<number, AbortController>();
const reply = (message: Reply): void => postMessage(message);

async function answer(id: number, name: string, input: unknown): Promise<void> {
  const controller = new AbortController();
  running.set(id, controller);
  let reported = 0;
  const report = (progress: number): void => {
    if (progress - reported < PROGRESS_STEP) return;
    reported = progress;
    reply({ id, progress });
  };
  try {
    const call = calls[name as keyof typeof calls] as AnyCall;
    reply({ id, result: await call(input, { signal: controller.signal, report }) });
  } catch (error) {
    reply({ id, error: packError(error) });
  } finally {
    running.delete(id);
  }
}

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  if ("cancel" in data) running.get(data.id)?.abort();
  else void answer(data.id, data.name, data.input);
});
