// A value, an event, a variable of the environment or a flag that the code has nowhere now.
import { isComponent } from "../../../project/scanner/components.js";
import { memoize } from "../../../memoize.js";
import type { Doc, Mention } from "../../../mentions/doc.js";
import { isPlainWord } from "../../../mentions/words.js";
import { once } from "../../../once.js";
import { asObject } from "../../../project/disk/json.js";
import { withTokens } from "../../../project/scanner/tokenizer.js";
import { isBuiltInMember } from "../../../resolve/built-ins.js";
import { type StringRole, TERM } from "../api/strings.js";
import type { Comparison } from "../comparison.js";
import type { Side } from "../side.js";
import { unanimous } from "../successors.js";
import { editsByName, type Loss, type Losses, type NamedLosses, staleAmong } from "./loss.js";
import { isOthersWord } from "./names.js";

/** What may stand before a flag that is named alone: its short form, and the marks of a list, a table or a heading. */
const LEADS_TO_LONE_FLAG = /(?:^[\s#|*+-]*|`|<code>)(?:-\w[, |]+)?$/;

export function lostStrings(comparison: Comparison, names: NamedLosses): Losses {
  const { before, now } = comparison;
  const commands = once(() => commandsOf(before));
  const roleOf = (file: string, text: string): StringRole | undefined =>
    before.apiOf(file)?.strings.get(text);
  const candidates = editsByName(comparison.edits, ({ file, after }) => {
    const kept = after === undefined ? undefined : now.apiOf(file);
    const dropped = [...(before.apiOf(file)?.strings ?? [])].filter(
      ([text]) => kept?.isWhole !== false && !kept?.strings.has(text),
    );
    return dropped.flatMap(([text, role]) =>
      (role === "flag" ? commands().length === 0 || takesFlag(comparison, text) : isInCode(now, text))
        ? []
        : text,
    );
  });
  // A parser of arguments makes `--keep-warm` of the option `keepWarm`.
  const options = new Map(
    names.clues.length > 0 && commands().length > 0 ? names.clues.map((name) => [flagFor(name), name]) : [],
  );

  const lossOf = memoize((text: string): Loss | undefined => {
    const edits = candidates.get(text);
    if (!edits) {
      const option = isInCode(now, text) ? undefined : names.lossOf(options.get(text) ?? "");
      const successor = (): string | undefined => option?.successor()?.replace(/.+/, flagFor);
      return option && { ...option, messageId: "lostString", name: text, inCode: option.name, successor };
    }
    if (isBuiltInMember(`on${text}`) || isOthersWord(comparison, edits[0], text)) return undefined;
    const successor = once(() =>
      unanimous(
        edits.flatMap((edit) => {
          const today = now.apiOf(comparison.heirOf(edit) ?? edit.file)?.strings;
          const replacements = [comparison.replacedStringsIn(edit), comparison.replacedNamesIn(edit)].flatMap(
            (all) => all.get(text) ?? [],
          );
          return replacements.filter((one) => today?.has(one) && !roleOf(edit.file, one));
        }),
      ),
    );
    return { messageId: "lostString", name: text, edits, file: edits[0].file, successor };
  });

  function meansString(doc: Doc, mention: Mention): boolean {
    const { text, before: lead, after, isInCode: isCode } = mention;
    if (text.startsWith("--")) {
      const command = lead.split(/`|&&|[|;]/).at(-1) ?? "";
      return (
        LEADS_TO_LONE_FLAG.test(lead) ||
        command.split(/\s+/).some((word) => commands().includes(word.replace(/^.*\/(?=.)|(?<=.)@.*/g, "")))
      );
    }
    if (roleOf(candidates.get(text)?.[0].file ?? "", text) === "variable") return true;
    const isQuoted = /["']$/.test(lead) && after.startsWith(lead.slice(-1));
    const isWholeSpan = lead.endsWith("`") && after.startsWith("`");
    return isCode && (isQuoted || (isWholeSpan && !isPlainWord(text))) && !doc.isOfOtherLibrary(mention);
  }

  const isWanted = (text: string): boolean => candidates.has(text) || options.has(text);
  return {
    clues: [...candidates.keys(), ...options.keys()],
    findIn: (docs) =>
      docs.flatMap((doc) => {
        // A term takes in all of `process.env.KILN_PORT`, so variables are looked for as words too.
        const mentions = [
          ...doc.matchesOf(TERM, isWanted),
          ...doc.mentionsOf((word) => candidates.has(word)),
        ];
        return staleAmong(
          mentions.filter((mention) => meansString(doc, mention)),
          lossOf,
        );
      }),
  };
}

/** The commands that the packages of a project install, and the names by which `npx` runs them. */
function commandsOf(side: Side): string[] {
  return side
    .packages()
    .flatMap(({ name = "", fields: { bin } }) =>
      bin ? [name.replace(/.*\//, ""), ...Object.keys(asObject(bin) ?? {})] : [],
    );
}

function flagFor(option: string): string {
  return `--${option.replace(/\p{Lu}+/gu, (capitals) => `-${capitals.toLowerCase()}`)}`;
}

/** A parser of arguments may take a flag by its bare name, and the change may have moved to such a parser. */
function takesFlag({ now, edits, changes }: Comparison, flag: string): boolean {
  const name = flag.replace(/^--(?:no-)?/, "");
  if (name.includes("-") && isInCode(now, name)) return true;
  const asKey = new RegExp(String.raw`["']${name}["']|(?<![\w-])${name}\??:`, "g");
  const countIn = (text = ""): number => text.match(asKey)?.length ?? 0;
  const added = changes.added().filter((file) => now.isProduct(file));
  const countsBefore = new Map(edits.map(({ file, before }) => [file, countIn(before)]));
  const keepsKey = (file: string): boolean =>
    countIn(now.textOf(file)) >= Math.max(1, countsBefore.get(file) ?? 0);
  return isInString(now, flag) || [...countsBefore.keys(), ...added].some(keepsKey);
}

/** Whether the code has a string, a name that a parser of arguments makes of it, or a template that may build it. */
function isInCode(side: Side, text: string): boolean {
  const bare = text.replace(/^--(?:no-)?/, "");
  const asName = bare.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  if (!/[:.]/.test(bare) && side.hasWord(asName)) return true;
  const [, head, tail] = /^([^:._-]+[:._-]).*?([:._-][^:._-]+)?$/.exec(bare) ?? [];
  const end = tail ?? bare.slice((head?.length ?? 1) - 1);
  return head !== undefined && [bare, `\`${head}$`, `}${end}\``].some((sign) => isInString(side, sign));
}

function isInString(side: Side, text: string): boolean {
  const pattern = new RegExp(
    text.replace(/[.$}]/g, "\\$&") + (/\w$/.test(text) ? String.raw`(?![\w-])` : ""),
  );
  const files = side.read(() => side.products.flatMap(({ index }) => index.text.filesWith(pattern)));
  return files.some(
    (file) =>
      isComponent(file) || stringsIn(file, side.textOf(file) ?? "").some((string) => pattern.test(string)),
  );
}

/** The strings of a script, and the pieces of its templates, with their quotes. */
function stringsIn(file: string, source: string): string[] {
  return withTokens(source, !/\.[cm]?ts$/.test(file), (tokens) => {
    const strings: string[] = [];
    for (let index = 0; index < tokens.length; index++) {
      const isText =
        tokens.has(index, "string") || tokens.has(index, "template") || tokens.has(index, "literal");
      if (isText) strings.push(source.slice(tokens.starts[index], tokens.ends[index]));
    }
    return strings;
  });
}
