import path from "node:path";

import { replace } from "../../jsdoc/edits.js";
import type { Span } from "../../jsdoc/span.js";
import { didYouMean, type Finding } from "../../lint/reporting.js";
import type { Place } from "./elsewhere.js";
import type { StaleMention } from "./losses/loss.js";
import { type MessageId, messages } from "./messages.js";

const MAX_LISTED_PLACES = 3;

export function describeMention(
  { mention, loss }: StaleMention,
  cwd: string,
  hasAutofix: boolean,
): Finding<MessageId> {
  const { messageId, name, owner = "", file } = loss;
  const successor = loss.successor();
  const finding = {
    at: mention,
    messageId,
    data: {
      name,
      owner,
      file: shownPath(cwd, file),
      advice: didYouMean(successor === undefined ? [] : [successor], "Update or remove this mention."),
    },
  };
  if (successor === undefined) return finding;
  // A page that escapes the underscores of the old name needs that for the new one too.
  const isEscaped = mention.end - mention.start > name.length;
  const fix = [replace(mention, isEscaped ? successor.replace(/[_$]/g, "\\$&") : successor)];
  return hasAutofix
    ? { ...finding, fix }
    : { ...finding, suggest: [{ messageId: "useName", data: { name: successor }, fix }] };
}

/** `places` all say one name. */
export function describePlaces(places: readonly Place[], cwd: string, at: Span): Finding<MessageId> {
  return { at, messageId: "elsewhere", data: dataOf(places, cwd) };
}

/** The same words for a warning, which has no file to stand in. */
export function warningOf(places: readonly Place[], cwd: string): string {
  const data = dataOf(places, cwd);
  return messages.elsewhere.replace(/\{\{(\w+)\}\}/g, (_, key: string) => data[key] ?? "");
}

function dataOf(places: readonly Place[], cwd: string): Record<string, string> {
  const { name = "", owner, messageId, successor } = places[0]?.loss ?? {};
  const [old, now] = [owner === undefined ? name : `${owner}.${name}`, successor?.()];
  const lines = [...new Set(places.map(({ file, line }) => `${shownPath(cwd, file)}:${line}`))];
  const listed =
    lines.slice(0, MAX_LISTED_PLACES).join(", ") + (lines.length > MAX_LISTED_PLACES ? " and more" : "");
  return {
    change: `\`${old}\` is ${now === undefined ? (messageId === "lostExport" ? "exported no more" : "gone") : `now \`${now}\``}`,
    places: places.length === 1 ? `in ${listed}` : `in ${places.length} places: ${listed}`,
    advice: places.length === 1 ? "Update that mention." : "Update those mentions.",
  };
}

function shownPath(cwd: string, file: string): string {
  return path.relative(cwd, file).replaceAll(path.sep, "/");
}
