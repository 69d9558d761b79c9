// One run in a fresh process: node measure.js <mode> <setup> <root> <path>
import fs from "node:fs";

import { ESLint } from "eslint";

import { SETUPS } from "./setups.js";

const EDITOR_LINTS = 500;

const [mode, setup, root, target] = process.argv.slice(2);
const eslint = new ESLint({
  cwd: root,
  overrideConfigFile: true,
  overrideConfig: await SETUPS[setup](),
  stats: mode === "timeInRules",
});

async function lintFolder() {
  const results = await eslint.lintFiles(target);
  const fatal = results.find(({ fatalErrorCount }) => fatalErrorCount > 0);
  if (fatal) throw new Error(`${fatal.filePath} does not parse.`);
  return results;
}

async function lintAsEditor(endingAt) {
  const code = fs.readFileSync(target, "utf8");
  for (let count = 1; count <= EDITOR_LINTS; count++) {
    await eslint.lintText(code + endingAt(count), { filePath: target });
    if (count % 10 === 0) console.log(count);
  }
}

/** The first three print marks for `runInTurns` to time, and the others a figure. */
const MODES = {
  typing: () => lintAsEditor((count) => `// ${count}\n`),
  unchanged: () => lintAsEditor(() => ""),
  async folder() {
    await lintFolder();
    console.log("done");
  },
  async peakMemory() {
    await lintFolder();
    console.log(process.resourceUsage().maxRSS / 1024);
  },
  async timeInRules() {
    const times = (await lintFolder()).flatMap(({ stats }) =>
      Object.values(stats.times.passes[0].rules ?? {}),
    );
    console.log(times.reduce((sum, { total }) => sum + total, 0));
  },
};

await MODES[mode]();
