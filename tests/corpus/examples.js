// Counts the reports of `no-stale-examples`, and how many member names in examples it catches when one is misspelt.
import fs from "node:fs";

import fc from "fast-check";

import plugin from "../../dist/index.js";
import { createLinter, rangeOf } from "../support/linter.js";
import { SLIP } from "./misspellings.js";
import { chosenPackages } from "./packages.js";

const SAMPLE_SIZE = 150;
const BLOCK = /\/\*\*[^]*?\*\//g;
const EXAMPLE =
  /\n(?<=```(?:[jt]sx?|javascript|typescript)\b.*\n)[^]*?```|(?:@example\b|#### Example)(?![^@]*```)[^]*?(?=\n\s*\* @|\*\/)/g;
/** A comment or a string, to pass over, or else a member with the word before its dot. */
const MEMBER = /\/\/.*|"[^"\n]*"|'[^'\n]*'|([\w$]*)(?<=[\w$)\]]|\*\s+)\.([A-Za-z_$][\w$]*)/g;

function membersIn(file) {
  const code = fs.readFileSync(file, "utf8");
  return [...code.matchAll(BLOCK)].flatMap((block) =>
    [...block[0].matchAll(EXAMPLE)].flatMap((example) =>
      [...example[0].matchAll(MEMBER)]
        .filter((match) => match[2])
        .map((match) => ({
          file,
          owner: match[1],
          end: block.index + example.index + match.index + match[0].length,
        })),
    ),
  );
}

const rows = {};
for (const { spec, root, files } of chosenPackages(["three", "effect", "rxjs", "mongoose", "cesium"])) {
  const { lint } = createLinter(plugin, { cwd: root, rules: ["no-stale-examples"] });
  const members = files.flatMap(membersIn);
  const size = Math.min(SAMPLE_SIZE, members.length);
  const [sample] = fc.sample(fc.shuffledSubarray(members, { minLength: size, maxLength: size }), {
    seed: 1,
    numRuns: 1,
    unbiased: true,
  });
  const isCaught = ({ file, end }) => {
    const code = fs.readFileSync(file, "utf8");
    const misspelt = code.slice(0, end) + SLIP + code.slice(end);
    return lint(misspelt, file).some((report) => rangeOf(misspelt, report)[1] === end + SLIP.length);
  };
  const caught = new Set(sample.filter(isCaught));
  const shareOf = (some) => `${some.filter((member) => caught.has(member)).length} of ${some.length}`;
  if (process.argv.includes("--missed")) {
    for (const { file, end } of sample.filter((member) => !caught.has(member))) {
      console.log(
        `missed: ${file}: ${fs.readFileSync(file, "utf8").slice(0, end).split("\n").at(-1).trim()}`,
      );
    }
  }
  rows[spec] = {
    reports: [...new Set(members.map(({ file }) => file))].flatMap((file) =>
      lint(fs.readFileSync(file, "utf8"), file),
    ).length,
    "member names": members.length,
    "caught in the sample": shareOf(sample),
    "after a capitalised name": shareOf(sample.filter(({ owner }) => /^[A-Z]/.test(owner))),
  };
}
console.table(rows);
