import type { Host } from "../host.js";
import { ApiObject } from "./objects.js";

export class List extends ApiObject {
  readonly typeName = "List";

  constructor(
    host: Host,
    readonly id: number,
  ) {
    super(host);
  }
}

export class ListItem extends ApiObject {
  readonly typeName = "ListItem";

  constructor(
    host: Host,
    readonly level: number,
  ) {
    super(host);
  }
}
