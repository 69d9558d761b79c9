import { Block } from "../../jsdoc/block.js";
import { findExamples } from "../../jsdoc/examples.js";
import { isReservedWord } from "../../jsdoc/reserved-words.js";
import { between } from "../../jsdoc/span.js";
import { LIMITS } from "../../limits.js";
import { append } from "../../multimap.js";
import { withTokens } from "../scanner/tokenizer.js";
import { Tokens } from "../scanner/tokens.js";
import { type CommentSubject, type Facts, type KeptComment, noFacts } from "./facts.js";
import { Outline } from "./index.js";
import { readImport } from "./module-syntax.js";
import { variablesAt } from "./variables.js";

/**
 * A call in an example of the method that the comment documents, such as `db.close()` above `close`. It shows that
 * `db` stands for an object of the project.
 */
export interface ReceiverUse {
  /** A name or a path, such as `faker.person`. */
  readonly receiver: string;
  readonly subject: CommentSubject;
  readonly file: string;
}

/**
 * A function or method whose examples never mention it. If the example of `shut` calls `close()`, that may be its old
 * name.
 */
export interface UnusedSubject extends CommentSubject {
  /** The functions that they call without declaring them, or the methods if the subject is a member. */
  readonly called: readonly string[];
  /** Those of them that are called outside all braces. A call inside a callback is more likely a helper. */
  readonly outermost: readonly string[];
}

interface Call {
  readonly name: string;
  /** The path before the name. It is empty for a function, and absent for a method of some result. */
  readonly receiver: string | undefined;
  readonly isInBraces: boolean;
}

/** An index of how the examples in some files use names that they do not declare. */
export class ExampleIndex {
  /** By the first name of the receiver. */
  readonly uses = new Map<string, ReceiverUse[]>();
  /** By each name that is called. */
  readonly unusedSubjects = new Map<string, UnusedSubject[]>();
  /** For `import * as A from "a"`, the specifiers by the name. */
  readonly namespaces = new Map<string, string[]>();

  constructor(outlines: Iterable<Outline>) {
    for (const { file, facts } of outlines) for (const comment of facts.comments) this.#add(file, comment);
  }

  #add(file: string, { text, subject }: KeptComment): void {
    const start = text.search(/@example|Example|```|~~~/);
    if (start < 0) return;
    // A text search is far cheaper than reading the examples, and most have nothing to show.
    const rest = text.slice(start);
    const mayShow = subject && (rest.includes(`.${subject.name}`) || !rest.includes(`${subject.name}(`));
    if (!mayShow && !rest.includes("* as ")) return;
    const code = findExamples(new Block(text, between(0, text.length)))
      .map(({ variants: [first] }) => first?.text ?? "")
      .join("\n;\n");
    const facts = noFacts();
    const { calls, declared } = withTokens(code.slice(0, LIMITS.exampleLength), true, (tokens) =>
      readCalls(tokens, facts),
    );
    for (const { name = "", original, specifier = "" } of facts.imports) {
      if (original === undefined) append(this.namespaces, name, specifier);
      declared.add(name);
    }
    if (!subject) return;
    for (const { name, receiver } of calls) {
      if (name === subject.name && receiver) {
        append(this.uses, receiver.split(".", 1)[0] ?? "", { receiver, subject, file });
      }
    }
    if (!subject.mayBeCalled || mentions(code, subject.name)) return;
    const called = calls.filter(
      ({ name, receiver }) => subject.isMember === (receiver !== "") && !declared.has(name),
    );
    const namesOf = (list: readonly Call[]): string[] => [...new Set(list.map(({ name }) => name))];
    const outermost = namesOf(called.filter(({ isInBraces }) => subject.isMember || !isInBraces));
    const unused = { ...subject, called: namesOf(called), outermost };
    for (const name of unused.called) append(this.unusedSubjects, name, unused);
  }
}

/** The calls of an example, and the names that it declares. Its imports go to `facts`. */
function readCalls(tokens: Tokens, facts: Facts): { calls: Call[]; declared: Set<string> } {
  const calls: Call[] = [];
  const declared = new Set<string>();
  let braces = 0;
  for (let index = 0; index < tokens.length; index++) {
    const word = tokens.word(index);
    if (tokens.is(index, "{")) braces++;
    else if (tokens.is(index, "}") && tokens.is(tokens.partner(index), "{")) braces--;
    else if (word === "import") readImport(tokens, index + 1, facts);
    else if (word === "function" || word === "class") declared.add(tokens.name(index + 1));
    else if (word === "const" || word === "let" || word === "var") {
      for (const { name } of variablesAt(tokens, index + 1)) declared.add(name);
    } else if (tokens.has(index, "name") && tokens.is(tokens.afterAngles(index + 1), "(")) {
      if (isReservedWord(word) || /^(?:async|await|constructor)$/.test(word)) continue;
      const path = tokens.pathEndingAt(index);
      const receiver = path.length === 0 ? undefined : path.slice(0, -1).join(".");
      calls.push({ name: tokens.name(index), receiver, isInBraces: braces > 0 });
    }
  }
  return { calls, declared };
}

/** Whether a text has a name as a whole word. A leading `_` only marks the inner function of that name. */
export function mentions(text: string, name: string): boolean {
  const word = name.replace(/^_+(?=.)|(?<=.)_+$/g, "");
  for (let index = text.indexOf(word); index >= 0 && word !== ""; index = text.indexOf(word, index + 1)) {
    if (!/[A-Za-z\d]/.test(text.charAt(index - 1) + text.charAt(index + word.length))) return true;
  }
  return false;
}
