import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import tseslint from "typescript-eslint";

const engine = ["ooxml", "template", "render", "check", "finish"];

/** What each folder of src/ may import. docs/architecture.md says why. */
const mayImport = {
  ooxml: [],
  template: ["ooxml"],
  render: ["template", "ooxml"],
  check: ["template", "ooxml"],
  finish: ["ooxml"],
  scopestack: engine,
  library: [...engine, "scopestack"],
  host: [...engine, "scopestack", "library"],
  taskpane: [...engine, "scopestack", "library", "host"],
  server: [...engine, "scopestack", "library"],
  cli: [...engine, "scopestack", "library", "server"],
};
const runsInNode = ["server", "cli"];

const layers = Object.entries(mayImport).map(([folder, allowed]) => {
  const forbidden = Object.keys(mayImport).filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${forbidden.join("|")})/`, message: `${folder}/ may not import this.` }];
  if (!runsInNode.includes(folder)) patterns.push({ regex: "^node:", message: `${folder}/ also runs in a browser.` });
  return { files: [`src/${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
});

export default tseslint.config(
  { ignores: ["dist/", "coverage/"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: ["error", "smart"], "no-eval": "error", "no-implied-eval": "error", "no-new-func": "error" },
  },
  {
    files: ["src/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
    },
  },
  ...layers,
  {
    files: [...engine, "library"].map((folder) => `src/${folder}/**`),
    rules: { "no-restricted-globals": ["error", "window", "document", "Office", "Word", "Buffer", "process"] },
  },
  {
    files: ["src/{scopestack,taskpane,server,cli}/**", "src/host/file/**", "src/host/*"],
    rules: { "no-restricted-globals": ["error", "Word"] },
  },
  {
    files: ["src/host/word/**"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/call-sync-after-load": "error",
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
      "office-addins/no-context-sync-in-loop": "error",
      "office-addins/no-empty-load": "error",
    },
  },
  { files: ["src/taskpane/**"], ...reactHooks.configs.flat.recommended },
);
