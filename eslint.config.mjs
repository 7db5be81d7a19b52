import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { layoutRule } from "./scripts/lint/layout.mjs";

export default defineConfig(
  globalIgnores([".next", ".generated", "out", "dist", "public", "next-env.d.ts", "test-results"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^_" }],
    },
  },
  { files: ["{app,components}/**"], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ["{app,components,lib,scripts}/**/*.{ts,tsx}"],
    ignores: ["**/*.test.ts", "**/testing/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    // Tests run in Node wherever they stand, so they may use the whole engine.
    files: ["lib/**"],
    ignores: ["**/*.test.ts", "**/testing/**"],
    plugins: { chainlens: { rules: { layout: layoutRule } } },
    rules: { "chainlens/layout": "error" },
  },
  {
    files: ["components/**"],
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: "lib/(compiler|sandbox|libraries/[^/]+)/",
              allowTypeImports: true,
              message: "That code does not run in the page.",
            },
          ],
        },
      ],
    },
  },
  {
    files: ["lib/compiler/project/sandbox-globals.d.ts"],
    rules: { "@typescript-eslint/no-explicit-any": "off", "no-var": "off" },
  },
  {
    // Lessons show faults on purpose, and the build verifies each against the real compiler.
    files: ["content/**"],
    rules: {
      "@typescript-eslint/no-empty-object-type": "off",
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-unused-expressions": "off",
      "@typescript-eslint/no-unused-vars": "off",
      "no-unexpected-multiline": "off",
      "no-unsafe-optional-chaining": "off",
      "no-unused-private-class-members": "off",
      "prefer-const": "off",
    },
  },
);
