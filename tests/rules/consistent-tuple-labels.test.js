import { alone } from "../support/blocks.js";
import { testRule, TYPESCRIPT_FILE } from "../support/rule-tester.js";

const typedef = (type) => alone(`@typedef {${type}} T`);
const ts = (code, rest) => ({ ...TYPESCRIPT_FILE, code, ...rest });
const ALWAYS = { options: [{ labels: "always" }] };
const NEVER = { options: [{ labels: "never" }] };

testRule("consistent-tuple-labels", {
  files: {
    "pairs.ts": "export type Pair = [number, number];\nexport type Flat = [x: number, y: number];",
    "index.ts": 'export { Pair as Couple, Flat } from "./pairs.js";',
  },
  valid: {
    "all or none": typedef("[a: 1, b?: 2, ...c: 3[]] | [1, 2?, ...3[]] | []"),
    "colons that are no labels": typedef("[A extends 1 ? 2 : 3, { a: 1 }['a'], (n: 1) => void]"),
    "an array spread": typedef("[a: 1, ...string[]]"),
    "a labelled spread": ts('import type { Flat } from "./index.js";\ntype T = [...Flat, z: 1];'),
    "a type parameter that hides an alias": ts("type P = [1];\ntype T<P extends unknown[]> = [...P, z: 1];"),
    "an inferred name that hides an alias": alone(
      "@typedef {[1]} P",
      "@typedef {X extends [...infer P] ? [...P, z: 1] : 0} T",
    ),
    "a union of tuples": ts("type P = [1] | [a: 1];\ntype T = [...P, z: 1];"),
    "cyclic aliases": ts("type A = B;\ntype B = A;\ntype C = [...C];\ntype T = [...A, ...C, z: 1];"),
    "ignored elements": ts("type T = [_: 1, _: 2, c: 3];"),
    "JSDoc in a TypeScript file": ts(typedef("[a: 1, 2]")),
    always: ts("type T = [a: 1, ...2[]] | [];", ALWAYS),
    never: ts("type T = [1, 2];", NEVER),
  },
  invalid: {
    "labels from type names": {
      code: typedef("«[id: 1, ns.UserRecord, HTMLElement, URL?]»"),
      errors: ["mixed"],
      output: typedef("[id: 1, userRecord: ns.UserRecord, htmlElement: HTMLElement, url?: URL]"),
    },
    "no name to take": {
      code: typedef("«[a: 1, number]»"),
      errors: [["mixed", ["addLabels", { number: "item2: number" }], ["removeLabels", { "a: ": "" }]]],
    },
    "a name that is taken": ts("type T = «[user: 1, User]»;", {
      errors: [["mixed", ["addLabels", { User: "user2: User" }], ["removeLabels", { "user: ": "" }]]],
    }),
    "parentheses and optional unions": ts("type T = «[a: (() => 1), (() => 2), c?: 3 | 4]»;", {
      errors: [
        [
          "mixed",
          ["addLabels", { "(() => 2)": "item2: (() => 2)" }],
          ["removeLabels", "type T = [(() => 1), (() => 2), (3 | 4)?];"],
        ],
      ],
    }),
    "over several lines": {
      code: alone("@typedef {Array<«[", "  x: 1,", "  Size", "]»>} T"),
      errors: ["mixed"],
      output: { Size: "size: Size" },
    },
    "a comment after a label stays": ts("type T = «[a: /* Why. */ 1]»;", {
      ...NEVER,
      errors: ["unexpected"],
      output: "type T = [/* Why. */ 1];",
    }),
    "a repeated label": {
      code: typedef("[x: 1, «x»: 2]"),
      errors: [["repeated", ["rename", { "x: 2": "x2: 2" }]]],
    },
    "a label that a spread has": ts('import type { Flat } from "./index.js";\ntype T = [...Flat, «x»: 1];', {
      errors: [["repeated", ["rename", { "x: 1": "x2: 1" }]]],
    }),
    "misplaced marks": {
      code: typedef("[a: 1«?», b: «...»2[]]"),
      errors: ["misplacedOptional", "misplacedRest"],
      output: typedef("[a?: 1, ...b: 2[]]"),
    },
    "misplaced marks in TypeScript": ts("type T = [a: 1«?», b: «...»2[]];", {
      errors: ["misplacedOptional", "misplacedRest"],
      output: "type T = [a?: 1, ...b: 2[]];",
    }),
    "an unlabelled spread through a barrel and an alias": ts(
      'import type { Couple } from "./index.js";\ntype P = readonly [...Couple];\ntype T = [«...P», z: 1];',
      {
        errors: [["mixedSpread", ["removeLabels", { "z: ": "" }]]],
      },
    ),
    "a spread of typeof": {
      code: `/** @type {[1, 2]} */\nconst pair = [1, 2];\n${typedef("[«...typeof pair», z: 1]")}`,
      errors: [["mixedSpread", ["removeLabels", { "z: ": "" }]]],
    },
    "a bare element beside a labelled spread": {
      code: typedef("«[...import('./pairs.js').Flat, Depth]»"),
      errors: ["mixed"],
      output: { Depth: "depth: Depth" },
    },
    always: ts("type T = «[Width, 2]»;", {
      ...ALWAYS,
      errors: [["missing", ["addLabels", "type T = [width: Width, item2: 2];"]]],
    }),
    never: ts("type T = «[a: 1, b?: 2, ...c: 3[]]»;", {
      ...NEVER,
      errors: ["unexpected"],
      output: "type T = [1, 2?, ...3[]];",
    }),
  },
});
