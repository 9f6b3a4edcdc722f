/** A plain-text control that is bound to a property or to custom XML always shows the stored value. */
import type { Part } from "../package/parts.js";
import { child, descendants, type XmlElement } from "../package/xml.js";
import { select, setTextAt, textAt, type XmlTarget } from "../package/xpath.js";
import { controlProperties, opens, type Atom, type Open } from "../story/atoms.js";
import type { Story } from "../story/story.js";
import { textIn } from "../story/text.js";
import { typedAtoms } from "../story/typing.js";
import type { WordDocument } from "./document.js";
import { contentOfControl, replace, showsPrompt } from "./editing.js";
import { CustomXml } from "./storage.js";

const builtInStores: Record<string, string> = {
  "{6C3C8BC8-F283-45AE-878A-BAB7291924A1}": "core-properties",
  "{6668398D-A668-4E3E-A5EB-62B293D839F1}": "extended-properties",
};

type Binding = XmlTarget & { part: Part };

function bindingOf(document: WordDocument, properties: XmlElement | undefined): Binding | undefined {
  const { "w:storeItemID": id = "", "w:xpath": xpath } = child(properties, "w:dataBinding")?.attributes ?? {};
  if (!xpath || !child(properties, "w:text")) return undefined;
  const kind = builtInStores[id.toUpperCase()];
  const part = kind ? document.package.related(document.package.top, kind)[0] : CustomXml.withId(document, id)?.part;
  try {
    const target = part && select(part.root, xpath.trim())[0];
    return target && { ...target, part };
  } catch {
    return undefined; // A path that leads nowhere leaves the control unbound.
  }
}

const shownText = (story: Story, control: Open) =>
  showsPrompt(control) ? "" : textIn(story, contentOfControl(story, control)).replace(/[\v\r]/g, "\n");

/** Shows the stored value in those bound controls among `atoms` whose binding `isAffected`. */
export function refreshControls(
  document: WordDocument,
  story: Story,
  atoms: readonly Atom[],
  isAffected: (binding: Binding) => boolean,
): void {
  for (const atom of atoms.filter(({ kind }) => kind === "open" || kind === "item")) {
    if (opens(atom, "control")) {
      const binding = bindingOf(document, controlProperties(atom));
      if (!binding || !isAffected(binding) || shownText(story, atom) === textAt(binding)) continue;
      const extent = contentOfControl(story, atom);
      replace(document, story, extent, typedAtoms(story, extent, textAt(binding)), { spare: atom, byWord: true });
    } else if (atom.kind === "item") {
      for (const inTextBox of descendants(atom.element, "w:sdt")) {
        const binding = bindingOf(document, child(inTextBox, "w:sdtPr"));
        if (!binding || !isAffected(binding) || !textAt(binding)) continue;
        for (const [index, text] of descendants(inTextBox, "w:t").entries()) {
          text.attributes["xml:space"] = "preserve";
          text.children = index === 0 ? [textAt(binding)] : [];
        }
      }
    }
  }
}

/** `node` is the element that changed. Without it, the whole part did. */
export function storeChanged(document: WordDocument, part: Part, node?: XmlElement): void {
  const isAffected = (binding: Binding) => binding.part === part && (!node || binding.node === node);
  for (const story of document.stories) refreshControls(document, story, story.atoms, isAffected);
}

export function controlChanged(document: WordDocument, story: Story, control: Open): void {
  const binding = bindingOf(document, controlProperties(control));
  if (!binding || !story.atoms.includes(control)) return;
  binding.part.edit();
  setTextAt(binding, shownText(story, control));
  storeChanged(document, binding.part, binding.node);
}
