import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useEffect, useId, useRef } from "react";
import { Row } from "./layout.js";

const useStyles = makeStyles({
  dialog: {
    boxSizing: "border-box",
    width: "min(400px, calc(100vw - 24px))",
    maxWidth: "none",
    padding: tokens.spacingHorizontalXL,
    border: `${tokens.strokeWidthThin} solid ${tokens.colorTransparentStroke}`,
    borderRadius: tokens.borderRadiusXLarge,
    backgroundColor: tokens.colorNeutralBackground1,
    color: tokens.colorNeutralForeground1,
    boxShadow: tokens.shadow64,
    "::backdrop": { backgroundColor: "rgba(0, 0, 0, 0.4)" },
  },
  title: { margin: 0, fontSize: tokens.fontSizeBase400, fontWeight: tokens.fontWeightSemibold },
  body: { margin: `${tokens.spacingVerticalM} 0 ${tokens.spacingVerticalL}`, overflowWrap: "anywhere" },
});

interface ConfirmProps {
  title: string;
  children: ReactNode;
  /** The words on the button that goes ahead. */
  confirm: string;
  onConfirm(): void;
  onCancel(): void;
  /** Further buttons. */
  actions?: ReactNode;
}

/** A question, open for as long as it is rendered. The focus starts on Cancel, so a stray Enter loses nothing. */
export function ConfirmDialog({ title, children, confirm, onConfirm, onCancel, actions }: ConfirmProps): ReactNode {
  const styles = useStyles();
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const cancel = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    cancel.current?.focus();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);

  return (
    <dialog
      ref={dialog}
      className={styles.dialog}
      role="alertdialog"
      aria-labelledby={`${id}-title`}
      aria-describedby={`${id}-body`}
      onClose={onCancel}
    >
      <h2 id={`${id}-title`} className={styles.title}>
        {title}
      </h2>
      <div id={`${id}-body`} className={styles.body}>
        {children}
      </div>
      <Row filled>
        <Button appearance="primary" onClick={onConfirm}>
          {confirm}
        </Button>
        {actions}
        <Button ref={cancel} onClick={onCancel}>
          Cancel
        </Button>
      </Row>
    </dialog>
  );
}
