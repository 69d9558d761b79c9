// Our reader of tags goes beyond comment-parser's. On blocks that both can read, the two must agree.
import { parse } from "comment-parser";
import fc from "fast-check";
import { expect, test } from "vitest";

import { Block } from "../../src/jsdoc/block.ts";
import { textOf } from "../../src/jsdoc/span.ts";
import { defaultOfTag } from "../../src/rules/no-mismatched-signature/stated-defaults.ts";
import { anyType, seeded } from "../support/arbitraries.js";

const oneOf = fc.constantFrom;
// comment-parser counts the braces inside strings too.
const type = anyType.filter((text) => !/['"`][^'"`]*[{}]|[\r\n¶]/.test(text)).map((text) => `{${text}}`);
const path = oneOf("a", "größe", "$a_1", "a-b", "a.b.c", "a[].b", "a[][].b", "a.b-c", "a.0", "a[0]", 'a."b"');
const fallback = oneOf("1", "-1.5", '"a b"', "[]", "[1, 2]", "{}", "a.b", "null");
const name = fc.oneof(
  path,
  path.map((text) => `[${text}]`),
  fc.tuple(path, fallback).map(([text, value]) => `[${text}=${value}]`),
);
const description = oneOf("", "Text.", "- a `b` c", "See {@link A}.¶More.");
const tag = fc.oneof(
  fc.tuple(oneOf("@param", "@arg", "@property", "@prop"), type, name, description),
  fc.tuple(oneOf("@param"), name, description),
  fc.tuple(oneOf("@typedef"), type, oneOf("Row", "App.Row"), description),
  fc.tuple(oneOf("@returns", "@type", "@throws"), type),
  fc.tuple(oneOf("@deprecated", "@my-tag")),
);
const block = fc
  .tuple(fc.array(tag, { maxLength: 6 }), oneOf(" ", "  ", "\t"), oneOf("\n * ", "\r\n\t* ", "\n   ", "\n *"))
  .map(([tags, gap, margin]) =>
    `/** Text.${tags.map((parts) => `¶${parts.join(gap)}`).join("")}\n */`.replaceAll("¶", margin),
  );

function stated(source, one) {
  const value = defaultOfTag(source, one);
  return value && textOf(source, value);
}

test("titles, types, names and defaults are those that comment-parser reads", () => {
  fc.assert(
    fc.property(block, (source) => {
      const ours = new Block(source, { start: 0, end: source.length }).tags.map((one) => ({
        tag: one.title.text,
        type: one.type ? textOf(source, one.type).slice(1, -1) : "",
        name: one.name ? textOf(source, one.name) : "",
        optional: one.name?.brackets !== undefined,
        default: stated(source, one),
      }));
      const theirs = parse(source)[0].tags.map(({ tag, type, name, optional, default: value }) => ({
        tag,
        type,
        name,
        optional,
        default: value,
      }));
      expect(ours).toEqual(theirs);
    }),
    seeded(500),
  );
});
