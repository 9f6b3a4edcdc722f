import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { ChevronDown20Regular, ChevronRight20Regular } from "@fluentui/react-icons";
import { type ReactNode, useState } from "react";
import { Stack } from "./layout.js";

const useStyles = makeStyles({
  heading: { margin: 0 },
  button: { width: "100%", minHeight: "36px", padding: 0, fontWeight: tokens.fontWeightRegular },
  title: { flexGrow: 1, textAlign: "start" },
  panel: { marginBottom: tokens.spacingVerticalM },
});

interface DisclosureProps {
  title: string;
  /** Shown at the end of the title's line. */
  status?: ReactNode;
  startsOpen?: boolean;
  children: ReactNode;
}

/** A heading that opens to show more, without the weight of Fluent's Accordion. */
export function Disclosure({ title, status, startsOpen = false, children }: DisclosureProps): ReactNode {
  const styles = useStyles();
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <>
      <h3 className={styles.heading}>
        <Button
          className={styles.button}
          appearance="transparent"
          icon={isOpen ? <ChevronDown20Regular /> : <ChevronRight20Regular />}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          <span className={styles.title}>{title}</span>
          {status}
        </Button>
      </h3>
      {isOpen && (
        <div className={styles.panel}>
          <Stack>{children}</Stack>
        </div>
      )}
    </>
  );
}
