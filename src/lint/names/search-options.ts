import type { JSONSchema } from "@typescript-eslint/utils";

import { choose, type SearchOptions } from "../settings.js";

export interface ScopedSearchOptions extends SearchOptions {
  readonly scope: "project" | "file";
}

export const SEARCH_PROPERTIES: Record<keyof SearchOptions, JSONSchema.JSONSchema4> = {
  roots: {
    type: "array",
    items: { type: "string" },
    description:
      "Folders to search besides the package and its workspace, relative to the working directory.",
  },
  externalNames: {
    type: "array",
    items: { type: "string" },
    description: "Names that exist outside the project. A final `*` matches any ending.",
  },
};

export const SCOPED_SEARCH_SCHEMA: JSONSchema.JSONSchema4 = {
  type: "object",
  properties: {
    scope: {
      type: "string",
      description: 'Where a name must be known: anywhere in the `"project"`, or in its `"file"`.',
    },
    ...SEARCH_PROPERTIES,
  },
  additionalProperties: false,
};

export function isFileScope({ scope }: ScopedSearchOptions): boolean {
  return choose('The option "scope"', scope, ["project", "file"]) === "file";
}
