// An exclusive prefix sum, in two dispatches of one pipeline. In the first, each workgroup scans a block of items, and
// notes the block's sum. In the second, a single workgroup scans those sums, with a run of them for each invocation.

// import culling/sums

@bind var<uniform> scanStep: u32;

// The two halves take turns, so that each step needs only one barrier.
var<workgroup> partialSums: array<vec4u, 2u * SCAN_WIDTH>;

// The sum over the workgroup's invocations up to this one, by Hillis and Steele's method.
fn scanWorkgroup(lane: u32, counts: vec4u) -> vec4u {
  var sum = counts;
  var half = 0u;
  for (var stride = 1u; stride < SCAN_WIDTH; stride *= 2u) {
    partialSums[half + lane] = sum;
    workgroupBarrier();
    sum += partialSums[half + max(lane, stride) - stride] * u32(lane >= stride);
    half ^= SCAN_WIDTH;
  }
  return sum;
}

@compute @workgroup_size(SCAN_WIDTH)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let lane = id.x % SCAN_WIDTH;
  let firstBlock = blockCount() * SCAN_WIDTH;
  let runLength = (blockCount() + SCAN_WIDTH - 1u) / SCAN_WIDTH;
  let ofItems = scanStep == SCAN_ITEMS;
  let first = select(firstBlock + lane * runLength, id.x, ofItems);
  let end = select(min(first + runLength, firstBlock + blockCount()), min(id.x + 1u, sums.itemCount), ofItems);
  var own = vec4u(0u);
  for (var at = first; at < end; at++) {
    own += sums.entries[at];
  }

  let through = scanWorkgroup(lane, own);
  var next = through - own;
  for (var at = first; at < end; at++) {
    let counts = sums.entries[at];
    sums.entries[at] = next;
    next += counts;
  }
  if (lane == SCAN_WIDTH - 1u && !ofItems) {
    sums.total = through;
  } else if (lane == SCAN_WIDTH - 1u && id.x < firstBlock) {
    sums.entries[firstBlock + id.x / SCAN_WIDTH] = through;
  }
}
