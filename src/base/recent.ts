/** An LRU cache. It evicts the least recently used values once their total weight passes a limit. */
export class Recent<Key, Value> {
  private readonly entries = new Map<Key, { value: Value; weight: number }>();
  private weight = 0;

  constructor(private readonly maxWeight: number) {}

  get(key: Key): Value | undefined {
    const entry = this.entries.get(key);
    if (entry && this.entries.delete(key)) this.entries.set(key, entry);
    return entry?.value;
  }

  /** The newest value always stays, whatever it weighs. */
  set(key: Key, value: Value, weight = 1): Value {
    this.delete(key);
    for (const oldest of this.entries.keys()) {
      if (this.weight + weight <= this.maxWeight) break;
      this.delete(oldest);
    }
    this.entries.set(key, { value, weight });
    this.weight += weight;
    return value;
  }

  delete(key: Key): void {
    this.weight -= this.entries.get(key)?.weight ?? 0;
    this.entries.delete(key);
  }
}

/**
 * Returns the cached promise for a key, or makes one. A promise that rejects is evicted, so the next call tries again.
 */
export function remember<Key, Value>(
  cache: Recent<Key, Promise<Value>>,
  key: Key,
  weight: number,
  load: () => Promise<Value>,
): Promise<Value> {
  return (
    cache.get(key) ??
    cache.set(
      key,
      load().catch((error: unknown) => (cache.delete(key), Promise.reject(error))),
      weight,
    )
  );
}
