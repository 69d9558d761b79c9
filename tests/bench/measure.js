// One measurement in a fresh process: node measure.js <folder|rules|typing|unchanged> <setup> <root> <path>
import fs from "node:fs";

import { ESLint } from "eslint";

import { SETUPS } from "./setups.js";
import { median } from "./statistics.js";

const LINTS = 500;
/** V8 is still compiling during the first window, and has settled by the second. */
const EARLY_LINTS = [20, 120];
const SETTLED_LINTS = [300, LINTS];

const [mode, setup, root, target] = process.argv.slice(2);
const eslint = new ESLint({
  cwd: root,
  overrideConfigFile: true,
  overrideConfig: await SETUPS[setup](),
  stats: mode === "rules",
});

async function lintFolder() {
  const results = await eslint.lintFiles(target);
  const fatal = results.find(({ fatalErrorCount }) => fatalErrorCount > 0);
  if (fatal) throw new Error(`${fatal.filePath} does not parse.`);
  if (mode === "folder") return { time: performance.now() };
  const ruleTimes = results.flatMap(({ stats }) => Object.values(stats.times.passes[0].rules ?? {}));
  return { time: ruleTimes.reduce((sum, { total }) => sum + total, 0) };
}

async function lintAsEditor() {
  const code = fs.readFileSync(target, "utf8");
  const times = [];
  for (let edit = 0; edit < LINTS; edit++) {
    const start = performance.now();
    await eslint.lintText(mode === "typing" ? `${code}// ${edit}\n` : code, { filePath: target });
    times.push(performance.now() - start);
  }
  return { early: median(times.slice(...EARLY_LINTS)), settled: median(times.slice(...SETTLED_LINTS)) };
}

const times = await (mode === "folder" || mode === "rules" ? lintFolder() : lintAsEditor());
console.log(JSON.stringify({ ...times, memory: process.resourceUsage().maxRSS / 1024 }));
