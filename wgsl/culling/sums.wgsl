// The input and the result of prefix-sum: any number of items, of four counts each.

// import culling/layouts

struct Sums {
  itemCount: u32,
  total: vec4u,
  // The items, padded to whole blocks of SCAN_WIDTH, and after them an entry for each block.
  entries: array<vec4u>,
}

@bind var<storage, read_write> sums: Sums;

fn blockCount() -> u32 {
  return (sums.itemCount + SCAN_WIDTH - 1u) / SCAN_WIDTH;
}

// The sum of the items before this one, once prefix-sum has run.
fn offsetOf(item: u32) -> vec4u {
  return sums.entries[item] + sums.entries[blockCount() * SCAN_WIDTH + item / SCAN_WIDTH];
}
