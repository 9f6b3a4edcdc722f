/** Runs the request of one `context.sync()`. */
import { ApiObject, Collection } from "../api/objects.js";
import { notSimulated, WordError } from "../errors.js";
import type { Host } from "../host.js";
import { typings, type Member } from "./typings.js";

interface Call {
  Id: number;
  Name: string;
  ArgumentInfo?: { Arguments?: unknown[]; ReferencedObjectPathIds?: number[] };
}
interface ObjectPath extends Call {
  ObjectPathType: number;
  ParentObjectPathId?: number;
}
interface Action extends Call {
  ActionType: number;
  ObjectPathId: number;
  QueryInfo?: { Select?: string[]; Expand?: string[]; Top?: number; Skip?: number };
}
export interface Request {
  Actions: Action[];
  ObjectPaths: Record<number, ObjectPath>;
}
export interface Response {
  Results: { ActionId: number; Value: unknown }[];
  Error?: { Code: string; Message: string; Location: string; ActionIndex: number };
}

type Members = Record<string, unknown>;
const PATH = { document: 1, newObject: 2, method: 3, property: 4, indexer: 5, reference: 6 };
const ACTION = { instantiate: 1, query: 2, method: 3, setProperty: 4, trace: 5 };
const START_UP = "Microsoft.InternalService.AddinInternalService";

const camelCase = (name: string) => name.charAt(0).toLowerCase() + name.slice(1);
const pascalCase = (name: string) => name.charAt(0).toUpperCase() + name.slice(1);

export const isStartUp = (request: Request) => Object.values(request.ObjectPaths).some(({ Name }) => Name === START_UP);
export const isCleanUp = (request: Request) =>
  request.Actions.some(({ Name }) => Name === "_RemoveReference") &&
  request.Actions.every(({ Name, ActionType }) => Name === "_RemoveReference" || ActionType === ACTION.instantiate);

/** The objects that the pane holds by id. */
export class References {
  private readonly objects = new Map<string, ApiObject>();
  private readonly ids = new WeakMap<ApiObject, string>();
  /** Counted across panes, so that a proxy from a closed pane never names an object of the next. */
  private static count = 0;

  idOf(object: ApiObject): string {
    const id = this.ids.get(object) ?? `${object.typeName}!${++References.count}`;
    this.ids.set(object, id);
    this.objects.set(id, object);
    return id;
  }

  get(id: string): ApiObject {
    const object = this.objects.get(id);
    if (!object) throw new WordError("InvalidObjectPath", `${id} has been released.`);
    return object;
  }

  release(id: string): void {
    this.objects.delete(id);
  }
}

export class Batch {
  /** A write that returns an object arrives as a path, and must run only once however often the path is used. */
  private readonly resolved = new Map<number, ApiObject | null>();
  private location = "";

  constructor(
    private readonly host: Host,
    private readonly references: References,
    private readonly request: Request,
  ) {}

  /** Not a transaction: the first failure stops the rest, and what came before it stays. */
  run(): Response {
    const response: Response = { Results: [] };
    for (const [ActionIndex, action] of this.request.Actions.entries()) {
      try {
        const Value = this.perform(action);
        if (Value !== undefined) response.Results.push({ ActionId: action.Id, Value });
      } catch (error) {
        const { code, message } =
          error instanceof WordError
            ? error
            : notSimulated(`${this.location} broke the simulator: ${(error as Error).stack}`);
        if (code === "NotSimulated") this.host.unsupported.push(message);
        return { ...response, Error: { Code: code, Message: message, Location: this.location, ActionIndex } };
      }
    }
    return response;
  }

  private perform(action: Action): unknown {
    if (action.ActionType === ACTION.trace) return null;
    if (action.Name === "_KeepReference") return undefined;
    if (action.Name === "_RemoveReference") return this.references.release(String(action.ArgumentInfo?.Arguments?.[0]));
    const target = this.resolve(action.ObjectPathId);
    const { Select = [], Expand = [], Top, Skip = 0 } = action.QueryInfo ?? {};
    switch (action.ActionType) {
      case ACTION.instantiate:
        return target && { _ReferenceId: this.references.idOf(target) };
      case ACTION.query:
        return this.load(target, [...Select, ...(Select.length ? [] : ["*"]), ...Expand], Skip, Top);
      case ACTION.method:
        return this.call(target, action);
      case ACTION.setProperty:
        return this.set(target, camelCase(action.Name), this.argumentsOf(action)[0]);
      default:
        throw notSimulated(`An action of type ${action.ActionType}`);
    }
  }

