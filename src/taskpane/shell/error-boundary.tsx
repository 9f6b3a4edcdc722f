import { Button } from "@fluentui/react-components";
import { Component, type ReactNode } from "react";
import { messageOf } from "../../ooxml/errors.js";
import { Hint, View } from "../ui/layout.js";
import { Notice } from "../ui/notice.js";

/** Keeps a fault in one view from blanking the whole pane. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { error?: string }> {
  override state: { error?: string } = {};

  static getDerivedStateFromError(error: unknown): { error: string } {
    return { error: messageOf(error) };
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (error === undefined) return this.props.children;
    const actions = (
      <>
        <Button size="small" onClick={() => this.setState({ error: undefined })}>
          Try again
        </Button>
        <Button size="small" onClick={() => location.reload()}>
          Reload Tagwright
        </Button>
      </>
    );
    return (
      <View>
        <Notice intent="error" title="This part of Tagwright could not be shown" actions={actions}>
          Your document has not been affected.
          <Hint>{error}</Hint>
        </Notice>
      </View>
    );
  }
}
