import { execFileSync } from "node:child_process";
import path from "node:path";
import v8 from "node:v8";
import vm from "node:vm";

import { afterAll, describe, expect, onTestFinished, test } from "vitest";

import plugin from "../src/index.ts";
import { LIMITS } from "../src/limits.ts";
import { HOSTILE_COMMENTS } from "./support/hostile-input.js";
import { createLinkFinder, deadLinksIn } from "./support/links.js";
import { createLinter } from "./support/linter.js";
import { createProject, removeProject, withProject } from "./support/temporary-project.js";

const times = (count, write) => Array.from({ length: count }, (_, index) => write(index));
const LINKS = 'import { Door } from "./door.js";\n/** {@link Door#shut} {@link Gone} */';

describe("a hostile comment leaves the rest of the file checked", () => {
  const cwd = createProject({});
  const { lint } = createLinter(plugin, { cwd });
  afterAll(() => removeProject(cwd));

  // The end-to-end suite runs these at full size, under a cap on time and memory.
  test.each(Object.keys(HOSTILE_COMMENTS))("%s", (name) => {
    const code = `${HOSTILE_COMMENTS[name](20_000)}\nfunction f(a) { work(); }\n/** {@link Gone} */`;
    expect(lint(code).at(-1).message).toContain("`Gone`");
  });
});

describe("a neighbour is unknown if it is", () => {
  const door = (rest) => `export class Door {}\n${rest}`;
  test.each(
    Object.entries({
      binary: Buffer.from(times(5000, (n) => (n * 7919) % 256)),
      "too large": door(" ".repeat(LIMITS.neighbourBytes)),
      "nested in brackets": door(`a = ${"[".repeat(30_000)}${"]".repeat(30_000)};`),
      "nested in arrows": door(`a = ${"b =>\n".repeat(30_000)}1;`),
      "nested in else-if": door(`${"if (a) b();\nelse ".repeat(30_000)}{}`),
      "nested in generics": door(`type A = ${"B<1, ".repeat(30_000)}1${">".repeat(30_000)};`),
      "nested in if": door(`${"if (a) ".repeat(30_000)}{}`),
      "nested in JSX": door(`a = ${"<b>".repeat(30_000)}${"</b>".repeat(30_000)};`),
      "nested in templates": door(`a = ${"`${".repeat(30_000)}1${"}`".repeat(30_000)};`),
      "one long chain": door(`a = ${"b +\n".repeat(200_000)}1;`),
      "a chain of ternaries with comments": door(`a = ${"b ? c : // d\n".repeat(10_000)}1;`),
      "a chain of calls with patterns": door(`a = b${'.replace(/[,;)]/g, "x")'.repeat(40_000)};`),
      "a link to itself": { linkTo: "door.tsx" },
    }),
  )("%s", (_, content) => {
    expect(deadLinksIn({ files: { "door.tsx": content }, code: LINKS })).toEqual(["Gone"]);
  });

  test.each([
    `${"async <T>(b = ".repeat(60)}1${")".repeat(60)}`,
    `${"x as ({a = ".repeat(40)}1${"}) => b".repeat(40)}`,
  ])("one that makes the parser backtrack for ever (%#)", (value) => {
    const { parseMilliseconds } = LIMITS;
    onTestFinished(() => Object.assign(LIMITS, { parseMilliseconds }));
    Object.assign(LIMITS, { parseMilliseconds: 200 });
    const files = { "door.ts": door(`a = ${value};`) };
    expect(deadLinksIn({ files, code: LINKS })).toEqual(["Gone"]);
  });

  test("a pipe, which no one can read", () => {
    withProject({}, (root) => {
      execFileSync("mkfifo", [path.join(root, "door.js"), path.join(root, ".gitignore")]);
      expect(createLinkFinder(root)(LINKS)).toEqual(["Gone"]);
    });
  });
});

test("a long flat neighbour is read", () => {
  const functions = times(5000, (n) => `export function f${n}(a) { return a < ${n} ? [a] : null }`);
  const methods = times(5000, (n) => `  m${n}(a) { return a }`);
  const files = { "door.js": [...functions, "export class Door {", ...methods, "}"].join("\n") };
  expect(deadLinksIn({ files, code: LINKS })).toEqual(["shut", "Gone"]);
});

