import type { Declaration } from "../../declarations/declaration.js";
import type { Budget } from "../budget.js";
import { type Modules, UNKNOWN } from "../modules.js";
import type { Meaning, Place } from "../place.js";

/** One thing that the first name of a path may mean, such as one of several classes called `Door` for `Door#open`. */
export interface Candidate {
  /**
   * Who can see it from the comment. It does not decide whether a path is dead. It tells the rules whether to ask
   * for an import: TypeScript sees `file`, `builtIn` and `global`, it sees `project` after an import, and only
   * documentation generators see `generator`.
   */
  readonly reach: "file" | "builtIn" | "global" | "project" | "generator";
  /**
   * How likely it is that the author meant it. That decides what it says about `Door#open`:
   *
   * | Chance     | It has `open` | It may have `open` | It lacks `open`                      |
   * | ---------- | ------------- | ------------------ | ------------------------------------ |
   * | `likely`   | No report     | No report          | A report, unless another one has it  |
   * | `possible` | No report     | No report          | Nothing                              |
   * | `remote`   | No report     | Nothing            | Nothing                              |
   */
  readonly chance: "likely" | "possible" | "remote";
  /** Calling this may cost a parse. */
  readonly declarations: () => readonly Declaration[];
  /** Whether `declarations` are the owners of the name, as the class around a comment is for `{@link open}`. */
  readonly isMember?: boolean;
  /** The file that declares it, if a search of the project has found it. */
  readonly file?: string;
}

export interface Question {
  /** The names of the path. Those after the first only steer the search. */
  readonly names: readonly string[];
  readonly place: Place;
  readonly meaning: Meaning;
  /** Whether the caller will report the name if no candidate fits. An outline is not exact enough for that. */
  readonly provesAbsence?: boolean;
  /** Whether what the project's tests declare is of no interest, so that they need no parse. */
  readonly leavesOutTests?: boolean;
}

/** What all look-ups of one lint share. */
export interface Environment {
  readonly modules: Modules;
  readonly budget: Budget;
  /** Whether the user has listed a name in `externalNames`, and so vouches for it and all its members. */
  readonly isExternal: (name: string) => boolean;
  readonly isConfiguredGlobal: (name: string) => boolean;
}

/** A question on its way through the steps of the look-up, with what the earlier steps have learnt. */
export interface Search {
  /** The first name of the path. */
  readonly name: string;
  readonly question: Question;
  readonly environment: Environment;
  /** Whether the top of the linted file declares or imports the name. */
  isInFile: boolean;
  isBuiltIn: boolean;
  /** The chances of the candidates that the search of the project has given. */
  readonly chancesInProject: Candidate["chance"][];
}

/** The declarations of something that cannot be seen, and so may have any member. */
export const ANYTHING = [UNKNOWN];

export function candidate(
  reach: Candidate["reach"],
  chance: Candidate["chance"],
  declarations: readonly Declaration[],
): Candidate {
  return { reach, chance, declarations: () => declarations };
}

/** A candidate that counts only if one of `owners` has a member of the name. */
export function memberOf(
  reach: Candidate["reach"],
  chance: Candidate["chance"],
  owners: readonly Declaration[],
): Candidate {
  return { reach, chance, declarations: () => owners, isMember: true };
}
