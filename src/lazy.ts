import { createRequire } from "node:module";

/** Loads a dependency at its first use. Rules are synchronous, so `import()` is of no help. */
export const load = createRequire(import.meta.url);

export function once<Value>(create: () => Value): () => Value {
  let result: { readonly value: Value } | undefined;
  return () => (result ??= { value: create() }).value;
}
