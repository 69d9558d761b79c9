import { append } from "../../multimap.js";
import { sharesWord } from "../../spelling.js";
import { align } from "./alignment.js";

/**
 * For each term that stands less often after an edit, the terms that stand in its place on lines that are otherwise
 * the same. Two members may well have the same signature, so the terms must share a word, or the line must have kept
 * its neighbours. `term` is a global pattern.
 */
export function findReplacements(before: string, after: string, term: RegExp): Map<string, string[]> {
  const [oldLines, newLines] = [linesOf(before), linesOf(after)];
  const surplus = new Map<string, number>();
  const count = (lines: readonly string[], step: number): void => {
    for (const text of lines.join("\n").match(term) ?? []) surplus.set(text, (surplus.get(text) ?? 0) + step);
  };
  count(oldLines, -1);
  count(newLines, 1);
  // With the changed terms blanked, a rename leaves the lines as they were, and the diff has little to do.
  const blanked = (line: string): string =>
    line.replace(term, (text) => (surplus.get(text) === 0 ? text : "\0"));
  const [oldShapes, newShapes] = [oldLines.map(blanked), newLines.map(blanked)];
  const kept = align(oldShapes, newShapes);
  const keptOld = new Set(kept);

  const replacements = new Map<string, string[]>();
  for (const [newIndex, oldIndex] of kept.entries()) {
    const [oldLine, newLine = "", shape] = [oldLines[oldIndex], newLines[newIndex], newShapes[newIndex]];
    if (oldLine === undefined || oldLine === newLine) continue;
    const hasRival = [-1, 1].some(
      (step) =>
        (newShapes[newIndex + step] === shape && kept[newIndex + step] === -1) ||
        (oldShapes[oldIndex + step] === shape && !keptOld.has(oldIndex + step)),
    );
    const keepsNeighbours = [-1, 1].every(
      (step) => oldShapes[oldIndex + step] === newShapes[newIndex + step],
    );
    const newTerms = newLine.match(term) ?? [];
    for (const [position, old] of (oldLine.match(term) ?? []).entries()) {
      const now = newTerms[position] ?? old;
      const isExchange = (surplus.get(old) ?? 0) < 0 && (surplus.get(now) ?? 0) > 0;
      if (isExchange && !hasRival && (keepsNeighbours || sharesWord(old, now))) {
        append(replacements, old, now);
      }
    }
  }
  return replacements;
}

/** The one value that some votes agree on. */
export function unanimous(votes: Iterable<string>): string | undefined {
  const [first, second] = new Set(votes);
  return second === undefined ? first : undefined;
}

/** The lines that say something, with the tags that declare a name. Other comments and lone brackets stand beside any member. */
function linesOf(text: string): string[] {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter(
      (line) =>
        /\w/.test(line) && (!/^(?:\*|\/[/*])/.test(line) || /@(?:typedef|callback|prop|param)/.test(line)),
    );
}
