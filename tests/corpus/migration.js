// Counts both compilers' errors before and after `--fix` with the `typescript7` config.
import fs from "node:fs";

import plugin from "../../dist/index.js";
import { COMPILERS, isSyntaxError } from "../support/compilers.js";
import { createLinter } from "../support/linter.js";
import { withCopyOf } from "./fetching.js";
import { chosenPackages } from "./packages.js";

const MIN_REMOVED = 0.95;

/**
 * Fixes move errors and reword their messages, so the nth error of a code in a file is taken to be the
 * same one.
 */
function errorsOf(version, files) {
  return [...COMPILERS[version](files)].flatMap(([file, errors]) =>
    errors.map((error, index) => {
      const nth = errors.slice(0, index + 1).filter(({ code }) => code === error.code).length;
      return { ...error, key: `${file} TS${error.code} #${nth}` };
    }),
  );
}

const rows = {};
for (const original of chosenPackages(["webpack-closure", "ol"])) {
  withCopyOf(original, ({ spec, root, files }) => {
    const measure = () => ({ on6: errorsOf(6, files), syntaxOn7: errorsOf(7, files).filter(isSyntaxError) });
    const before = measure();
    const { fix } = createLinter(plugin, {
      cwd: root,
      settings: { "jsdoc-integrity": { dialect: "typescript" } },
      rules: ["no-legacy-syntax"],
    });
    for (const file of files) fs.writeFileSync(file, fix(fs.readFileSync(file, "utf8"), file));
    const after = measure();

    const known = new Set(before.on6.map(({ key }) => key));
    const added = after.on6.filter(({ key }) => !known.has(key));
    for (const { key, message } of added) console.log(`new on 6: ${key} ${message}`);
    for (const { key, message } of after.syntaxOn7) console.log(`left on 7: ${key} ${message}`);
    const removed = 1 - after.syntaxOn7.length / before.syntaxOn7.length;
    rows[spec] = {
      "syntax errors on 7": `${before.syntaxOn7.length} → ${after.syntaxOn7.length}`,
      removed: `${(100 * removed).toFixed(1)}%`,
      "all errors on 6": `${before.on6.length} → ${after.on6.length}`,
      "new on 6": added.length,
    };
    if (removed < MIN_REMOVED || added.length > 0) process.exitCode = 1;
  });
}
console.table(rows);