  private resolve(id: number): ApiObject | null {
    if (!this.resolved.has(id)) this.resolved.set(id, this.evaluate(this.request.ObjectPaths[id]!) ?? null);
    return this.resolved.get(id)!;
  }

  private evaluate(path: ObjectPath): ApiObject | null | undefined {
    if (path.ObjectPathType === PATH.document) return this.host.wrap.document();
    if (path.ObjectPathType === PATH.newObject) return this.host.wrap.service(path.Name);
    if (path.ObjectPathType === PATH.reference) return this.references.get(path.Name);
    const parent = this.resolve(path.ParentObjectPathId!);
    if (path.ObjectPathType === PATH.indexer || path.Name === "GetItemAt") {
      throw notSimulated(`An item of ${parent?.typeName} was used after its Word.run, without being tracked`);
    }
    if (path.ObjectPathType === PATH.method) return this.call(parent, path) as ApiObject | null;
    if (!parent) return null;
    this.member(parent, camelCase(path.Name));
    return (parent as unknown as Members)[camelCase(path.Name)] as ApiObject | null;
  }

  /** Refuses what this Word lacks, and then what the simulator lacks. */
  private member(object: ApiObject, name: string): Member {
    this.location = `${object.typeName}.${name}`;
    const member = typings.classes[object.typeName]?.[name];
    if (member?.set && !this.host.quirks.supports(member.set)) {
      const hiddenOnWeb = this.host.quirks.web && object.typeName === "DocumentCreated";
      throw new WordError(hiddenOnWeb ? "NotAllowed" : "ApiNotFound", `${this.location} needs ${member.set}.`);
    }
    if (!member || !(name in object)) throw notSimulated(this.location);
    return member;
  }

  private argumentsOf({ ArgumentInfo }: Call): unknown[] {
    return (ArgumentInfo?.Arguments ?? []).map((value, index) => {
      const pathId = ArgumentInfo?.ReferencedObjectPathIds?.[index];
      return pathId ? this.resolve(pathId) : (value ?? undefined);
    });
  }

  private call(object: ApiObject | null, call: Call): unknown {
    if (!object) throw new WordError("ItemNotFound", `${call.Name} was called on a null object.`);
    const values = this.argumentsOf(call);
    const name = camelCase(call.Name);
    this.member(object, name);
    return ((object as unknown as Members)[name] as (...values: unknown[]) => unknown).apply(object, values);
  }

  private set(object: ApiObject | null, name: string, value: unknown): void {
    if (!object) throw new WordError("ItemNotFound", `${name} was set on a null object.`);
    this.member(object, name);
    if (!Reflect.set(object, name, value)) throw notSimulated(`Setting ${this.location}`);
  }

  /** Returns only what was asked for, so that a missing `load` shows. */
  private load(object: ApiObject | null | undefined, paths: string[], skip = 0, top?: number): Members | null {
    if (!object) return null;
    const result: Members = { _ReferenceId: this.references.idOf(object) };
    if (object instanceof Collection) {
      const inner = paths.map((path) => path.replace(/^items(\/|$)/i, "") || "*");
      const items: ApiObject[] = object.list().slice(skip, top ? skip + top : undefined);
      return { ...result, _Items: items.map((item) => this.load(item, inner)) };
    }
    const wanted = new Map<string, string[]>();
    for (const [first = "", ...rest] of paths.map((path) => path.split("/"))) {
      for (const name of first === "*" ? this.scalarsOf(object) : [camelCase(first)]) {
        wanted.set(name, [...(wanted.get(name) ?? []), rest.join("/") || "*"]);
      }
    }
    for (const [name, inner] of wanted) {
      if (name === "isNullObject" || name === "isNull") continue;
      const { kind } = this.member(object, name);
      const value = (object as unknown as Members)[name];
      result[pascalCase(name)] = kind === "object" ? this.load(value as ApiObject | null, inner) : value;
    }
    return result;
  }

  private scalarsOf(object: ApiObject): string[] {
    return Object.entries(typings.classes[object.typeName] ?? {})
      .filter(
        ([name, { kind, set }]) => kind === "scalar" && name in object && (!set || this.host.quirks.supports(set)),
      )
      .map(([name]) => name);
  }
}
