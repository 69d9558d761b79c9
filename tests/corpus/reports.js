// Prints every report on the pinned packages, to read them: node tests/corpus/reports.js [--rule=name] [package…]
import fs from "node:fs";
import path from "node:path";

import plugin from "../../dist/index.js";
import { createLinter } from "../support/linter.js";
import { chosenPackages, PACKAGES } from "./packages.js";

const rules = process.argv
  .filter((argument) => argument.startsWith("--rule="))
  .map((argument) => argument.slice("--rule=".length));

for (const { spec, root, files } of chosenPackages(Object.keys(PACKAGES))) {
  const { lint } = createLinter(plugin, { cwd: root, rules: rules.length > 0 ? rules : undefined });
  for (const file of files) {
    const code = fs.readFileSync(file, "utf8");
    for (const { line, messageId, message } of lint(code, file)) {
      const text = code.split("\n")[line - 1].trim();
      console.log([`${spec}/${path.relative(root, file)}:${line}`, messageId, message, text].join("\t"));
    }
  }
}
