import type { Declaration } from "../../declarations/declaration.js";
import { memoize } from "../../memoize.js";
import { once } from "../../once.js";
import { splitSpecifier } from "../../project/disk/paths.js";
import { ExampleIndex, type UnusedSubject } from "../../project/outline/examples.js";
import { isBuiltInName } from "../../resolve/built-ins.js";
import { likelyCandidatesOf } from "../../resolve/look-up.js";
import type { Area } from "../../resolve/modules.js";
import type { Resolver } from "../../resolve/resolver.js";
import { sharesWord } from "../../spelling.js";

/** How many examples must agree. A single one may be a coincidence, such as `array.sort()` above a function `sort`. */
const MIN_EXAMPLES = 2;

/**
 * Works out what names such as `db` and `THREE` stand for, from how the project's own examples use them without
 * declaring them.
 */
export class ExampleUsage {
  readonly #indexes = once(() => {
    const { modules } = this.resolver;
    const indexes = this.areas.flatMap(modules.indexesOf);
    return [
      new ExampleIndex([modules.ownOutline()]),
      ...indexes.map((index) => index.examples(modules.project.directory)),
    ];
  });

  readonly #usesOf = memoize((name: string) =>
    name === "this" || isBuiltInName(name) ? [] : this.#indexes().flatMap(({ uses }) => uses.get(name) ?? []),
  );

  /** Whether examples call the project's methods on a variable of this name, as in `db.close()` above `close`. */
  readonly isVariable = memoize(
    (name: string) => new Set(this.#usesOf(name).map(({ subject }) => subject.name)).size >= MIN_EXAMPLES,
  );

  /** Whether examples call the project's methods on a path such as `faker.person`, or on one that goes on from it. */
  isReceiver(path: string): boolean {
    return this.#usesOf(path.split(".", 1)[0] ?? "").some(({ receiver }) =>
      `${receiver}.`.startsWith(`${path}.`),
    );
  }

  /** The package that a name such as `THREE` stands for. */
  readonly packageCalled = memoize((name: string): string | undefined => {
    const { manifest, project, own } = this.resolver.modules;
    const [imported] = this.#indexes().flatMap(({ namespaces }) => namespaces.get(name) ?? []);
    if (imported !== undefined) {
      return project.specifiers.packageCalled(splitSpecifier(imported)[0], own.file) && imported;
    }
    const uses = this.#usesOf(name).filter(({ receiver }) => receiver === name);
    const exported = new Set(
      uses.filter(({ subject }) => !subject.isMember).map(({ subject }) => subject.name),
    );
    const isSpeltAlike = manifest.name?.split(/[@/.-]/).includes(name.toLowerCase()) === true;
    // A variable such as `client` may have the project's functions as its methods, and more besides.
    const needed = isSpeltAlike ? 1 : /^\p{Lu}/u.test(name) ? MIN_EXAMPLES : Infinity;
    return exported.size >= needed &&
      2 * exported.size >= new Set(uses.map(({ subject }) => subject.name)).size
      ? manifest.name
      : undefined;
  });

  /** The classes whose methods are called on such a variable. Asking costs parses. */
  readonly ownersOf = memoize((name: string): Declaration[] => {
    const { at } = this.resolver.modules;
    const owners = this.#usesOf(name).flatMap(({ file, subject }) => at(file)?.ownersOf(subject.name) ?? []);
    return [...new Set(owners)];
  });

  /** Whether code declares a name. A `@name` tag does not count, since it may be as stale as the example under it. */
  readonly #isDeclaredInCode = memoize((name: string): boolean => {
    const { resolver } = this;
    for (const { declarations } of likelyCandidatesOf(
      resolver,
      name,
      { scope: resolver.modules.own.scope },
      "either",
    )) {
      if (declarations().some(({ provenance }) => provenance !== "tag")) return true;
    }
    return false;
  });

  readonly #newMethodName = memoize((name: string) => this.#findNewName(name, true));
  readonly #newFunctionName = memoize((name: string) => this.#findNewName(name, false));

  constructor(
    private readonly resolver: Resolver,
    private readonly areas: readonly Area[],
  ) {}

  /** If the examples of `shut` call `close`, and the project has no `close`, this gives `shut` for `close`. */
  renamedFrom(name: string, isMember: boolean): string | undefined {
    return (isMember ? this.#newMethodName : this.#newFunctionName)(name);
  }

  #findNewName(name: string, isMember: boolean): string | undefined {
    const subjects = this.#indexes()
      .flatMap(({ unusedSubjects }) => unusedSubjects.get(name) ?? [])
      .filter((subject) => subject.isMember === isMember);
    if (subjects.length === 0 || !this.#isAbsent(name, isMember)) return undefined;
    return subjects.find((subject) => this.#oldNameIn(subject) === name)?.name;
  }

  /**
   * The old name of a function whose examples never mention it: the one name that they call and that the project
   * lacks. If there are several, it is the one that shares a word with the new name.
   */
  #oldNameIn({ name: subject, called, outermost, isMember }: UnusedSubject): string | undefined {
    const { modules, vocabulary } = this.resolver;
    const isClass = (name: string): boolean => /^\p{Lu}/u.test(name);
    const isSubclass = (name: string): boolean => isClass(name) && name.includes(subject);
    const absent = called.filter(
      (name) => isClass(name) === isClass(subject) && !isSubclass(name) && this.#isAbsent(name, isMember),
    );
    const related = absent.filter((name) => sharesWord(name, subject));
    const [name, other] =
      related.length > 0
        ? related
        : absent.filter((one) => outermost.includes(one) && !vocabulary.isInCode(one));
    return other === undefined && modules.isComplete() ? name : undefined;
  }

  #isAbsent(name: string, isMember: boolean): boolean {
    if (isMember) return !this.resolver.vocabulary.mayExistAnywhere(name);
    return !isBuiltInName(name) && !this.#isDeclaredInCode(name);
  }
}
