import { afterAll, beforeAll, expect, inject, test } from "vitest";

import { removeProject } from "../support/temporary-project.js";
import { CONFIG, ESLINT, install } from "./installation.js";

const TYPESCRIPT = `enum Side { left }
type Handler<T> = (event: T) => void;
type Flags = { [K in keyof Date]: boolean };
type Pair = «[x: number, (string)]»;
namespace Parts.Small { export const hinge = 1; }
interface Opens extends Pick<Date, "getTime"> {
  /** @param «widht» - how far */
  open(width: number): void;
  new (): Opens;
}
export abstract class Door<T> implements Opens {
  /** @typeParam «U» - unused */
  abstract shut<V>(force: V): import("./a").B;
  constructor(private size = 1) {}
}
/**
 * {@link Side.left} {@link Side.«right»} {@link Handler} {@link Flags.any} {@link Parts.Small.hinge}
 * {@link Door#«slam»}
 */
export const a = 1;
`;

const FLOW = `// @flow
import type { Row } from "./row";
type Size = number;
opaque type Id = string;
interface Opens { open(): void }
declare function make(): Door<Size>;
export class Door<T> implements Opens {
  +size: Size;
  /** @param «widht» how far */
  open(width: Size) { return (width: any); }
}
export class Gate {}
/** {@link Size} {@link Id} {@link Opens.open} {@link make} {@link Row} {@link Door#size} {@link Gate#«slam»} */
export const a = 1;
`;

/** The samples export little, and link to the rest. */
const RULES = JSON.stringify({
  "jsdoc-integrity/no-unresolved-links": ["error", { scope: "file", ignore: ["unpublished"] }],
});

const babel = (...plugins) =>
  `parserOptions: { requireConfigFile: false, babelOptions: { parserOpts: { plugins: ${JSON.stringify(plugins)} } } }`;

let project;
beforeAll(() => {
  project = install(
    inject("tarball"),
    // typescript-eslint 7 asks for ESLint 8, and runs on 9.
    "--legacy-peer-deps",
    ESLINT[9],
    "@babel/core@7.29.0",
    "@babel/eslint-parser@7.29.20",
    "@typescript-eslint/parser@7.18.0",
    "typescript@5.5.4",
    "hermes-eslint@0.37.0",
  );
});
afterAll(() => removeProject(project.root));

test.each([
  ["@babel/eslint-parser", "ts", TYPESCRIPT, babel("typescript")],
  ["@typescript-eslint/parser", "ts", TYPESCRIPT, ""],
  ["@babel/eslint-parser", "js", FLOW, babel("flow")],
  ["hermes-eslint", "js", FLOW, ""],
])("%s on a .%s file gives just the marked reports", (parser, extension, marked, options) => {
  const file = `other/main.${extension}`;
  const entry = `{ files: ["**/*.${extension}"], languageOptions: { parser, ${options} }, rules: ${RULES} }`;
  project.write({
    "parser.config.js": `import parser from "${parser}";\n${CONFIG.replace("recommended]", `strict, ${entry}]`)}`,
    [file]: marked.replace(/[«»]/g, ""),
  });
  const expected = marked
    .split("\n")
    .flatMap((line, index) =>
      [...line.matchAll(/«/g)].map(
        (mark) => `${index + 1}:${line.slice(0, mark.index).replace(/[«»]/g, "").length + 1}`,
      ),
    );
  expect(project.lint(["--config", "parser.config.js", file]).map((report) => report.split(" ")[0])).toEqual(
    expected,
  );
});
