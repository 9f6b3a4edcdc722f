import { ConditionBuilder } from "./condition-builder.js";
import { ListBuilder } from "./list-builder.js";
import { ReadyBuilder } from "./ready-builder.js";
import { TableBuilder } from "./table-builder.js";

export const builders = { table: TableBuilder, list: ListBuilder, condition: ConditionBuilder, ready: ReadyBuilder };

export type BuilderName = keyof typeof builders;
