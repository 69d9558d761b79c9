/** Remembers a function's result for each argument. */
export function memoize<Key, Value>(derive: (key: Key) => Value): (key: Key) => Value {
  const results = new Map<Key, Value>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Value;
    const value = derive(key);
    results.set(key, value);
    return value;
  };
}
