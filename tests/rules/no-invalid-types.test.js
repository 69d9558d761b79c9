import { expect, test } from "vitest";

import plugin from "../../src/index.ts";
import { onFunction } from "../support/blocks.js";
import { createLinter } from "../support/linter.js";
import { CHECKED, JSDOC_DIALECT, testRule, TYPESCRIPT_FILE } from "../support/rule-tester.js";
import { withProject } from "../support/temporary-project.js";

const typed = (type, before = "") => before + onFunction("a", `@param {${type}} a`);
const fixes = (type, id, fixed) => ({ code: typed(type), errors: [id], output: typed(fixed) });
const suggests = (type, id, ...fixed) => ({
  ...CHECKED,
  code: typed(type),
  errors: [[id, ...fixed.map((text) => ["write", typed(text)])]],
});
const BOX = "/** @template T, [U=1] */\nclass Box {}\n";

testRule("no-invalid-types", {
  files: {
    "pair.ts": "/** @template A - the first */\nexport type Pair<A, B> = [A, B];",
    "map.js": "export class Set {}\nexport class Plain {}",
    "plugins/package.json": '{ "name": "a", "devDependencies": { "jsdoc-plugin-typescript": "1" } }',
  },
  valid: {
    "TypeScript's and Closure's syntax": typed(
      '[a: 1, 2] | (new () => 1) | ?Array.<*> | function(this:Date, ...1): 2 | typeof import("a")',
    ),
    "generics without arguments": typed("Promise | Array | Map | Box", BOX),
    "the right number of arguments": typed(
      "Map<1, 2> | Box<1> | Box<1, 2> | Object<string, 1> | Set<1> | Uint8Array<ArrayBuffer>",
      BOX,
    ),
    "a declaration whose comment describes only some type parameters": typed(
      'import("./pair.js").Pair<1, 2>',
    ),
    "a declaration that cannot be seen": typed('import("absent").A<1, 2> | Gone<1>'),
    "what other rules say":
      ['Boolean<1> | E."a b"', "\n * | 1"].map((type) => `/** @type {${type}} */`).join("\n") +
      "\n/** @param {string a */",
    "a whole type that TypeScript 6 skips": typed("module:a/b~C"),
    "what only JSDoc allows": { ...JSDOC_DIALECT, code: typed("a-b/c | Array<1=> | A~b | Map<1>") },
    "TypeScript's syntax with a plugin for it": {
      ...JSDOC_DIALECT,
      file: "plugins/main.js",
      code: typed("() => 1"),
    },
    "a TypeScript file": { ...TYPESCRIPT_FILE, code: typed("a b") },
  },
  invalid: {
    "a comma": fixes("string«,» number", "unexpected", "string | number"),
    "a word for a bar": fixes("Array<string «or» number>", "unexpected", "Array<string | number>"),
    "two bars": fixes("string |«|» number", "unexpected", "string | number"),
    "what may be keys": suggests("x«,» y", "unexpected", "x | y"),
    "an unclosed list": fixes("Map<string, «T»", "unfinished", "Map<string, T>"),
    "an unclosed list with two variants": suggests(
      "Array<Function|«null»",
      "unfinished",
      "Array<Function|null>",
      "Array<Function>|null",
    ),
    "a bracket too many": fixes("Array<T>«>»", "unexpected", "Array<T>"),
    "an arrow without parentheses": fixes("string «=>» void", "unexpected", "(arg0: string) => void"),
    "an arrow after a name": suggests("value «=>» void", "unexpected", "(value: any) => void"),
    "names in a Closure function": suggests("function(a«:» 1): 2", "unexpected", "(a: 1) => 2"),
    "a dangling bar": suggests("string «|»", "unfinished", "string"),
    words: suggests("array «of» strings", "unexpected", "string[]"),
    "no reading at all": suggests("the «first» one", "unexpected"),
    "an empty type": { ...CHECKED, code: onFunction("a", "@param «{}» a"), errors: ["unfinished"] },
    "under @ts-ignore": {
      code: "// @ts-ignore\n/** @type {1«,» 2} */\nlet a;",
      errors: [["unexpected", ["write", { ", ": " | " }]]],
    },
    "a namepath": { ...CHECKED, code: typed("«Pool~done»"), errors: ["namepath"] },
    "TypeScript's syntax, for JSDoc": {
      ...JSDOC_DIALECT,
      code: typed("Array<«() => 1»>"),
      errors: ["typescriptOnly"],
    },
    "a comma, for JSDoc": { ...JSDOC_DIALECT, ...fixes("string«,» number", "unexpected", "string | number") },
    "wrong numbers of arguments": {
      ...CHECKED,
      code: typed('«Map<1>» | «Promise<1, 2>» | «Box<1, 2, 3>» | «import("./map.js").Plain<1>»', BOX),
      errors: Array(4).fill("typeArguments"),
    },
  },
});

test.each([
  ["a member", ["@param {object} o", "@param {1 or 2} o.a", "@param {1} o.b"], "no-invalid-types"],
  ["a parent", ["@param {object or null} o", "@param {1} o.a"], "no-invalid-types"],
  ["a namepath", ["@param {Pool~done} o"], "no-legacy-syntax"],
])("a broken type of %s gets one report from all rules together", (_, tags, rule) => {
  const reports = withProject({}, (cwd) => createLinter(plugin, { cwd }).lint(onFunction("o", ...tags)));
  expect(reports.map(({ ruleId }) => ruleId)).toEqual([`jsdoc-integrity/${rule}`]);
});
