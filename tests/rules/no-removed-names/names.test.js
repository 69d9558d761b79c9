import { afterAll, describe, expect, test } from "vitest";

import plugin from "../../../src/index.ts";
import { doc } from "../../support/blocks.js";
import { commit, git } from "../../support/git.js";
import { applyFix, createLinter } from "../../support/linter.js";
import { createProject, removeProject, withProject, writeFiles } from "../../support/temporary-project.js";
import { fence, marked, unmarked } from "./change.js";

const SINCE_HEAD = { "no-removed-names": [{ since: "HEAD", externalNames: ["vouchedFor"] }] };
const kiln = (method, option) =>
  `export interface Options {\n  ${option}?: number;\n}\nexport class Kiln {\n  ${method}(options: Options) {}\n}\n`;

const OLD = {
  "src/kiln.ts": kiln("heatUp", "maxDegrees"),
  "src/gone.js": `${doc("@typedef {object} GlazeSpec", "@property {1} ashRatio")}
    ${doc('@typedef {import("other").Alias<1>} OldStyleAlias')}
    ${doc("@typedef {1} NowImported", "@typedef {1} NowForeign")}
    import { importedName } from "other";
    export function simmer({ lowFlame }) { const localValue = { localKey: 1 }; return localValue; }
    export const schema = object({ glazeName: string() }), MAX_SIZE = 1;
    export class GitLab { constructor() { this.ownField = 1; } }
    GitLab.prototype.lateMethod = function () {};
    (function () { function wrappedName() {} })();
    export function structuredClone() {}
    export function vouchedFor() {}
    export function movedAway() {}
    export function ofDependency() {}
    export function stillFile() {}`,
  "tests/kiln.test.js": "export function testHelper() {}",
  "dist/kiln.js": "export function builtName() {}",
  "types.codegen.ts": "export default { toolOption: true };",
  "sample/blog/post.ts": "export class SamplePost {}",
};
const NEW = {
  "package.json": '{ "name": "demo", "dependencies": { "clay": "1" } }',
  "node_modules/clay/index.d.ts": "export function ofDependency(): void;",
  "src/kiln.ts": kiln("warmUp", "topDegrees"),
  "src/gone.js": doc('@import { Other as NowImported } from "other"'),
  "src/moved.js": "export function movedAway() {}",
  "src/stillFile.js": "",
  "tests/kiln.test.js": "kiln.heatUp();",
  "dist/kiln.js": "",
  "types.codegen.ts": "",
  "sample/blog/post.ts": "",
};

/** Each stood at the base. What is reported is marked as «text». */
const PAGES = [
  "Call `«heatUp»()`, or «heatUp», with «MAX_SIZE».",
  "---\ntitle: «GitLab»\n---\n\n<«GitLab»></«GitLab»>\n\n## «heatUp»\n\n| Option |\n| --- |\n| `«maxDegrees»` |",
  "`«ashRatio»` `«GlazeSpec»` `«lowFlame»` `«glazeName»` `«ownField»` `«lateMethod»` `«wrappedName»`",
  '`OldStyleAlias` `NowImported` `import("other").NowForeign` `import("demo").«NowForeign»`',
  "`localValue` `localKey` `importedName` `testHelper` `builtName` `toolOption` `SamplePost`",
  "`structuredClone` `vouchedFor` `movedAway` `ofDependency`",
  "Let it simmer, or call `pot.«simmer»()`. Run `npm run simmer` or `--simmer`.",
  "On GitLab, use `«GitLab»` or «GitLab»().\n\n## «GitLab»",
  "See https://example.com/heatUp, [this](#heatUp), `lib/heatUp.js` and <!-- heatUp -->.",
  "See `stillFile`, and call `«stillFile»()`.",
  fence("use({ ...glazeName }, «MAX_SIZE»);"),
  fence('thing.«heatUp»(); // simmer\n«simmer»("simmer");'),
  fence("interface Options {\n  «maxDegrees»?: number\n}\nfunction «heatUp»(a: 1): void"),
  fence('import { «heatUp» } from "demo";\nconst { «maxDegrees» } = options;'),
  fence('{ "«maxDegrees»": 1, "a": "simmer" }', "json"),
  `\`maxDegrees\` is ours.\n\n${fence("const maxDegrees = 3;")}\n## Later\n\n${fence("print(maxDegrees);")}\n\`«maxDegrees»\``,
  fence('import { heatUp } from "other";\nfunction simmer(lowFlame) {}\nrows.map(glazeName => 1);'),
  fence("class Pot {\n  @Column() lowFlame: 1\n}\nclass Oven extends Kiln {\n  «heatUp»() {}\n}"),
  fence("// Before\nkiln.heatUp();\n// After\nkiln.«heatUp»();"),
  `${fence("-kiln.heatUp();", "diff")}\n${fence("kiln.heatUp();", "ts ignore")}`,
  "## Migrating from v1\n\n`heatUp`\n\n## Use\n\n`«heatUp»`",
];
const COMMENTS = [
  doc("Waits for «heatUp» to simmer, as {@link «simmer»} does.", "@example", "«simmer»();"),
  `// heatUp\n/* heatUp */\n${doc("@example", "const maxDegrees = 1;")}`,
];

