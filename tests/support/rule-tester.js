import path from "node:path";

import { RuleTester } from "@typescript-eslint/rule-tester";
import * as espree from "espree";
import { afterAll, describe, it } from "vitest";

import { rules } from "../../src/index.ts";
import { createProject, removeProject } from "./temporary-project.js";

Object.assign(RuleTester, { afterAll, describe, it, itOnly: it.only });

export const JSDOC_DIALECT = { settings: { "jsdoc-integrity": { dialect: "jsdoc" } } };
/** As in a file that TypeScript checks, where idioms are reported too. */
export const CHECKED = { settings: { "jsdoc-integrity": { dialect: "typescript" } } };
export const TYPESCRIPT_FILE = { file: "main.ts" };

/**
 * Runs cases, keyed by name, in an empty package. An invalid case marks what each report underlines
 * as «text», and lists the reports' ids in `errors`, or as `[id, ...suggestions]` where a suggestion
 * is `[id, output]`. An output is the whole text, or `{ from: to }` replacements in the case's code.
 */
export function testRule(name, { valid, invalid, files = {} }) {
  const root = createProject(files);
  afterAll(() => removeProject(root));

  const common = (title, { file = "main.js", code, ...rest }) => ({
    ...rest,
    name: title,
    code: code.replace(/[«»]/g, ""),
    filename: path.join(root, file),
    languageOptions: { ...(!file.endsWith(".ts") && { parser: espree }), ...rest.languageOptions },
  });

  new RuleTester().run(name, rules[name], {
    valid: Object.entries(valid).map(([title, test]) =>
      common(title, typeof test === "string" ? { code: test } : test),
    ),
    invalid: Object.entries(invalid).map(([title, { errors, output, ...test }]) => {
      const base = common(title, test);
      const locations = markedLocations(test.code);
      if (locations.length !== errors.length) throw new Error(`"${title}" needs one «mark» for each error.`);
      return {
        ...base,
        output: Array.isArray(output)
          ? output.map((pass) => expand(base.code, pass))
          : output
            ? expand(base.code, output)
            : null,
        errors: errors.map((error, index) => {
          const [messageId, ...suggestions] = [error].flat();
          return {
            messageId,
            ...locations[index],
            suggestions: suggestions.map(([id, result]) => ({
              messageId: id,
              output: expand(base.code, result),
            })),
          };
        }),
      };
    }),
  });
}

function expand(code, output) {
  if (typeof output === "string") return output;
  return Object.entries(output).reduce((text, [from, to]) => {
    if (!text.includes(from)) throw new Error(`The case has no ${JSON.stringify(from)} to replace.`);
    return text.replace(from, () => to);
  }, code);
}

function markedLocations(marked) {
  const positionAt = (offset) => {
    const lines = marked.slice(0, offset).replace(/[«»]/g, "").split("\n");
    return [lines.length, lines.at(-1).length + 1];
  };
  return [...marked.matchAll(/«[^»]*»/g)].map(({ 0: text, index }) => {
    const [[line, column], [endLine, endColumn]] = [positionAt(index), positionAt(index + text.length)];
    return { line, column, endLine, endColumn };
  });
}

/** The same message for each `«text»` of some code. */
export const forEachMark = (code, id) => code.match(/«/g).map(() => id);
