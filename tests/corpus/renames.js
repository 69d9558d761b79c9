// Renames public functions, methods, props and option keys in the code of real libraries, and counts the examples that are then reported.
import fs from "node:fs";
import path from "node:path";

import fc from "fast-check";
import ts from "typescript";

import plugin from "../../dist/index.js";
import { fetchProject } from "../ecosystem/projects.js";
import { createLinter, rangeOf } from "../support/linter.js";
import { jsdocBlocksOf, parseWithTypeScript } from "../support/typescript-jsdoc.js";
import { documentsOf, fetchSources, withCopyOf } from "./fetching.js";

const LIBRARIES =
  "deno-std faker date-fns es-toolkit kysely pixijs remeda tone.js ramda async mongoose hono".split(" ");
/** A library of React components with MDX docs, and an SDK in which nearly every call is awaited. */
const MORE_LIBRARIES = {
  "react-day-picker": {
    repository: "gpbl/react-day-picker",
    commit: "db6c561fe8069b7493abacf4ecf1e860ff8c7d1d",
    sources: "src",
  },
  pinecone: {
    repository: "pinecone-io/pinecone-ts-client",
    commit: "4070122c6dc7a62e59624aeb30a07a084dee3d6c",
    sources: "src",
  },
};
const RENAMED_FUNCTIONS = 12;
const RENAMED_KEYS = 6;
const MIN_CAUGHT = 0.9;
const PAGE = /\.mdx?$/;
const SCRIPT = /\.[cm]?[jt]sx?$/;
const FENCE = /```(?:[jt]sx?|javascript|typescript)\b(?!.*ignore).*\n[^]*?```/g;
const IN_COMMENT = new RegExp(
  `${FENCE.source}|(?:@example\\b|#### Example)(?![^@]*\`\`\`)[^]*?(?=\\n\\s*\\* @|\\*/)`,
  "g",
);
const DECLARING_TAG =
  /@(?:name|method|function|func|alias|property(?: +\{.*\})?|param(?: +\{.*\})? +\[?\w+\.) *\[?([\w$]+)/g;
const NO_CODE = /\/\/.*|"[^"\n]*"|'[^'\n]*'/g;
const MEANT_TO_BE_STALE = /change|history|release|migrat|upgrad|blog|deprecat|versioned_docs/i;
/** How an example uses each sort of name. */
const USES = {
  function: (name) => `(?<![\\w$])${name}(?:<.*>)?\\(`,
  method: (name) => `\\.${name}(?:<.*>)?\\(`,
  key: (name) => `(?<=[{,][\\s*]*)${name}:|(?<=\\s)${name}=(?![=>])`,
};

// A text cannot tell the library's `map` from an array's, so such names would leave the count in doubt.
const builtIns = JSON.parse(
  fs.readFileSync(new URL("../../src/resolve/built-ins.json", import.meta.url), "utf8"),
);
const AMBIGUOUS = new Set(Object.entries(builtIns).flatMap(([name, row]) => [name, ...row.split(/[| ]/)]));

/** The examples of a file, each with the offset at which it starts. Strings and remarks are blanked. */
function examplesIn(file, text) {
  const stretches = PAGE.test(file)
    ? [{ pos: 0, end: text.length }]
    : jsdocBlocksOf(parseWithTypeScript(text, file)).map(({ pos, end }) => ({ pos, end }));
  return stretches.flatMap(({ pos, end }) =>
    Array.from(text.slice(pos, end).matchAll(PAGE.test(file) ? FENCE : IN_COMMENT), (match) => ({
      start: pos + match.index,
      code: match[0].replace(NO_CODE, (words) => " ".repeat(words.length)),
    })),
  );
}

/** The functions and methods that have an example of their own, each with its sort. */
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
    return isShown && !AMBIGUOUS.has(name) ? [[name, isMethod ? "method" : "function"]] : [];
  });
}

/** The members of types such as `ButtonProps` and `QueryOptions`. A key of one word may as well be the reader's. */
function keysIn(file, text) {
  return parseWithTypeScript(text, file)
    .statements.filter((node) => /Props|Options/.test(node.name?.text ?? ""))
    .flatMap(
      (node) => node.members ?? (node.type?.types ?? [node.type]).flatMap((type) => type?.members ?? []),
    )
    .filter(ts.isPropertySignature)
    .map(({ name }) => name.text)
    .filter((name) => /^[a-z]+[A-Z]\w*$/.test(name ?? "") && !AMBIGUOUS.has(name));
}

