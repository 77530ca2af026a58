/** By symbol. One that is not used has length 0. A word's first bit is its lowest. */
export interface HuffmanCode {
  words: Int32Array;
  lengths: Int32Array;
}

/** The canonical code for symbols that occur so many times each, with no word longer than `maxLength` bits. */
export function huffmanCode(counts: Int32Array, maxLength: number): HuffmanCode {
  // Sorting these keys sorts the symbols by their counts. Decoders want a complete code, which takes two symbols.
  const keys: number[] = [];
  for (let symbol = 0; symbol < counts.length; symbol++)
    if (counts[symbol] > 0) keys.push(counts[symbol] * counts.length + symbol);
  for (let symbol = 0; keys.length < 2; symbol++) if (counts[symbol] === 0) keys.push(symbol);
  const symbols = new Int32Array(new Float64Array(keys).sort().map((key) => key % counts.length));

  // The rarest symbol is the deepest. Halving the weights evens them out, which makes the tree shallower.
  let weights = symbols.map((symbol) => counts[symbol]);
  let depths = depthsOf(weights);
  while (depths[0] > maxLength) depths = depthsOf((weights = weights.map((weight) => (weight >> 1) + 1)));

  const lengths = new Int32Array(counts.length);
  for (let leaf = 0; leaf < symbols.length; leaf++) lengths[symbols[leaf]] = depths[leaf];
  return { words: canonicalWords(lengths, maxLength), lengths };
}

/**
 * The depth of each node of a Huffman tree, leaves first. Their weights must rise. Those of the inner nodes then do
 * too, so the lightest node is at the head of one of two queues.
 */
function depthsOf(leafWeights: Int32Array): Int32Array {
  const leafCount = leafWeights.length;
  const nodeCount = 2 * leafCount - 1;
  const weights = new Int32Array(nodeCount);
  const parents = new Int32Array(nodeCount);
  weights.set(leafWeights);
  for (let parent = leafCount, leaf = 0, inner = leafCount; parent < nodeCount; parent++) {
    for (let side = 0; side < 2; side++) {
      const isLeaf = leaf < leafCount && (inner === parent || weights[leaf] <= weights[inner]);
      const child = isLeaf ? leaf++ : inner++;
      parents[child] = parent;
      weights[parent] += weights[child];
    }
  }
  const depths = new Int32Array(nodeCount);
  for (let node = nodeCount - 2; node >= 0; node--) depths[node] = depths[parents[node]] + 1;
  return depths;
}

/** Words count up in the order of their lengths, and then of their symbols. */
function canonicalWords(lengths: Int32Array, maxLength: number): Int32Array {
  const nextWords = new Int32Array(maxLength + 2);
  for (let symbol = 0; symbol < lengths.length; symbol++) if (lengths[symbol] > 0) nextWords[lengths[symbol] + 1]++;
  for (let length = 2; length <= maxLength; length++)
    nextWords[length] = (nextWords[length] + nextWords[length - 1]) << 1;
  return lengths.map((length) => length && reversed(nextWords[length]++, length));
}

function reversed(word: number, bitCount: number): number {
  let result = 0;
  for (let bit = 0; bit < bitCount; bit++) result = (result << 1) | ((word >> bit) & 1);
  return result;
}
