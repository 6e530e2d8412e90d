import js from "@eslint/js";
import globals from "globals";

const fromBuild = { Go: "readonly", flisAssets: "readonly" };

export default [
  { ignores: ["build/", "dist/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error", "no-var": "error" } },
  { files: ["web/**"], languageOptions: { globals: { ...globals.browser, ...fromBuild } } },
  // Tests run in Node and hand functions to the page.
  { files: ["test/**"], languageOptions: { globals: { ...globals.node, ...globals.browser, flis: "readonly" } } },
];
