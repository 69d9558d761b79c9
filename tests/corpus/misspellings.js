import fs from "node:fs";

import ts from "typescript";

import plugin from "../../dist/index.js";
import { createLinter, rangeOf } from "../support/linter.js";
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
const MIN_IN_EACH = 0.98;
export const SLIP = "Qz";

/**
 * Takes the names that `namesOf` knows to be right. None of them may be reported, and a share of
 * `minCaught` must be once each has a slip at its end. `--missed` lists those that are not.
 */
export function judgeMisspellings({ packages, rules, settings, namesOf, minCaught }) {
  const rows = {};
  for (const { spec, root, files } of chosenPackages(packages).map(withoutTypePackages)) {
    const { lint } = createLinter(plugin, { cwd: root, rules, settings: { "jsdoc-integrity": settings } });
    const program = ts.createProgram(files, COMPILER_OPTIONS);
    const checker = program.getTypeChecker();
    const row = (rows[spec] = {
      names: 0,
      "wrongly reported": 0,
      "caught when misspelt": 0,
      "other reports": 0,
    });

    for (const file of files) {
      const code = fs.readFileSync(file, "utf8");
      const sourceFile = program.getSourceFile(file);
      const names = [...new Map(namesOf(sourceFile, checker).map((name) => [name.end, name])).values()].sort(
        (a, b) => a.end - b.end,
      );
      if (names.length === 0) continue;
      const show = (fault, { pos, end }) =>
        console.log(
          `${fault}: ${file}:${sourceFile.getLineAndCharacterOfPosition(end).line + 1} ${code.slice(pos, end).trim()}`,
        );
      const reportEndsIn = (text) => lint(text, file).map((report) => rangeOf(text, report)[1]);

      const ends = reportEndsIn(code);
      const wrong = names.filter((name) => ends.some((end) => name.pos < end && end <= name.end));
      for (const name of wrong) show("wrongly reported", name);

      const pieces = names.map(({ end }, index) => code.slice(names[index - 1]?.end ?? 0, end) + SLIP);
      const misspeltEnds = new Set(reportEndsIn(pieces.join("") + code.slice(names.at(-1).end)));
      const missed = names.filter(({ end }, index) => !misspeltEnds.has(end + (index + 1) * SLIP.length));
      if (process.argv.includes("--missed")) for (const name of missed) show("missed", name);

      row.names += names.length;
      row["wrongly reported"] += wrong.length;
      row["caught when misspelt"] += names.length - missed.length;
      row["other reports"] += ends.length - wrong.length;
    }
  }

  const all = Object.values(rows);
  rows.total = Object.fromEntries(
    Object.keys(all[0]).map((key) => [key, all.reduce((sum, row) => sum + row[key], 0)]),
  );
  const shareOf = (row) => row["caught when misspelt"] / row.names;
  if (
    rows.total["wrongly reported"] > 0 ||
    !(shareOf(rows.total) >= minCaught) ||
    all.some((row) => shareOf(row) < MIN_IN_EACH)
  ) {
    process.exitCode = 1;
  }
  for (const row of Object.values(rows)) {
    row.share = row.names > 0 ? `${(100 * shareOf(row)).toFixed(2)}%` : "-";
  }
  console.table(rows);
}

/**
 * A copy whose manifest asks for no `@types` package. One that is not installed may declare any global, so
 * the plugin would report only slips.
 */
function withoutTypePackages({ root, files, ...rest }) {
  const copy = `${root}-without-types`;
  fs.cpSync(root, copy, { recursive: true });
  const manifest = fs.readFileSync(`${root}/package.json`, "utf8");
  const fields = JSON.parse(manifest, (key, value) => (key.startsWith("@types/") ? undefined : value));
  fs.writeFileSync(`${copy}/package.json`, JSON.stringify(fields));
  return { ...rest, root: copy, files: files.map((file) => copy + file.slice(root.length)) };
}
