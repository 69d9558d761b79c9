import type { Block } from "../../jsdoc/block.js";
import { WORD_GAP } from "../../jsdoc/lines.js";
import { between, type Span, textOf } from "../../jsdoc/span.js";
import type { Tag } from "../../jsdoc/tag.js";

/** Where a comment gives a default. The span is that of the value. */
export interface StatedDefault extends Span {
  readonly isSentence: boolean;
}

const DEFAULT_TITLE = /^default(?:[vV]alue)?$/;
const IN_BRACKETS = /^\s*=\s*(.*?)\s*\]$/d;
/** The whole description, without backticks or braces around it and without a full stop. */
const IN_TAG = /^`([^`]+)`\.?$|^\{([^{}]+)\}$|^(.*?)[.;]?$/d;

const VALUE = String.raw`\x60([^\x60\n]{1,100})\x60|(-?\d+(?:\.\d+)?|true|false|"[^"\n]{0,100}"|'[^'\n]{0,100}')`;
/** A whole sentence. One that goes on, as in "Defaults to 3 in production", has a condition or a unit. */
const IN_SENTENCE = new RegExp(
  String.raw`(?:^|[.;,(-]|\n[ \t]*\*)[ \t]{0,10}(?:it |the )?(?:defaults?${WORD_GAP}to|default(?: value)?(?::|${WORD_GAP}is))${WORD_GAP}(?:${VALUE})(?=\.(?!\w)|\)|$)`,
  "di",
);

/** The default of a `@param` or `@property`, from `[tries=3]` or else from its description. */
export function defaultOfTag(source: string, { name, description }: Tag): StatedDefault | undefined {
  const bracketed = name?.brackets && valueIn(source, between(name.end, name.brackets.end), IN_BRACKETS);
  return bracketed ?? inSentence(source, description);
}

/** The default of the documented code, from `@default 3` or else from the description. */
export function defaultOfBlock({ source, tags, description }: Block): StatedDefault | undefined {
  const tag = tags.find((one) => DEFAULT_TITLE.test(one.title.text) && !one.inCode && !one.followsProse);
  return tag ? valueIn(source, tag.description, IN_TAG) : inSentence(source, description);
}

function inSentence(source: string, description: Span): StatedDefault | undefined {
  // A text that speaks of several defaults is about the parts of its subject, or about exceptions.
  const isOnlyMention = textOf(source, description).match(/default/gi)?.length === 1;
  return isOnlyMention ? valueIn(source, description, IN_SENTENCE) : undefined;
}

function valueIn(source: string, span: Span, pattern: RegExp): StatedDefault | undefined {
  const [start, end] = pattern.exec(textOf(source, span))?.indices?.slice(1).find(Boolean) ?? [];
  return start === undefined || end === undefined
    ? undefined
    : { start: span.start + start, end: span.start + end, isSentence: pattern === IN_SENTENCE };
}
