import { Button } from "@fluentui/react-components";
import { Component, type ReactNode } from "react";
import { messageOf } from "../../ooxml/errors.js";
import { Hint, View } from "../ui/layout.js";
import { Notice } from "../ui/notice.js";

interface Caught {
  fault?: { error: unknown };
}

const NOT_LOADED = "It could not be fetched. Your connection may be down, or Tagwright may have been updated.";

/** Keeps a fault in one view from blanking the whole pane. */
export class ErrorBoundary extends Component<{ children: ReactNode }, Caught> {
  override state: Caught = {};

  static getDerivedStateFromError(error: unknown): Caught {
    return { fault: { error } };
  }

  override render(): ReactNode {
    if (!this.state.fault) return this.props.children;
    const { error } = this.state.fault;
    const actions = (
      <>
        <Button size="small" onClick={() => this.setState({ fault: undefined })}>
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
          <Hint>{error instanceof Error && error.name === "ChunkLoadError" ? NOT_LOADED : messageOf(error)}</Hint>
        </Notice>
      </View>
    );
  }
}
