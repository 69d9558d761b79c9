import path from "node:path";

import markdown from "@eslint/markdown";
import tsParser from "@typescript-eslint/parser";
import { Linter } from "eslint";

/** The rules of some configs, as a map from name to options. */
export function rulesOf(...configs) {
  const entries = configs.flatMap(({ rules }) => Object.entries(rules));
  return Object.fromEntries(entries.map(([id, entry]) => [id.split("/")[1], [entry].flat().slice(1)]));
}

/** The names of the rules that need no git. */
export const rulesWithoutGit = ({ configs }) => Object.keys(rulesOf(configs.strict));

/** Lints text with some of a plugin's rules. `rules` is a list of names, or a map from name to options. */
export function createLinter(
  plugin,
  { rules = rulesWithoutGit(plugin), cwd = process.cwd(), leading = [], ...overrides } = {},
) {
  const entries = Array.isArray(rules) ? rules.map((name) => [name, []]) : Object.entries(rules);
  const config = [
    ...leading,
    {
      files: ["**/*.{js,cjs,mjs,jsx,ts,cts,mts,tsx,md,mdx}"],
      plugins: { "jsdoc-integrity": plugin },
      linterOptions: { noInlineConfig: true, reportUnusedDisableDirectives: false },
      rules: Object.fromEntries(
        entries.map(([name, options]) => [`jsdoc-integrity/${name}`, ["error", ...options]]),
      ),
    },
    { files: ["**/*.{ts,cts,mts,tsx}"], languageOptions: { parser: tsParser } },
    { files: ["**/*.jsx"], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
    { files: ["**/*.{md,mdx}"], plugins: { markdown }, language: "markdown/gfm" },
    overrides,
  ];
  const linter = new Linter({ cwd });
  // ESLint warns about each directive comment that it is told to ignore.
  const reportsOf = (messages) => messages.filter(({ ruleId, fatal }) => ruleId || fatal);
  return {
    lint: (code, file = "main.js") => reportsOf(linter.verify(code, config, path.resolve(cwd, file))),
    fix: (code, file = "main.js") => linter.verifyAndFix(code, config, path.resolve(cwd, file)).output,
  };
}

let last = { code: "", lineStarts: [0] };

/** The offsets of a report in the text that it was made on. */
export function rangeOf(code, { line, column, endLine, endColumn }) {
  const lineStarts =
    code === last.code
      ? last.lineStarts
      : [0, ...[...code.matchAll(/\r\n|[\r\n\u2028\u2029]/g)].map((match) => match.index + match[0].length)];
  last = { code, lineStarts };
  return [lineStarts[line - 1] + column - 1, lineStarts[endLine - 1] + endColumn - 1];
}

export function applyFix(code, { range: [start, end], text }) {
  return code.slice(0, start) + text + code.slice(end);
}
