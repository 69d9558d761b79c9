// The defaults and keys that `no-mismatched-signature` finds in types, bodies and sentences.
import { doc } from "../../support/blocks.js";
import { CHECKED, testRule, TYPESCRIPT_FILE } from "../../support/rule-tester.js";

const ts = (code, ...errors) => ({ ...TYPESCRIPT_FILE, code, ...(errors.length > 0 && { errors }) });
const options = (value, name = "Options") =>
  `export interface ${name} {\n  /** @default ${value} */\n  tries?: number;\n}\n`;
const FIVE = ["otherOptionDefault", ["write", { 3: "5" }]];
const taking = (body, parameter = "options: Options") => `export function run(${parameter}) { ${body} }\n`;
const dotted = (value, body) =>
  `${doc("@param {object} o", `@param {number} ${value}`)}function run(o) { ${body} }`;
const sentence = (text) => `${doc(`@param tries - ${text}`)}function run(tries = 5) {}`;
const keyed = (path, type) => `${doc(`@param ${path} - it`)}function run(options: ${type}) {}`;

testRule("no-mismatched-signature", {
  valid: {
    "the same default": ts(options(5) + taking("", "{ tries = 5 }: Options")),
    "quotes that are part of the value": ts(options('"id"') + taking(`return options.tries ?? '"id"';`)),
    "users that disagree": ts(
      `${options(3)}${taking("return options.tries ?? 5;")}function b({ tries = 7 }: Options) {}`,
    ),
    "a preset": ts(options(3) + taking("return start({ tries: 1, ...options });")),
    "a preset in a variable": ts(options(3) + taking("const all = { tries: 1, ...options }; start(all);")),
    "a preset with a fallback": ts(options(3) + taking("start({ ...options, tries: options.tries ?? 1 });")),
    "a range check": ts(options(3) + taking("if ((options.tries ?? 0) < 0) fail();")),
    "a lower bound": ts(options(3) + taking("return Math.max(options.tries ?? 0, 1);")),
    "a parameter that hides the options": dotted("[o.tries=3]", "return jobs.map((o) => o.tries ?? 0);"),
    "a number with a leading zero": "/** @param {number} [mode=0755] */\nfunction f(mode = 0o755) {}",
    "an heir with a default of its own": ts(
      `${options(3)}interface Heir extends Options { tries?: number }\n${taking("", "{ tries = 5 }: Heir")}`,
    ),
    "a function that takes another type": ts(options(3) + taking("", "{ tries = 5 }: { tries?: number }")),
    "options that are merged over unseen defaults": ts(
      options(3) + taking("use({ ...DEFAULTS, ...options }, options.tries ?? 0);"),
    ),
    "options that are replaced": ts(
      options(3) + taking("options = complete(options); return options.tries ?? 0;"),
    ),
    "a marker that the function replaces": ts(
      options(3) + taking("let { tries = -1 } = options; tries = count();"),
    ),
    "a default of the whole parameter": ts(
      options(3) + taking("return options.tries ?? 0;", "options: Options = DEFAULTS"),
    ),
    "the same default in the body": dotted("[o.tries=5]", "const { tries = 5 } = o;"),
    "the same path": '/** @param {string} [file="./.env"] */\nfunction load(file = ".env") {}',
    "a sentence with a condition": sentence("Defaults to `3` in tests."),
    "a sentence with a unit": sentence("Defaults to 3 seconds."),
    "two sentences about defaults": sentence("Defaults to `3`. In tests the default is `5`."),
    "a union that holds the default": "/** @param {number|boolean} [loud] */\nfunction ring(loud = true) {}",
    "`null` as a default": "/** @param {number} [loud] */\nfunction ring(loud = null) {}",
    "`false` for none": "/** @param {string} [name] */\nfunction ring(name = false) {}",
    "a key of a base": ts(
      `interface A { size: 1 }\ninterface B extends A { x: 1 }\n${keyed("options.size", "Partial<B>")}`,
    ),
    "a key of an open type": ts(keyed("options.size", "{ a: 1; [key: string]: 1 }")),
    "a key of a type parameter": ts(
      `${doc("@param options.size - it")}function run<T extends { a: 1 }>(options: T) {}`,
    ),
    "a key of another overload": ts(
      `${doc("@param o.b - it")}function f(o: { a: 1 }): void;\nfunction f(o: { b: 1 }): void;\nfunction f(o) {}`,
    ),
  },
  invalid: {
    ...Object.fromEntries(
      [
        ["", "{ tries = 5 }: Options = {}"],
        ["const { tries: count = 5 } = options ?? {};"],
        ["return options?.tries ?? 5;"],
        ["options.tries ||= 5;"],
        ["this.options = { tries: 5, ...options };"],
        ["const all = { tries: 5, ...options }; return all.tries;"],
        ["return options.tries === undefined ? 5 : options.tries;"],
        ["const { tries } = Object.assign({ tries: 5 }, options);"],
        ["return options.tries ?? 5;", "options: Partial<Options>"],
      ].map((user) => [user.join(" "), ts(options("«3»") + taking(...user), FIVE)]),
    ),
    "a sentence on a member": ts(
      `type Options = {\n/** How often. Defaults to \`«3»\`. */\ntries?: number };\n${taking("return options.tries ?? 5;")}`,
      FIVE,
    ),
    "a member of an annotation": ts(
      taking("", "{ tries = 5 }: {\n/** @default «3» */\ntries?: number }"),
      FIVE,
    ),
    "a typedef": {
      code: `${doc("@typedef {object} Plain", "@property {number} [tries=«3»]")}\n${doc("@param {Plain} o")}const a = (o) => o.tries ?? 5;`,
      errors: [FIVE],
    },
    "a dotted tag": { code: dotted("[o.tries=«3»]", "o = o || {};\nreturn o.tries || 5;"), errors: [FIVE] },
    ...Object.fromEntries(
      [
        "Defaults to `«3»`.",
        "How often (default: «3»)",
        "How often, defaults\n * to «3». More.",
        "The default value is `«3»`.",
      ].map((text) => [
        text,
        { code: sentence(text), errors: [["otherDefaultInWords", ["write", { 3: "5" }]]] },
      ]),
    ),
    "a sentence above a field": {
      code: "class A {\n/** Defaults to `«3»`. */\ntries = 5 }",
      errors: [["otherDefaultInWords", ["write", { 3: "5" }]]],
    },
    "a pattern without a tag of its own": ts(
      `${doc("@param options.tries - Defaults to `«3»`.")}function run({ tries = 5 }) {}`,
      FIVE,
    ),
    "a type that excludes the documented default": {
      code: "/** @param {«number»} [loud=true] */\nfunction ring(loud) {}",
      errors: [["typeExcludesDefault", ["write", { number: "boolean" }]]],
    },
    "a type that excludes the default": {
      code: `${doc("@param {object} o", "@param {«number»} [o.loud]")}function ring({ loud = true }) {}`,
      errors: [["typeExcludesDefault", ["write", { number: "boolean" }]]],
    },
    "`false` for none where TypeScript checks": {
      ...CHECKED,
      code: "/** @param {«string»} [name] */\nfunction ring(name = false) {}",
      errors: [["typeExcludesDefault", ["write", { string: "boolean" }]]],
    },
    "a key that the annotation lacks": ts(keyed("options.«dealy»", "{ delay: 1 }"), [
      "noSuchKey",
      ["write", { dealy: "delay" }],
    ]),
    "a nested key of an interface": ts(
      `interface A { retry?: { times: 1 } }\n${keyed("options.retry.«wait»", "A")}`,
      "noSuchKey",
    ),
  },
});
