import { nearNames, slipsBetween } from "../spelling.js";
import { isAtWord } from "./at-words.js";
import { wordAt } from "./span.js";
import { isStandardTitle, STANDARD_TITLES } from "./tag-kinds.js";
import type { Tag } from "./tag.js";

const TYPE_BEARING = [
  "param",
  "returns",
  "return",
  "type",
  "typedef",
  "property",
  "prop",
  "template",
  "callback",
  "satisfies",
  "extends",
  "implements",
  "overload",
  "argument",
  "arg",
  "this",
  "enum",
];
/** One slip away from a shorter title is usually another word. */
const SHORTEST_GUESSABLE = 4;
const BRACED_TYPE = /\{(?!@)/y;
const LONE_NAME = /[A-Z][\w$]*(?=[ \t]*(?:[\r\n@]|\*\/))/y;

/** The type-bearing title that an unknown tag was meant to have. */
export function intendedTitle(source: string, tag: Tag): string | undefined {
  const { text } = tag.title;
  if (tag.kind !== "other" || tag.inCode || tag.followsProse || isStandardTitle(text)) return undefined;

  // `@param-` is how some projects switch a tag off.
  if (text.endsWith("-")) return undefined;

  const lowerCase = text.toLowerCase();
  const title = TYPE_BEARING.includes(lowerCase)
    ? lowerCase
    : TYPE_BEARING.find(
        (known) =>
          Math.min(known.length, text.length) >= SHORTEST_GUESSABLE && slipsBetween(text, known) === 1,
      );
  if (title === undefined) return undefined;

  // What follows tells a mistyped tag from a decorator, such as `@Param("id")`, and from prose.
  const { start, end } = tag.description;
  if (start === end) return lowerCase === "overload" ? title : undefined;
  const isBraced = wordAt(BRACED_TYPE, source, start) !== undefined;
  const isNamed = ["callback", "template", "typedef"].includes(title) && wordAt(LONE_NAME, source, start);
  return isBraced || isNamed ? title : undefined;
}

/** Tags of other tools, and words that people choose for their own tags, one slip from a standard title. */
const OWN_WORDS = new Set(
  `authors constants decorators defaults descriptions documents events examples export exported externals fired functions globals groups
  ignored ignores imports includes interfaces interval labels licence licensed licenses listen members methods mixed
  mixins modules namespaces overloads overlord overrides packages required require statics templates tutorials typedefn typedefs typeParams
  variations versions`.split(/\s+/),
);
/**
 * Only these are lost to a capital letter. Other capitalised titles are mostly decorators, or a team's own
 * tags.
 */
const CASE_SENSITIVE = new Set(["deprecated", "param", "returns"]);

/** The standard title that an unknown tag at the start of a line was meant to have, whatever follows it. */
export function intendedDescriptiveTitle(source: string, tag: Tag): string | undefined {
  const { text } = tag.title;
  if (tag.kind !== "other" || !tag.startsLine || isStandardTitle(text) || isAtWord(source, tag)) {
    return undefined;
  }
  return nearTitleOf(text);
}

function nearTitleOf(text: string): string | undefined {
  const lowerCase = text.toLowerCase();
  if (text.length <= SHORTEST_GUESSABLE || /[-\d]$/.test(text) || OWN_WORDS.has(text)) return undefined;
  const near = nearNames(text, STANDARD_TITLES).filter(
    (title) =>
      title.startsWith(lowerCase.charAt(0)) &&
      title.length > SHORTEST_GUESSABLE &&
      slipsBetween(text, title) <= 1,
  );
  const title = near.find((other) => other.toLowerCase() === lowerCase) ?? near[0];
  if (title === undefined || CASE_SENSITIVE.has(title)) return title;
  return /^\p{Lu}/u.test(text) || title.toLowerCase() === lowerCase ? undefined : title;
}
