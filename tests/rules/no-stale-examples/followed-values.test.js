// How no-stale-examples finds the project's own package, and how far it follows what is declared.
import { describe, expect, test } from "vitest";

import { doc } from "../../support/blocks.js";
import { run } from "../../support/project-run.js";
import { captureWarnings } from "../../support/warnings.js";

const json = JSON.stringify;
const fence = (...lines) => `\`\`\`tsx\n${lines.join("\n")}\n\`\`\`\n\n`;
const using = (names, ...lines) => fence(`import { ${names} } from "loom";`, ...lines);
const manifest = (more) => json({ name: "loom", type: "module", exports: "./src/index.tsx", ...more });
const LOOM = "export class Loom { weave(rows: number) {} }\n";

function underlined(source, code, { files, file = "README.md" } = {}) {
  const all = { "package.json": manifest(), ...(source && { "src/index.tsx": source }), ...files };
  return run(code, { file, files: all, rules: ["no-stale-examples"] }).underlined;
}

describe("the source of an entry point", () => {
  const BUNDLE = manifest({ exports: "./dist/acme.mjs" });
  const paths = (target) => json({ compilerOptions: { paths: { loom: [target] } } });

  test.each([
    ["is the only index", { "package.json": BUNDLE, "src/index.ts": LOOM }],
    [
      "is named by a condition",
      {
        "package.json": manifest({ exports: { default: "./dist/acme.mjs", source: "./core/a.js" } }),
        "core/a.js": "export class Loom {}",
      },
    ],
    [
      "is named by `paths`",
      { "package.json": BUNDLE, "tsconfig.build.json": paths("./core/a.ts"), "core/a.ts": LOOM },
    ],
    [
      "is in a monorepo that `paths` hold together",
      {
        "package.json": json({ name: "root", private: true }),
        "tsconfig.base.json": paths("./libs/loom/main.ts"),
        "libs/loom/package.json": json({ name: "loom" }),
        "libs/loom/main.ts": LOOM,
      },
    ],
    [
      "passes on an installed dependency",
      { "src/index.tsx": 'export * from "spec";', "node_modules/spec/index.d.ts": "export class Loom {}" },
    ],
  ])("%s", (_, files) => {
    const warnings = captureWarnings();
    expect(underlined(undefined, using("Loom, Gone"), { files })).toEqual(["Gone"]);
    expect(warnings()).toEqual([]);
  });

  test.each([
    ["cannot be found", { "package.json": BUNDLE, "core/a.ts": LOOM }, 'a "source" condition'],
    [
      "is one of two",
      { "package.json": BUNDLE, "src/index.ts": LOOM, "lib/index.ts": LOOM },
      'a "source" condition',
    ],
    [
      "passes on a missing dependency",
      { "src/index.tsx": 'export * from "spec";' },
      "Install the dependencies",
    ],
  ])("%s, and the user hears of it once", (_, files, cure) => {
    const warnings = captureWarnings();
    expect(underlined(undefined, using("Gone") + using("Lost"), { files })).toEqual([]);
    expect(warnings()).toEqual([expect.stringContaining(cure)]);
  });
});

const CHIP =
  'export function Chip(props: { flavour?: "mint"; colors?: 1 } & React.ComponentProps<"span">) {}';

test.each([
  ["an annotated parameter", LOOM, using("Loom", "function f(a: Loom) { a.weave(1); a.knit(); }"), ["knit"]],
  ["a declared variable", LOOM, using("Loom", "declare const a: Loom;", "a.knit();"), ["knit"]],
  [
    "a property",
    LOOM,
    using("Loom", "class M { b: Loom; constructor(private a: Loom) { this.a.knit(this.b.purl); } }"),
    ["knit", "purl"],
  ],
  [
    "one name with two types",
    LOOM,
    using("Loom", "function f(a: Loom) {}", "function g(a: Other) { a.knit(); }"),
    [],
  ],
  ["a narrowed parameter", LOOM, using("Loom", "(a: Loom) => a instanceof Mine && a.knit();"), []],
  [
    "the parameters of a callback",
    `${LOOM}export function each(f: (row: { loom: Loom }, ...rest: Loom[]) => void) {}`,
    using("each", "each(({ loom }, other) => loom.knit(other.weave));"),
    ["knit"],
  ],
  [
    "a generic callback",
    `export function each<T>(list: T[], f: (item: T) => void) {}`,
    using("each", "each([], (item) => item.any());"),
    [],
  ],
  [
    "the one object of a union",
    `${LOOM}export function find(): Loom | string {}`,
    using("find", "find().knit(); find().trim();"),
    ["knit"],
  ],
  [
    "an alias that hands on its argument",
    "type Less<T, K> = T extends any ? Omit<T, K> : never;\nexport function plan(o: Less<{ width: 1 }, 'id'>) {}",
    using("plan", "plan({ width: 1, breadth: 2 });"),
    ["breadth"],
  ],
  [
    "any other generic alias",
    "type More<T> = T & Unseen;\nexport function plan(o: More<{ a: 1 }>) {}",
    using("plan", "plan({ b: 2 });"),
    [],
  ],
  [
    "own props beside a library's",
    CHIP,
    using("Chip", '<Chip flavuor="mint" flavour="sage" color="a" title="b" />;'),
    ["flavuor", "sage"],
  ],
  [
    "an import in two forms",
    LOOM,
    fence('const { Loom } = require("loom");', 'import { Loom } from "loom";') +
      fence("new Loom().weave(1, 2);"),
    ["2"],
  ],
  [
    "the caller's type argument",
    "export function stub<T>(): T {}",
    using("stub", "stub<Harbour>().openGate();"),
    [],
  ],
  [
    "what is mapped from the caller's data",
    "export function bind(actions) {}",
    using("bind", "bind({ ...mine }).openGate();"),
    [],
  ],
  [
    "a build that may unwrap the default export",
    "export default class Loom { static gauge() {} }",
    fence('const Loom = require("loom");', "Loom.gauge(); Loom.gone();"),
    ["gone"],
  ],
])("%s", (_, source, page, expected) => {
  expect(underlined(source, page)).toEqual(expected);
});

