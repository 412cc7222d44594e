/** The same function, worked out once for each object that it is given. */
export function remembered<Key extends object, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, work(key));
    return known.get(key) as Value;
  };
}

/** The same for arguments that are equal as JSON, of which it keeps at most `capacity`. */
export function rememberedByValue<Key, Value>(
  work: (key: Key) => Value,
  capacity: number,
): (key: Key) => Value {
  const known = new Map<string, Value>();
  return (key) => {
    const text = JSON.stringify(key);
    if (known.has(text)) return known.get(text) as Value;
    const value = work(key);
    if (known.size >= capacity) known.clear();
    known.set(text, value);
    return value;
  };
}
