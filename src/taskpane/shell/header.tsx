import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { ArrowLeft20Regular, MoreHorizontal20Regular } from "@fluentui/react-icons";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useNavigation } from "../state/navigation.js";
import { ScreenReaderOnly } from "../ui/layout.js";
import { onDemand } from "../ui/on-demand.js";
import { Tabs } from "./tabs.js";

const MoreMenu = onDemand(async () => (await import("./more-menu.js")).MoreMenu);

const useStyles = makeStyles({
  header: {
    position: "relative",
    display: "flex",
    alignItems: "center",
    gap: tokens.spacingHorizontalXS,
    flexShrink: 0,
    minHeight: "44px",
    padding: `0 ${tokens.spacingHorizontalXS}`,
    borderBottom: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
  },
  title: { margin: 0, fontSize: tokens.fontSizeBase400, fontWeight: tokens.fontWeightSemibold, outlineStyle: "none" },
});

export function TabHeader(): ReactNode {
  const styles = useStyles();
  const [menuAnchor, setMenuAnchor] = useState<HTMLElement>();

  return (
    <div className={styles.header}>
      <ScreenReaderOnly as="h1">Tagwright</ScreenReaderOnly>
      <Tabs />
      <Button
        appearance="subtle"
        icon={<MoreHorizontal20Regular />}
        aria-label="More"
        title="More"
        aria-haspopup="menu"
        aria-expanded={menuAnchor !== undefined}
        onClick={({ currentTarget }) => setMenuAnchor(menuAnchor ? undefined : currentTarget)}
      />
      {menuAnchor && <MoreMenu anchor={menuAnchor} onClose={() => setMenuAnchor(undefined)} />}
    </div>
  );
}

export function PageHeader({ title }: { title: string }): ReactNode {
  const styles = useStyles();
  const { back } = useNavigation();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), [title]);
  return (
    <div className={styles.header}>
      <Button appearance="subtle" icon={<ArrowLeft20Regular />} aria-label="Back" title="Back" onClick={back} />
      <h1 ref={heading} className={styles.title} tabIndex={-1}>
        {title}
      </h1>
    </div>
  );
}
