import path from "node:path";

import { memoize } from "../../memoize.js";
import { Doc, isProse } from "../../mentions/doc.js";
import { passagesIn } from "../../mentions/passages.js";
import { splitSpecifier } from "../../project/disk/paths.js";
import { withoutRegistry } from "../../project/specifiers/import-maps.js";
import { isRelative } from "../../project/specifiers/module-search.js";
import { once } from "../../once.js";
import type { Comparison } from "./comparison.js";
import { lostExports } from "./losses/exports.js";
import type { Losses, StaleMention } from "./losses/loss.js";
import { lostMembers } from "./losses/members.js";
import { lostNames } from "./losses/names.js";
import { lostPackages, lostPaths } from "./losses/packages.js";
import { lostStrings } from "./losses/strings.js";
import { NewProse } from "./new-prose.js";

/** Finds the stale mentions in the pages and comments of one project, whether or not they are being linted. */
export class Finder {
  /** If two kinds of loss explain one mention, the first is reported. */
  readonly #losses: readonly Losses[];
  readonly #clue: RegExp;
  readonly #newProse: NewProse;
  readonly #lastResults = new Map<
    string,
    { readonly text: string; readonly stale: readonly StaleMention[] }
  >();

  readonly #packageNames = once(() => {
    const { before, now } = this.comparison;
    return new Set([...before.packages(), ...now.packages()].map(({ name }) => name));
  });

  /** The pages and sources that may have a stale mention. */
  readonly suspectFiles = once((): string[] => {
    const { now } = this.comparison;
    if (this.#losses.length === 0) return [];
    return now.read(() => [
      ...new Set(
        now.products.flatMap(({ pages, index }) => [
          ...pages().filter((page) => this.#clue.test(now.textOf(page) ?? "")),
          ...index.text.filesWith(this.#clue),
        ]),
      ),
    ]);
  });

  /** Every linted source may ask this about every suspect file, so the answer is kept. No fix makes a clean file stale. */
  readonly isClean = memoize(
    (file: string): boolean => this.staleIn(file, this.comparison.now.textOf(file) ?? "").length === 0,
  );

  constructor(readonly comparison: Comparison) {
    const [names, exports] = [lostNames(comparison), lostExports(comparison)];
    const all = [
      lostPackages(comparison),
      lostPaths(comparison),
      names,
      lostStrings(comparison, names),
      lostMembers(comparison, exports),
      exports,
    ];
    this.#losses = all.filter(({ clues }) => clues.length > 0);
    this.#clue = new RegExp([...new Set(all.flatMap(({ clues }) => clues.map(surestPartOf)))].join("|"));
    this.#newProse = new NewProse(comparison);
  }

  staleIn(file: string, text: string): readonly StaleMention[] {
    if (this.#losses.length === 0) return [];
    const last = this.#lastResults.get(file);
    if (last?.text === text) return last.stale;
    const stale = this.#find(file, text);
    if (this.#clue.test(text)) this.#lastResults.set(file, { text, stale });
    return stale;
  }

  #find(file: string, text: string): StaleMention[] {
    const { now } = this.comparison;
    const isOwnSpecifier = (specifier: string): boolean => {
      const [name] = splitSpecifier(withoutRegistry(specifier));
      return (
        isRelative(specifier) ||
        this.#packageNames().has(name) ||
        now.read(() => now.projects.around(path.dirname(file)).manifest.name === name)
      );
    };
    const docs = now
      .read(() => passagesIn(now.projects, file, text, this.#clue))
      .map((passages) => new Doc(passages, isOwnSpecifier));
    if (docs.length === 0) return [];
    const byStart = new Map<number, StaleMention>();
    for (const stale of this.#losses.flatMap((losses) => losses.findIn(docs, file))) {
      if (!byStart.has(stale.mention.start)) byStart.set(stale.mention.start, stale);
    }
    const isNew = this.#newProse.testFor(file, text);
    return [...byStart.values()]
      .filter(({ mention }) => !(isProse(mention.passage) && isNew(mention)))
      .sort((a, b) => a.mention.start - b.mention.start);
  }
}

/** The longest part of a name that no escape can change. */
function surestPartOf(name: string): string {
  return name
    .split(/[^\p{L}\d]+/u)
    .reduce((longest, part) => (part.length > longest.length ? part : longest));
}
