import { applyEdits, type Edit } from "../check/fixes/apply.js";
import { parseTemplate } from "../template/parse.js";
import { type Problem, shorten, TemplateError } from "../template/problem.js";
import { check, type InspectOptions } from "./inspect.js";
import { openTemplate, withFileProblems } from "./open.js";

export interface FixOptions extends InspectOptions {
  /** Makes this one change, instead of every safe one: a problem's `location`, and its fix's or a suggestion's text. */
  only?: Edit;
}

export interface FixResult {
  /** The template that was given, if nothing changed. */
  document: Uint8Array;
  /** The problems that were mended, each as it was reported. */
  fixed: Problem[];
  /** What `inspect` reports for `document`. */
  problems: Problem[];
}

/** A tag is mended once a round. None needs this many, so it is reached only if two fixes undo each other. */
const MOST_ROUNDS = 12;

/** Applies safe fixes until none is left. Rejects with a `TemplateError` if the file cannot be read. */
export function fix(template: Uint8Array, options: FixOptions = {}): Promise<FixResult> {
  return withFileProblems(async () => {
    const { only } = options;
    const { docx, template: first } = await openTemplate(template, options);
    let tree = first;
    let { problems } = check(docx, tree, options);
    let fixed: Problem[] = [];
    let round = 0;
    for (; round < (only ? 1 : MOST_ROUNDS); round++) {
      const made = applyEdits(docx, tree, only ? [chosen(only, problems)] : safeEdits(problems));
      if (made.length === 0 && only) throw outdated(only);
      if (made.length === 0) break;
      fixed = fixed.concat(made.flatMap(({ problem }) => problem ?? []));
      tree = parseTemplate(docx, tree.syntax);
      ({ problems } = check(docx, tree, options));
    }
    return { document: round === 0 ? template : await docx.save(), fixed, problems };
  });
}

type Remedy = Edit & { problem?: Problem };

function safeEdits(problems: readonly Problem[]): Remedy[] {
  return problems.flatMap((problem) =>
    problem.fix ? [{ location: problem.location, replacement: problem.fix.replacement, problem }] : [],
  );
}

function chosen(edit: Edit, problems: readonly Problem[]): Remedy {
  const { part, paragraph, offset } = edit.location;
  const problem = problems.find(
    ({ location, fix: safe, suggestions = [] }) =>
      location.part === part &&
      location.paragraph === paragraph &&
      location.offset === offset &&
      [safe, ...suggestions].some((offer) => offer?.replacement === edit.replacement),
  );
  return { ...edit, problem };
}

function outdated({ location }: Edit): TemplateError {
  const message = `${shorten(location.text ?? "The tag")} is no longer where it was found; check the template again.`;
  return new TemplateError([{ code: "outdated-fix", severity: "error", message, location }]);
}
