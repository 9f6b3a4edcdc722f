import type { Landing } from "../../check/position.js";
import type { Position } from "../../host/host.js";
import type { FixOptions } from "../../library/fix.js";
import { inspect, type InspectOptions } from "../../library/inspect.js";
import type { TemplateOptions } from "../../library/options.js";
import type { TrialInput } from "../trial/try-project.js";
import type { CallContext } from "./protocol.js";
import type { RenderInput } from "./render.js";

/**
 * Everything that the worker can do. Input and result are plain data, and a call has no other effect, since it may be
 * made twice. Whatever the first view does not need is loaded with `import()`.
 */
export const calls = {
  inspect: ({ template, options }: { template: Uint8Array; options: InspectOptions }) => inspect(template, options),
  fix: async ({ template, options }: { template: Uint8Array; options: FixOptions }) => {
    const { document } = await (await import("../../library/fix.js")).fix(template, options);
    return { document };
  },
  scopeAt: async ({
    template,
    position,
    options,
  }: {
    template: Uint8Array;
    position: Position;
    options: TemplateOptions & { data: object; landing: Landing };
  }) => (await import("../../library/picker.js")).scopeAt(template, position, options),
  render: async (input: RenderInput, context: CallContext) => (await import("./render.js")).renderIn(input, context),
  generate: async (input: RenderInput, context: CallContext) => (await import("./render.js")).generate(input, context),
  tryProject: async (input: TrialInput, context: CallContext) =>
    (await import("../trial/try-project.js")).tryProject(input, context),
  withoutSettings: async (docx: Uint8Array) => (await import("../../host/settings-part.js")).withoutSettings(docx),
  withSettings: async ({ template, settings }: { template: Uint8Array; settings: Record<string, unknown> }) =>
    (await import("../../host/settings-part.js")).withSettings(template, settings),
  markPlaces: async (docx: Uint8Array) => (await import("../pages/mark-places.js")).markPlaces(docx),
  hasMergeFields: async (docx: Uint8Array) =>
    (await import("../../scopestack/mail-merge/detect.js")).hasMergeFields(docx),
  convert: async (docx: Uint8Array) => (await import("../../scopestack/mail-merge/index.js")).convertMailMerge(docx),
  compare: async ({ ours, theirs }: { ours: Uint8Array; theirs: Uint8Array }) =>
    (await import("../../scopestack/compare.js")).compareDocuments(ours, theirs),
} satisfies Record<string, (input: never, context: CallContext) => Promise<unknown>>;
