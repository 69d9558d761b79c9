import { alone, onFunction } from "../support/blocks.js";
import { JSDOC_DIALECT, testRule, TYPESCRIPT_FILE } from "../support/rule-tester.js";

testRule("no-stray-asterisks", {
  valid: {
    "margins between the parts": onFunction("a", "@param", "{string}", "a"),
    "bullets and emphasis": onFunction(
      "a",
      "* one",
      "@param {string} a * two",
      "* three",
      "@returns {1} *four*",
    ),
    "the type * after a margin": alone("@typedef {{", "  a:", "  *,", "}} Row"),
    "margins under a tag on the first line": "/** @typedef {{\n *   a: 1\n * }} Row */",
    "the type * right after the brace, without margins": "/**\n@typedef {\n* } Anything\n*/",
    "a namespace import": alone('@import * as a from "a"'),
    "a margin after the brace, for JSDoc": { ...JSDOC_DIALECT, code: alone("@typedef {", "1", "} One") },
    "a TypeScript file": { ...TYPESCRIPT_FILE, code: onFunction("a", "@param {string} * a") },
  },
  invalid: {
    "before the name": {
      code: onFunction("a", "@param {string} «*» a"),
      errors: ["stray"],
      output: { "} * a": "} a" },
    },
    "touching both parts": {
      code: onFunction("a", "@param {string}«**»a"),
      errors: ["stray"],
      output: { "}**a": "} a" },
    },
    "before the type": {
      code: onFunction("", "@returns «*» {string}"),
      errors: ["stray"],
      output: { "* {": "{" },
    },
    "a second margin": {
      code: alone("@typedef {string}", "«*» Id"),
      errors: ["stray"],
      output: { "* * Id": "* Id" },
    },
    "at the end of the line": {
      code: onFunction("a", "@param {string} «*»", "a"),
      errors: ["stray"],
      output: { "} *\n": "}\n" },
    },
    "a margin after the brace": {
      code: "/**\n * @typedef {\n «*»   | 1\n *   | 2\n * } Bit\n */",
      errors: ["marginAsAny"],
      output: { "{\n *   | 1": "{| 1" },
    },
    "a margin after the brace and a comment": {
      code: "/**\n * @typedef { // Bits.\n «*»   1\n * } Bit\n */",
      errors: ["marginAsAny"],
      output: { " *   1": "     1" },
    },
    "the type * taken for a margin": {
      code: "/**\n  @typedef {{\n    a:\n    «*»,\n    b: Array<\n    «*»>\n  }} Row\n */",
      errors: ["anyAsMargin", "anyAsMargin"],
      output: { "*,": "any,", "*>": "any>" },
    },
  },
});
