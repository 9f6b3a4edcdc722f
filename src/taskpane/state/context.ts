import { type Context, createContext, use } from "react";

/** A context that has no meaning without its provider, and the hook that reads it. */
export function requiredContext<Value>(name: string): [Context<Value | undefined>, () => Value] {
  const context = createContext<Value | undefined>(undefined);
  function useValue(): Value {
    const value = use(context);
    if (value === undefined) throw new Error(`${name} is used outside its provider.`);
    return value;
  }
  return [context, useValue];
}
