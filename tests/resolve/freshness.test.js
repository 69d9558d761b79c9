import fs from "node:fs";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import v8 from "node:v8";
import vm from "node:vm";

import { Linter } from "eslint";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";

import plugin from "../../src/index.ts";
import { babel } from "../../src/project/libraries.js";
import { outlineOf } from "../../src/project/outline/index.js";
import { createLinkFinder } from "../support/links.js";
import { createLinter } from "../support/linter.js";
import { createProject, removeProject, withProject, writeFiles } from "../support/temporary-project.js";

const DOOR = "export class Door { open() {} }";
const filler = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`more/file${n}.js`, ""]));

afterEach(() => vi.restoreAllMocks());

describe.each([
  ["a small project", 0],
  ["a project too large to check for every file of a batch", 250],
])("in %s, the next lint of a file sees", (_, size) => {
  test.each(["", 'import { Door } from "./door.js";'])("an edit of another file, with %j", (imports) => {
    withProject({ ...filler(size), "door.js": DOOR }, (root) => {
      const deadLinks = createLinkFinder(root);
      const code = `${imports}\n/** {@link Door#open} {@link Gone} */`;
      expect(deadLinks(code)).toEqual(["Gone"]);
      writeFiles(root, { "door.js": DOOR.replace("open", "shut") });
      expect(deadLinks(code)).toEqual(["open", "Gone"]);
    });
  });

  test("an addition, a rename and a deletion", () => {
    withProject(filler(size), (root) => {
      const deadLinks = createLinkFinder(root);
      const code = "/** {@link Door} */";
      expect(deadLinks(code)).toEqual(["Door"]);
      writeFiles(root, { "a.js": DOOR });
      expect(deadLinks(code)).toEqual([]);
      fs.renameSync(path.join(root, "a.js"), path.join(root, "b.js"));
      expect(deadLinks(code)).toEqual([]);
      fs.rmSync(path.join(root, "b.js"));
      expect(deadLinks(code)).toEqual(["Door"]);
    });
  });

  test("a new global type that shares its name with a value", () => {
    withProject(filler(size), (root) => {
      const { lint } = createLinter(plugin, { cwd: root, rules: ["no-legacy-syntax"] });
      const code = "export const Size = 1;\n/** @type {Size} */\nlet size;";
      expect(lint(code)).toMatchObject([{ messageId: "valueAsType" }]);
      writeFiles(root, { "globals.d.ts": "interface Size {}" });
      expect(lint(code)).toEqual([]);
    });
  });

  test("an imported file that appears", () => {
    withProject(filler(size), (root) => {
      const deadLinks = createLinkFinder(root);
      const code = 'import { Door } from "./door.js";\n/** {@link Door#shut} {@link Gone} */';
      expect(deadLinks(code)).toEqual(["Gone"]);
      writeFiles(root, { "door.js": DOOR });
      expect(deadLinks(code)).toEqual(["shut", "Gone"]);
    });
  });
});

describe("a live process reports what a fresh one does after", () => {
  const json = JSON.stringify;
  const KIT = {
    "node_modules/kit/index.d.ts": 'export * from "./more.js";',
    "node_modules/kit/more.d.ts": "export class Base {}",
  };
  const remove = (place) => (root) => fs.rmSync(path.join(root, place), { recursive: true });
  const code = `import "kit";
    /** {@link Door} {@link Made} {@link Row}
     * @deprecated Use \`slamShut()\` instead. */`;
  const files = {
    "package.json": json({ name: "demo", dependencies: { kit: "1" }, workspaces: ["p/*"] }),
    "door.js": DOOR,
    ...KIT,
  };

  test.each([
    ["an install", { "node_modules/kit/more.d.ts": "export function slamShut(): void;" }],
    ["a new package of types", { "node_modules/@types/made/index.d.ts": "declare class Made {}" }],
    [
      "a new global behind an unchanged entry",
      { "node_modules/kit/more.d.ts": "export {};\ndeclare global { class Made {} }" },
    ],
    ["a new pattern in .gitignore", { ".gitignore": "door.js" }],
    ["a new sibling", { "p/db/package.json": json({ name: "db" }), "p/db/index.js": "export class Row {}" }],
    [
      "a new outDir",
      {
        "tsconfig.json": json({ compilerOptions: { outDir: "o" } }),
        "o/a.js": "export class Made {}",
        "door.js": "",
      },
    ],
    ["a deletion", remove("door.js")],
  ])("%s", (_, change) => {
    const apply = typeof change === "function" ? change : (root) => writeFiles(root, change);
    const fresh = withProject(files, (root) => {
      apply(root);
      return createLinkFinder(root)(code);
    });
    withProject(files, (root) => {
      const deadLinks = createLinkFinder(root);
      expect(deadLinks(code)).not.toEqual(fresh);
      apply(root);
      expect(deadLinks(code)).toEqual(fresh);
    });
  });
});

