const START = { line: 1, column: 0 };

const parse = ({ length }) => ({
  type: "Program",
  sourceType: "module",
  body: [],
  tokens: [],
  comments: [],
  range: [0, length],
  loc: { start: START, end: START },
});

/** no-removed-names reads only the text of a file, and parsing would take most of a run. */
export const WITHOUT_PARSE = { language: "@/js", languageOptions: { parser: { parse } } };
