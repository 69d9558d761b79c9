import { LIMITS } from "../limits.js";
import { warn } from "../warnings.js";

/**
 * Counts the declarations that the look-ups of one lint have visited. Thousands of links, each into thousands
 * of declarations, would take minutes, so past the limit what they could mean is open.
 */
export class Budget {
  #visited = 0;

  get isSpent(): boolean {
    return this.#visited > LIMITS.searchedDeclarations;
  }

  spend(declarations: number): void {
    this.#visited += declarations;
    if (this.isSpent) warn("searchedDeclarations");
  }
}