test("a deleted file is dropped from memory", async () => {
  v8.setFlagsFromString("--expose-gc");
  const outline = withProject({ "door.js": DOOR }, (root) => {
    const deadLinks = createLinkFinder(root);
    deadLinks("/** {@link Door} */");
    const held = new WeakRef(outlineOf(path.join(root, "door.js")));
    fs.rmSync(path.join(root, "door.js"));
    deadLinks("/** {@link Door} */");
    return held;
  });
  await setImmediate();
  vm.runInNewContext("gc")();
  expect(outline.deref()).toBeUndefined();
});

test("the first lint of a file sees a change that has just been saved", () => {
  withProject(filler(250), (root) => {
    vi.spyOn(performance, "now").mockReturnValue(1000);
    const deadLinks = createLinkFinder(root);
    expect(deadLinks("/** {@link Door} */", "a.js")).toEqual(["Door"]);
    writeFiles(root, { "door.js": DOOR });
    expect(deadLinks("/** {@link Door} */", "b.js")).toEqual([]);
  });
});

test("a run of --fix shows later files what it has mended, until that file is linted again", async () => {
  const files = {
    ...filler(250),
    "a.js": "/** @typdef {1} Size */\nexport {};",
    "b.js": "/** {@link Size} */",
  };
  const root = createProject(files);
  onTestFinished(() => removeProject(root));
  const { lint, fix } = createLinter(plugin, { cwd: root });
  expect(lint(files["b.js"], "b.js")).toHaveLength(1);
  expect(fix(files["a.js"], "a.js")).toContain("@typedef");
  await setImmediate();
  expect(lint(files["b.js"], "b.js")).toEqual([]);
  lint(files["a.js"], "a.js");
  expect(lint(files["b.js"], "b.js")).toHaveLength(1);
});

test("a batch of first lints stops walking a large project, until a pause", () => {
  withProject(filler(250), (root) => {
    const clock = vi.spyOn(performance, "now").mockReturnValue(1000);
    const readdir = vi.spyOn(fs, "readdirSync");
    const walks = () =>
      readdir.mock.calls.filter(([directory]) => directory === path.join(root, "more")).length;
    const deadLinks = createLinkFinder(root);
    for (let count = 0; count < 30; count++) deadLinks("/** {@link Gone} */", `a${count}.js`);
    expect(walks()).toBe(10);
    clock.mockReturnValue(2000);
    deadLinks("/** {@link Gone} */", "d.js");
    expect(walks()).toBe(11);
  });
});

test("a run of keystrokes in a very large project sees a change at the next pause", () => {
  withProject(filler(2100), (root) => {
    const clock = vi.spyOn(performance, "now").mockReturnValue(1000);
    const deadLinks = createLinkFinder(root);
    const typed = (text) => deadLinks(`/** {@link Gate} ${text} */`);
    expect(typed("a")).toEqual(["Gate"]);
    writeFiles(root, { "gate.js": "export class Gate {}" });
    expect(typed("ab")).toEqual(["Gate"]);
    clock.mockReturnValue(2000);
    expect(typed("abc")).toEqual([]);
  });
});

test("good links, and the near names of a dead one, take no parse", () => {
  const files = {
    "door.js": `${DOOR}\nexport class Gate extends Door {}`,
    "vendor.js": "(function () { class Hatch {} })();",
  };
  withProject(files, (root) => {
    const parse = vi.spyOn(babel(), "parse");
    const { lint } = createLinter(plugin, { cwd: root });
    const reports = lint("/** {@link Door} {@link Gate#open} {@link Hatc} */");
    expect(reports).toMatchObject([{ message: expect.stringContaining("Did you mean `Hatch`?") }]);
    expect(parse).not.toHaveBeenCalled();
    lint("/** {@link Gate#shut} */");
    expect(parse).toHaveBeenCalledOnce();
  });
});

test("links that the file or its imports settle build no index", () => {
  withProject({ "door.js": DOOR }, (root) => {
    const readdir = vi.spyOn(fs, "readdirSync");
    const code = `import { Door } from "./door.js";
      /** @typedef {1} Size */
      /** {@link Door#open} {@link Size} {@link Map} {@link Gate#late} */
      class Gate extends Door {
        static Kind = 1;
        /** {@link Kind} {@link open} {@link late} */
        set() { this.late = 1; }
      }`;
    expect(createLinkFinder(root)(code)).toEqual([]);
    expect(readdir).not.toHaveBeenCalled();
  });
});

test("a tree that is linted twice sees the disk twice", () => {
  withProject({}, (root) => {
    const linter = new Linter({ cwd: root });
    const lint = (source) => linter.verify(source, plugin.configs.recommended, path.join(root, "main.js"));
    expect(lint("/** {@link Door} */")).toHaveLength(1);
    writeFiles(root, { "door.js": DOOR });
    expect(lint(linter.getSourceCode())).toEqual([]);
  });
});

test("unsaved text wins over the disk, even through another file", () => {
  withProject(
    { "main.js": `${DOOR}\nexport class Old {}`, "index.js": 'export * from "./main.js";' },
    (root) => {
      const code =
        'import * as all from "./index.js";\n/** {@link all.Door#open} {@link all.Door#shut} {@link Old} */\nexport class Door { shut() {} }';
      expect(createLinkFinder(root)(code)).toEqual(["open", "Old"]);
    },
  );
});
