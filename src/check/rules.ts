import type { Problem } from "../template/problem.js";
import type { Rule, Setting } from "./rule.js";
import { emptyOperand, longDecimals } from "./rules/arithmetic.js";
import { assignmentInSection } from "./rules/assignment-in-section.js";
import { badValue } from "./rules/bad-value.js";
import { controlDiffers } from "./rules/control-differs.js";
import { emptyTag } from "./rules/empty-tag.js";
import { htmlAsText } from "./rules/html-as-text.js";
import { imageAsText } from "./rules/image-as-text.js";
import { methodCall } from "./rules/method-call.js";
import { neverEqual } from "./rules/never-equal.js";
import { outerValue } from "./rules/outer-value.js";
import { runningTotal } from "./rules/running-total.js";
import { sensitiveValue } from "./rules/sensitive-value.js";
import { textAdded } from "./rules/text-added.js";
import { textCompared } from "./rules/text-compared.js";
import { unknownField } from "./rules/unknown-field.js";
import { unknownName } from "./rules/unknown-name.js";
import { unprintable } from "./rules/unprintable.js";
import { zeroText } from "./rules/zero-text.js";
import { closingText } from "./scopestack/closing-text.js";
import { controlOnly } from "./scopestack/control-only.js";
import { curlyQuotes } from "./scopestack/curly-quotes.js";
import { formattingOff } from "./scopestack/formatting-off.js";
import { formattingOn } from "./scopestack/formatting-on.js";
import { htmlParagraph } from "./scopestack/html-paragraph.js";
import { logicInSection } from "./scopestack/logic-in-section.js";
import { loopVariable } from "./scopestack/loop-variable.js";
import { mergeFields } from "./scopestack/merge-fields.js";
import { oddSpace } from "./scopestack/odd-space.js";
import { otherName } from "./scopestack/other-name.js";
import { spaceBeforePrefix } from "./scopestack/space-before-prefix.js";
import { toFixedOnText } from "./scopestack/to-fixed-on-text.js";
import { totalRow } from "./scopestack/total-row.js";
import { undocumented, undocumentedInDocument } from "./scopestack/undocumented.js";
import { uniqueness } from "./scopestack/uniqueness.js";
import { v1Data } from "./scopestack/v1-data.js";

/** The rules of one topic would describe one mistake in different ways, so only the first to find it is heard. */
export function topicsFor({ forScopeStack }: Setting): Rule[][] {
  const scopeStack = (...rules: Rule[]): Rule[] => (forScopeStack ? rules : []);
  const meaning = [
    ...[emptyTag, assignmentInSection, methodCall, unknownName, unknownField, ...scopeStack(otherName)],
    ...[badValue, ...scopeStack(formattingOff, formattingOn), unprintable, htmlAsText, imageAsText],
    ...[textAdded, textCompared, ...scopeStack(toFixedOnText), zeroText, outerValue],
    ...[neverEqual, runningTotal, longDecimals, emptyOperand],
  ];
  const separate = [
    ...[sensitiveValue, controlDiffers],
    ...scopeStack(curlyQuotes, oddSpace, loopVariable, logicInSection, totalRow, htmlParagraph, controlOnly),
    ...scopeStack(uniqueness, undocumented),
  ];
  return [scopeStack(closingText, spaceBeforePrefix), meaning, ...separate.map((rule) => [rule])];
}

/** What belongs to no one tag. */
export function documentProblems(setting: Setting, data: unknown): Problem[] {
  return setting.forScopeStack ? [...v1Data(data), ...mergeFields(setting), ...undocumentedInDocument(setting)] : [];
}
