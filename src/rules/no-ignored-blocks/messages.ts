import type { Finding } from "../../lint/reporting.js";

export const messages = {
  superseded:
    "{{Reader}} applies only the last block above the code, so `{{tag}}` here does nothing. Merge the blocks, or move this one.",
  orphaned:
    "This block describes `{{name}}`, but other code has come between them. Move it down to `{{name}}`.",
  notJsdoc:
    "{{Reader}} reads only comments that start with `/**`, so `{{tag}}` here does nothing. Make it a JSDoc block.",
  plainDeprecation:
    "{{Reader}} reads only comments that start with `/**`, so this marks nothing as deprecated. {{cure}}.",
  trailing:
    "{{Reader}} ignores a block on the line of the token before it, so `{{tag}}` here does nothing. Start it on a new line.",
  afterModifier: "{{Reader}} ignores a block after a decorator or a modifier. Move it before `{{first}}`.",
  noCode:
    "No code that can be documented follows this block, so `{{tag}}` does nothing. Move it above its code, or remove it.",
  merge: "Merge it with the next block.",
  move: "Move it to the code.",
  convert: "Make it a JSDoc block.",
  breakLine: "Start it on a new line.",
};

export type Report = Finding<keyof typeof messages>;
