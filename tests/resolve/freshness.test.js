import fs from "node:fs";
import path from "node:path";

import { Linter } from "eslint";
import { afterEach, describe, expect, test, vi } from "vitest";

import plugin from "../../src/index.ts";
import { createLinkFinder } from "../support/links.js";
import { createLinter } from "../support/linter.js";
import { withProject, writeFiles } from "../support/temporary-project.js";

const DOOR = "export class Door { open() {} }";
const filler = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`more/file${n}.js`, ""]));

afterEach(() => vi.restoreAllMocks());

describe.each([
  ["a small project", 0],
  ["a project too large to check for every file of a batch", 150],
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

test("a batch of first lints walks a large project once, and again after a pause", () => {
  withProject(filler(150), (root) => {
    const clock = vi.spyOn(performance, "now").mockReturnValue(1000);
    const readdir = vi.spyOn(fs, "readdirSync");
    const walks = () =>
      readdir.mock.calls.filter(([directory]) => directory === path.join(root, "more")).length;
    const deadLinks = createLinkFinder(root);
    for (const file of ["a.js", "b.js", "c.js"]) deadLinks("/** {@link Gone} */", file);
    expect(walks()).toBe(1);
    clock.mockReturnValue(2000);
    deadLinks("/** {@link Gone} */", "d.js");
    expect(walks()).toBe(2);
  });
});

test("a run of keystrokes walks a large project once, and still sees the files that links lead to", () => {
  withProject({ ...filler(600), "door.js": DOOR }, (root) => {
    const clock = vi.spyOn(performance, "now").mockReturnValue(1000);
    const deadLinks = createLinkFinder(root);
    const typed = (text) => deadLinks(`/** {@link Door#shut} {@link Gate} ${text} */`);
    expect(typed("a")).toEqual(["shut", "Gate"]);
    writeFiles(root, { "door.js": DOOR.replace("open", "shut"), "gate.js": "export class Gate {}" });
    expect(typed("ab")).toEqual(["Gate"]);
    clock.mockReturnValue(2000);
    expect(typed("abc")).toEqual([]);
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
