import { found } from "../errors.js";
import type { Host } from "../host.js";

/**
 * Word's side of a proxy. A getter, setter or method is reachable when @types/office-js declares a member of that name
 * on the class called `typeName`, and the profile has its requirement set. `null` or `undefined` is a null object.
 */
export abstract class ApiObject {
  abstract readonly typeName: string;

  constructor(protected readonly host: Host) {}
}

/** `list` is asked afresh at every load. */
export class Collection<T extends ApiObject = ApiObject> extends ApiObject {
  constructor(
    host: Host,
    readonly typeName: string,
    readonly list: () => T[],
  ) {
    super(host);
  }

  getFirstOrNullObject() {
    return this.list()[0];
  }

  getFirst() {
    return found(this.getFirstOrNullObject());
  }

  getLastOrNullObject() {
    return this.list().at(-1);
  }

  getLast() {
    return found(this.getLastOrNullObject());
  }

  getCount() {
    return this.list().length;
  }
}
