/** The same function, worked out once for each object that it is given. */
export function remembered<Key extends object, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, work(key));
    return known.get(key) as Value;
  };
}

/** The same for arguments that are equal as JSON, of which it keeps the `capacity` last asked for. */
export function rememberedByValue<Key, Value>(
  work: (key: Key) => Value,
  capacity: number,
): (key: Key) => Value {
  const known = new Map<string, Value>();
  return (key) => {
    const text = JSON.stringify(key);
    const value = known.has(text) ? (known.get(text) as Value) : work(key);
    known.delete(text);
    known.set(text, value);
    const [oldest] = known.keys();
    if (known.size > capacity) known.delete(oldest);
    return value;
  };
}