function chooseFrom(names, count) {
  const size = Math.min(count, names.length);
  const choice = fc.shuffledSubarray(names, { minLength: size, maxLength: size });
  return fc.sample(choice, { seed: Number(process.env.SEED ?? 1), numRuns: 1, unbiased: true })[0];
}

/** It renames identifiers, the strings that stand for them in the same file or in a type, and tags that declare them. */
function renamed(file, text, names) {
  const nodes = [];
  (function visit(node) {
    if ((ts.isIdentifier(node) || ts.isStringLiteral(node)) && names.has(node.text)) nodes.push(node);
    ts.forEachChild(node, visit);
  })(parseWithTypeScript(text, file));
  const inCode = new Set(nodes.filter(ts.isIdentifier).map((node) => node.text));
  const ends = [
    ...nodes
      .filter((node) => inCode.has(node.text) || ts.isLiteralTypeNode(node.parent))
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
  const documents = documentsOf({ root, ...project }).filter(
    (file) => !MEANT_TO_BE_STALE.test(path.relative(root, file)),
  );
  const shown = [...withExamples, ...documents]
    .flatMap((file) => examplesIn(file, read(file)).map(({ code }) => code))
    .join("\n");
  const shownKeys = new Set(shown.match(new RegExp(USES.key("\\w+"), "g"))?.map((use) => use.slice(0, -1)));
  const keys = [...new Set(files.flatMap((file) => keysIn(file, read(file))))].filter((key) =>
    shownKeys.has(key),
  );
  const names = new Map([
    ...chooseFrom(keys, RENAMED_KEYS).map((key) => [key, "key"]),
    ...chooseFrom(documented, RENAMED_FUNCTIONS),
  ]);
  const mentionsOne = new RegExp(`\\b(?:${[...names.keys()].join("|")})\\b`);

  for (const entry of fs.readdirSync(root, { recursive: true, withFileTypes: true })) {
    const file = path.join(entry.parentPath, entry.name);
    if (entry.isFile() && SCRIPT.test(file) && mentionsOne.test(read(file))) {
      fs.writeFileSync(file, renamed(file, read(file), names));
    }
  }

  const { lint } = createLinter(plugin, { cwd: root, rules: ["no-stale-examples"] });
  const row = { "calls in comments": [0, 0], "calls on pages": [0, 0], "props and keys": [0, 0] };
  for (const file of [...withExamples, ...documents].filter((one) => mentionsOne.test(read(one)))) {
    const text = read(file);
    const starts = lint(text, file).map((report) => rangeOf(text, report)[0]);
    for (const { start, code } of examplesIn(file, text)) {
      for (const [name, sort] of names) {
        const uses = new RegExp(USES[sort](name));
        if (!uses.test(code)) continue;
        const isCaught = starts.some(
          (at) => at >= start && at < start + code.length && text.startsWith(name, at),
        );
        const counts =
          row[sort === "key" ? "props and keys" : PAGE.test(file) ? "calls on pages" : "calls in comments"];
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
const rows = (chosen.length > 0 ? chosen : [...LIBRARIES, ...Object.keys(MORE_LIBRARIES)]).map((name) => [
  name,
  withCopyOf(MORE_LIBRARIES[name] ? fetchSources(MORE_LIBRARIES[name]) : fetchProject(name), measure),
]);
const sum = (lists) => [0, 1].map((index) => lists.reduce((total, counts) => total + counts[index], 0));
const share = ([caught, all]) =>
  all > 0 ? `${caught} of ${all} (${Math.round((100 * caught) / all)}%)` : "";
const total = Object.fromEntries(
  Object.keys(rows[0][1]).map((key) => [key, sum(rows.map(([, row]) => row[key]))]),
);
console.table(
  Object.fromEntries(
    [...rows, ["total", total]].map(([name, row]) => [
      name,
      Object.fromEntries(
        [...Object.entries(row), ["all", sum(Object.values(row))]].map(([column, counts]) => [
          column,
          share(counts),
        ]),
      ),
    ]),
  ),
);
const [caught, all] = sum(Object.values(total));
if (!(caught / all >= MIN_CAUGHT)) process.exitCode = 1;
