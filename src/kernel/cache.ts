/** Keeps the most recently used results, so that memory stays bounded however many are asked for. */
export function recentCache<Value>(capacity: number): (key: string, make: () => Value) => Value {
  const entries = new Map<string, Value>();
  return (key, make) => {
    const value = entries.has(key) ? (entries.get(key) as Value) : make();
    entries.delete(key);
    entries.set(key, value);
    if (entries.size > capacity) entries.delete(entries.keys().next().value as string);
    return value;
  };
}
