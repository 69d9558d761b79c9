import { mentions } from "../../project/outline/examples.js";
import { sharesWord } from "../../spelling.js";

const WORD = /[\p{ID_Continue}$]+/gu;
/** So many lines settle it, and the search stays short for a name that stood everywhere. */
const MAX_LINES = 50;

/**
 * The one new name that stands where `name` stood, on a line that is otherwise the same. Two members may well have
 * the same signature, so the names must share a word, or the line must have kept a neighbour.
 */
export function successorOf(
  name: string,
  texts: readonly { before: string; after: string }[],
): string | undefined {
  const candidates = new Set<string>();
  let searches = 0;
  for (const { before, after } of texts) {
    const [oldLines, newLines] = [linesOf(before), linesOf(after)];
    for (const [oldIndex, oldLine] of oldLines.entries()) {
      const start = oldLine.includes(name)
        ? [...oldLine.matchAll(WORD)].find(([word]) => word === name)?.index
        : undefined;
      if (start === undefined || searches++ >= MAX_LINES) continue;
      for (const [newIndex, newLine] of newLines.entries()) {
        if (!newLine.startsWith(oldLine.slice(0, start))) continue;
        const [word] = /^[\p{ID_Continue}$]+/u.exec(newLine.slice(start)) ?? [];
        if (word === undefined || newLine !== oldLine.replace(WORD, (old) => (old === name ? word : old))) {
          continue;
        }
        const keepsNeighbour = [-1, 1].some(
          (step) => oldLines[oldIndex + step] === newLines[newIndex + step],
        );
        if ((keepsNeighbour || sharesWord(name, word)) && !mentions(before, word)) candidates.add(word);
      }
    }
  }
  return candidates.size === 1 ? [...candidates][0] : undefined;
}

/** The lines of code that say something. Comments and lone brackets stand beside any member. */
function linesOf(text: string): string[] {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => /\w/.test(line) && !/^(?:\*|\/[/*])/.test(line));
}
