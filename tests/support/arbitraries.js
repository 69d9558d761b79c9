import fc from "fast-check";

import { syntaxErrorCountOf } from "./code-shape.js";

/** Fixed, so that a failure repeats. `SEED` and `RUNS` explore further. */
export const seeded = (numRuns) => ({
  seed: Number(process.env.SEED ?? 20261219),
  numRuns: Number(process.env.RUNS ?? numRuns),
});

const oneOf = (...values) => fc.constantFrom(...values);
const spelt = (parts, ...holes) => fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));
const listOf = (item, maxLength = 3) => fc.array(item, { maxLength }).map((items) => items.join(", "));

const { type: likelyType } = fc.letrec((tie) => {
  const type = tie("type");
  return {
    type: fc.oneof(
      { maxDepth: 3, depthSize: "medium" },
      oneOf(
        "string",
        "Row",
        "ns.Row",
        "*",
        "1",
        "-1.5e3",
        "'a}'",
        '"b"',
        "`c${1}`",
        "null",
        "typeof row",
        'import("./a.js").B',
        "this",
        "Größe",
      ),
      spelt`(${type})[]`,
      spelt`Map<${type}, ${type}>`,
      spelt`Array.<${type}>`,
      spelt`(${type}) | (${type})`,
      spelt`(${type}) & Row`,
      spelt`${oneOf("?", "!", "keyof ", "readonly ")}(${type})`,
      spelt`Row[(${type})]`,
      spelt`Set<?>`,
      spelt`[${listOf(spelt`${oneOf("", "", "a: ", "b?: ", "...", "...c: ")}${type}`)}]`,
      spelt`{ ${listOf(spelt`${oneOf("a: ", "'b c'?: ", "readonly d: ", "[key: string]: ", "e(f: 1): ", "new (): ", "get g(): ", "[Symbol.iterator](): ")}${type}`)} }`,
      spelt`{ -readonly [K in keyof Row as K]+?: ${type} }`,
      spelt`${oneOf("", "new ", "<T extends 1 = 1>")}(${listOf(spelt`${oneOf("a", "b?", "...c", "{ d }", "this")}: ${type}`)}) => ${type}`,
      spelt`(a: 1) => ${oneOf("a is Row", "asserts a", "asserts a is Row")}`,
      spelt`function(${oneOf("", "this:Row, ", "new:Row, ")}${listOf(spelt`${oneOf("", "", "...")}(${type})${oneOf("", "", "=")}`)})${fc.oneof(oneOf(""), spelt`: ${type}`)}`,
      spelt`(${type}) extends ${oneOf("Row", "infer U", "(infer U extends 1)[]")} ? ${type} : ${type}`,
    ),
  };
});

/** Types that TypeScript 6 accepts, in its own syntax and in Closure's. */
export const anyType = likelyType.filter(
  (type) => syntaxErrorCountOf(`/** @type {${type}} */\nlet a;`) === 0,
);

const memberType = oneOf(
  "{object}",
  "{object}",
  "{Object}",
  "{object[]}",
  "{string}",
  "{Date}",
  "{?Object}",
  "{Array<object>}",
  "{Object=}",
  "{{ a: '}' }}",
  "{ object¶}",
);
const memberPath = oneOf("a", "a", "b", "a.b", "a.b", "a.c", "a[].b", "a.b.c", "b.a", "Row.a", "größe");
const memberName = fc.oneof(memberPath, memberPath, spelt`[${memberPath}]`, spelt`[${memberPath}="]"]`);

/** `§` stands for a word of description, `¶` for a line break; `layOut` fills in both. */
const description = oneOf(
  "",
  "",
  " §",
  " - § §",
  " §¶§",
  " § `@code` §",
  " § {@link Row §}",
  " § a@b.c",
  " § @acme/cli §",
  " §¶¶- §",
);
const gap = oneOf(" ", " ", " ", "  ", "¶");
const memberTitle = oneOf("@param", "@param", "@property", "@property", "@arg", "@prop");

