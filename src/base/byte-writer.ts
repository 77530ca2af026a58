export type Bytes = Uint8Array<ArrayBuffer>;

/** Little-endian, as is every machine with a browser. */
export function int32s(...values: number[]): Bytes {
  return new Uint8Array(Int32Array.from(values).buffer);
}

export function utf8(text: string): Bytes {
  return new TextEncoder().encode(text);
}

export function joinBytes(parts: readonly Uint8Array[]): Bytes {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}
