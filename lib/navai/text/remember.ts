/** Remembers what `make` gave for each key, and starts afresh after `most` of them. */
export function remembering<Value>(most: number) {
  const known = new Map<string, Value>();
  return (key: string, make: () => Value): Value => {
    if (known.has(key)) return known.get(key) as Value;
    if (known.size >= most) known.clear();
    const value = make();
    known.set(key, value);
    return value;
  };
}