/** Tags without a syntax error, in any order. */
export const wellFormedTag = spelt`${fc.oneof(
  { arbitrary: spelt`${memberTitle}${gap}${memberType}${gap}${memberName}`, weight: 12 },
  { arbitrary: spelt`${memberTitle} ${memberName} ${memberType}`, weight: 1 },
  { arbitrary: spelt`${memberTitle} ${memberName}`, weight: 1 },
  {
    arbitrary: spelt`@typedef ${oneOf("{object} ", "{object} ", "{Object[]} ", "{Date} ", "{Function} ", "")}Row`,
    weight: 3,
  },
  {
    arbitrary: oneOf(
      "@callback Done",
      "@overload",
      "@returns {1}",
      "@return {2}",
      "@since 2",
      "@deprecated",
      "@template T",
      "@this {Date} §",
    ),
    weight: 5,
  },
)}${description}`;

/** Adds the faults of every rule. */
export const anyTag = fc.oneof(
  { arbitrary: wellFormedTag, weight: 4 },
  {
    arbitrary: spelt`${oneOf("@param {", "@property {", "@returns {", "@type {", "@typedef {")}${anyType}} ${oneOf("a", "b", "Row")}${description}`,
    weight: 1,
  },
  {
    arbitrary: spelt`${oneOf(
      "@type {object}",
      "@type {string}",
      "@param {1} * a",
      "@param * {1} b",
      "@returns {¶| 1¶| 2¶}",
      "@Param {1} a",
      "@param string a",
      "@param {string a",
      "@param {1} ...b",
      '@type {row."a b"}',
      "@typedef {[a: 1, Row]} Pair",
      "@typedef {[a: 1?, b: ...1[]]} Marks",
      "@callback A~b",
      "@enum {string}",
      "@see {@link Row#A}",
      "@see {@link row",
      "@see @{link row}",
      "@deprected",
      "@param {1} -",
      "@param {1, 2} a",
      "@param {Array<1} b",
      "@param {1} [a=2]",
      "@template {1} K, V",
      "@satisfies {1}",
      "@async",
      '@import { Unused } from "./a.js"',
      "@example¶row.gone;",
    )}${description}`,
    weight: 2,
  },
);

const layout = fc.record({
  lineEnd: oneOf("\n", "\n", "\r\n"),
  margin: oneOf(" * ", " * ", "\t * ", " *", "  "),
  separators: fc.array(oneOf("¶", "¶", "¶", "¶", "¶¶", " "), { minLength: 8, maxLength: 8 }),
  opening: oneOf("¶", "¶", " ", " §¶"),
});

/** A block of such tags. Its words of description are `w0`, `w1` and so on. */
export const blockOf = (tag) =>
  fc
    .tuple(fc.array(tag, { minLength: 1, maxLength: 8 }), layout)
    .map(([tags, { lineEnd, margin, separators, opening }]) => {
      let words = 0;
      const body = tags.reduce((text, next, index) => text + separators[index] + next);
      return `/**${opening}${body}${lineEnd} */`
        .replaceAll("¶", lineEnd + margin)
        .replaceAll("§", () => `w${words++}`);
    });

/** What an editor sends while someone types: text cut short, or with characters added and removed. */
export const mutated = (text) =>
  fc
    .tuple(
      text,
      fc.array(
        fc.tuple(
          fc.nat(),
          fc.nat({ max: 12 }),
          oneOf("", "", ..."{}[]()<>@*`'\"\\.#~:,|?=!/\n\r\t 😀\u2028", "{@link ", "...", "```"),
        ),
        { maxLength: 4 },
      ),
      fc.option(fc.nat()),
    )
    .map(([original, edits, cut]) => {
      const edited = edits.reduce((result, [at, length, insertion]) => {
        const start = at % (result.length + 1);
        return result.slice(0, start) + insertion + result.slice(start + (insertion ? 0 : length));
      }, original);
      return cut === null ? edited : edited.slice(0, cut % (edited.length + 1));
    });

/** A mutated block that is still one comment. */
export const damagedBlock = mutated(blockOf(anyTag).map((block) => block.slice(3, -2))).map(
  (body) => `/** ${body.replaceAll("*/", "* /")} */`,
);
