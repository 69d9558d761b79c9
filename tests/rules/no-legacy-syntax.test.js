import { alone, doc, onFunction } from "../support/blocks.js";
import { testRule, TYPESCRIPT_FILE } from "../support/rule-tester.js";

const typed = (type, code = "") => code + onFunction("a", `@param {${type}} a`);
const arrow = (closure, fixed) => ({
  code: typed(closure),
  errors: ["closureFunction"],
  output: typed(fixed),
});

testRule("no-legacy-syntax", {
  files: {
    "values.js": "export const LIMIT = 1;\nexport class Pool {}\nexport default class {}",
    "named.cjs": "class Pool {}\nexports.Pool = Pool;",
    "listed.cjs": "class Pool {}\nmodule.exports = { Pool };",
    "whole.cjs": "module.exports = class Pool {};",
    "globals.d.ts": "interface Shared {}",
  },
  valid: {
    "Closure forms that 7 keeps": typed("?Object.<string, *> | !String | Function | function | number[]="),
    "classes from anywhere": typed(
      'Pool | Anonymous | Named | Whole | import("./values.js").Pool',
      'import Anonymous, { Pool } from "./values.js";\nconst { Pool: Named } = require("./named.cjs");\nconst Whole = require("./whole.cjs");\n',
    ),
    "values that share a name with a type": typed(
      "Row | Node | Shared | string",
      "/** @typedef {1} Row */\nconst Row = 1, Node = 1, Shared = 1, string = 1;\n",
    ),
    "a local that shares a name with a class": `class A {}\n${doc("@returns {A}")}function f() { const A = 1; }`,
    "a type parameter": `const T = 1;\n${onFunction("a", "@template T", "@param {T} a")}`,
    "an import that cannot be seen": typed("A", 'import { A } from "absent";\n'),
    "a tag that applies to nothing": `const b = 1;\n${doc("@param {b} a")}const f = wrap();`,
    "tags after a typedef": onFunction("a", "@typedef {T[]} List", "@template T", "@param {List<1>} a"),
    "@constructor on a class": `class A {\n${doc("@constructor")}constructor() {} }`,
    "a TypeScript file": { ...TYPESCRIPT_FILE, code: typed("function(): void") },
  },
  invalid: {
    "@overload on functions that are values": {
      code: "/** «@overload»\n@param {1} a */\n/** Text. */\nconst f = (a) => {};\nconst o = {\n/** «@overload»\n@param {1} a */\nm(a) {} };",
      errors: ["overload", "overload"],
    },
    "@type on a bare member": {
      code: "class A { constructor() {\n/** «@type» {1} */\nthis.a; } }",
      errors: ["bareMember"],
    },
    "a chain of assignments": {
      code: "/** «@param» {1} a */\nb = c = function (a) {};",
      errors: ["chainedFunction"],
    },
    "@extends above a variable": {
      code: "/** «@extends» {Set<1>} */\nconst A = class extends Set {};",
      errors: ["extendsOnVariable"],
    },
    "no return type": arrow("«function (string)»", "(arg0: string) => any"),
    "optional and rest parts": arrow(
      "«function(1, 2=, ...(3|4)):void»",
      "(arg0: 1, arg1?: 2, ...args: (3|4)[]) => void",
    ),
    "a rest union without parentheses": arrow("«function(...1|2): 1»", "(...args: (1|2)[]) => 1"),
    "an optional part before a required one": arrow(
      "«function(1=, 2): 1»",
      "(arg0: 1 | undefined, arg1: 2) => 1",
    ),
    this: arrow("«function(this:Date, 1): 1|2»", "(this:Date, arg0: 1) => 1|2"),
    new: arrow("«function(new:Date, 1)»", "new (arg0: 1) => Date"),
    nested: arrow(
      "«function(function(1)=, ...function(): 1): function()»",
      "(arg0?: (arg0: 1) => any, ...args: (() => 1)[]) => () => any",
    ),
    "in a union, nullable and optional": arrow("1|«function(1)»|2=", "1|((arg0: 1) => any)|2="),
    "after ?": arrow("?«function(): 1»", "?(() => 1)"),
    "over several lines": {
      code: alone("@typedef {«function(", "\t1,", "\t2", "): 3»} F"),
      errors: ["closureFunction"],
      output: alone("@typedef {(", "\targ0: 1,", "\targ1: 2", ") => 3} F"),
    },
    "a rest part that is not last": { code: typed("«function(...1, 2)»"), errors: ["closureFunction"] },
    "bare ?": {
      code: typed("Map<«?», «?»>"),
      errors: ["bareQuestionMark", "bareQuestionMark"],
      output: typed("Map<any, any>"),
    },
    "? before an arrow": {
      code: typed("«?»() => 1"),
      errors: ["nullableArrow"],
      output: typed("?(() => 1)"),
    },
    "a module namepath": {
      code: typed("«module:net/pool~Pool»"),
      errors: [["namepath", ["write", typed('import("net/pool").Pool')]]],
    },
    "an inner name": {
      code: typed("Array<«Pool~Options»>"),
      errors: [["namepath", ["write", { "~": "." }]]],
    },
    "a value": {
      code: typed("«LIMIT»|1", 'import { LIMIT } from "./values.js";\n'),
      errors: ["valueAsType"],
      output: { "{LIMIT|": "{typeof LIMIT|" },
    },
    "an array of a value": {
      code: typed("«b»[]", "const b = {};\n"),
      errors: ["valueAsType"],
      output: { "{b[]": "{typeof b[]" },
    },
    "a class in an exported object": {
      code: typed("«Pool»", 'const { Pool } = require("./listed.cjs");\n'),
      errors: [
        [
          "valueAsType",
          ["write", { "{Pool}": "{InstanceType<typeof Pool>}" }],
          ["write", { "{Pool}": "{typeof Pool}" }],
        ],
      ],
    },
    "a nameless typedef": {
      code: "/** «@typedef {1}» */\nns.One;",
      errors: ["namelessTypedef"],
      output: { "{1}": "{1} ns.One" },
    },
    "an enum, once": {
      code: typed("Dir", '/** «@enum {string}» Directions. */\nexport const Dir = { up: "u" };\n'),
      errors: ["enum"],
      output: { "@enum {string}": "@typedef {string} Dir" },
    },
    "an enum without a name": { code: "/** «@enum {string}» */\nexport default {};", errors: ["enum"] },
    "a tagged constructor function": {
      code: "/** «@constructor» */\nfunction A() {}",
      errors: ["constructorFunction"],
    },
    "an untagged one, once": {
      code: typed("A", "«/**» @param {1} n */\nfunction A(n) { this.n = n; }\n"),
      errors: ["constructorFunction"],
    },
  },
});
