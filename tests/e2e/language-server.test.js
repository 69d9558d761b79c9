import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";

import { removeProject } from "../support/temporary-project.js";
import { LANGUAGE_SERVER, openInEditor } from "./editor.js";
import { ESLINT, install, SAMPLE } from "./installation.js";

describe.each(Object.entries(ESLINT))("in an editor, under ESLint %s", (_, eslint) => {
  let project;
  let editor;
  beforeAll(async () => {
    project = install(inject("tarball"), eslint, LANGUAGE_SERVER);
    editor = await openInEditor(project, "src/main.js", SAMPLE["src/main.js"]);
  });
  afterAll(() => {
    editor.close();
    removeProject(project.root);
  });

  test("squiggles, quick fixes, and a link that dies when another file changes", async () => {
    const underlined = async () =>
      (await editor.squiggles()).map(({ range: { start, end } }) =>
        editor.document.text.split("\n")[start.line].slice(start.character, end.character),
      );
    expect(await underlined()).toEqual(["opne", "@property {string} o.a"]);

    await editor.applyQuickFix((await editor.squiggles())[1], "Fix this");
    await editor.applyQuickFix((await editor.squiggles())[0], "Write `open`");
    expect(editor.document.text).toBe(
      SAMPLE["src/main.js"].replace("opne", "open").replace("@property", "@param"),
    );
    expect(await underlined()).toEqual([]);

    project.write({ "src/door.js": SAMPLE["src/door.js"].replace("open", "unlock") });
    await editor.retype();
    expect(await underlined()).toEqual(["open"]);
  });
});
