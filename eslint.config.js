import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";
import { DOM_FREE } from "./.dependency-cruiser.js";

const METHOD_BY_NAME = {
  selector:
    "BinaryExpression[operator=/==/][right.type='Literal']:matches([left.name='method'], [left.property.name='method'])",
  message: "Ask the method's entry in solver/methods.ts what it does, and not which one it is.",
};

const VERSION_BY_NUMBER = ["left", "right"].map((side) => ({
  selector: `BinaryExpression[operator=/^([<>]=?|[!=]==)$/]:not([right.type='Identifier'][right.name='undefined']):matches(${["name", "property.name", "callee.name"].map((path) => `[${side}.${path}=/^(version|versionOf|LATEST_VERSION)$/]`).join()})`,
  message: "Give the difference a named field in experiment/versions/version.ts, and ask rulesOf for it.",
}));
/** These say which versions there are, or read one from a file or a link. */
const VERSION_READERS = ["src/experiment/{versions,files,links}/*.ts", "src/experiment/read.ts"];

const PLAIN_CODE = [
  {
    selector: "VariableDeclarator[id.type='ArrayPattern'][init.type='ArrayExpression']",
    message: "Give each declaration a line of its own.",
  },
  {
    selector:
      ":not(ExpressionStatement, ForStatement, ForStatement > SequenceExpression) > AssignmentExpression",
    message: "Give an assignment a statement of its own.",
  },
];

const TOP_LEVEL = ":matches(Program, Program > ExportNamedDeclaration)";
const MODULE_STATE = [
  `${TOP_LEVEL} > VariableDeclaration[kind!='const']`,
  `${TOP_LEVEL} > VariableDeclaration > VariableDeclarator > :matches(CallExpression[callee.name=/^create/], NewExpression[callee.name='SolverWorker'])`,
  "Program > ExpressionStatement",
].map((selector) => ({ selector, message: "Importing a file must do nothing. Put this in a factory." }));

export default defineConfig(
  { ignores: ["dist", ".harness", "test-results", "playwright-report", "**/binary.js"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { "no-eval": "error", "no-new-func": "error", eqeqeq: "error" } },
  { files: ["src/{ui,state}/**/*.{ts,tsx}"], ...reactHooks.configs.flat.recommended },
  {
    files: ["{src,bench}/**/*.{ts,tsx}"],
    ignores: ["**/*.test.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: ["**/*.test.ts", "src/solver/methods.ts"],
    rules: {
      "no-restricted-syntax": ["error", METHOD_BY_NAME, ...VERSION_BY_NUMBER, ...PLAIN_CODE],
    },
  },
  {
    files: VERSION_READERS,
    ignores: ["**/*.test.ts"],
    rules: { "no-restricted-syntax": ["error", METHOD_BY_NAME, ...PLAIN_CODE] },
  },
  {
    files: ["src/{state,worker}/**/*.ts"],
    // The worker's entry is a program, which nothing imports.
    ignores: ["**/*.test.ts", "src/worker/solver.worker.ts"],
    rules: {
      "no-restricted-syntax": ["error", METHOD_BY_NAME, ...VERSION_BY_NUMBER, ...PLAIN_CODE, ...MODULE_STATE],
    },
  },
  {
    files: DOM_FREE.map((layer) => `src/${layer}/**/*.ts`),
    ignores: ["**/*.test.ts"],
    rules: { "no-restricted-globals": ["error", "document", "window"] },
  },
);
