import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";

import plugin from "../../src/index.ts";
import { blockOf, seeded, wellFormedTag } from "../support/arbitraries.js";
import { createLinter } from "../support/linter.js";
import { jsdocBlocksOf, parseWithTypeScript } from "../support/typescript-jsdoc.js";

const { lint } = createLinter(plugin, {
  settings: { "jsdoc-integrity": { dialect: "typescript" } },
  rules: ["no-detached-members", "no-mismatched-nesting", "no-ignored-tags"],
});

test("a block in which TypeScript leaves a dotted @param or a typedef's @property at the top is reported", () => {
  fc.assert(
    fc.property(blockOf(wellFormedTag), (comment) => {
      const code = `${comment}\nexport {};`;
      const [{ tags }] = jsdocBlocksOf(parseWithTypeScript(code));
      const typedef = tags.find(ts.isJSDocTypedefTag);
      const isLost = (tag) =>
        ts.isJSDocParameterTag(tag)
          ? ts.isQualifiedName(tag.name)
          : tag.tagName.text.startsWith("prop") && tag.pos > typedef?.pos;
      fc.pre(tags.some(isLost));
      expect(lint(code)).not.toEqual([]);
    }),
    seeded(500),
  );
});
