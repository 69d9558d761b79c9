import { JSDOC_DIALECT, testRule, TYPESCRIPT_FILE } from "../support/rule-tester.js";

const CAST = "/** @type {T} */";
const wraps = (before, expression, after = ";") => ({
  code: `${before}«${CAST}» ${expression}${after}`,
  errors: ["ignored"],
  output: `${before}${CAST} (${expression})${after}`,
});

const suggests = (code) => ({ code, errors: [["ignored", ["wrap", { " value": " (value)" }]]] });

testRule("no-ignored-casts", {
  files: { "globals.d.ts": "type T = 1;" },
  valid: {
    "the type of an event, above `return`":
      "function f() {\n/**\n * @event moved\n * @type {Object}\n */\nreturn a;\n}",
    parentheses: `a = ${CAST} (b).c + ${CAST}\n(d);`,
    functions: `a(${CAST} () => {}, ${CAST} async function () {}, ${CAST} b => b);`,
    declarations: `${CAST} let a;\nconst ${CAST} b = 1, c = {\n${CAST} d,\n${CAST} e: 1 };\n${CAST}\nthis.f = 1;`,
    parameters: `function f(${CAST} a, ${CAST} b = 1, ${CAST} ...c) { try {} catch (${CAST} e) {} }`,
    patterns: `const [${CAST} a, { b: ${CAST} c }] = d;`,
    "a returned function": `function f() {\n${CAST}\nreturn () => {}; }`,
    "above a default export": `${CAST}\nexport default a;`,
    "the end of a sentence": `a = {\n// The saved form of\n${CAST}\nb: c(\n// It is one of:\n${CAST}\nd) };`,
    "an ordinary description": "a(/** The size. */ 1);",
    "a TypeScript file": { ...TYPESCRIPT_FILE, code: `a = ${CAST} b;` },
    JSDoc: { ...JSDOC_DIALECT, code: `a = ${CAST} b;` },
  },
  invalid: {
    "an initialiser": wraps("const a = ", "b.c(d)?.e"),
    "a default value": wraps("function f(a = ", "[]", ") {}"),
    "an argument": wraps("a(1, ", "new Set()", ");"),
    "a property value": wraps("a = { b: ", "{ c: 1 }", " };"),
    "an arrow body": wraps("a = async () => ", "await b"),
    "a returned value": wraps("function f() { return ", "a", "; }"),
    "a right operand": wraps("a = b + ", "c"),
    "inside its own parentheses": wraps("a = (", "b", ").c;"),
    "@satisfies": {
      code: "a = «/** @satisfies {T} */» [1];",
      errors: ["ignored"],
      output: { "[1]": "([1])" },
    },
    "above return": {
      code: `function f() {\n«${CAST}»\nreturn a || b; }`,
      errors: ["ignoredOnReturn"],
      output: `function f() {\nreturn ${CAST} (a || b); }`,
    },
    "several lines above return": {
      code: "function f() {\n«/**\n@type {T} */»\nreturn a; }",
      errors: ["ignoredOnReturn"],
      output: "function f() {\nreturn (/**\n@type {T} */ (a)); }",
    },
    "under @ts-expect-error": suggests(`// @ts-expect-error\na = «${CAST}» value;`),
    "in a statement under @ts-ignore": suggests(`// @ts-ignore\na(\n1,\n«${CAST}» value);`),
    "a name that resolves to nothing": suggests("a = «/** @type {Gone} */» value;"),
    "against the function's own @returns": suggests(
      `/** @returns {2} */\nfunction f() { return «${CAST}» value; }`,
    ),
    "against the variable's own @type": suggests(`/** @type {2} */\nconst a = «${CAST}» value;`),
    "like the function's own @returns": wraps("/** @returns {T} */\nfunction f() { return ", "a", "; }"),
    "an unclear extent": {
      code: `a = «${CAST}» b.c + d ? 1 : 2;`,
      errors: [
        ["ignored", ["wrap", { "b.c": "(b.c)" }], ["wrap", { "b.c + d ? 1 : 2": "(b.c + d ? 1 : 2)" }]],
      ],
    },
  },
});
