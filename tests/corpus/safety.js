// Lints and fixes the pinned packages with every rule, and checks that the fixes do no harm.
import fs from "node:fs";

import plugin from "../../dist/index.js";
import { codeShapeOf, lostWordsOf, syntaxErrorCountOf } from "../support/code-shape.js";
import { COMPILERS, isSyntaxError } from "../support/compilers.js";
import { createLinter } from "../support/linter.js";
import { withCopyOf } from "./fetching.js";
import { chosenPackages, PACKAGES } from "./packages.js";

function* faultsOf(before, after, file, { fix }) {
  if (codeShapeOf(before, file) !== codeShapeOf(after, file)) yield "the code changed";
  const lost = lostWordsOf(before, after, file);
  if (lost.length > 0) yield `words were lost: ${lost.join(" ")}`;
  if (fix(after, file) !== after) yield "a second --fix changes more";
  if (syntaxErrorCountOf(after, file) > syntaxErrorCountOf(before, file)) {
    yield "TypeScript 6 has a new syntax error";
  }
}

/** These check their JavaScript with TypeScript, so a fix that adds a type error would break their build. */
const USES_CHECK_JS = new Set(["ol", "webpack"]);

/**
 * The errors of TypeScript 6 that a file has more of than before. Offsets move, so errors are told apart
 * by their text.
 */
function* newErrorsOf(before, after) {
  for (const [file, errors] of after) {
    const old = before.get(file).map(({ message }) => message);
    for (const { code, message } of errors) {
      const index = old.indexOf(message);
      if (index < 0) yield [file, `new error TS${code}: ${message}`];
      else old.splice(index, 1);
    }
  }
}

const rows = {};
for (const original of chosenPackages(Object.keys(PACKAGES))) {
  withCopyOf(original, ({ name, spec, root, files }) => {
    const linter = createLinter(plugin, {
      cwd: root,
      settings: { "jsdoc-integrity": { dialect: "typescript" } },
    });
    const row = (rows[spec] = { files: files.length, reports: 0, "files fixed": 0, faults: 0 });
    const fail = (file, fault) => {
      console.log(`${file}: ${fault}`);
      row.faults++;
      process.exitCode = 1;
    };

    const fixed = new Map();
    for (const file of files) {
      const before = fs.readFileSync(file, "utf8");
      const reports = linter.lint(before, file);
      row.reports += reports.length;
      if (reports.some(({ fatal }) => fatal)) fail(file, "it does not parse");
      if (!reports.some(({ fix }) => fix)) continue;
      fixed.set(file, linter.fix(before, file));
      for (const fault of faultsOf(before, fixed.get(file), file, linter)) fail(file, fault);
    }
    row["files fixed"] = fixed.size;

    const errorsBefore = COMPILERS[7]([...fixed.keys()]);
    const typeErrorsBefore = USES_CHECK_JS.has(name) && COMPILERS[6](files);
    for (const [file, text] of fixed) fs.writeFileSync(file, text);
    if (typeErrorsBefore) {
      for (const [file, fault] of newErrorsOf(typeErrorsBefore, COMPILERS[6](files))) fail(file, fault);
    }
    for (const [file, errors] of COMPILERS[7]([...fixed.keys()])) {
      const hasMore =
        errors.filter(isSyntaxError).length > errorsBefore.get(file).filter(isSyntaxError).length;
      if (hasMore) fail(file, "TypeScript 7 has a new syntax error");
    }
  });
}
console.table(rows);
