import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useEffect, useRef } from "react";
import type { Account, ScopeStackClient } from "../../scopestack/api/index.js";
import { useAsync } from "../state/use-async.js";
import { Hint } from "../ui/layout.js";
import { Failure, Loading } from "../ui/states.js";
import { ConnectForm } from "./connect-form.js";
import { connection, useConnection } from "./connection.js";

export interface SignedIn {
  client: ScopeStackClient;
  account: Account;
}

interface ConnectedProps {
  /** Completes "Connect to ScopeStack to …". */
  purpose: string;
  onSignOut(): void;
  children(signedIn: SignedIn): ReactNode;
}

const useStyles = makeStyles({
  frame: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalM, minWidth: 0, outlineStyle: "none" },
  account: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: tokens.spacingHorizontalS },
  signOut: { flexShrink: 0 },
});

/** Shows its children once there is a connection, and until then the way to make one. */
export function Connected(props: ConnectedProps): ReactNode {
  const { connected } = useConnection();
  const frame = useRef<HTMLDivElement>(null);
  const wasConnected = useRef(connected);
  useEffect(() => {
    // The button that had the focus has just gone.
    if (wasConnected.current !== connected && document.activeElement === document.body) frame.current?.focus();
    wasConnected.current = connected;
  }, [connected]);
  return (
    <div ref={frame} className={useStyles().frame} tabIndex={-1}>
      {connected ? <WithAccount {...props} /> : <ConnectForm purpose={props.purpose} />}
    </div>
  );
}

async function lookUpAccount(signal: AbortSignal): Promise<SignedIn> {
  const client = await connection().client();
  return { client, account: await client.account(signal) };
}

function WithAccount({ onSignOut, children }: ConnectedProps): ReactNode {
  const styles = useStyles();
  const { value, error, pending, retry } = useAsync(lookUpAccount);
  const { userName, slug } = value?.account ?? {};
  function signOut(): void {
    connection().signOut();
    onSignOut();
  }
  return (
    <>
      <div className={styles.account}>
        <Hint>{slug ? `Signed in${userName ? ` as ${userName}` : ""} to ${slug}` : "Signed in"}</Hint>
        <Button className={styles.signOut} size="small" onClick={signOut}>
          Sign out
        </Button>
      </div>
      {pending && <Loading label="Connecting…" />}
      {error && <Failure title="ScopeStack cannot be reached" error={error} retry={retry} />}
      {value && children(value)}
    </>
  );
}
