import path from "node:path";

import { isPageFile } from "../../declarations/file-names.js";
import { memoize } from "../../memoize.js";
import { once } from "../../once.js";
import { asObject } from "../disk/json.js";
import { isInside } from "../disk/paths.js";
import { roleOfFolder } from "../packages/folder-names.js";
import { manifestIn } from "../packages/manifest.js";
import { isInOutputFolder } from "../packages/outputs.js";
import type { Tsconfigs } from "../packages/tsconfig.js";
import { NameIndex } from "./name-index.js";
import { isSourceName, listSourceFiles } from "./source-files.js";

/** Such as `kiln.test.ts`, `kiln_test.js`, `kiln.stories.tsx`, `demo.vue` and `kiln/test.ts`, but not `lib/test.js`. */
const TEST_OR_DEMO =
  /\.(?:tests?|spec|test-d|e2e|bench|cy|stories|story|snap|snapshot|fixtures?|mocks?|demo)\.[^\\/]*$|(?:[_-](?:test|spec)|[\\/]demo|(?<![\\/](?:src|lib))[\\/]test)\.\w+$/;
/** Beside a manifest, such a script sets up a tool, and its keys are the tool's names. */
const TOOL_CONFIG = /^(?:\.|gruntfile|gulpfile)|\.(?:conf|config|codegen|setup|workspace)\./i;

/**
 * What a project offers its users: its sources without tests, snapshots, demos, sites, tools and builds. Only these
 * declare a name, and only these keep one alive. Their pages are the project's docs.
 */
export class Product {
  readonly index = new NameIndex(() =>
    listSourceFiles(this.directory, this.tsconfigs, {
      takes: (file) => this.#isOwnSource(file),
      enters: (folder) => this.includesFolder(folder),
    }),
  );

  /** The Markdown and MDX files, other than those that are the data of a test. */
  readonly pages = once(
    () =>
      listSourceFiles(this.directory, this.tsconfigs, {
        takes: isPageFile,
        enters: (folder) => isInside(this.directory, folder) && this.#roleOf(folder) !== "tests",
      }).files,
  );

  readonly #roleOf = memoize((folder: string): "product" | "tests" | "other" => {
    if (folder === this.directory) return "product";
    const parent = path.dirname(folder);
    const name = path.basename(folder);
    const home = this.#homeOf(parent);
    const isInSources = /(?:^|[\\/])(?:src|source|lib)(?:[\\/]|$)/.test(parent.slice(home.length));
    const role = roleOfFolder(name, isInSources);
    const outer = this.#roleOf(parent);
    if (role === "tests" && (outer === "tests" || !this.#isPublished(folder, home))) return "tests";
    if (outer !== "product") return outer;
    const isLeftOut =
      name.startsWith(".") || name === "node_modules" || isInOutputFolder(home, folder, this.tsconfigs);
    return isLeftOut || (role === "other" && !this.#isPublished(folder, home)) ? "other" : "product";
  });

  /** The folder of the nearest manifest. */
  readonly #homeOf = memoize((folder: string): string =>
    folder === this.directory || manifestIn(folder) ? folder : this.#homeOf(path.dirname(folder)),
  );

  constructor(
    readonly directory: string,
    private readonly tsconfigs: Tsconfigs,
  ) {}

  /** The file need not exist. */
  includes(file: string): boolean {
    return this.includesFolder(path.dirname(file)) && this.#isOwnSource(file);
  }

  includesFolder(folder: string): boolean {
    return isInside(this.directory, folder) && this.#roleOf(folder) === "product";
  }

  #isOwnSource(file: string): boolean {
    const name = path.basename(file);
    return (
      isSourceName(name) &&
      !TEST_OR_DEMO.test(file) &&
      !(TOOL_CONFIG.test(name) && manifestIn(path.dirname(file)))
    );
  }

  /** A folder such as `test-utils` is part of the product if it is published, as a package or as an entry point. */
  #isPublished(folder: string, home: string): boolean {
    const own = manifestIn(folder)?.fields;
    if (own) return own.private !== true && (own.exports ?? own.files ?? own.publishConfig) !== undefined;
    const name = path.basename(folder);
    return Object.keys(asObject(manifestIn(home)?.fields.exports) ?? {}).some((subpath) =>
      subpath.split(/[/.]/).includes(name),
    );
  }
}
