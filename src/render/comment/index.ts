import { canHoldComment, commentDate, type NewComment, NewComments } from "../../ooxml/comments.js";
import { textRun } from "../../ooxml/paragraphs.js";
import { runPropertyOrder } from "../../ooxml/schema-order.js";
import { describe, isRecord } from "../../template/filters/values.js";
import { type Fields, fieldsOf, type Invalid, textField } from "../content/fields.js";
import { ContentError, type ContentKind, type RenderJob } from "../content/types.js";
import { copyProperties, writeProperties } from "../definitions/properties.js";

/** `{ _type: "comment", text, comment, author, initials, date }`, or several in `comments`. */
export const comment: ContentKind = {
  render(value, site) {
    const fields = fieldsOf(value);
    const invalid: Invalid = (fault) =>
      new ContentError("invalid-comment", `The comment for ${site.tag} ${fault}; correct it in the data.`);
    const text = textField(fields, "text", invalid) ?? "";
    const run = text && textRun(text, writeProperties("w:rPr", copyProperties(site.run), runPropertyOrder));
    const wanted = commentsIn(fields, invalid);
    if (wanted.length > 0 && !canHoldComment(site.paragraph)) {
      const message = `${site.tag} has no comment, because Word allows none in a header, footer, text box or comment.`;
      site.warn("misplaced-comment", message);
      return { inline: run };
    }
    const marks = wanted.map((one) => site.job.shared(createComments).add(one));
    return {
      inline: marks.map(({ opening }) => opening).join("") + run + marks.map(({ closing }) => closing).join(""),
    };
  },
  asText: (value) => String(fieldsOf(value).text ?? ""),
};

function createComments(job: RenderJob): NewComments {
  const comments = new NewComments(job.docx);
  job.atEnd(() => comments.write());
  return comments;
}

/** Each entry of `comments` takes the author and date that it lacks from the value around it. */
function commentsIn(fields: Fields, invalid: Invalid): NewComment[] {
  const entries = fields.comments ?? [];
  if (!Array.isArray(entries)) throw invalid(`has ${describe(entries)} as its "comments", where a list is needed`);
  const further = entries.map((entry: unknown): Fields => {
    const own = isRecord(entry) ? entry : { comment: entry };
    const { author, initials } = own.author == null ? fields : own;
    return { comment: own.comment, author, initials, date: own.date ?? fields.date };
  });
  return [fields, ...further].flatMap((entry) => {
    const text = textField(entry, "comment", invalid);
    if (!text) return [];
    const date = commentDate(entry.date ?? new Date());
    if (!date) throw invalid(`has ${describe(entry.date)} as its "date", where one such as "2026-03-02" is needed`);
    const author = textField(entry, "author", invalid) || undefined;
    return { comment: text, author, initials: textField(entry, "initials", invalid), date };
  });
}
