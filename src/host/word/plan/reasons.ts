// What the user is told when Word cannot do something in place.
import { shorten } from "../../../template/problem.js";
import type { Reason } from "../../host.js";
import { describeStory } from "../model/document.js";
import { OBJECT, type Paragraph, type Story } from "../model/types.js";

/** Names a place by its story and by the first words at or after it. */
export function placeOf(story: Story, paragraphs: readonly Paragraph[]): string {
  const words = paragraphs.map(({ text }) => text.replaceAll(OBJECT, "").replace(/\s+/g, " ").trim()).find(Boolean);
  return `${describeStory(story.address)}${words ? `, at "${shorten(words)}"` : ""}`;
}

export const obstacles = {
  sectionBreaks: (current: number, wanted: number): Reason => ({
    code: "section-breaks",
    message: `The number of sections would go from ${current} to ${wanted}, and Word does not let an add-in add or remove a section break safely. Keep section breaks outside loops and conditions.`,
  }),
  emptySection: {
    code: "section-breaks",
    message:
      "The last section would be left with no paragraph, which Word does not allow. End the template with an empty paragraph, outside any loop or condition.",
  },
  misplacedBlocks: (place: string): Reason => ({
    code: "malformed-markup",
    message: `There is a paragraph or table inside a paragraph in ${place}, which Word does not take from an add-in.`,
  }),
  linkedHeaders: (story: Story): Reason => ({
    code: "linked-headers",
    message: `Sections that share ${describeStory(story.address)} would each need their own, and Word does not let an add-in unlink them.`,
  }),
  tablesJoin: (place: string): Reason => ({
    code: "tables-would-join",
    message: `Two tables would touch in ${place}, and Word would join them into one. Put an empty paragraph between them in the template.`,
  }),
  revisions: (place: string): Reason => ({
    code: "tracked-changes",
    message: `There are tracked changes in text that would be replaced, in ${place}. Accept or reject them first.`,
  }),
  control: (place: string): Reason => ({
    code: "content-control",
    message: `Word gives an add-in no way to write around the content control in ${place}. Put an empty paragraph before and after it and any loop around it, and keep section breaks outside it.`,
  }),
  lockedControl: (place: string): Reason => ({
    code: "locked-control",
    message: `A content control is locked in ${place}, and this Word does not let an add-in unlock it. Unlock it under Developer > Properties.`,
  }),
  field: (place: string): Reason => ({
    code: "split-field",
    message: `Only a part of a field would be replaced in ${place}, which Word does not allow.`,
  }),
  tooLarge: (place: string): Reason => ({
    code: "too-large",
    message: `A table or picture in ${place} is larger than Word on the web takes from an add-in at once.`,
  }),
};

export const caveats = {
  outOfReach: (labels: string[]): Reason => ({
    code: "left-unchanged",
    message: `Word does not let an add-in change ${new Intl.ListFormat("en").format(labels)}, so that is left as it is.`,
  }),
  numbering: (place: string): Reason => ({
    code: "numbering-may-restart",
    message: `A numbered list cannot be written in one piece in ${place}, so Word may start its numbers again there.`,
  }),
  comments: (place: string): Reason => ({
    code: "comments-rewritten",
    message: `Text with a comment has to be written afresh in ${place}. The comment may lose its replies and its resolved mark.`,
  }),
};
