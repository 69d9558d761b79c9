import { LIMITS } from "../../limits.js";
import { append } from "../../multimap.js";

/** An example calls the very thing that it documents on a receiver, as `db.close()` does above `close`. */
export interface ReceiverUse {
  /** A name or a path, such as `faker.person`. */
  readonly receiver: string;
  readonly subject: string;
  /** Whether the subject is a member of something, rather than a name at the top of its file. */
  readonly isMember: boolean;
}

/** The examples of a comment never mention what it documents. One of the names they call may be its old one. */
export interface Orphan {
  readonly subject: string;
  /** The functions that they call without declaring them, or the methods if the subject is a member. */
  readonly called: readonly string[];
  /** Those of them that are called outside all braces, and so are no helpers of a callback. */
  readonly outermost: readonly string[];
  readonly isMember: boolean;
}

export interface ExampleFacts {
  readonly uses: readonly ReceiverUse[];
  readonly orphans: readonly Orphan[];
  /** For `import * as A from "a"`, the name and the specifier. */
  readonly namespaces: readonly (readonly [name: string, specifier: string])[];
}

const EXAMPLE_START = /@example\b|```|~~~|Examples?:?\r?\n/g;
const MARGINS_AND_REMARKS =
  /^[ \t]*\*|(?<=\s)\/\/.*|\n[ \t]*\* @(?:param|returns?|see|throws|deprecated|name|method|function)\b.*/gm;
const MODIFIER = "export|default|declare|public|protected|static|async|abstract|override|readonly";
const SUBJECT = new RegExp(
  String.raw`\s*(?:\/\/.*\s*){0,3}(?:(?:${MODIFIER}) +){0,4}(?:(function[ *]+|const |let |var |class )|\*?((?:[\w$]+\.){0,6}))([\w$]+)(?=\??\s*[(<=:{]| extends)`,
  "y",
);
const IS_CALLABLE = /\??\s*(?:[(<]|[=:]\s*(?:async\b|function\b|[(<]))/y;
const IS_DATA = /(?::[^=\n]{1,200})?\s*=\s*(?:[-\d"'`[{/]|(?:new|true|false|null)\b)/y;
const CALL = /(?<![\w$])(?:((?:[\w$]+\s*\.){0,6})|(?<=\.))([A-Za-z_$][\w$]*)\s*(?:<[^()\n]{0,100}>)?\(/g;
const DECLARED =
  /\b(?:function|class|const|let|var) +([\w$]+)|\b(?:import|const|let|var)\s([^;"'=]{1,500})(?:from|=)/g;
const NAMESPACE = /import \* as ([\w$]+) from ["']([^"'\s]{1,200})/g;
const KEYWORDS =
  /^(?:if|for|while|switch|catch|function|async|await|return|typeof|import|super|constructor|new|yield)$/;

/** Reads from text alone what the examples in a file's comments show about the project. */
export function harvestExamples(source: string): ExampleFacts {
  const facts = { uses: [] as ReceiverUse[], orphans: [] as Orphan[], namespaces: [] as [string, string][] };
  EXAMPLE_START.lastIndex = 0;
  for (let start = EXAMPLE_START.exec(source); start; start = EXAMPLE_START.exec(source)) {
    const end = source.indexOf("*/", start.index);
    if (end < 0) break;
    EXAMPLE_START.lastIndex = SUBJECT.lastIndex = end + "*/".length;
    const text = source
      .slice(start.index, Math.min(end, start.index + LIMITS.exampleLength))
      .replace(MARGINS_AND_REMARKS, "");
    for (const [, name = "", specifier = ""] of text.matchAll(NAMESPACE)) {
      facts.namespaces.push([name, specifier]);
    }

    const [, keyword, owner, subject] = SUBJECT.exec(source) ?? [];
    if (subject === undefined || KEYWORDS.test(subject)) continue;
    IS_CALLABLE.lastIndex = IS_DATA.lastIndex = SUBJECT.lastIndex;
    const isMember = keyword === undefined && !/^(?:module\.)?exports\.$/.test(owner ?? "");
    // A text search is far cheaper than listing the calls, and most examples have no receiver to learn.
    const isMentioned = mentions(text, subject);
    if (isMentioned && !text.includes(`.${subject}`)) continue;
    const calls = Array.from(text.matchAll(CALL), ({ 1: path = "", 2: name = "", index }) => ({
      name,
      index,
      receiver: path.replace(/\s|\.$/g, ""),
      isChained: text[index - 1] === ".",
    }));
    for (const { name, receiver, isChained } of calls) {
      if (name === subject && receiver !== "" && !isChained) facts.uses.push({ receiver, subject, isMember });
    }
    if (isMentioned || (isMember ? !IS_CALLABLE.test(source) : IS_DATA.test(source))) continue;
    const declared = Array.from(text.matchAll(DECLARED), ([, name, names]) => name ?? names).join(" ");
    const called = calls.filter(
      ({ name, receiver, isChained }) =>
        isMember === (receiver !== "" || isChained) && !KEYWORDS.test(name) && !mentions(declared, name),
    );
    const namesOf = (list: typeof calls): string[] => [...new Set(list.map(({ name }) => name))];
    const outermost = called.filter(({ index }) => isMember || !isInBraces(text, index));
    facts.orphans.push({ subject, isMember, called: namesOf(called), outermost: namesOf(outermost) });
  }
  // Copied, because a substring would keep the whole file alive.
  return structuredClone(facts);
}

/** Whether a text has a name as a whole word. A leading `_` only marks the inner function of that name. */
export function mentions(text: string, name: string): boolean {
  const word = name.replace(/^_+(?=.)|(?<=.)_+$/g, "");
  for (let index = text.indexOf(word); index >= 0 && word !== ""; index = text.indexOf(word, index + 1)) {
    if (!/[A-Za-z\d]/.test(text.charAt(index - 1) + text.charAt(index + word.length))) return true;
  }
  return false;
}

function isInBraces(text: string, index: number): boolean {
  const before = text.slice(0, index);
  return before.split("{").length > before.split("}").length;
}

/** The facts of many files, by the names that examples ask about. */
export class Lessons {
  /** By the first name of the receiver. */
  readonly uses = new Map<string, (ReceiverUse & { readonly file: string })[]>();
  /** By each name that is called. */
  readonly orphans = new Map<string, Orphan[]>();
  readonly namespaces = new Map<string, string[]>();

  constructor(files: Iterable<readonly [file: string, facts: ExampleFacts]>) {
    for (const [file, { uses, orphans, namespaces }] of files) {
      for (const use of uses) append(this.uses, use.receiver.split(".", 1)[0] ?? "", { ...use, file });
      for (const orphan of orphans) for (const name of orphan.called) append(this.orphans, name, orphan);
      for (const [name, specifier] of namespaces) append(this.namespaces, name, specifier);
    }
  }
}
