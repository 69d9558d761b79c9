import { slipsBetween } from "../spelling.js";
import { isStandardTitle } from "./tag-kinds.js";
import { wordAt } from "./span.js";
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
