import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

import ts from "typescript";
import { expect, test } from "vitest";

const SOURCE = fileURLToPath(new URL("../src", import.meta.url));
const LAYERS = ["rules", "lint", "mentions", "resolve", "project", "declarations", "jsdoc"];

/** For each source file, the source files that it imports, types included. */
const imports = new Map(
  fs
    .readdirSync(SOURCE, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => [
      file,
      ts
        .preProcessFile(fs.readFileSync(path.join(SOURCE, file), "utf8"))
        .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
        .map(({ fileName }) => path.join(path.dirname(file), fileName.replace(/\.js$/, ".ts"))),
    ]),
);
const edges = [...imports].flatMap(([from, targets]) => targets.map((to) => [from, to]));

test("imports point down the layers", () => {
  const layerOf = (file) => LAYERS.indexOf(file.split(path.sep)[0]);
  expect(edges.filter(([from, to]) => layerOf(to) >= 0 && layerOf(to) < layerOf(from))).toEqual([]);
});

test("no rule reaches into the folder of another", () => {
  const ruleOf = (file) => /^rules[\\/](?!index)([\w-]+)/.exec(file)?.[1];
  expect(edges.filter(([from, to]) => ruleOf(from) && ruleOf(to) && ruleOf(from) !== ruleOf(to))).toEqual([]);
});

test("no file imports itself by way of others", () => {
  const cycles = [];
  const finished = new Set();
  function visit(file, trail) {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(" → "));
    else if (!finished.has(file)) {
      for (const next of imports.get(file)) visit(next, [...trail, file]);
      finished.add(file);
    }
  }
  for (const file of imports.keys()) visit(file, []);
  expect(cycles).toEqual([]);
});

test("rules search for near names only within the limit", () => {
  const unlimited = [...imports.keys()].filter(
    (file) =>
      file.startsWith("rules") && /\bnearNames\(/.test(fs.readFileSync(path.join(SOURCE, file), "utf8")),
  );
  expect(unlimited).toEqual([]);
});
