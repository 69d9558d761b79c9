import fs from "node:fs";

import ts from "typescript";
import { expect, test } from "vitest";

import { glob } from "../../src/project/disk/globs.ts";
import { sessionOf } from "../../src/project/session.ts";
import { compilerOptionsOf, resolveWithTypeScript } from "../support/resolution.js";
import { fetchProject, PROJECTS } from "./projects.js";

const IN_COMMENT = /(?:@import [^"'@]*from |\bimport\()["']([^"'\s]+)["']/g;

function specifiersIn(file) {
  const text = fs.readFileSync(file, "utf8");
  const inCode = ts.preProcessFile(text, true, true).importedFiles.map(({ fileName }) => fileName);
  return new Set([...inCode, ...Array.from(text.matchAll(IN_COMMENT), ([, specifier]) => specifier)]);
}

/** Where the compiler finds a file, the plugin reads that one. It may find more: see docs/link-resolution.md. */
function differencesIn(files, cwd) {
  const options = new Map();
  const counts = { imports: 0, resolved: 0 };
  const differences = files.flatMap((importer) => {
    const { project } = sessionOf(cwd).open(importer).of(importer);
    const config = project.tsconfigs.of(importer)?.file;
    if (!options.has(config)) options.set(config, compilerOptionsOf(config));
    return [...specifiersIn(importer)].flatMap((specifier) => {
      const request = { importer, specifier };
      const expected = resolveWithTypeScript(request, options.get(config));
      const picked = project.specifiers.findAsCompiler(request);
      counts.imports++;
      if (expected) counts.resolved++;
      // The compiler leads from a package's own output back to the source, as the plugin does one step later.
      const agrees = picked === expected || project.specifiers.resolve(request)[0] === (expected ?? null);
      return agrees ? [] : { ...request, expected, picked };
    });
  });
  return { ...counts, differences };
}

const totals = { imports: 0, resolved: 0 };

test.each(Object.keys(PROJECTS))("every import of %s leads where TypeScript's does", (name) => {
  const { root, files } = fetchProject(name);
  const { imports, resolved, differences } = differencesIn(files, root);
  totals.imports += imports;
  totals.resolved += resolved;
  expect(differences.slice(0, 5)).toEqual([]);
});

// The projects have no dependencies installed, so the installed ones of this repository stand in.
test("and so does every import of the declarations in node_modules", () => {
  const files = glob(process.cwd(), ["node_modules/{@*/*,*}/**/*.d.{ts,mts,cts}"]);
  const { imports, resolved, differences } = differencesIn(files, process.cwd());
  console.log({ projects: totals, dependencies: { imports, resolved } });
  expect(resolved).toBeGreaterThan(1000);
  expect(differences.slice(0, 5)).toEqual([]);
});
