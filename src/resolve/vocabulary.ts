import { asPattern, asQuoted } from "../project/outline/words.js";
import { NameIndex } from "../project/search/name-index.js";
import { isBuiltInMember } from "./built-ins.js";
import { type Modules, SOURCES } from "./modules.js";

/** Helpers build names such as `getWidth` and `readAsync` from the word in the middle. */
const BUILT_FROM_WORD = /^(?:get|set|is|has|on|add|remove|to)(\p{Lu}.*)$|^(.+?)(?:Async|Sync)$/u;

const MAX_WORDS_AFTER_HOLE = 4;

/** The templates that could build a name: its first word, a hole, and some of its last words. */
function patternsOf(name: string): string[] {
  const [first = "", ...rest] = name.split(/(?=\p{Lu})/u);
  const last = rest.slice(1).slice(-MAX_WORDS_AFTER_HOLE);
  return last.map((_, index) => asPattern(first, last.slice(index).join("")));
}

/** The strings and templates from which code may build a name that it never spells out, as keys of an outline's words. */
export function wordsThatBuild(name: string): string[] {
  const [, afterPrefix = "", beforeSuffix] = BUILT_FROM_WORD.exec(name) ?? [];
  const stem = beforeSuffix ?? afterPrefix.charAt(0).toLowerCase() + afterPrefix.slice(1);
  return [...(stem === "" ? [] : [asQuoted(stem)]), ...patternsOf(name)];
}

/**
 * Tells which words occur in the project's code. Even if the members of an object cannot be listed, a name that
 * occurs nowhere in the code cannot be one of them.
 */
export class Vocabulary {
  constructor(private readonly modules: Modules) {}

  /** Whether the project's code has a word, or a tag declares it. */
  isInCodeOrTag(word: string): boolean {
    return (
      this.isInCode(word) ||
      this.modules.ownOutline().taggedNames.has(word) ||
      this.#someOtherFile((index) => index.filesWithTag(word))
    );
  }

  /** Whether the code of another file of the package or its workspace has a word. */
  isInCodeOfOtherFile(word: string): boolean {
    return this.#someOtherFile((index) => index.filesWithWord(word)) || !this.modules.isComplete();
  }

  /** The same with the linted file's own code. */
  isInCode(word: string): boolean {
    return this.modules.ownOutline().words.has(word) || this.isInCodeOfOtherFile(word);
  }

  /** Whether the project, a dependency or a built-in could have a member of this name at all. */
  mayExistAnywhere(name: string): boolean {
    return isBuiltInMember(name) || this.mayBeInProjectOrDependency(name);
  }

  /** Whether the project has the word, builds it from a string, or has a dependency whose objects may have it. */
  mayBeInProjectOrDependency(name: string): boolean {
    if (this.isInCodeOrTag(name) || wordsThatBuild(name).some((word) => this.isInCode(word))) return true;
    const { project, manifest } = this.modules;
    return project.dependencyWordsOf(manifest.directory)(name);
  }

  #someOtherFile(filesIn: (index: NameIndex) => readonly string[]): boolean {
    const { modules } = this;
    const counts = (file: string): boolean => file !== modules.own.file && modules.counts(file);
    return SOURCES.some((area) => modules.indexesOf(area).some((index) => filesIn(index).some(counts)));
  }
}
