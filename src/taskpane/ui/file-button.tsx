import { Button, type ButtonProps } from "@fluentui/react-components";
import { type ReactNode, useRef } from "react";

interface FileButtonProps extends Pick<ButtonProps, "appearance" | "icon" | "disabledFocusable"> {
  accept: string;
  onFile(file: File): void;
  children: string;
}

export function FileButton({ accept, onFile, ...button }: FileButtonProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        accept={accept}
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          // So that choosing the same file again, once it has been put right, counts as a change.
          target.value = "";
          if (file) onFile(file);
        }}
      />
    </>
  );
}
