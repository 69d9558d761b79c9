// Renames public functions and methods in the code of real libraries, and counts the examples that are then reported.
import fs from "node:fs";
import path from "node:path";

import fc from "fast-check";
import ts from "typescript";

import plugin from "../../dist/index.js";
import { fetchProject } from "../ecosystem/projects.js";
import { createLinter, rangeOf } from "../support/linter.js";
import { jsdocBlocksOf, parseWithTypeScript } from "../support/typescript-jsdoc.js";
import { documentsOf, withCopyOf } from "./fetching.js";

const LIBRARIES =
  "deno-std faker date-fns es-toolkit kysely pixijs remeda tone.js ramda async mongoose hono".split(" ");
const RENAMES = 12;
const MIN_CAUGHT = 0.9;
const SCRIPT = /\.[cm]?[jt]sx?$/;
const FENCE = /```(?:[jt]sx?|javascript|typescript)\b(?!.*ignore).*\n[^]*?```/g;
const IN_COMMENT = new RegExp(
  `${FENCE.source}|(?:@example\\b|#### Example)(?![^@]*\`\`\`)[^]*?(?=\\n\\s*\\* @|\\*/)`,
  "g",
);
const DECLARING_TAG = /@(?:name|method|function|func|alias) +([\w$]+)/g;
const NO_CODE = /\/\/.*|"[^"\n]*"|'[^'\n]*'/g;
const MEANT_TO_BE_STALE = /change|history|release|migrat|upgrad|blog|deprecat/i;

// A text cannot tell the library's `map` from an array's, so such names would leave the count in doubt.
const builtIns = JSON.parse(
  fs.readFileSync(new URL("../../src/resolve/built-ins.json", import.meta.url), "utf8"),
);
const AMBIGUOUS = new Set(Object.entries(builtIns).flatMap(([name, row]) => [name, ...row.split(/[| ]/)]));

/** The examples of a file, each with the offset at which it starts. Strings and remarks are blanked. */
function examplesIn(file, text) {
  const stretches = file.endsWith(".md")
    ? [{ pos: 0, end: text.length }]
    : jsdocBlocksOf(parseWithTypeScript(text, file)).map(({ pos, end }) => ({ pos, end }));
  return stretches.flatMap(({ pos, end }) =>
    Array.from(text.slice(pos, end).matchAll(file.endsWith(".md") ? FENCE : IN_COMMENT), (match) => ({
      start: pos + match.index,
      code: match[0].replace(NO_CODE, (words) => " ".repeat(words.length)),
    })),
  );
}

/** The functions and methods that have an example of their own, with whether each is a method. */
function documentedIn(file, text) {
  return jsdocBlocksOf(parseWithTypeScript(text, file)).flatMap(({ parent, pos, end }) => {
    const comment = text.slice(pos, end);
    const node = parent.declarationList?.declarations[0] ?? parent.expression?.left ?? parent;
    const name = node.name?.text;
    const isMethod =
      ts.isMethodDeclaration(node) || ts.isMethodSignature(node) || ts.isPropertyAccessExpression(node);
    const isPublic = /^[a-z]\w{3}/.test(name ?? "") && !/@(?:internal|private|api private)/.test(comment);
    const isFunction = isMethod || ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node);
    const isShown =
      isPublic && isFunction && comment.match(IN_COMMENT)?.some((code) => code.includes(`${name}(`));
    return isShown && !AMBIGUOUS.has(name) ? [[name, isMethod]] : [];
  });
}

