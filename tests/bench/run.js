// npm run bench [-- packages editor scaling]. docs/performance.md has the method.
import { execFileSync } from "node:child_process";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

import { fetchPackage } from "../corpus/packages.js";
import { withProject } from "../support/temporary-project.js";
import { GENERATED } from "./generated-projects.js";
import { median } from "./statistics.js";

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const MEASURE = fileURLToPath(new URL("measure.js", import.meta.url));
const OPEN_FILES = [
  ["three", "src/materials/Material.js"],
  ["webpack", "lib/javascript/BasicEvaluatedExpression.js"],
];

const percent = (share) => `${(100 * share).toFixed(1)}%`;
const ms = (milliseconds) => `${milliseconds.toFixed(milliseconds < 100 ? 1 : 0)} ms`;

/** Setups take turns, so that a slow minute of the machine hits them all alike. */
function compare(mode, setups, root, target) {
  const runs = setups.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, setup] of setups.entries()) {
      runs[index].push(
        JSON.parse(
          execFileSync(process.execPath, [MEASURE, mode, setup, root, target], { encoding: "utf8" }),
        ),
      );
    }
  }
  return runs.map((results) => ({
    time: median(results.map(({ milliseconds }) => milliseconds)),
    memory: median(results.map(({ megabytes }) => megabytes)),
  }));
}

const SECTIONS = {
  packages: () =>
    ["webpack", "three"].map(fetchPackage).map(({ spec, root, sources }) => {
      const [none, ours, theirs] = compare(
        "folder",
        ["none", "recommended", "eslint-plugin-jsdoc"],
        root,
        sources,
      );
      return {
        input: `${spec}/${sources}`,
        "no rules": ms(none.time),
        "we add": ms(ours.time - none.time),
        "they add": ms(theirs.time - none.time),
        "our share": percent((ours.time - none.time) / (theirs.time - none.time)),
        "peak MB": `${none.memory.toFixed(0)} → ${ours.memory.toFixed(0)}`,
        "more memory": percent(ours.memory / none.memory - 1),
      };
    }),
  editor: () =>
    OPEN_FILES.map(([name, file]) => {
      const { root } = fetchPackage(name);
      const [none, ours] = compare("editor", ["none", "recommended"], root, path.join(root, file));
      return {
        input: `${name}/${file}`,
        "no rules": ms(none.time),
        "we add": ms(ours.time - none.time),
        share: percent(ours.time / none.time - 1),
      };
    }),
  scaling: () =>
    Object.entries(GENERATED).map(([input, { size, files }]) => {
      const [small, large] = [size, 10 * size].map((count) =>
        withProject(files(count), (root) => compare("rules", ["recommended"], root, ".")[0].time),
      );
      return {
        input,
        size,
        "in rules": ms(small),
        "at ten times the size": ms(large),
        factor: (large / small).toFixed(1),
      };
    }),
};

console.log(
  `Node ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0].model}, medians of ${ROUNDS}`,
);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS))
  console.table(SECTIONS[name]());
