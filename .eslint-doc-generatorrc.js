import prettier from "prettier";

import { rules } from "./dist/index.js";

const IN_TYPESCRIPT = { all: "Yes", some: "In part" };

/** The generator has no custom columns, so this adds one to its table of rules. */
function withTypeScriptColumn(text) {
  return text
    .replace(/^(\| Name\s+\| Description\s+\|)\n(.*)/m, "$1 In TypeScript files |\n$2 :-- |")
    .replace(
      /^\| \[([\w-]+)\]\(docs\/rules\/.*/gm,
      (row, name) => `${row} ${IN_TYPESCRIPT[rules[name].meta.docs.inTypeScript] ?? "No"} |`,
    );
}

export default {
  configEmoji: [
    ["strict", "🔒"],
    ["examples", "🧪"],
    ["renames", "✂️"],
    ["typescript7", "7️⃣"],
  ],
  // It holds the rules of `recommended`.
  ignoreConfig: ["jsdoc"],
  ruleDocTitleFormat: "name",
  ruleListColumns: ["name", "description"],
  postprocess: async (text, filepath) =>
    prettier.format(withTypeScriptColumn(text), { ...(await prettier.resolveConfig(filepath)), filepath }),
};
