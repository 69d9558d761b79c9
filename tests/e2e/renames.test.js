import fs from "node:fs";
import path from "node:path";

import {
  afterAll,
  afterEach,
  beforeAll,
  beforeEach,
  describe,
  expect,
  inject,
  onTestFinished,
  test,
  vi,
} from "vitest";

import { commit, git, leaveCi } from "../support/git.js";
import { removeProject } from "../support/temporary-project.js";
import { LANGUAGE_SERVER, openInEditor } from "./editor.js";
import { CHECKOUT, ESLINT, install, npm, run } from "./installation.js";

const README = fs.readFileSync(path.join(CHECKOUT, "README.md"), "utf8");
const fencesOf = (language) =>
  Array.from(README.matchAll(new RegExp(`^(\`{3,})${language}\n([^]*?)^\\1$`, "gm")), ([, , code]) => code);

const [CONFIG, FOR_PAGES] = fencesOf("js");
const withoutLines = (mark) =>
  fencesOf("diff")[0]
    .replace(new RegExp(`^\\${mark}.*\n`, "gm"), "")
    .replace(/^./gm, "");
const [OLD, NEW, PAGE] = [withoutLines("+"), withoutLines("-"), fencesOf("md")[0]];
const AT_THE_CHANGE = ["2:3 no-removed-names", "6:44 no-unresolved-links"];

let project;
let start;

beforeAll(() => {
  const packages = /^npm install --save-dev (.*)/m.exec(README)[1].split(" ");
  const pinned = {
    eslint: ESLINT[10],
    "eslint-plugin-jsdoc-integrity": inject("tarball"),
    typescript: "typescript@6.0.3",
    "typescript-eslint": "typescript-eslint@8.74.0",
  };
  project = install(...packages.map((name) => pinned[name]), LANGUAGE_SERVER);
  fs.rmSync(path.join(project.root, "src"), { recursive: true });
  const manifest = JSON.parse(fs.readFileSync(path.join(project.root, "package.json"), "utf8"));
  commit(project.root, {
    ".gitignore": "node_modules\n.eslintcache",
    "package.json": JSON.stringify({ ...manifest, name: "kiln", exports: "./dist/kiln.js" }),
    "eslint.config.js": CONFIG,
    "src/kiln.ts": OLD,
    "docs/guide.md": PAGE,
  });
  start = git(project.root, "rev-parse", "HEAD");
});
beforeEach(() => {
  leaveCi();
  git(project.root, "switch", "--discard-changes", "--force-create", "rename", start);
});
afterEach(() => vi.unstubAllEnvs());
afterAll(() => removeProject(project.root));

test("the README's config sees the README's rename without a Markdown plugin, until the page is mended", () => {
  const { root } = project;
  expect(fs.existsSync(path.join(root, "node_modules/@eslint/markdown"))).toBe(false);
  expect(project.lint()).toEqual([]);
  commit(root, { "src/kiln.ts": NEW });
  const { status, stdout, stderr } = run(root, project.bin("eslint"), ["--no-color", "src"]);
  const printed = stdout.replaceAll(root + path.sep, "").replace(/ +jsdoc-integrity\/.*|\n✖[^]*/g, "");
  expect({ status, stderr }).toEqual({ status: 1, stderr: "" });
  expect(printed.trim()).toBe(fencesOf("text")[0].trim());

  project.write({ "docs/guide.md": PAGE.replaceAll("heatUp", "warmUp") });
  expect(project.lint()).toEqual(AT_THE_CHANGE.slice(1));
});

test.each([
  ["under --cache", ["--cache", "src"]],
  ["with only the changed file given", ["src/kiln.ts"]],
])("a rename is seen %s", (_, args) => {
  expect(project.lint(args)).toEqual([]);
  project.write({ "src/kiln.ts": NEW });
  expect(project.lint(args)).toEqual(AT_THE_CHANGE);
});

test("an editor sees a rename with the page closed, and then sees the page saved", async () => {
  const editor = await openInEditor(project, "src/kiln.ts", OLD);
  onTestFinished(() => editor.close());
  const rules = async () => {
    await editor.retype();
    return (await editor.squiggles()).map(({ code }) => code.replace("jsdoc-integrity/", ""));
  };
  expect(await rules()).toEqual([]);
  editor.document.text = NEW;
  project.write({ "src/kiln.ts": NEW });
  expect(await rules()).toEqual(["no-removed-names", "no-unresolved-links"]);
  project.write({ "docs/guide.md": PAGE.replaceAll("heatUp", "warmUp") });
  expect(await rules()).toEqual(["no-unresolved-links"]);
});

describe("with @eslint/markdown", () => {
  const configWith = (entry) =>
    `import markdown from "@eslint/markdown";\n${CONFIG.replace(/\);\n$/, `${entry});\n`)}`;
  beforeAll(() =>
    npm(project.root, "install", "--no-save", "--no-audit", "--no-fund", "@eslint/markdown@9.0.0"),
  );

  test("the README's second step underlines the page too", () => {
    project.write({ "src/kiln.ts": NEW, "eslint.config.js": configWith(FOR_PAGES) });
    expect(project.lint([])).toEqual(["1:4 no-removed-names", "3:7 no-removed-names", ...AT_THE_CHANGE]);
  });

  test("beside its processor, the rename is seen and the code blocks are checked", () => {
    project.write({
      "src/kiln.ts": NEW,
      "docs/use.md":
        '```js\nimport { Kiln } from "kiln";\n```\n\n- Then:\n\n  ```js\n  new Kiln().explode();\n  ```\n',
      "eslint.config.js": configWith("markdown.configs.processor"),
    });
    expect(project.lint([])).toEqual(["8:14 no-stale-examples", ...AT_THE_CHANGE]);
  });
});
