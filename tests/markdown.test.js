// The reader of pages must find the headings, fences and comments that CommonMark does.
import markdown from "@eslint/markdown";
import fc from "fast-check";
import { expect, test } from "vitest";

import { readBlocks } from "../src/mentions/pages/markdown.ts";
import { seeded } from "./support/arbitraries.js";

/** Fences that are indented or stand in an element are left out, since we take those on purpose. */
const PIECES = [
  "",
  "",
  "Text",
  "Two\nlines",
  "# One",
  "##\tTwo",
  "   ### Three ###",
  "####### Seven",
  "#hashtag",
  "#",
  "===",
  "---",
  "--",
  "* * *",
  "    # code",
  "> Quote",
  "- Item\n\nText",
  "A route /files{/*path} here",
  "{/* text",
  "*/}",
  "In `<!--` code",
  "Open <!-- inline",
  "<!-- one line -->",
  "<!-- ```js\nold()\n``` -->",
  "<!--\n\n# Hidden\n\n```js\na\n```\n-->",
  "```js\na\n\n# b\n<!--\n```",
  "~~~ts title=a\n```\n~~~",
  "````\n```js\na\n```\n````",
  "``` a ` b",
  "> ```js\n> a\n> ```",
];

function blocksOfTree(node) {
  const start = node.position.start.line;
  if (node.type === "heading") return [`${start} heading ${node.depth}`];
  if (node.type === "html") return node.value.trimStart().startsWith("<!--") ? [`${start} comment`] : [];
  if (node.type === "code") {
    return node.value.startsWith("# code") ? [] : [`${start} fence ${node.lang ?? ""}`];
  }
  return node.type === "paragraph" ? [] : (node.children ?? []).flatMap(blocksOfTree);
}

test("blocks are those of mdast", () => {
  const pages = fc
    .tuple(fc.array(fc.constantFrom(...PIECES), { maxLength: 10 }), fc.constantFrom("\n", "\r\n"))
    .map(([pieces, lineEnd]) => `${pieces.join("\n")}\n`.replaceAll("\n", lineEnd));
  fc.assert(
    fc.property(pages, (body) => {
      const ours = readBlocks(body, 0, false)
        .filter(({ kind }) => kind !== "paragraph")
        .map(({ start, kind, depth, info }) =>
          [body.slice(0, start).split("\n").length, kind, depth ?? info?.split(" ")[0] ?? []]
            .flat()
            .join(" "),
        );
      const { ast } = markdown.languages.commonmark.parse({ body }, { languageOptions: {} });
      expect(ours).toEqual(blocksOfTree(ast));
    }),
    seeded(1500),
  );
});

test("only MDX has comments in braces", () => {
  const kindsOf = (isMdx) => readBlocks("{/*\n```js\na\n```\n*/}", 0, isMdx).map(({ kind }) => kind);
  expect(kindsOf(true)).toEqual(["comment"]);
  expect(kindsOf(false)).toEqual(["paragraph", "fence", "paragraph"]);
});