test.each(["export const a = await (b)\n", "const ", "const\n", "export const a = b "])(
  "a neighbour that repeats %j is outlined",
  (piece) => {
    expect(deadLinksIn({ files: { "a.js": piece.repeat(60_000) }, code: "/** {@link Gone} */" })).toEqual([
      "Gone",
    ]);
  },
);

test("a long list of destructured exports is indexed", () => {
  const files = { "a.js": times(30_000, (n) => `export const [a${n}, b${n}] = pair();`).join("\n") };
  expect(deadLinksIn({ files, code: "/** {@link b29999} {@link Gone} */" })).toEqual(["Gone"]);
});

test("the index keeps the names of a file, not its text", async () => {
  v8.setFlagsFromString("--expose-gc");
  const collectGarbage = vm.runInNewContext("gc");
  const liveMegabytes = () => {
    collectGarbage();
    return process.memoryUsage().heapUsed / 2 ** 20;
  };
  const halfMegabyte = " ".repeat(2 ** 19);
  const names = times(60, (n) => `RevolvingDoorNumber${n}`);
  const files = names.map((name) => [`${name}.js`, Buffer.from(`export class ${name} {}${halfMegabyte}`)]);
  const root = createProject(Object.fromEntries(files));
  onTestFinished(() => removeProject(root));
  const before = liveMegabytes();
  expect(createLinkFinder(root)("/** {@link VanishedDoor} */")).toEqual(["VanishedDoor"]);
  // A weak reference holds until the current task is over.
  await new Promise(setImmediate);
  expect(liveMegabytes() - before).toBeLessThan(15);
});

test("folders that link to each other are walked once", () => {
  const files = {
    "a/b": { linkTo: "../b" },
    "b/a": { linkTo: "../a" },
    "a/up": { linkTo: "../.." },
    "b/door.js": "export class Door {}",
  };
  expect(deadLinksIn({ files, code: "/** {@link Door} {@link Gone} */" })).toEqual(["Gone"]);
});

test("cyclic bases and aliases end", () => {
  const code =
    "class A extends B {}\nclass B extends A {}\nconst c = d.e, d = c.f;\n/** {@link A#x} {@link c.x} */";
  expect(deadLinksIn({ files: {}, code })).toEqual(["x"]);
});

test.each([
  ["within", LIMITS.referenceDepth - 10, ["shut"]],
  ["past", 5000, []],
])("a chain of bases %s the limit", (_, depth, expected) => {
  const classes = times(depth, (n) => `class C${n + 1} extends C${n} {}`).join("\n");
  expect(deadLinksIn({ files: {}, code: `class C0 {}\n${classes}\n/** {@link C${depth}#shut} */` })).toEqual(
    expected,
  );
});

test("once the searches of a lint have visited too many declarations, members are open", () => {
  const { searchedDeclarations } = LIMITS;
  onTestFinished(() => Object.assign(LIMITS, { searchedDeclarations }));
  const classes = times(20, (n) => `class C${n + 1} extends C${n} {}`).join("\n");
  const links = times(30, (n) => `{@link C20#shut${n}} {@link C20#open}`).join(" ");
  const code = `class C0 { open() {} }\n${classes}\n/** ${links} {@link Gone} */`;
  expect(deadLinksIn({ files: {}, code })).toHaveLength(31);

  Object.assign(LIMITS, { searchedDeclarations: 1000 });
  const dead = deadLinksIn({ files: {}, code });
  expect(dead).toEqual(expect.arrayContaining(["shut0", "Gone"]));
  expect(dead).not.toContain("shut29");
  expect(dead).not.toContain("open");
});

test("a signature whose dotted parameters are all repeated is read once", () => {
  const tags = times(40, (n) => ` * @param {object} o${".a".repeat(n)}\n`.repeat(2)).join("");
  const code = `/**\n${tags} * @example\n * open({ b: 1 });\n */\nexport function open(o) { return o.a; }`;
  withProject({}, (cwd) => {
    const reports = createLinter(plugin, { cwd, rules: ["no-stale-examples"] }).lint(code);
    expect(reports.map(({ messageId }) => messageId)).toEqual(["unknownOption"]);
  });
});

test("a chain of re-exports past the limit", () => {
  const depth = 2 * LIMITS.referenceDepth;
  const files = Object.fromEntries(
    times(depth, (n) => [`${n || "door"}.js`, `export { Door } from "./${n + 1}.js";`]),
  );
  expect(deadLinksIn({ files: { ...files, [`${depth}.js`]: "export class Door {}" }, code: LINKS })).toEqual([
    "Gone",
  ]);
});
