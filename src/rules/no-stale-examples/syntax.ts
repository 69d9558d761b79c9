import { insert } from "../../jsdoc/edits.js";
import { lineAt } from "../../jsdoc/fences.js";
import { between } from "../../jsdoc/span.js";
import { LIMITS } from "../../limits.js";
import { parseSnippet, type Sample } from "../../mentions/examples/example.js";
import type { Report } from "./messages.js";
import { hasMarkedLine, isMeantToFail } from "../../mentions/pages/skips.js";

/** Elisions, placeholders such as `<name>`, optional arguments in brackets, and the prompt of a console. */
const PSEUDO_CODE = /\.\.\.(?![\w$([{])|…|[(,=:]\s*<[\w -]+>\s*[,;)\n]|\[, |^\s*[>$] /m;
/** A function without a body, or a call with a return type. Its parameters may be in any notation. */
const SIGNATURE =
  /^\s*(?:(?:export|declare|async) )*function\b[^{]*\)[^{]*$|^[\w\s$.#<>]+\(.*\) ?(?::|->|=>) ?[\w<>[\]|. ]+;?\s*$/;
/** A fence with more faults than this is something other than code. */
const MAX_REPAIRS = 3;

interface Repair {
  readonly offset: number;
  readonly token: string;
}

/**
 * Reports a fence that would parse but for a missing comma, bracket or quote. Trying the repair is what
 * tells a slip from a signature or a fragment, which no single token turns into code.
 */
export function checkSyntax({ variants: [code], isMarked, startsOld }: Sample): Report | undefined {
  if (!code || !isMarked || startsOld || code.text.length > LIMITS.exampleLength) return undefined;
  const { text } = code;
  const isExcused = PSEUDO_CODE.test(text) || isMeantToFail(text) || hasMarkedLine(text);
  const repair = isExcused ? undefined : repairOf(text, MAX_REPAIRS);
  if (!repair || SIGNATURE.test(lineAt(text, text.lastIndexOf("\n", repair.offset - 1) + 1)[0])) {
    return undefined;
  }
  const at = code.start + repair.offset;
  const data = { name: repair.token, advice: "Add it." };
  return {
    at: between(at - 1, at),
    messageId: "missingToken",
    data,
    suggest: [{ messageId: "addToken", data, fix: [insert(at, repair.token)] }],
  };
}

/** The first of at most `count` insertions after which the text parses. */
function repairOf(text: string, count: number): Repair | undefined {
  const fault = parseSnippet(text);
  if (!fault || "program" in fault) return undefined;
  const repairs = fault.reason.startsWith("Unterminated")
    ? quotesFor(text, fault.offset)
    : tokensBefore(text, fault.offset);
  const attempts = repairs.map((repair) => {
    const repaired = text.slice(0, repair.offset) + repair.token + text.slice(repair.offset);
    return { repair, repaired, result: parseSnippet(repaired) };
  });
  const cure = attempts.find(({ result }) => result && "program" in result && result.isWellFormed);
  // Several missing brackets are the sign of a fragment, but commas are often forgotten in a row.
  const step = attempts.find(
    ({ repair, result }) =>
      repair.token === "," && result && "offset" in result && result.offset > fault.offset + 1,
  );
  return (cure ?? (step && count > 1 && repairOf(step.repaired, count - 1) ? step : undefined))?.repair;
}

/** The string most likely ends before the punctuation at the end of its line. */
function quotesFor(text: string, start: number): Repair[] {
  const [line = ""] = /^["'].*/.exec(text.slice(start)) ?? [];
  const content = line.replace(/\s+\/\/ .*/, "").trimEnd();
  const tail = /[\s,;)\]}]{0,10}$/.exec(content)?.[0].length ?? 0;
  const ends = Array.from({ length: tail + 1 }, (_, kept) => start + content.length - tail + kept);
  return line === "" ? [] : ends.map((offset) => ({ offset, token: line.charAt(0) }));
}

function tokensBefore(text: string, next: number): Repair[] {
  const offset = endOfCodeBefore(text, next);
  const isAtEnd = text.slice(next).trim() === "";
  const isSameLine = !text.slice(offset, next).includes("\n");
  // Two words side by side are a signature, as in `open(string name)`, or a sentence.
  if (isSameLine && /[\w$]/.test(text[offset - 1] ?? "") && /[\w$]/.test(text[next] ?? "")) return [];
  // The console prints an instance as `Door { size: 1 }`.
  if (isSameLine && text[next] === "{" && followsCapitalisedWord(text, offset)) return [];
  // Elements of JSX or HTML side by side are a piece of a page.
  if (text[next] === "<" || text[offset - 1] === ">") return [];
  // A fence may break off inside a block, to go on in the next one.
  if (isAtEnd && /[{([,]/.test(text[offset - 1] ?? "")) return [];
  // A last remark such as `// and so on` stands for the rest of a block.
  const endsInRemark = isAtEnd && text.slice(offset, next).split("\n").slice(1).join("").includes("//");
  // Before a word on the same line, a brace would only end the hole of a template and turn the rest into text.
  const isBeforeWord = isSameLine && /[\w$]/.test(text[next] ?? "");
  return [",", ")", "]", ...(endsInRemark || isBeforeWord ? [] : ["}"])].map((token) => ({ offset, token }));
}

function followsCapitalisedWord(text: string, offset: number): boolean {
  const afterWord = /(?<=(?<![\w$])[A-Z][\w$]*)/y;
  afterWord.lastIndex = offset;
  return afterWord.test(text);
}

function endOfCodeBefore(text: string, next: number): number {
  let end = text.slice(0, next).trimEnd().length;
  for (;;) {
    const lineStart = text.lastIndexOf("\n", end - 1) + 1;
    const remark = text.slice(lineStart, end).search(/(?<=^|\s)\/\//);
    if (remark < 0) return end;
    end = text.slice(0, lineStart + remark).trimEnd().length;
  }
}
