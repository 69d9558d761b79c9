export function once<Value>(create: () => Value): () => Value {
  let result: { readonly value: Value } | undefined;
  return () => (result ??= { value: create() }).value;
}
