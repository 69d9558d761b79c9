import type { ParseError } from "jsonc-parser";

import { jsonc } from "../libraries.js";
import { attempt } from "./files.js";

/** A parsed JSON object. Its values come from users' files, so they may have any type. */
export type JsonObject = Readonly<Record<string, unknown>>;

/** Reads JSON that may have comments and trailing commas. Gives `undefined` for a broken text. */
export function parseJson(text: string): JsonObject | undefined {
  const withComments = (): unknown => {
    const errors: ParseError[] = [];
    const value: unknown = jsonc()?.parse(text, errors, {
      allowTrailingComma: true,
      allowEmptyContent: true,
    });
    return errors.length === 0 ? (value ?? {}) : undefined;
  };
  return asObject(attempt(() => JSON.parse(text) as unknown) ?? attempt(withComments));
}

export function asObject(value: unknown): JsonObject | undefined {
  return typeof value === "object" && value !== null && !Array.isArray(value)
    ? (value as JsonObject)
    : undefined;
}

export function asString(value: unknown): string | undefined {
  return typeof value === "string" && value !== "" ? value : undefined;
}

/** Every string in a piece of JSON, down to a depth that no real config reaches. */
export function stringsIn(value: unknown, depth = 20): string[] {
  if (typeof value === "string") return [value];
  if (typeof value !== "object" || value === null || depth === 0) return [];
  return Object.values(value).flatMap((inner) => stringsIn(inner, depth - 1));
}
