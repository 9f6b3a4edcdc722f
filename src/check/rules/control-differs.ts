import { shorten } from "../../template/problem.js";
import { boundControlOf } from "../controls.js";
import type { Rule } from "../rule.js";

/** A content control whose Tag property is one tag, and whose text is another. The typed one wins. */
export const controlDiffers: Rule = ({ tag, setting }) => {
  const bound = boundControlOf(tag, setting.template.syntax);
  const bare = (text: string): string => text.replace(/\s/g, "");
  if (!bound || bare(bound.property) === bare(tag.text)) return undefined;
  const reason = `is typed in a content control that is bound to ${shorten(bound.property)}, and is used instead of it; choose one`;
  return { code: "control-differs", severity: "warning", reason, suggestions: [tag.text, bound.property] };
};
