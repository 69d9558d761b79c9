import { memoize } from "../memoize.js";
import { once } from "../once.js";
import { asString, asTagName, wordsOf } from "../project/outline/words.js";
import { isBuiltInMember } from "./built-ins.js";
import { type Area, type Modules, SOURCES } from "./modules.js";

/** Helpers build names such as `getWidth` and `readAsync` from the word in the middle. */
const BUILT_FROM_WORD = /^(?:get|set|is|has|on|add|remove|to)(\p{Lu}.*)$|^(.+?)(?:Async|Sync)$/u;

/** The words of the project. Where members cannot be listed, a name that is none of them is still gone. */
export class Vocabulary {
  /** Whether the code of another file of the package or its workspace has a word. */
  readonly isElsewhere = memoize(
    (word: string): boolean => !this.filesThatUse(word, SOURCES).next().done || !this.modules.isComplete(),
  );

  readonly #ownWords = once(() => wordsOf(this.modules.text));

  constructor(private readonly modules: Modules) {}

  /** Whether the project's code has a word, or a tag declares it. */
  has(word: string): boolean {
    return this.isInCode(word) || this.isInCode(asTagName(word));
  }

  isInCode(word: string): boolean {
    return this.#ownWords().has(word) || this.isElsewhere(word);
  }

  isInFile(word: string, file: string): boolean {
    const { own, project } = this.modules;
    return file === own.file ? this.#ownWords().has(word) : (project.outlineAt(file)?.hasWord(word) ?? true);
  }

  /** Whether an object of the project could have a member of this name at all. */
  mayBeMemberName(name: string): boolean {
    return isBuiltInMember(name) || this.mayBeOwnName(name);
  }

  /** Whether the project has the word, builds it from a string, or has a dependency that may pass it on. */
  mayBeOwnName(name: string): boolean {
    if (this.has(name)) return true;
    const [, afterPrefix = "", beforeSuffix] = BUILT_FROM_WORD.exec(name) ?? [];
    const stem = beforeSuffix ?? afterPrefix.charAt(0).toLowerCase() + afterPrefix.slice(1);
    if (stem !== "" && this.isInCode(asString(stem))) return true;
    const { project, manifest } = this.modules;
    const words = project.dependencyWordsOf(manifest.directory);
    return words.has(name) || words.has(asTagName(name));
  }

  /** The other files whose code has a word. */
  *filesThatUse(word: string, areas: readonly Area[]): Generator<string> {
    const { modules } = this;
    const withTests = modules.isTest(modules.own.file);
    for (const index of areas.flatMap(modules.indexesOf)) {
      for (const file of index.filesWithWord(word, withTests)) {
        if (file !== modules.own.file && modules.counts(file)) yield file;
      }
    }
  }
}
