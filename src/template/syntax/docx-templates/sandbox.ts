import variant from "@jitl/quickjs-singlefile-browser-release-sync";
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
  type QuickJSSyncVariant,
  type VmCallResult,
} from "quickjs-emscripten-core";
import { messageOf } from "../../../ooxml/errors.js";
import { limits, megabytes } from "../../../ooxml/limits.js";
import { Bridge } from "./bridge.js";
import { GUEST } from "./guest.js";

/** A loop's variable, the number of its list, and the item's index. */
export type Binding = readonly [name: string, list: number, index: number];

/** What is wanted of a command's result: itself, its truth, `{ list, length }` for a loop, or nothing. */
export type Wanted = "value" | "truth" | "list" | "nothing";

/** A limit was reached. The sandbox runs nothing after that. */
export class SandboxStopped extends Error {}

const PAGE = 64 * 1024;
/** What the build of QuickJS starts with. */
const FIRST_PAGES = 256;
/** Well inside the host's own stack, which WebAssembly shares. */
const STACK_BYTES = 128 * 1024;

/** QuickJS in WebAssembly. Each has an instance and a memory of its own, which go when it is no longer referred to. */
export class Sandbox {
  isStopped = false;
  private readonly guest: Record<"define" | "bind" | "finish", QuickJSHandle>;
  private readonly hostCalls = new Set<Promise<void>>();
  private bound = "[]";
  private deadline = Infinity;
  private spent = 0;

  static async create(locale: string, signal?: AbortSignal): Promise<Sandbox> {
    const wasmMemory = new WebAssembly.Memory({ initial: FIRST_PAGES, maximum: limits.scriptBytes / PAGE });
    // Under Node's rules the package's typings describe its CommonJS wrapper, not what an import gives.
    const engine = await newQuickJSWASMModuleFromVariant(
      newVariant(variant as unknown as QuickJSSyncVariant, { wasmMemory }),
    );
    return new Sandbox(engine.newContext(), new Bridge(locale), signal);
  }

  private constructor(
    private readonly vm: QuickJSContext,
    private readonly bridge: Bridge,
    private readonly signal: AbortSignal | undefined,
  ) {
    vm.runtime.setMaxStackSize(STACK_BYTES);
    vm.runtime.setInterruptHandler(() => Date.now() > this.deadline);
    const callHost = vm.newFunction("", (id, args) => this.answer(bridge.call(vm.getNumber(id), vm.getString(args))));
    const guest = this.unwrap(vm.callFunction(this.unwrap(vm.evalCode(GUEST)), vm.undefined, callHost));
    this.guest = {
      define: vm.getProp(guest, "define"),
      bind: vm.getProp(guest, "bind"),
      finish: vm.getProp(guest, "finish"),
    };
  }

  /** Why the code is not JavaScript, if it is not. Nothing is run. */
  faultIn(code: string): string | undefined {
    try {
      this.timed(() =>
        this.unwrap(this.vm.evalCode(inBlock(code), "command", { type: "global", compileOnly: true })).dispose(),
      );
      return undefined;
    } catch (error) {
      return messageOf(error).replace(/\.$/, "");
    }
  }

  define(globals: object): void {
    const text = this.bridge.encode([globals, Object.keys(globals)]);
    this.timed(() => this.tell("define", text));
  }

  /** Returns a promise only when the code does. */
  run(code: string, bindings: readonly Binding[], wanted: Wanted): unknown {
    const { vm } = this;
    const result = this.timed(() => {
      const text = JSON.stringify(bindings);
      if (text !== this.bound) this.tell("bind", (this.bound = text));
      return this.unwrap(vm.evalCode(inBlock(code), "command", { type: "global" })).consume((value) =>
        vm
          .newString(wanted)
          .consume((kind) => this.unwrap(vm.callFunction(this.guest.finish, vm.undefined, value, kind))),
      );
    });
    return vm.typeof(result) === "string" ? this.read(result) : this.settle(result);
  }

  private async settle(promise: QuickJSHandle): Promise<unknown> {
    for (;;) {
      const state = this.timed(() => {
        const jobs = this.vm.runtime.executePendingJobs();
        if (jobs.error) this.unwrap({ error: jobs.error });
        const now = this.vm.getPromiseState(promise);
        return now.type === "pending"
          ? undefined
          : this.unwrap(now.type === "rejected" ? { error: now.error } : { value: now.value });
      });
      if (state) return promise.consume(() => this.read(state));
      if (this.hostCalls.size === 0) throw new Error("It waits for something that never happens.");
      await Promise.race(this.hostCalls);
      this.signal?.throwIfAborted();
    }
  }

  /** What a host function returned, as text or as a promise of text. */
  private answer(value: unknown): QuickJSHandle {
    const { vm, bridge } = this;
    if (!(value instanceof Promise)) return vm.newString(bridge.encode(value));
    const deferred = vm.newPromise();
    const call = value
      .then((result) => vm.newString(bridge.encode(result)).consume(deferred.resolve))
      .catch((error: unknown) => void (this.isStopped || vm.newError(messageOf(error)).consume(deferred.reject)))
      .finally(() => this.hostCalls.delete(call));
    this.hostCalls.add(call);
    return deferred.handle;
  }

  private tell(name: "define" | "bind", text: string): void {
    const { vm } = this;
    vm.newString(text).consume((argument) =>
      this.unwrap(vm.callFunction(this.guest[name], vm.undefined, argument)).dispose(),
    );
  }

  private read(text: QuickJSHandle): unknown {
    return this.bridge.decode(text.consume((handle) => this.vm.getString(handle)));
  }

  private unwrap(result: VmCallResult<QuickJSHandle>): QuickJSHandle {
    if (!result.error) return result.value;
    const thrown: unknown = result.error.consume((handle) => this.vm.dump(handle) as unknown);
    const { name = "Error", message = String(thrown) } = (thrown ?? {}) as { name?: string; message?: string };
    // With no memory left, QuickJS cannot even make the error that says so.
    if (thrown === null || thrown === "" || message === "out of memory")
      throw this.stop(`It needs more than ${megabytes(limits.scriptBytes)} of memory.`);
    throw Object.assign(new Error(String(message).replace(/\.?$/, ".")), { name });
  }

  private timed<T>(work: () => T): T {
    const start = Date.now();
    this.deadline = start + Math.min(limits.commandSeconds, limits.scriptSeconds - this.spent / 1000) * 1000;
    try {
      const result = work();
      if (Date.now() <= this.deadline) return result;
    } catch (error) {
      if (error instanceof WebAssembly.RuntimeError || isHostOverflow(error))
        throw this.stop("It is too deep or too large to run.");
      if (Date.now() <= this.deadline) throw error;
    } finally {
      this.spent += Date.now() - start;
    }
    const { commandSeconds, scriptSeconds } = limits;
    throw this.stop(
      `It did not finish in time (${commandSeconds} seconds for one command, ${scriptSeconds} for all); look for an endless loop.`,
    );
  }

  private stop(message: string): SandboxStopped {
    this.isStopped = true;
    return new SandboxStopped(message);
  }
}

function isHostOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes("call stack");
}

/** A block gives its last value, and lets a command in a loop declare the same constant again. */
function inBlock(code: string): string {
  return `{${code}\n}`;
}
