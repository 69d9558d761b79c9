// Runs `--fix` of `no-unresolved-types` with `scope: "file"` on a package, and asks both compilers what changed.
import fs from "node:fs";

import plugin from "../../dist/index.js";
import { install } from "../ecosystem/setups.js";
import { codeShapeOf } from "../support/code-shape.js";
import { COMPILERS, isSyntaxError } from "../support/compilers.js";
import { createLinter } from "../support/linter.js";
import { withCopyOf } from "./fetching.js";
import { chosenPackages } from "./packages.js";

const CANNOT_FIND_NAME = new Set([2304, 2552]);
/** Modules and exports that are not there, and names that are declared twice. */
const IMPORT_ERRORS = new Set([1192, 2300, 2305, 2306, 2307, 2440, 2459, 2460, 2613, 2614, 2724]);
const TYPE =
  /\b(?:class|@callback) +([\w$]+)|@typedef +\{.*\} +([\w$]+)|@callback +([\w$]+)|^export const ([A-Z][\w$]*) = [-\d"']/gm;
const VALUE = /^(?:export )?(?:function|const|let) +([\w$]+)/gm;
/** discord.js defines most of its types inside classes, where no import reaches them. */
const MIN_REMOVED = { three: 0.9 };

function countErrors(files, types, values) {
  return Object.entries(COMPILERS).map(([version, compile]) => {
    const counts = { version, missing: 0, values: 0, imports: 0, syntax: 0 };
    for (const [file, errors] of compile(files)) {
      const code = fs.readFileSync(file, "utf8");
      for (const error of errors) {
        const isInComment = code.lastIndexOf("/**", error.start) > code.lastIndexOf("*/", error.start);
        const name = error.message.split("'")[1];
        const isMissing = CANNOT_FIND_NAME.has(error.code) && isInComment;
        counts.missing += Number(isMissing && types.has(name));
        counts.values += Number(isMissing && !types.has(name) && values.has(name));
        counts.imports += Number(IMPORT_ERRORS.has(error.code));
        counts.syntax += Number(isSyntaxError(error));
      }
    }
    return counts;
  });
}

/** The fix also imports from packages, and the compilers can judge that only if those are there. */
function installDependencies(root) {
  const file = `${root}/package.json`;
  fs.writeFileSync(
    file,
    JSON.stringify({ ...JSON.parse(fs.readFileSync(file, "utf8")), devDependencies: {} }),
  );
  install(root);
}

const rows = {};
for (const original of chosenPackages(["three", "discord.js"])) {
  withCopyOf(original, ({ spec, root, files }) => {
    installDependencies(root);
    const texts = files.map((file) => fs.readFileSync(file, "utf8"));
    const [types, values] = [TYPE, VALUE].map(
      (pattern) =>
        new Set(texts.flatMap((text) => [...text.matchAll(pattern)].flatMap((match) => match.slice(1)))),
    );
    const before = countErrors(files, types, values);

    const { fix } = createLinter(plugin, {
      cwd: root,
      rules: { "no-unresolved-types": [{ scope: "file" }] },
      settings: { "jsdoc-integrity": { dialect: "typescript" } },
    });
    let changedCode = 0;
    for (const [index, file] of files.entries()) {
      const fixed = fix(texts[index], file);
      changedCode += Number(codeShapeOf(fixed, file) !== codeShapeOf(texts[index], file));
      fs.writeFileSync(file, fixed);
    }

    for (const [index, after] of countErrors(files, types, values).entries()) {
      const removed = 1 - after.missing / before[index].missing;
      const added = (kind) => after[kind] - before[index][kind];
      rows[`${spec} on ${after.version}`] = {
        "missing types and constants": before[index].missing,
        left: after.missing,
        removed: `${(100 * removed).toFixed(1)}%`,
        "other values used as types": after.values,
        "new import errors": added("imports"),
        "new syntax errors": added("syntax"),
        "files with changed code": changedCode,
      };
      if (
        removed < (MIN_REMOVED[original.name] ?? 0) ||
        added("imports") > 0 ||
        added("syntax") > 0 ||
        changedCode > 0
      ) {
        process.exitCode = 1;
      }
    }
  });
}
console.table(rows);
