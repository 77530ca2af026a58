// An entry of `drawnQuads` names two quads of one page, which halves the list. A lone quad is named twice.

// import common/bits
// import meshing/layouts

const PAIRS_PER_BATCH = BATCH_QUADS / 2u;

fn pairCountOf(quadMask: u32) -> u32 {
  return (countOneBits(quadMask) + 1u) >> 1u;
}

// The entry for the two lowest of a page's quads, and the quads that are left.
struct TakenPair {
  pair: u32,
  rest: u32,
}

fn takePair(page: u32, quadMask: u32) -> TakenPair {
  let others = quadMask & (quadMask - 1u);
  let second = lowestBit(select(others, quadMask, others == 0u));
  return TakenPair(packPair(lowestBit(quadMask), second, page), others & (others - 1u));
}

// An index into `quads`, or 0 for none. `at` counts the quads of the list, so its lowest bit picks one of the two.
fn quadOfPair(pair: u32, at: u32) -> u32 {
  let isSecond = (at & 1u) != 0u;
  let index = pairPage(pair) * PAGE_QUADS + select(pairFirst(pair), pairSecond(pair), isSecond);
  return select(index, 0u, isSecond & (pairFirst(pair) == pairSecond(pair)));
}
