// Judges `no-unresolved-links`, without type information, against the links that TypeScript 6 resolves.
import fs from "node:fs";

import ts from "typescript";

import plugin from "../../dist/index.js";
import { createLinter, rangeOf } from "../support/linter.js";
import { jsdocBlocksOf } from "../support/typescript-jsdoc.js";
import { chosenPackages } from "./packages.js";

const COMPILER_OPTIONS = {
  allowJs: true,
  allowImportingTsExtensions: true,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  target: ts.ScriptTarget.ESNext,
  noEmit: true,
  types: [],
};
const SLIP = "Qz";
const MIN_CAUGHT = 0.95;

/** The names of the links and `@see` tags that the checker finds a symbol for. */
function resolvedNamesOf(sourceFile, checker) {
  const names = new Map();
  function visit(node) {
    const name = ts.isJSDocLinkLike(node) || ts.isJSDocNameReference(node) ? node.name : undefined;
    // `@see https://…` and `{@link module:a}` parse as names too.
    const isWhole =
      name && name.end > name.pos && /^(?:\(\))?[\s|}]/.test(sourceFile.text.slice(name.end, name.end + 3));
    const symbol =
      isWhole &&
      (checker.getSymbolAtLocation(name) ?? (name.right && checker.getSymbolAtLocation(name.right)));
    if (symbol && (symbol.declarations?.length > 0 || symbol.name === "undefined")) names.set(name.end, name);
    ts.forEachChild(node, visit);
  }
  jsdocBlocksOf(sourceFile).forEach(visit);
  return [...names.values()].sort((a, b) => a.end - b.end);
}

const rows = {};
for (const { spec, root, files } of chosenPackages(["three", "ol", "rxjs", "puppeteer-core", "effect"])) {
  const { lint } = createLinter(plugin, { cwd: root, rules: ["no-unresolved-links"] });
  const program = ts.createProgram(files, COMPILER_OPTIONS);
  const checker = program.getTypeChecker();
  const row = (rows[spec] = {
    resolved: 0,
    "wrongly reported": 0,
    "caught when misspelt": 0,
    "other reports": 0,
  });

  for (const file of files) {
    const code = fs.readFileSync(file, "utf8");
    if (!/@link|@see/.test(code)) continue;
    const sourceFile = program.getSourceFile(file);
    const names = resolvedNamesOf(sourceFile, checker);
    const show = (fault, name) =>
      console.log(
        `${fault}: ${file}:${sourceFile.getLineAndCharacterOfPosition(name.end).line + 1} ${name.getText()}`,
      );
    const reportEndsIn = (text) => lint(text, file).map((report) => rangeOf(text, report)[1]);

    const ends = reportEndsIn(code);
    const wrong = names.filter((name) => ends.some((end) => name.pos < end && end <= name.end));
    for (const name of wrong) show("wrongly reported", name);

    const misspelt = names.reduceRight((text, { end }) => text.slice(0, end) + SLIP + text.slice(end), code);
    const misspeltEnds = new Set(names.length > 0 ? reportEndsIn(misspelt) : []);
    const missed = names.filter(({ end }, index) => !misspeltEnds.has(end + (index + 1) * SLIP.length));
    if (process.argv.includes("--missed")) for (const name of missed) show("missed", name);

    row.resolved += names.length;
    row["wrongly reported"] += wrong.length;
    row["caught when misspelt"] += names.length - missed.length;
    row["other reports"] += ends.length - wrong.length;
  }
  const share = row["caught when misspelt"] / row.resolved;
  row.share = `${(100 * share).toFixed(1)}%`;
  if (row["wrongly reported"] > 0 || share < MIN_CAUGHT) process.exitCode = 1;
}
console.table(rows);
