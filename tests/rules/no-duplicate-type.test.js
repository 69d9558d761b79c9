import { alone, doc } from "../support/blocks.js";
import { testRule, TYPESCRIPT_FILE } from "../support/rule-tester.js";

const choices = (first, second, union) => [
  "conflicting",
  ...[first, second].map((type) => ["keep", alone(`@typedef {${type}} Id`)]),
  ["unite", alone(`@typedef {${union}} Id`)],
];

testRule("no-duplicate-type", {
  valid: {
    "one type each": alone("@typedef A", "@type {string}", "@typedef B", "@type {number}"),
    "@type with properties": alone("@typedef Row", "@type {object}", "@property {1} id"),
    "a @type for the variable": `${doc("@typedef {string} Id", "@type {Id[]}")}export const ids = [];`,
    "a @type in a sentence": alone("@typedef {string} Id Use it as @type {Id} would."),
    "a TypeScript file": { ...TYPESCRIPT_FILE, code: alone("@typedef {string} Id", "@type {number}") },
  },
  invalid: {
    "a repeat that differs in layout": {
      code: alone("@typedef Id", "@type {'a'|1}", '«@type { "a" | 1 }»'),
      errors: ["repeated"],
      output: alone("@typedef Id", "@type {'a'|1}"),
    },
    "a repeat keeps its description": {
      code: alone("@typedef {object} Row", "«@type {Object}» A row.", "@property {1} id"),
      errors: ["repeated"],
      output: { "@type {Object} ": "" },
    },
    "a repeat whose description would close the comment": {
      code: "/**\n * @typedef {1} One\n *«@type {1}» /path\n */\nexport {};",
      errors: ["repeated"],
    },
    "a conflict": {
      code: alone("@typedef {string} Id", "«@type {number}»"),
      errors: [choices("string", "number", "string | number")],
    },
    "a function type in the union": {
      code: alone("@typedef {() => 1} Id", "«@type {2}»"),
      errors: [choices("() => 1", "2", "(() => 1) | 2")],
    },
    "a @type that the typedef takes from the variable": {
      code: `${doc("@typedef {object} Id", "«@type {object}»")}let id;`,
      errors: ["repeated"],
      output: `${doc("@typedef {object} Id")}let id;`,
    },
  },
});
