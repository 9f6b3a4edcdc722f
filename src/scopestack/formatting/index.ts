// What ScopeStack adds to merge data when it renders. It does not document the patterns, so this folder approximates.
export { unwrap } from "../../template/filters/index.js";
export { currencyOf } from "./currency.js";
export { uniqueness, uniquenessNames, type Uniqueness } from "./uniqueness.js";
export { computeMember, wrapperNames } from "./wrappers.js";
