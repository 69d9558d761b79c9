import { crlf, doc } from "../support/blocks.js";
import { JSDOC_DIALECT, testRule, TYPESCRIPT_FILE } from "../support/rule-tester.js";

const PARAM = "/** @param {1} a */";
const F = "function f(a) {}";

testRule("no-ignored-blocks", {
  valid: {
    "a plain deprecation above a local variable": "function f() {\n  // @deprecated\n  const a = 1;\n}",
    "blocks that stand alone": `/** @license MIT\n@param {1} a */\n/** @callback C\n@param {1} a */\n/** @overload\n@param {1} a */\n/** @function g\n@param {1} a */\n/** Text. */\n${PARAM}\n${F}`,
    "a plain comment before the code": `${PARAM}\n// Why.\n${F}`,
    "documented code that is commented out": `${PARAM}\n// function old(a) {}\n\n/** Text. */\n${F}`,
    "a commented-out block": `// /** @type {1} */\nlet a;\n// /**\n//  * @param {1} a\n//  */\n${F}`,
    "commented-out code with a line comment": "// @type {1}\n// let old;\nlet a;",
    "a tag switched off beside a real block": `${PARAM}\n// @returns {1}\n${F}`,
    "a comment hidden on purpose": `/*!\n * @param {1} a\n */\n${F}`,
    "a YUIDoc member": doc("@property plugin", "@type {object}"),
    "prose about a tag": "// Add @type {1} here.\nlet a;",
    "a note at the end of a line": "let a; // @type {1}\nlet b;",
    "a comment that fits nothing": "// @param {1} b\nlet a;",
    pragmas: "/* @__PURE__ */ a();\n// @ts-check\n/* @flow */\nlet b;",
    "nodes that take a trailing block": `let /** @type {1} */ a = b(${PARAM} (a) => {}, /** @type {1} */ (c));\nfunction f(/** @type {1} */ d) {}`,
    "a cast without parentheses has its own rule": "a = /** @type {1} */ b;",
    "the first line of a file": "/** @type {1} */ let a;",
    "a trailing block, for JSDoc": { ...JSDOC_DIALECT, code: "{ /** @type {1} */ let a; }" },
    "a type in a TypeScript file": {
      ...TYPESCRIPT_FILE,
      code: "/** @type {1} */\n/** Text. */\nlet a;\n// @type {1}\nlet b;",
    },
    "a stack of signatures, for a generator": {
      ...JSDOC_DIALECT,
      code: `${PARAM}\n/** @param {2} b */\nfunction f(...args) {}`,
    },
    "a stack under a tag of the project's own": `${doc("@signature", "@param {1} a")}/** Text. */\n${F}`,
    "a function that leaves its parameters out": `${PARAM}\nfunction g() {}\n${F}`,
    "a wrapped function before one with the same parameter": `${PARAM}\nconst g = wrap(h);\n${F}`,
    "words about a decorator": { ...TYPESCRIPT_FILE, code: "class A {\n@a\n/** Why b. */\n@b\nc() {} }" },
    "a note for a bundler": "export /** @__NO_SIDE_EFFECTS__ */ function f() {}",
    "the end of a sentence":
      "a = { b: 1, // the saved form of\nc: 1,\n// It is the same as\n/** @type {1} */\n};",
    "a later function that has its own block": `/** @param {1} b */\nconst c = memo();\n/** Text. */\nfunction g(b) {}`,
  },
  invalid: {
    "a whole block with a type, which may be about other code": {
      code: "«/** The kind. @type {1} */»\n/** @ignore */\nconst id = 1;",
      errors: [["superseded", ["merge", `${doc("The kind.", "@type {1}", "@ignore")}const id = 1;`]]],
    },
    "tags above a description": {
      code: crlf(`«${PARAM}»\n/** Text. */\n${F}`),
      errors: ["superseded"],
      output: crlf(doc("Text.", "@param {1} a") + F),
    },
    "two blocks with types": {
      code: `«/** @returns {1} */»\n${PARAM}\n${F}`,
      errors: [["superseded", ["merge", doc("@returns {1}", "@param {1} a") + F]]],
    },
    "a typedef in between": {
      code: `«${PARAM}»\n\n/** @typedef {1} One */\n${F}`,
      errors: [["superseded", ["move", `/** @typedef {1} One */\n\n${PARAM}\n${F}`]]],
    },
    "one star": { code: "«/* @type {1} */»\nlet a;", errors: ["notJsdoc"], output: { "/*": "/**" } },
    "one star, with a description": {
      code: `«/* Text. @param {1} a */»\n\n${F}`,
      errors: ["notJsdoc"],
      output: { "/*": "/**" },
    },
    "one star on a cast": {
      code: "a = «/* @type {1} */» (b);",
      errors: ["notJsdoc"],
      output: { "/*": "/**" },
    },
    "a line comment": {
      code: "«// @type {1}»\nlet a;",
      errors: ["notJsdoc"],
      output: "/** @type {1} */\nlet a;",
    },
    "a run of line comments after a directive": {
      code: `// @ts-check\n«// Text.\n// @param {1} a»\n${F}`,
      errors: [["notJsdoc", ["convert", `// @ts-check\n${doc("Text.", "@param {1} a")}${F}`]]],
    },
    "a line comment that would close the block": {
      code: "«// @type {1} a*/b»\nlet a;",
      errors: ["notJsdoc"],
    },
    "one star under a description": {
      code: "/** Text. */\n«/* @type {1} */»\nlet a;",
      errors: [["notJsdoc", ["convert", { "/* @": "/** @" }]]],
    },
    "on the line of a brace": {
      code: "\ta = { «/** @type {1} */» b: 1 };",
      errors: ["trailing"],
      output: "\ta = {\n\t/** @type {1} */ b: 1 };",
    },
    "at the end of a line": { code: "let a; «/** @type {1} */»\nlet b;", errors: ["trailing"] },
    "a line comment with a name that resolves to nothing": {
      code: "«// @type {Gone}»\nlet a;",
      errors: [["notJsdoc", ["convert", "/** @type {Gone} */\nlet a;"]]],
    },
    "after export": {
      code: "export «/** @type {1} */» let a;",
      errors: ["afterModifier"],
      output: "/** @type {1} */\nexport let a;",
    },
    "on a line of its own after static": {
      code: `class A {\n  static\n  «${PARAM}»\n  f(a) {} }`,
      errors: ["afterModifier"],
      output: `class A {\n  ${PARAM}\n  static\n  f(a) {} }`,
    },
    "after a decorator": {
      ...TYPESCRIPT_FILE,
      code: "@sealed\n«/** @deprecated */»\nexport class A {}",
      errors: ["afterModifier"],
      output: "/** @deprecated */\n@sealed\nexport class A {}",
    },
    "after a modifier, with another block above": {
      code: "/** Text. */\nexport «/** @type {1} */» let a;",
      errors: ["afterModifier"],
    },
    "a stack in a TypeScript file": {
      ...TYPESCRIPT_FILE,
      code: `«/** @param a - text */»\n/** Text. */\n${F}`,
      errors: ["superseded"],
      output: doc("Text.", "@param a - text") + F,
    },
    "a documented helper put under a block": {
      code: `«${PARAM}»\n/** Text. */\nfunction helper(b) {}\n${F}`,
      errors: [["orphaned", ["move", `/** Text. */\nfunction helper(b) {}\n${PARAM}\n${F}`]]],
    },
    "a constant put under a block": {
      ...TYPESCRIPT_FILE,
      code: `«${PARAM}»\nconst limit = 1;\n${F}`,
      errors: [["orphaned", ["move", `const limit = 1;\n${PARAM}\n${F}`]]],
    },
    "a block whose function is gone": {
      code: `«${PARAM}»\n/** Text. */\nfunction g(b) {}`,
      errors: ["superseded"],
    },
    "before a closing brace": { code: `class A {\n«${PARAM}»\n}`, errors: ["noCode"] },
  },
});