describe("in a comment", () => {
  const inPart = (index, code) => underlined(index, code, { file: "src/part.ts" });
  const example = (...lines) => `${doc("@example", ...lines)}export const part = 1;`;

  test("a lower-case export of the package is that export", () => {
    expect(inPart(`${LOOM}export const shop: Loom = new Loom();`, example("shop.knit();"))).toEqual(["knit"]);
  });

  test("but it may be the reader's namesake, so a member that the code has elsewhere is not reported", () => {
    const index = `${LOOM}export const shop: Loom = new Loom();\nexport class Bag { knit() {} }`;
    expect(inPart(index, example("shop.knit();"))).toEqual([]);
    const page = `${using("shop", "shop.knit();")}## Later\n\n${fence("shop.knit();")}`;
    expect(underlined(index, page)).toEqual(["knit"]);
  });

  test("the documented function is not missing from a type that fails to list it", () => {
    const index = "export declare const shop: { tools: { saw(): void } };";
    expect(inPart(index, example("shop.tools.part();", "shop.tools.knit();"))).toEqual(["knit"]);
  });

  test("but a variable that is called like an exported function is the reader's", () => {
    expect(inPart("export function map(a: 1) {}", example("map.getView();", "map(1, 2);"))).toEqual(["2"]);
  });

  test.each(["const only = new Loom();\nexport { only as Loom };", "export default new Loom();"])(
    "an instance may go by the name of its class: %j",
    (rest) => {
      expect(inPart("", `class Loom {\n${doc("@example", "Loom.start();")}start() {} }\n${rest}`)).toEqual(
        [],
      );
    },
  );
});

test.each([
  ['{% hint style="danger" %}\nIt has been **removed** in 2.0.\n{% endhint %}', []],
  ["!!! warning\n\n    It was _removed_ in 2.0.", []],
  ["<Alert>\n\nIt was <b>removed</b> in 2.0.\n\n</Alert>", []],
  ["{{< note >}}\nIt was removed in 2.0.\n{{< /note >}}", []],
  ["<!-- eslint-skip -->\n\n<!-- prettier-ignore -->", []],
  [":::tip\nRead on.\n:::\n\nAnother option was removed in 2.0.", ["Gone"]],
])("above a fence, %j", (lead, expected) => {
  expect(underlined(LOOM, `## Use\n\n${lead}\n\n${using("Gone")}`, { file: "docs/guide.md" })).toEqual(
    expected,
  );
});

test("a namespace that merges with a class is no instance of it", () => {
  const source = `export declare namespace Loom { type Size = 1; }\nexport class Loom {\n${doc("@example", "Loom.is(1);", "Loom.gone();")}static is(a: 1) {}\n}`;
  expect(underlined(source, source, { file: "src/index.tsx" })).toEqual(["gone"]);
});

test.each([
  ["its code", [], "export function knot() {}"],
  ["a tag", ["@method knot"], "export const command = () => {};"],
  ["its code and no fenced tag", ["@remarks", "```text", "@method gone", "```"], "export function knot() {}"],
])("hand-written types may lack the documented function, which %s names", (_, tags, code) => {
  const files = {
    "package.json": json({ name: "loom", main: "loom.js", types: "loom.d.ts" }),
    "loom.d.ts": "interface Tools { cut(): void }\nexport let tools: Tools;",
  };
  const example = ["@example", 'import { tools } from "loom";', "tools.knot();", "tools.gone();"];
  expect(underlined(undefined, doc(...example, ...tags) + code, { files, file: "knot.js" })).toEqual([
    "gone",
  ]);
});

test("a package whose types are in @types may export types that its code lacks", () => {
  const page = using("Loom, LoomConfig, gone");
  const files = { "package.json": manifest({ devDependencies: { "@types/loom": "1" } }) };
  expect(underlined(LOOM, page)).toEqual(["LoomConfig", "gone"]);
  expect(underlined(LOOM, page, { files })).toEqual(["gone"]);
});

test("a fence may break off in a block with a remark", () => {
  const start = ["function weave() {", "  shuttle();"];
  expect(underlined(LOOM, fence(...start))).toEqual([";"]);
  expect(underlined(LOOM, fence(...start, "  // etc"))).toEqual([]);
  expect(underlined(LOOM, fence("weave(1", "// => 2"))).toEqual(["1"]);
});

test("the overloads of hand-written types count beside those of the script", () => {
  const files = {
    "package.json": json({ name: "loom", main: "loom.js", types: "loom.d.ts" }),
    "loom.js": `${doc("@param {{ rows: 1 }} options")}function loom(options) {}\nmodule.exports = loom;\nmodule.exports.default = loom;`,
    "loom.d.ts": `declare namespace loom { export { loom as default }; }
      declare function loom(options: { rows: 1 }): void;
      declare function loom(options: { width: 1 }): void;
      export = loom;`,
  };
  const page = fence('import loom from "loom";', "loom({ width: 1 });");
  expect(underlined(undefined, page, { files })).toEqual([]);
  expect(underlined(undefined, page, { files: { ...files, "loom.d.ts": "export {};" } })).toEqual(["width"]);
});
