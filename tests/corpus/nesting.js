// Judges the nesting reports against TypeScript 6's own parse of the pinned packages.
import fs from "node:fs";

import ts from "typescript";

import plugin from "../../dist/index.js";
import { createLinter, rangeOf } from "../support/linter.js";
import { childTagsOf, jsdocBlocksOf, nameOf, parseWithTypeScript } from "../support/typescript-jsdoc.js";
import { chosenPackages } from "./packages.js";

const isProperty = ({ tagName }) => tagName.text === "property" || tagName.text === "prop";
const isDotted = (tag) => tag.name !== undefined && ts.isQualifiedName(tag.name);

/** Members that the compiler leaves at the top of a block, or puts directly on a definition despite a dot. */
function lostMembersOf({ tags = [] }) {
  const definitions = tags.filter((tag) => ts.isJSDocTypedefTag(tag) || ts.isJSDocCallbackTag(tag));
  const callback = tags.find(ts.isJSDocCallbackTag);
  const isInSignature = (tag) => ts.isJSDocParameterTag(tag) || ts.isJSDocReturnTag(tag);
  return {
    parameters: tags.filter((tag) => ts.isJSDocParameterTag(tag) && isDotted(tag)),
    others: [
      ...tags.filter((tag) => isProperty(tag) && definitions.length > 0),
      ...tags.filter((tag) => isInSignature(tag) && !isDotted(tag) && tag.pos > callback?.pos),
      ...definitions.flatMap((owner) =>
        childTagsOf(owner).filter(
          (tag) => isDotted(tag) && nameOf(tag) !== `${nameOf(owner)}.${tag.name.right.text}`,
        ),
      ),
    ],
  };
}

// The compiler ignores `[]` in a path: such a block keeps its members, though not as it shows them.
const ARRAY_MARKS = new Set(["missingArrayMark", "strayArrayMark"]);
const rows = {};
for (const { spec, root, files } of chosenPackages(["eslint", "mongoose", "ol", "webpack"])) {
  const { lint } = createLinter(plugin, {
    cwd: root,
    settings: { "jsdoc-integrity": { dialect: "typescript" } },
    rules: ["no-detached-members", "no-mismatched-nesting"],
  });
  const row = (rows[spec] = {
    "detached @param": 0,
    "other lost members": 0,
    "blocks that lose one": 0,
    missed: 0,
    "sound but reported": 0,
    "[] reports": 0,
  });
  for (const file of files) {
    const code = fs.readFileSync(file, "utf8");
    const reports = lint(code, file);
    const offsets = reports
      .filter(({ messageId }) => !ARRAY_MARKS.has(messageId))
      .map((report) => rangeOf(code, report)[0]);
    row["[] reports"] += reports.length - offsets.length;
    const sourceFile = parseWithTypeScript(code);
    for (const block of jsdocBlocksOf(sourceFile)) {
      const { parameters, others } = lostMembersOf(block);
      const losesMember = parameters.length + others.length > 0;
      row["detached @param"] += parameters.length;
      row["other lost members"] += others.length;
      row["blocks that lose one"] += Number(losesMember);
      if (losesMember === offsets.some((offset) => block.pos <= offset && offset < block.end)) continue;
      const fault = losesMember ? "missed" : "sound but reported";
      row[fault]++;
      process.exitCode = 1;
      console.log(`${fault}: ${file}:${sourceFile.getLineAndCharacterOfPosition(block.pos).line + 1}`);
    }
  }
}
console.table(rows);
