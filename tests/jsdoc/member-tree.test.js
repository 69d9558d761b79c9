import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";

import { Block } from "../../src/jsdoc/block.ts";
import { rootOf } from "../../src/jsdoc/members/member-tree.ts";
import { blockOf, seeded, wellFormedTag } from "../support/arbitraries.js";
import { childTagsOf, jsdocBlocksOf, nameOf, parseWithTypeScript } from "../support/typescript-jsdoc.js";

/** One row a tag: where it is, its title, its name if it is a member, and where its owner is. */
function typescriptTree(comment) {
  const [{ tags = [] }] = jsdocBlocksOf(parseWithTypeScript(`${comment}\nlet a;`));
  const rowsOf = (tag, owner) => [
    [
      tag.tagName.pos - 1,
      tag.tagName.text,
      ts.isJSDocPropertyLikeTag(tag) ? nameOf(tag) : undefined,
      owner && owner.tagName.pos - 1,
    ],
    ...childTagsOf(tag).flatMap((child) => rowsOf(child, tag)),
  ];
  return tags.flatMap((tag) => rowsOf(tag));
}

function ownTree(comment) {
  const { tags, members } = new Block(comment, { start: 0, end: comment.length });
  return tags.flatMap((tag) => {
    // To TypeScript a free `@property` is an unknown tag, which has no name and owns nothing.
    const isFree = rootOf(members, tag).kind === "property";
    if (members.swallowedBy.has(tag) && !isFree) return [];
    const isMember = tag.kind === "param" || (tag.kind === "property" && !isFree);
    return [
      [
        tag.start,
        tag.title.text,
        isMember ? tag.name.text : undefined,
        isFree ? undefined : members.ownerOf.get(tag)?.start,
      ],
    ];
  });
}

test("the member tree is the one that TypeScript 6 builds", () => {
  let nested = 0;
  fc.assert(
    fc.property(blockOf(wellFormedTag), (comment) => {
      const expected = typescriptTree(comment);
      nested += Number(expected.some(([, , , owner]) => owner !== undefined));
      expect(ownTree(comment)).toEqual(expected);
    }),
    seeded(3000),
  );
  expect(nested).toBeGreaterThan(300);
});
