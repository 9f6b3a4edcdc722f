import { CompoundButton, makeStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Hint } from "../../ui/layout.js";
import { type ReadyBlock, readyBlocks } from "../compose/ready-blocks.js";
import type { Place } from "../use-authoring.js";
import { blocksOf, BuilderFrame, type BuilderProps } from "./parts.js";

const useStyles = makeStyles({ block: { justifyContent: "flex-start" } });

const markupOf = (block: ReadyBlock, { entries, writer }: Place): string | undefined =>
  block.build(entries.at(-1) ?? [], writer);

export function ReadyBuilder({ place, insert, close }: BuilderProps): ReactNode {
  const styles = useStyles();
  async function add(block: ReadyBlock): Promise<void> {
    if (await insert(`Inserted: ${block.title}.`, (now) => blocksOf(markupOf(block, now) ?? ""))) close();
  }
  return (
    <BuilderFrame title="Ready blocks" close={close}>
      <Hint>A block goes after the paragraph that holds the cursor. You can then edit it like any other text.</Hint>
      {readyBlocks.map((block) => {
        const isPossible = markupOf(block, place) !== undefined;
        const words = isPossible ? block.description : "This project has no data for it";
        return (
          <CompoundButton
            key={block.title}
            className={styles.block}
            size="small"
            secondaryContent={words}
            disabledFocusable={!isPossible}
            onClick={() => void add(block)}
          >
            {block.title}
          </CompoundButton>
        );
      })}
    </BuilderFrame>
  );
}
