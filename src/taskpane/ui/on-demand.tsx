import { type ComponentType, type ReactNode, useEffect, useState } from "react";

/** Like React's `lazy`, which however remembers a failure for ever. This tries again when it is next mounted. */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  waiting: ReactNode = null,
): ComponentType<Props> {
  let loaded: ComponentType<Props> | undefined;
  return function OnDemand(props: Props): ReactNode {
    const [{ Content, error }, setResult] = useState<{ Content?: typeof loaded; error?: unknown }>({ Content: loaded });
    useEffect(() => {
      load().then(
        (component) => setResult({ Content: (loaded = component) }),
        (error: unknown) => setResult({ error }),
      );
    }, []);
    if (error) throw error;
    return Content ? <Content {...props} /> : waiting;
  };
}
