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
/** Of about 1,000 lines: one without links, one with good links, and one with a dead link. */
const OPEN_FILES = [
  ["webpack", "lib/javascript/BasicEvaluatedExpression.js", "typing"],
  ["three", "src/animation/AnimationAction.js", "typing"],
  ["three", "src/materials/Material.js", "typing"],
  ["three", "src/materials/Material.js", "unchanged"],
];
/** A setup that takes longer than this is measured once. */
const SLOW_MILLISECONDS = 60_000;

const percent = (share) => `${(100 * share).toFixed(1)}%`;
const ms = (milliseconds) => `${milliseconds.toFixed(milliseconds < 100 ? 1 : 0)} ms`;

/** A busy machine only ever adds time, so the fastest round counts. Memory varies both ways. */
const summarize = (key, values) => (key === "memory" ? median(values) : Math.min(...values));

/** Setups take turns, so that a slow minute of the machine hits them all alike. */
function compare(mode, setups, root, target) {
  const runs = setups.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, setup] of setups.entries()) {
      if (runs[index][0]?.time > SLOW_MILLISECONDS) continue;
      runs[index].push(
        JSON.parse(
          execFileSync(process.execPath, [MEASURE, mode, setup, root, target], { encoding: "utf8" }),
        ),
      );
    }
  }
  return runs.map((results) =>
    Object.fromEntries(
      Object.keys(results[0]).map((key) => [
        key,
        summarize(
          key,
          results.map((run) => run[key]),
        ),
      ]),
    ),
  );
}

const SECTIONS = {
  packages: () =>
    ["webpack", "three"].map(fetchPackage).flatMap(({ spec, root, sources }) => {
      const setups = ["none", "empty rule", "recommended", "eslint-plugin-jsdoc"];
      const results = compare("folder", setups, root, sources);
      const [none, theirs] = [results[0], results.at(-1)];
      return results.map(({ time, memory }, index) => ({
        input: `${spec}/${sources}`,
        setup: setups[index],
        time: ms(time),
        added: percent(time / none.time - 1),
        "of what they add": percent((time - none.time) / (theirs.time - none.time)),
        "peak MB": Math.round(memory),
        "more memory": percent(memory / none.memory - 1),
      }));
    }),
  editor: () =>
    OPEN_FILES.flatMap(([name, file, mode]) => {
      const { root } = fetchPackage(name);
      const [none, empty, ours] = compare(
        mode,
        ["none", "empty rule", "recommended"],
        root,
        path.join(root, file),
      );
      return ["early", "settled"].map((lints) => ({
        input: `${name}/${file}`,
        mode,
        lints,
        none: ms(none[lints]),
        "empty rule": ms(empty[lints]),
        recommended: ms(ours[lints]),
        added: percent(ours[lints] / none[lints] - 1),
      }));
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
  `Node ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0].model}, ${ROUNDS} rounds`,
);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS)) {
  console.table(SECTIONS[name]());
}
