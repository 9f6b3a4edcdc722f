import { Input } from "@fluentui/react-components";
import { ChevronDown20Regular, ChevronUp20Regular, LibraryRegular, Search20Regular } from "@fluentui/react-icons";
import { type ReactNode, useCallback, useState } from "react";
import type { StoredTemplate } from "../../scopestack/api/index.js";
import { SAMPLE } from "../data/source.js";
import { useData } from "../state/data.js";
import { useAsync } from "../state/use-async.js";
import { Hint, Section, View } from "../ui/layout.js";
import { Empty, Failure, Loading } from "../ui/states.js";
import { Connected, type SignedIn } from "./connected.js";
import { Item, ItemList } from "./item-list.js";
import { PublishSection } from "./publish-section.js";
import { TemplateActions } from "./template-actions.js";
import { usePublishing } from "./use-publishing.js";

/** With more templates than this, the list gets a search box. */
const FEW = 6;

export function TemplateLibrary(): ReactNode {
  const { choice, choose } = useData();
  return (
    <View>
      <Connected
        purpose="open and publish your account’s templates"
        onSignOut={() => choice.kind === "scopestack" && choose(SAMPLE)}
      >
        {(signedIn) => <Library {...signedIn} />}
      </Connected>
    </View>
  );
}

function detailOf({ kind, dataVersion, includeFormatting, active }: StoredTemplate): string {
  const tags = dataVersion === "v2" ? "Tags" : "Tags, set to V1 data but needing V2";
  const facts = [kind === "tags" ? tags : "Mail Merge", `formatting ${includeFormatting ? "on" : "off"}`];
  return [...facts, ...(active ? [] : ["inactive"])].join(" · ");
}

function activeFirst(a: StoredTemplate, b: StoredTemplate): number {
  return Number(b.active) - Number(a.active) || a.name.localeCompare(b.name, undefined, { numeric: true });
}

function Library({ client }: SignedIn): ReactNode {
  const list = useAsync(useCallback((signal: AbortSignal) => client.templates.list(signal), [client]));
  const publishing = usePublishing();
  const [typed, setTyped] = useState("");
  const [openId, setOpenId] = useState<string>();
  const all = list.value ?? [];
  const shown = all.filter(({ name }) => name.toLowerCase().includes(typed.trim().toLowerCase())).sort(activeFirst);
  const shared = { client, publishing, onChanged: list.retry };

  return (
    <>
      <PublishSection {...shared} existing={all} />
      <Section title="In your account">
        {list.error && <Failure title="The templates could not be listed" error={list.error} retry={list.retry} />}
        {list.pending && !list.value && <Loading label="Loading templates…" />}
        {list.value?.length === 0 && (
          <Empty icon={<LibraryRegular />} title="No templates yet">
            Publish this document to add the first.
          </Empty>
        )}
        {all.length > FEW && (
          <Input
            type="search"
            aria-label="Find a template"
            placeholder="Find a template"
            contentBefore={<Search20Regular />}
            value={typed}
            onChange={(_, { value }) => setTyped(value)}
          />
        )}
        {all.length > 0 && shown.length === 0 && <Hint>No template has that in its name.</Hint>}
        {shown.length > 0 && (
          <ItemList label="Templates">
            {shown.map((template) => {
              const isOpen = template.id === openId;
              return (
                <Item
                  key={template.id}
                  name={template.name}
                  detail={detailOf(template)}
                  icon={isOpen ? <ChevronUp20Regular /> : <ChevronDown20Regular />}
                  aria-expanded={isOpen}
                  onClick={() => setOpenId(isOpen ? undefined : template.id)}
                >
                  {isOpen && <TemplateActions {...shared} template={template} />}
                </Item>
              );
            })}
          </ItemList>
        )}
      </Section>
    </>
  );
}
