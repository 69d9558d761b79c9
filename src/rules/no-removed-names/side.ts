import path from "node:path";

import { Library } from "../../mentions/examples/library.js";
import { isPageFile } from "../../declarations/file-names.js";
import { memoize } from "../../memoize.js";
import { readOptional } from "../../project/disk/files.js";
import type { View } from "../../project/disk/view.js";
import type { Manifest } from "../../project/packages/manifest.js";
import type { Projects } from "../../project/projects.js";
import type { Product } from "../../project/search/product.js";
import { resolverAt } from "../../resolve/standalone.js";
import { type Api, apiOf } from "./api/index.js";

/** A word that more files have is taken to be declared, which spares a parse of them all. */
const MAX_FILES_WITH_WORD = 30;

/** One of the two states of a project that are compared: that at the base, or that of today. */
export class Side {
  /** Whether the product has a word in its code or declares it in a tag. If it cannot all be read, it may. */
  readonly hasWord = memoize((word: string): boolean =>
    this.read(() => this.products.some(({ index }) => index.hasWord(word) || index.isPartial())),
  );

  constructor(
    private readonly view: View,
    readonly projects: Projects,
    /** The folder of the project, and the `roots`. */
    readonly folders: readonly [string, ...string[]],
  ) {}

  /** Only within `read` do these, and the libraries, see this side's files. */
  get products(): Product[] {
    const project = this.projects.at(this.folders[0]);
    return this.folders.map(project.productAt);
  }

  /** What `action` returns must be plain data. */
  read<Result>(action: () => Result): Result {
    return this.view.run(action);
  }

  textOf(file: string): string | undefined {
    return this.read(() => readOptional(file));
  }

  apiOf(file: string): Api | undefined {
    return this.read(() => apiOf(file));
  }

  isProduct(file: string): boolean {
    return this.read(() => this.products.some((product) => product.includes(file)));
  }

  /** Whether anything in the product has a member of a name. */
  mayHaveMember(name: string): boolean {
    return this.#someApiWith(name, ({ owners }) =>
      [...owners.values()].some(({ members }) => members.has(name)),
    );
  }

  /** Whether the product declares a name in any way. */
  mayDeclare(name: string): boolean {
    return this.#someApiWith(name, ({ names }) => names.has(name));
  }

  #someApiWith(word: string, fits: (api: Api) => boolean): boolean {
    const files = this.read(() => this.products.flatMap(({ index }) => index.filesWithWords([word])));
    return files.length > MAX_FILES_WITH_WORD || files.flatMap((file) => this.apiOf(file) ?? []).some(fits);
  }

  /** The packages of the project that are part of its product. */
  packages(): Manifest[] {
    return this.read(() => {
      const { manifest, project } = this.projects.around(this.folders[0]);
      const all = project.packages.length > 0 ? project.packages : [manifest];
      return all.filter(({ directory }) =>
        this.products.some((product) => product.includesFolder(directory)),
      );
    });
  }

  /** The project as a page or a source sees it. It is for use within `read`. */
  libraryAt(file: string): Library {
    const { directory } = this.projects.of(file).project;
    const roots = this.folders.filter((folder) => folder !== directory);
    return new Library(resolverAt(this.projects, file, roots), isPageFile(file));
  }

  /** The project as the README of a package sees it. */
  libraryIn({ directory }: Manifest): Library {
    return this.libraryAt(path.join(directory, "README.md"));
  }
}