describe("after a rename", () => {
  const cases = [
    ...PAGES.map((text, index) => [text, `docs/page${index}.${index % 2 ? "md" : "mdx"}`]),
    ...COMMENTS.map((text, index) => [text, `src/comment${index}.ts`]),
    ["`heatUp`", "CHANGELOG.md"],
  ];
  const root = createProject({});
  afterAll(() => removeProject(root));
  commit(root, { ...OLD, ...Object.fromEntries(cases.map(([text, file]) => [file, unmarked(text)])) });
  writeFiles(root, NEW);
  const { lint, fix } = createLinter(plugin, { cwd: root, rules: SINCE_HEAD });

  test.each(cases)("%j", (expected, file) => {
    const text = unmarked(expected);
    expect(marked(text, lint(text, file))).toBe(expected);
  });

  test("the message names the file and the successor, which is only suggested", () => {
    const text = unmarked(PAGES[0]);
    const [report, , other] = lint(text, "docs/page0.mdx");
    expect(report.message).toBe(
      "`heatUp` is gone from `src/kiln.ts`, and the code has it nowhere now. Did you mean `warmUp`?",
    );
    expect(applyFix(text, report.suggestions[0].fix)).toContain("`warmUp()`");
    expect(other.message).toContain("Update or remove this mention.");
    expect(fix(text, "docs/page0.mdx")).toBe(text);
  });

  test("a line that was written since is left alone, but not one that was only laid out anew", () => {
    const text = "`heatUp` is now `warmUp`.\n\n|   `maxDegrees`   |";
    expect(lint(text, "docs/page1.md").map(({ line }) => line)).toEqual([3]);
    expect(lint(text, "docs/new.md")).toEqual([]);
  });

  test("a fault of another rule gets one report", () => {
    const both = createLinter(plugin, { cwd: root, rules: { ...SINCE_HEAD, "no-unresolved-links": [] } });
    expect(both.lint(unmarked(COMMENTS[0]), "src/comment0.ts").map(({ messageId }) => messageId)).toEqual([
      "removed",
      "unknownName",
      "removed",
    ]);
  });
});

function messagesAfter(before, after, change = () => "README.md") {
  return withProject({}, (cwd) => {
    commit(cwd, { "README.md": "`heatUp`", ...before });
    writeFiles(cwd, after);
    return createLinter(plugin, { cwd, rules: SINCE_HEAD })
      .lint("`heatUp`", change(cwd))
      .map(({ message }) => message);
  });
}

test("a page that has moved keeps its old lines", () => {
  const move = (cwd) => (git(cwd, "mv", "README.md", "guide.md"), "guide.md");
  expect(messagesAfter({ "a.js": "export function heatUp() {}" }, { "a.js": "" }, move)).toHaveLength(1);
});

test.each([
  [
    "another member elsewhere",
    "one() {}\nheatUp() {}\ntwo() {}",
    "one() {}\ntwo() {}\nsix() {}\nvent() {}\nten() {}",
  ],
  ["two candidates", "one() {}\nheatUp() {}\ntwo() {}", "one() {}\nwarm() {}\nfire() {}\ntwo() {}"],
])("%s is no successor", (_, ...bodies) => {
  const [before, after] = bodies.map((body) => ({ "a.js": `export class A {\n${body}\n}` }));
  expect(messagesAfter(before, after)).toEqual([expect.stringContaining("Update or remove")]);
});

test("a page at the top of a workspace may mean a dependency of the package that had the name", () => {
  const workspace = (dependencies) => ({
    "package.json": '{ "workspaces": ["kiln"] }',
    "kiln/package.json": JSON.stringify({ name: "kiln", dependencies }),
    "kiln/index.js": "export function heatUp() {}",
  });
  const after = { "kiln/index.js": "", "node_modules/clay/index.d.ts": "export function heatUp(): void;" };
  expect(messagesAfter(workspace({}), after)).toHaveLength(1);
  expect(messagesAfter(workspace({ clay: "1" }), after)).toEqual([]);
});
