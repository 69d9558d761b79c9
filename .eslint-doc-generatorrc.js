import prettier from "prettier";

export default {
  configEmoji: [
    ["jsdoc", "📖"],
    ["strict", "🔒"],
    ["typescript7", "7️⃣"],
  ],
  ruleDocTitleFormat: "name",
  ruleListColumns: ["name", "description", "configsError", "fixable", "hasSuggestions"],
  postprocess: async (text, filepath) =>
    prettier.format(text, { ...(await prettier.resolveConfig(filepath)), filepath }),
};