/** It renames identifiers, the strings that stand for them in the same file, and tags that declare them. */
function renamed(file, text, names) {
  const nodes = [];
  (function visit(node) {
    if ((ts.isIdentifier(node) || ts.isStringLiteral(node)) && names.has(node.text)) nodes.push(node);
    ts.forEachChild(node, visit);
  })(parseWithTypeScript(text, file));
  const inCode = new Set(nodes.filter(ts.isIdentifier).map((node) => node.text));
  const ends = [
    ...nodes
      .filter((node) => inCode.has(node.text))
      .map((node) => [node.text, node.end - Number(ts.isStringLiteral(node))]),
    ...Array.from(text.matchAll(DECLARING_TAG), (match) => [match[1], match.index + match[0].length]),
  ]
    .filter(([name]) => names.has(name))
    .map(([name, end]) => [end - name.length, end])
    .sort(([a], [b]) => a - b);
  // The new name shares no word with the old one, so that spelling is of no help.
  const newName = (name) => `fresh${[...names.keys()].indexOf(name)}`;
  return ends.reduceRight(
    (code, [start, end]) => code.slice(0, start) + newName(code.slice(start, end)) + code.slice(end),
    text,
  );
}

function measure({ root, files, ...project }) {
  const read = (file) => fs.readFileSync(file, "utf8");
  const withExamples = files.filter((file) => /example|```/i.test(read(file)));
  const documented = [...new Map(withExamples.flatMap((file) => documentedIn(file, read(file))))];
  const size = Math.min(RENAMES, documented.length);
  const choice = fc.shuffledSubarray(documented, { minLength: size, maxLength: size });
  const names = new Map(
    fc.sample(choice, { seed: Number(process.env.SEED ?? 1), numRuns: 1, unbiased: true })[0],
  );
  const mentionsOne = new RegExp(`\\b(?:${[...names.keys()].join("|")})\\b`);

  for (const entry of fs.readdirSync(root, { recursive: true, withFileTypes: true })) {
    const file = path.join(entry.parentPath, entry.name);
    if (entry.isFile() && SCRIPT.test(file) && mentionsOne.test(read(file))) {
      fs.writeFileSync(file, renamed(file, read(file), names));
    }
  }

  const { lint } = createLinter(plugin, { cwd: root, rules: ["no-stale-examples"] });
  const documents = documentsOf({ root, ...project }).filter(
    (file) => !MEANT_TO_BE_STALE.test(path.relative(root, file)),
  );
  const row = { comments: [0, 0], Markdown: [0, 0] };
  for (const file of [...withExamples, ...documents].filter((one) => mentionsOne.test(read(one)))) {
    const text = read(file);
    const starts = lint(text, file).map((report) => rangeOf(text, report)[0]);
    for (const { start, code } of examplesIn(file, text)) {
      for (const [name, isMethod] of names) {
        const uses = new RegExp(`${isMethod ? "\\." : "(?<![\\w$])"}${name}(?:<.*>)?\\(`);
        if (!uses.test(code)) continue;
        const isCaught = starts.some(
          (at) => at >= start && at < start + code.length && text.startsWith(name, at),
        );
        const counts = row[file.endsWith(".md") ? "Markdown" : "comments"];
        counts[0] += Number(isCaught);
        counts[1]++;
        if (!isCaught && process.argv.includes("--missed")) {
          const line = text.slice(0, start + code.search(uses)).split("\n").length;
          console.log(
            `missed ${name}: ${path.relative(root, file)}:${line} ${text.split("\n")[line - 1].trim()}`,
          );
        }
      }
    }
  }
  return row;
}

const chosen = process.argv.slice(2).filter((argument) => !argument.startsWith("--"));
const rows = (chosen.length > 0 ? chosen : LIBRARIES).map((name) => [
  name,
  withCopyOf(fetchProject(name), measure),
]);
const sum = (lists) => [0, 1].map((index) => lists.reduce((total, counts) => total + counts[index], 0));
const share = ([caught, all]) =>
  all > 0 ? `${caught} of ${all} (${Math.round((100 * caught) / all)}%)` : "";
const total = Object.fromEntries(
  ["comments", "Markdown"].map((key) => [key, sum(rows.map(([, row]) => row[key]))]),
);
console.table(
  Object.fromEntries(
    [...rows, ["total", total]].map(([name, { comments, Markdown }]) => [
      name,
      { comments: share(comments), Markdown: share(Markdown), all: share(sum([comments, Markdown])) },
    ]),
  ),
);
const [caught, all] = sum([total.comments, total.Markdown]);
if (!(caught / all >= MIN_CAUGHT)) process.exitCode = 1;
