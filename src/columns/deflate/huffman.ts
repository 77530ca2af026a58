/** Both arrays are indexed by symbol. An unused symbol has length 0. A code word's first bit is its lowest. */
export interface HuffmanCode {
  words: Int32Array;
  lengths: Int32Array;
}

/** The canonical code for symbols that occur so many times each, with no word longer than `maxLength` bits. */
export function huffmanCode(counts: Int32Array, maxLength: number): HuffmanCode {
  const symbols = symbolsByCount(counts);
  const weights = new Int32Array(symbols.length);
  for (let leaf = 0; leaf < symbols.length; leaf++) weights[leaf] = counts[symbols[leaf]];
  let depths = depthsOf(weights);
  // The rarest symbol is the deepest. Halving the weights evens them out, which makes the tree shallower.
  for (let shift = 1; depths[0] > maxLength; shift++) {
    for (let leaf = 0; leaf < symbols.length; leaf++) weights[leaf] = (counts[symbols[leaf]] >> shift) + 1;
    depths = depthsOf(weights);
  }

  const lengths = new Int32Array(counts.length);
  for (let leaf = 0; leaf < symbols.length; leaf++) lengths[symbols[leaf]] = depths[leaf];
  return { words: canonicalWords(lengths, maxLength), lengths };
}

/** The symbols that occur, the rarest first. Decoders want a complete code, which takes at least two. */
function symbolsByCount(counts: Int32Array): Int32Array {
  const symbols = new Int32Array(counts.length);
  let length = 0;
  for (let symbol = 0; symbol < counts.length; symbol++) {
    if (counts[symbol] === 0) continue;
    // An insertion sort is the fastest for so few.
    let at = length++;
    for (; at > 0 && counts[symbols[at - 1]] > counts[symbol]; at--) symbols[at] = symbols[at - 1];
    symbols[at] = symbol;
  }
  if (length < 2) {
    symbols[1] = symbols[0];
    symbols[0] = symbols[1] === 0 ? 1 : 0;
  }
  return symbols.subarray(0, Math.max(2, length));
}

/**
 * The depth of each node of a Huffman tree, leaves first. The leaves' weights must be in ascending order. The inner
 * nodes' weights then ascend too, so the lightest node is at the head of one of two queues.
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
  const words = new Int32Array(lengths.length);
  for (let symbol = 0; symbol < lengths.length; symbol++)
    words[symbol] = reversed(nextWords[lengths[symbol]]++, lengths[symbol]);
  return words;
}

function reversed(word: number, bitCount: number): number {
  let result = 0;
  for (let bit = 0; bit < bitCount; bit++) result = (result << 1) | ((word >> bit) & 1);
  return result;
}
