import { afterEach, expect, it, vi } from "vitest";
import { FileError } from "../../src/ooxml/errors.js";
import { WorkerClient } from "../../src/taskpane/engine/client.js";
import { packError } from "../../src/taskpane/engine/protocol.js";
import { TemplateError } from "../../src/template/problem.js";

function clientWithWorkers() {
  const workers = [];
  const client = new WorkerClient(() => {
    const worker = { postMessage: vi.fn(), terminate: vi.fn(), reply: (data) => worker.onmessage({ data }) };
    workers.push(worker);
    return worker;
  });
  return { client, workers };
}

afterEach(() => vi.useRealTimers());

it("matches replies and progress to their calls", async () => {
  const { client, workers } = clientWithWorkers();
  const onProgress = vi.fn();
  const calls = [client.call("a", 1), client.call("b", 2, { onProgress })];
  workers[0].reply({ id: 2, progress: 0.5 });
  workers[0].reply({ id: 2, result: "two" });
  workers[0].reply({ id: 1, result: "one" });
  expect(await Promise.all(calls)).toEqual(["one", "two"]);
  expect(onProgress.mock.calls).toEqual([[0.5]]);
});

it.each([
  new TemplateError([{ code: "x", severity: "error", message: "No.", location: { part: "" } }]),
  new FileError("damaged-file", "Broken.", "word/document.xml"),
  new Error("Plain."),
])("brings back a $name as itself", async (error) => {
  const { client, workers } = clientWithWorkers();
  const call = client.call("a", 1);
  workers[0].reply(structuredClone({ id: 1, error: packError(error) }));
  await expect(call).rejects.toStrictEqual(error);
});

it("replaces a worker that ignores Cancel, and gives the new one the other calls", async () => {
  vi.useFakeTimers();
  const { client, workers } = clientWithWorkers();
  const controller = new AbortController();
  const stuck = client.call("stuck", 1, { signal: controller.signal });
  const other = client.call("other", 2);
  controller.abort();
  await expect(stuck).rejects.toMatchObject({ name: "AbortError" });
  vi.runAllTimers();
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(workers[1].postMessage.mock.calls).toEqual([[{ id: 2, name: "other", input: 2 }]]);
  workers[1].reply({ id: 2, result: "done" });
  expect(await other).toBe("done");
});

it("keeps a worker that lets go of a cancelled call", async () => {
  vi.useFakeTimers();
  const { client, workers } = clientWithWorkers();
  const controller = new AbortController();
  const call = client.call("a", 1, { signal: controller.signal });
  controller.abort();
  workers[0].reply({ id: 1, error: { message: "Aborted" } });
  await expect(call).rejects.toMatchObject({ name: "AbortError" });
  vi.runAllTimers();
  expect(workers[0].terminate).not.toHaveBeenCalled();
});

it("says so when the worker cannot be loaded, and tries another next time", async () => {
  const { client, workers } = clientWithWorkers();
  const call = client.call("a", 1);
  workers[0].onerror();
  await expect(call).rejects.toThrow("could not be loaded");
  void client.call("a", 1);
  expect(workers).toHaveLength(2);
});
