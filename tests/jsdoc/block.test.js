import fc from "fast-check";
import { describe, expect, test } from "vitest";

import { Block } from "../../src/jsdoc/block.ts";
import { readLinkTarget } from "../../src/jsdoc/link-target.ts";
import { findLinks } from "../../src/jsdoc/links.ts";
import { damagedBlock, mutated, seeded } from "../support/arbitraries.js";

const BEFORE = "let a; // 😀\n";
const parse = (comment) =>
  new Block(`${BEFORE}${comment}\nlet b = '@x }';`, {
    start: BEFORE.length,
    end: BEFORE.length + comment.length,
  });

/** Each tag as `[title, type, name, description]`, cut out of the source by its ranges. */
function partsOf(comment) {
  const { source, tags } = parse(comment);
  return tags.map(({ title, type, name, description }) =>
    [title, type, name?.brackets ?? name, description].map(
      (span) => span && source.slice(span.start, span.end),
    ),
  );
}

describe("tags", () => {
  test.each([
    [
      "/** Text @param{1} a one @returns {2}*/",
      [
        ["@param", "{1}", "a", "one"],
        ["@returns", "{2}", undefined, ""],
      ],
    ],
    ["/** @arg a {1} one */", [["@arg", "{1}", "a", "one"]]],
    [
      "/**\r\n * @prop\r\n * {1}\r\n * [a.b=[']']] one\r\n * two\r\n */",
      [["@prop", "{1}", "[a.b=[']']]", "one\r\n * two"]],
    ],
    [
      '/** @type {{\n * a: "}" // it\'s }\n * }} */',
      [["@type", '{{\n * a: "}" // it\'s }\n * }}', undefined, ""]],
    ],
    ["/** @remarks {@link A} `@b` c@d */", [["@remarks", undefined, undefined, "{@link A} `@b` c@d"]]],
    [
      "/** @param {Array<1> a\n * @param {2} b */",
      [
        ["@param", "{Array<1>", "a", ""],
        ["@param", "{2}", "b", ""],
      ],
    ],
    ["/***\r@type Row text\r*/", [["@type", "Row", undefined, "text"]]],
  ])("%j", (comment, expected) => {
    expect(partsOf(comment)).toEqual(expected);
  });

  test("a tag in a code span or fence is marked", () => {
    const { tags } = parse("/** `a @b`\n * ```\n * @c\n * ```\n * @d */");
    expect(tags.map(({ title, inCode }) => [title.text, inCode])).toEqual([
      ["b", true],
      ["c", true],
      ["d", false],
    ]);
  });
});

describe("damaged text", () => {
  test("every range lies inside its comment, and tags do not overlap", () => {
    fc.assert(
      fc.property(damagedBlock, (comment) => {
        const block = parse(comment);
        const spans = [
          block.description,
          ...block.links,
          ...findLinks(block).flatMap(({ target }) => [target, ...target.segments]),
          ...block.tags.flatMap((tag) => [
            tag,
            tag.title,
            tag.description,
            tag.type,
            tag.name,
            ...(tag.name?.segments ?? []),
            ...(tag.type?.nodes ?? []),
          ]),
        ];
        const outside = spans.filter(
          (span) =>
            span && !(block.start + 3 <= span.start && span.start <= span.end && span.end <= block.end - 2),
        );
        expect(outside).toEqual([]);
        expect(block.tags.filter((tag) => tag.end > block.tags[tag.index + 1]?.start)).toEqual([]);
      }),
      seeded(3000),
    );
  });

  test("a link target lies inside its text", () => {
    const targets = fc.constantFrom(
      "module:a/b.c~D#event:e-f",
      '@a/b#C.(d:2)."e f"',
      'import("./a.js").B<C>#d()',
      "this.a.prototype.#b",
      "a!B:class",
    );
    fc.assert(
      fc.property(mutated(targets), (text) => {
        const target = readLinkTarget(`${text}.more`, { start: 0, end: text.length });
        return (
          !target ||
          [target, ...target.segments].every(
            ({ start, end }) => start >= 0 && start < end && end <= text.length,
          )
        );
      }),
      seeded(2000),
    );
  });
});
