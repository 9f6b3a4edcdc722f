import { FileError } from "../ooxml/errors.js";
import { limits, megabytes } from "../ooxml/limits.js";
import { shorten, TemplateError } from "../template/problem.js";
import { type Repetition, repetitionOf, type Scope } from "../template/scope.js";
import { expressionOf, type Tag } from "../template/tree.js";
import type { OpenStep, Output, Step } from "./compile/steps.js";
import type { Job } from "./job.js";

interface OpenSection {
  step: OpenStep;
  /** The index of the first step inside. */
  body: number;
  outerScope: Scope;
  repetition: Repetition;
  item: number;
  /** The item being written, if the section repeats a list and the caller wants to know where its items lie. */
  noted?: LoopItem;
}

/** Where one item of a loop lies in the filled XML. */
export interface LoopItem {
  loop: OpenStep;
  start: number;
  end: number;
}

const ITEMS_BETWEEN_CHECKPOINTS = 1024;

/** Runs a part's steps. It is one flat loop, so depth costs no stack, and it waits only when a value is a promise. */
export async function fill(
  steps: readonly Step[],
  root: Scope,
  output: Output,
  job: Job,
  onProgress: (fraction: number) => Promise<void>,
  loopItems?: LoopItem[],
): Promise<string> {
  const open: OpenSection[] = [];
  let scope = root;
  let xml = "";
  const noteItem = (loop: OpenStep): LoopItem => {
    const item = { loop, start: xml.length, end: xml.length };
    loopItems?.push(item);
    return item;
  };
  const fail = (tag: Tag, error: unknown): undefined => {
    job.report.addThrown(tag, error);
    // A limit ends the work. After anything else, the other tags are still tried.
    if (error instanceof FileError) throw new TemplateError(job.report.problems);
  };
  const evaluate = (tag: Tag, expression = expressionOf(tag)): unknown => {
    try {
      const value = expression?.evaluate(scope);
      return value instanceof Promise ? value.catch((error: unknown) => fail(tag, error)) : value;
    } catch (error) {
      return fail(tag, error);
    }
  };

  for (let at = 0, step = steps[0]; step; step = steps[++at]) {
    if (step.kind !== "markup" && job.isDueToPause) await job.checkpoint();
    switch (step.kind) {
      case "markup":
        xml += step.xml;
        break;
      case "value": {
        let value = evaluate(step.tag);
        if (value instanceof Promise) value = await value;
        const kind = output.kindOf(value, step.tag);
        if (kind && !job.loadedKind(kind)) await job.loadKind(kind);
        try {
          xml += step.write(value, output);
        } catch (error) {
          fail(step.tag, error);
        }
        if (xml.length > limits.partBytes) throw tooLarge(step.tag, job);
        break;
      }
      case "pattern":
        xml += step.write(await Promise.all(step.tags.map((tag) => evaluate(tag))), output);
        break;
      case "when-repeated":
        if (open.some(({ item }) => item > 0)) xml += step.xml;
        break;
      case "open": {
        let value = evaluate(step.node.tag, step.node.command.expression);
        if (value instanceof Promise) value = await value;
        const repetition = repetitionOf(value, step.node.command.inverted, scope);
        if (repetition.count === 0) {
          xml += step.frame.whenEmpty ?? "";
          at = step.after - 1;
          break;
        }
        const noted = loopItems && Array.isArray(value) && value.length > 0 ? noteItem(step) : undefined;
        open.push({ step, body: at + 1, outerScope: scope, repetition, item: 0, noted });
        xml += (step.frame.beforeAll ?? "") + (step.frame.beforeEach ?? "");
        scope = repetition.scopeAt(0);
        break;
      }
      case "close": {
        const section = open.at(-1);
        if (!section) break;
        const { frame, node } = section.step;
        xml += frame.afterEach ?? "";
        if (section.noted) section.noted.end = xml.length;
        if (xml.length > limits.partBytes) throw tooLarge(node.tag, job);
        if (++job.iterations > limits.loopIterations) throw tooManyItems(node.tag, job);
        if (job.iterations % ITEMS_BETWEEN_CHECKPOINTS === 0)
          await onProgress(progressOf(open[0] ?? section) / steps.length);
        if (++section.item < section.repetition.count) {
          section.noted &&= noteItem(section.step);
          xml += frame.beforeEach ?? "";
          scope = section.repetition.scopeAt(section.item);
          at = section.body - 1;
        } else {
          xml += frame.afterAll ?? "";
          scope = section.outerScope;
          open.pop();
        }
      }
    }
  }
  return xml;
}

/** In steps, as if the outermost section's were spread evenly over its items. */
function progressOf({ body, step, item, repetition }: OpenSection): number {
  return body + ((step.after - body) * item) / repetition.count;
}

export function tooLarge(tag: Tag, job: Job): TemplateError {
  return stop(tag, job, `makes the document's text larger than ${megabytes(limits.partBytes)}`);
}

function tooManyItems(tag: Tag, job: Job): TemplateError {
  return stop(tag, job, `takes the document past ${limits.loopIterations.toLocaleString("en-US")} repeated items`);
}

function stop(tag: Tag, { report }: Job, reason: string): TemplateError {
  const message = `${shorten(tag.text)} ${reason}; check for a list that is repeated inside itself, or use less data.`;
  report.add(tag, "error", "limit-exceeded", message);
  return new TemplateError(report.problems);
}
