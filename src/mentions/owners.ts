import type { Declaration } from "../declarations/declaration.js";
import { WORD } from "../jsdoc/characters.js";
import { segmentOf, type TargetSegment } from "../jsdoc/link-target.js";
import { between } from "../jsdoc/span.js";
import { append } from "../multimap.js";
import { followMembers } from "../resolve/member-paths.js";
import { SOURCES } from "../resolve/modules.js";
import { objectsAmong } from "../resolve/unions.js";
import { type Doc, type Mention, startsEntry } from "./doc.js";
import { followExamples } from "./examples/evaluator.js";
import type { Library } from "./examples/library.js";
import { ownerInExample } from "./examples/owners.js";
import type { Declarations } from "./examples/values.js";
import type { Passage } from "./passages.js";
import { wholeTarget } from "./qualified-names.js";
import { isPlainWord } from "./words.js";

/** What a mention names a member of. */
export interface Tie {
  /** What ties it, surest first: the code of an example, a path such as `kiln.close`, or the heading above an entry. */
  readonly by: "example" | "path" | "heading";
  readonly owners: Declarations;
}

/** Names with their arguments, each followed by a separator. */
const PATH_BEFORE = /(?<![\w$.#)\]])(?:[\w$]+(?:\([^()]*\))?[.#])+$/;
const MAX_WORDS_IN_TITLE = 3;
/** An option that more files name is too common a word to stand for one thing. */
const MAX_FILES_WITH_OPTION = 20;

/** Ties mentions to the code that they are members of. `counts` says which files may declare an owner. */
export class Owners {
  /** Most mentions have nothing that could tie them, so the library is opened only when one has. */
  constructor(
    private readonly openLibrary: () => Library,
    private readonly counts: (file: string) => boolean,
  ) {}

  private get library(): Library {
    return this.openLibrary();
  }

  tiesOf(doc: Doc, mentions: readonly Mention[]): Map<Mention, Tie> {
    const inExamples = this.#ownersInExamples(doc, mentions);
    const ties = new Map<Mention, Tie>();
    for (const mention of mentions) {
      const inExample = inExamples.get(mention);
      const tie: Tie = inExample ? { by: "example", owners: inExample } : this.#tieInText(mention);
      if (tie.owners.length > 0) ties.set(mention, tie);
    }
    return ties;
  }

  #ownersInExamples(doc: Doc, mentions: readonly Mention[]): Map<Mention, Declarations | undefined> {
    const byPassage = new Map<Passage, Mention[]>();
    for (const mention of mentions) {
      if (doc.exampleOf(mention.passage)) append(byPassage, mention.passage, mention);
    }
    const owners = new Map<Mention, Declarations | undefined>();
    if (byPassage.size === 0) return owners;
    const passages = doc.passages.filter(doc.exampleOf);
    const examples = passages.flatMap((passage) => doc.exampleOf(passage) ?? []);
    const mentionsIn = new Map(passages.map((passage) => [doc.exampleOf(passage), byPassage.get(passage)]));
    for (const evaluator of followExamples(this.library, examples, undefined)) {
      for (const mention of mentionsIn.get(evaluator.example) ?? []) {
        owners.set(
          mention,
          ownerInExample(evaluator, mention, (text) => this.#atPath(text)),
        );
      }
    }
    return owners;
  }

  #tieInText(mention: Mention): Tie {
    const [path] = PATH_BEFORE.exec(mention.before) ?? [];
    const before = mention.before.replace(/\b(?:options|opts|props)\.$/, "");
    // Under `bake(size, options)`, an entry `size` is that parameter and no option.
    const parameters = /\((.*)/.exec(
      mention.passage.headings.findLast((title) => title.includes("(")) ?? "",
    )?.[1];
    const isParameter =
      path === undefined &&
      !parameters?.includes("{") &&
      parameters?.match(WORD)?.includes(mention.text) === true;
    if (!isParameter && startsEntry({ ...mention, before })) {
      return { by: "heading", owners: this.#underHeadings(mention.passage.headings) };
    }
    return { by: "path", owners: path === undefined ? [] : this.#atPath(path.slice(0, -1)) };
  }

  /** What a path such as `Kiln.prototype` or `createKiln().door` leads to. */
  #atPath(text: string): Declarations {
    const { resolver } = this.library;
    const path = text.replace(/\.prototype$/, "");
    const target = wholeTarget(path, between(0, path.length));
    const [root, ...rest] = target?.origin.kind === "scope" ? target.segments : [];
    if (!root) return [];
    const step = (owners: Declarations, { isCalled }: TargetSegment): Declarations =>
      isCalled && owners.length > 0 ? resolver.resultOf(owners) : owners;
    return rest.reduce(
      (owners, segment) => step(this.#membersOf(owners, segment), segment),
      step(this.#rootOf(root.text), root),
    );
  }

  #membersOf(owners: Declarations, segment: TargetSegment): Declarations {
    const { resolver } = this.library;
    const verdict =
      owners.length > 0
        ? followMembers(resolver, objectsAmong(resolver, owners), [{ ...segment, separator: "." }])
        : undefined;
    return verdict?.status === "found" ? verdict.declarations() : [];
  }

  /** The path of a nested option, such as `glaze.colour`, starts at a member of some type. */
  #rootOf(name: string): Declarations {
    const declarations = this.#called(name);
    if (declarations.length > 0) return declarations;
    const { modules } = this.library.resolver;
    const files = SOURCES.flatMap(modules.indexesOf)
      .flatMap((index) => index.filesWithMember(name))
      .filter(this.counts);
    const types =
      files.length > MAX_FILES_WITH_OPTION
        ? []
        : files.flatMap((file) => modules.at(file)?.ownersOf(name) ?? []);
    return types.filter(({ isTypeOnly }) => isTypeOnly).flatMap(({ members }) => members?.get(name) ?? []);
  }

  /** What the project offers under a name. A variable such as `kiln` may also be named after its type, or be the package. */
  #called(name: string): Declarations {
    const { library } = this;
    const typeName = name.charAt(0).toUpperCase() + name.slice(1);
    const isOffered = ({ file }: Declaration): boolean => file === undefined || this.counts(file);
    const declarations = [...new Set([name, typeName])].flatMap(library.exported).filter(isOffered);
    const module = library.exportsOf(library.usage.packageCalled(name) ?? name) ?? [];
    return [...declarations, ...module, ...library.exportOf(module, "default")];
  }

  /** What the entries under some headings may describe: the members of their subject, its options or its result. */
  #underHeadings(titles: readonly string[]): Declarations {
    let owners: Declarations = [];
    for (const title of titles) {
      const subjects = namesInTitle(title).map((name) => {
        const members = this.#membersOf(owners, segmentOf({ start: 0, end: 0, text: name }, "."));
        return members.length > 0 ? members : name.includes(".") ? this.#atPath(name) : this.#called(name);
      });
      // Under the name of a class, "Options" are those of that class, whatever else has that name.
      const isPartOfSubject =
        owners.length > 0 && /^\W*(?:Options|Props|Parameters|Properties|Methods|Events)\W*$/.test(title);
      const [subject, other] = isPartOfSubject ? [] : subjects.filter(({ length }) => length > 0);
      if (subject) owners = other ? [] : this.#withSignatures(subject);
    }
    return owners;
  }

  #withSignatures(subject: Declarations): Declarations {
    const signatures = subject.flatMap((one) => this.library.signaturesOf([one]));
    const types = signatures.flatMap(({ parameters, returns }) => [
      ...parameters,
      returns?.promised ?? returns,
    ]);
    return objectsAmong(this.library.resolver, [...subject, ...types.filter((type) => type !== undefined)]);
  }
}

/** The names or paths that a short title may be about, as in "Class: Kiln", "`bake(options)`" and "Kiln options". */
function namesInTitle(title: string): string[] {
  const words =
    title
      .replace(/\(.*|^\W*(?:class|interface|type|function|new)\b/gi, "")
      .match(/`?[\w$]+(?:[.#][\w$]+)*/g) ?? [];
  const mayBeName = (word: string, index: number): boolean =>
    words.length === 1 ||
    !isPlainWord(word) ||
    (index === 0 && /^(?:options|props|api|methods|properties)$/i.test(words[1] ?? ""));
  return words.length > MAX_WORDS_IN_TITLE
    ? []
    : words.filter(mayBeName).map((word) => word.replace("`", ""));
}
