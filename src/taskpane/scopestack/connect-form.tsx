import { Button, Field, Input, Link, Spinner } from "@fluentui/react-components";
import { type FormEvent, type ReactNode, useState } from "react";
import type { Deployment, SignInSettings } from "../../scopestack/auth/deployment.js";
import { signIn } from "../sign-in/index.js";
import { useHost } from "../state/host.js";
import { useAsync } from "../state/use-async.js";
import { Hint, Row, Stack } from "../ui/layout.js";
import { Notice } from "../ui/notice.js";
import { Failure, Loading } from "../ui/states.js";
import { connection, useConnection } from "./connection.js";
import { deployment } from "./deployment.js";
import { useAttempt } from "./use-attempt.js";

/** Signs in, or takes a pasted token. `purpose` completes "Connect to ScopeStack to …". */
export function ConnectForm({ purpose }: { purpose: string }): ReactNode {
  const { value: where, error, retry } = useAsync(deployment);
  const { endedBecause } = useConnection();
  const [pasting, setPasting] = useState(false);
  if (error) return <Failure title="ScopeStack cannot be reached" error={error} retry={retry} />;
  if (!where) return <Loading label="Loading…" />;
  return (
    <Stack>
      {endedBecause ? (
        <Notice intent="warning">{endedBecause}</Notice>
      ) : (
        <Hint>Connect to ScopeStack to {purpose}.</Hint>
      )}
      {where.signIn && <SignInButton settings={where.signIn} />}
      {where.signIn && !pasting ? (
        <Link onClick={() => setPasting(true)}>Paste an access token instead</Link>
      ) : (
        <TokenForm takesFocus={pasting} />
      )}
      {!where.signIn && <Hint>{whyNoSignIn(where)}</Hint>}
    </Stack>
  );
}

function whyNoSignIn({ missing }: Deployment): string {
  const remedy = missing.length > 0 ? `sets ${missing.join(" and ")} on the server` : "hosts it with “tagwright serve”";
  return `You can sign in without a token once Tagwright’s administrator ${remedy}.`;
}

function SignInButton({ settings }: { settings: SignInSettings }): ReactNode {
  const inWord = useHost().kind === "word";
  const { pending, error, start } = useAttempt<void>();
  const [closed, setClosed] = useState(false);

  function begin(): void {
    setClosed(false);
    start(undefined, async (signal) =>
      connection().signIn(await signIn(settings, { inWord, signal, onClosed: () => setClosed(true) })),
    );
  }

  return (
    <>
      <Button appearance="primary" disabledFocusable={pending && inWord} onClick={begin}>
        Sign in to ScopeStack
      </Button>
      {pending && !closed && (
        <div role="status">
          <Spinner size="extra-tiny" label="Waiting for the sign-in window…" />
        </div>
      )}
      {pending && closed && (
        <Notice intent="warning">
          The sign-in window seems to have been closed. If it is still open, finish there; otherwise sign in again.
        </Notice>
      )}
      {error && <Failure title="You are not signed in" error={error} />}
    </>
  );
}

function TokenForm({ takesFocus }: { takesFocus: boolean }): ReactNode {
  const [token, setToken] = useState("");
  const { pending, error, start } = useAttempt<void>();

  function submit(event: FormEvent): void {
    event.preventDefault();
    start(undefined, () => connection().connectWithToken(token));
  }

  return (
    <form onSubmit={submit}>
      <Stack>
        <Field label="Access token" hint="It is kept on this computer until you sign out." validationMessage={error}>
          <Input
            type="password"
            autoComplete="off"
            autoFocus={takesFocus}
            value={token}
            onChange={(_, { value }) => setToken(value)}
          />
        </Field>
        <Row>
          <Button type="submit" disabledFocusable={pending}>
            Connect
          </Button>
          {pending && <Spinner size="extra-tiny" label="Checking…" />}
        </Row>
      </Stack>
    </form>
  );
}
