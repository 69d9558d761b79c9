import path from "node:path";

import fc from "fast-check";
import { expect, test } from "vitest";

import { Specifiers } from "../../src/project/specifiers/index.ts";
import { Tsconfigs } from "../../src/project/packages/tsconfig.ts";
import { seeded } from "../support/arbitraries.js";
import { compilerOptionsOf, resolveWithTypeScript } from "../support/resolution.js";
import { withProject } from "../support/temporary-project.js";

const { constantFrom: oneOf, dictionary, oneof, record, subarray } = fc;
const some = (shape) => record(shape, { requiredKeys: [] });
const few = (item) => fc.array(item, { minLength: 1, maxLength: 2 });

const STEMS = ["index", "a", "a/index", "lib/index", "lib/a", "a/index.ios"];
const EXTENSIONS = [".ts", ".tsx", ".d.ts", ".js", ".mjs", ".d.mts", ".cjs", ".d.cts"];
const FILES = STEMS.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension));
const PATHS = [
  "./",
  "./a",
  "./lib",
  "./lib/",
  "./a.js",
  "./lib/a.d.ts",
  "./index.mjs",
  "./lib/index.cjs",
  "./a.ts",
];
const PATTERNS = ["./*", "./lib/*", "./lib/*.js", "./*.d.ts"];

const target = oneOf(...PATHS, ...PATTERNS, null, "dep", "a.js", "./../a.js");
const conditions = (value) =>
  dictionary(
    oneOf("types", "import", "require", "node", "default", "mine", "types@<5.0", "types@>=5.2"),
    value,
    {
      maxKeys: 3,
    },
  );
const entry = oneof(target, few(target), conditions(oneof(target, conditions(target))));
const substitutes = (...keys) =>
  dictionary(oneOf(...keys), few(oneOf(...PATHS, ...PATTERNS)), { maxKeys: 2 });

const manifest = some({
  type: oneOf("module", "commonjs"),
  main: oneOf(...PATHS),
  types: oneOf(...PATHS),
  exports: oneof(
    entry,
    dictionary(oneOf(".", "./a", "./*", "./*.js", "./lib/*", "./lib/"), entry, { maxKeys: 3 }),
  ),
  imports: dictionary(oneOf("#a", "#*", "#lib/*"), entry, { maxKeys: 2 }),
  typesVersions: dictionary(oneOf("*", "<4.0", ">=4.2"), substitutes("*", "a", "lib/*", "index"), {
    maxKeys: 2,
  }),
});
const folder = record({ manifest, files: subarray(FILES, { maxLength: 20, minLength: 6 }) });
const options = fc
  .tuple(
    oneOf(
      {},
      { module: "nodenext" },
      { module: "Node16" },
      { module: "commonjs" },
      { module: "esnext", moduleResolution: "bundler" },
      { module: "commonjs", moduleResolution: "node10" },
    ),
    some({
      allowJs: fc.boolean(),
      baseUrl: oneOf(".", "lib"),
      paths: substitutes("dep", "@/*", "*"),
      rootDirs: oneOf([".", "lib"]),
      customConditions: oneOf(["mine"]),
      moduleSuffixes: oneOf([".ios", ""]),
    }),
  )
  .map(([strategy, rest]) => ({ ...strategy, ...rest }));

const SPECIFIERS = [
  ...[
    ".",
    "./a",
    "./a.js",
    "./a/",
    "./lib",
    "./index.mjs",
    "./lib/a.cjs",
    "./a.ts",
    "@/a",
    "a",
    "#a",
    "#lib/a",
  ],
  ...["dep", "own"].flatMap((name) =>
    ["", "/a", "/a.js", "/lib", "/lib/a", "/lib/a.js"].map((rest) => name + rest),
  ),
];

function filesOf(prefix, name, { manifest, files }) {
  const texts = [
    ["package.json", JSON.stringify({ name, ...manifest })],
    ...files.map((file) => [file, " "]),
  ];
  return Object.fromEntries(texts.map(([file, text]) => [prefix + file, text]));
}

test("in any layout, a specifier leads to the file that TypeScript 6 picks", () => {
  let found = 0;
  const layouts = record({ own: folder, dep: folder, types: fc.option(folder, { freq: 2 }), options });
  const agrees = fc.property(layouts, ({ own, dep, types, options: compilerOptions }) => {
    const files = {
      ...filesOf("", "own", own),
      ...filesOf("node_modules/dep/", "dep", dep),
      ...(types && filesOf("node_modules/@types/dep/", "@types/dep", types)),
      "base.json": JSON.stringify({ compilerOptions }),
      "tsconfig.json": '{ "extends": "./base", /* Comments are allowed. */ }',
    };
    withProject(files, (root) => {
      const specifiers = new Specifiers(new Tsconfigs(), () => []);
      const parsed = compilerOptionsOf(path.join(root, "tsconfig.json"));
      for (const specifier of SPECIFIERS) {
        for (const mode of [undefined, "import", "require"]) {
          // With a mode, the old strategy is no longer the old strategy.
          if (mode && compilerOptions.moduleResolution === "node10") continue;
          const request = { importer: path.join(root, "main.ts"), specifier, mode };
          const expected = resolveWithTypeScript(request, parsed);
          if (expected) found++;
          expect(specifiers.findAsCompiler(request), `${specifier} ${mode}`).toBe(expected);
        }
      }
    });
  });
  fc.assert(agrees, { ...seeded(60), endOnFailure: true });
  expect(found).toBeGreaterThan(100);
});
