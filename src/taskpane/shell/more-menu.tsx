import { Menu, MenuItem, MenuList, MenuPopover } from "@fluentui/react-components";
import { ArrowSwap20Regular, Library20Regular, Settings20Regular, Stethoscope20Regular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { useHost } from "../state/host.js";
import { useNavigation } from "../state/navigation.js";
import { views } from "./views.js";

const ENTRIES = [
  { page: "library", Icon: Library20Regular },
  { page: "convert", Icon: ArrowSwap20Regular },
  { page: "settings", Icon: Settings20Regular },
  { page: "diagnostics", Icon: Stethoscope20Regular },
] as const;

export function MoreMenu({ anchor, onClose }: { anchor: HTMLElement; onClose(): void }): ReactNode {
  const { show } = useNavigation();
  const inWord = useHost().kind === "word";
  return (
    <Menu
      open
      inline
      positioning={{ target: anchor, position: "below", align: "end" }}
      onOpenChange={(_, { open, event }) => {
        // A click on the button that opened the menu closes it there.
        if (open || (event.target instanceof Node && anchor.contains(event.target))) return;
        anchor.focus();
        onClose();
      }}
    >
      <MenuPopover style={{ zIndex: 10 }}>
        <MenuList aria-label="More" aria-labelledby={undefined}>
          {ENTRIES.filter(({ page }) => inWord || page !== "diagnostics").map(({ page, Icon }) => (
            <MenuItem key={page} icon={<Icon />} onClick={() => show(page)}>
              {views[page].title}
            </MenuItem>
          ))}
        </MenuList>
      </MenuPopover>
    </Menu>
  );
}
