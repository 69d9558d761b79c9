import { alone, onFunction } from "../support/blocks.js";
import { CHECKED, testRule } from "../support/rule-tester.js";

const DECLARATIONS = 'const keys = {};\nclass Pad {}\n/** @typedef {{ "a b": 1 }} Row */\n';
const typed = (type) => DECLARATIONS + alone(`@typedef {${type}} T`);
const fixes = (type, fixed) => ({ code: typed(type), errors: ["quoted"], output: typed(fixed) });

testRule("no-quoted-qualified-names", {
  files: { "things.js": 'const a = 1;\nclass B {}\nexport { a as "a thing", B as "a class" };' },
  valid: {
    "dots in strings": typed(`"a." | 'b."c"' | \`d."e"\``),
    "an indexed access": typed('Row["a b"]'),
    "a spread of a string": typed('[..."a"[]]'),
  },
  invalid: {
    "quoted members, which are no repeat": {
      ...CHECKED,
      code: onFunction("o", "@param {object} o", '@param {1} «o."a-b"»', '@param {1} «o."c-d"»'),
      errors: ["quotedMember", "quotedMember"],
    },
    "a value": fixes('«keys."a b"»[]', '(typeof keys)["a b"][]'),
    "a type": fixes("Array<«Row.'a b'»>", "Array<Row['a b']>"),
    "typeof already there": fixes('«typeof Gone."a b".c»', '(typeof Gone)["a b"]["c"]'),
    "an exported value": fixes(
      '«import("./things.js")."a thing"»',
      '(typeof import("./things.js"))["a thing"]',
    ),
    "a class may be either": {
      code: typed('«Pad."a b"»'),
      errors: [["quoted", ["asValue", typed('(typeof Pad)["a b"]')], ["asType", typed('Pad["a b"]')]]],
    },
    "an exported class": {
      code: typed('«import("./things.js")."a class"»'),
      errors: [
        [
          "quoted",
          ["asValue", typed('(typeof import("./things.js"))["a class"]')],
          ["asType", typed('import("./things.js")["a class"]')],
        ],
      ],
    },
    "type arguments have no indexed form": { code: typed('«Row."a b"<1>»'), errors: ["quoted"] },
  },
});
