// A prefix sum across a workgroup of SCAN_WIDTH invocations, by Hillis and Steele's method. It adds four counts at once.

// import meshing/layouts

// The two halves take turns, so that each step needs only one barrier.
var<workgroup> scanSums: array<vec4u, 2u * SCAN_WIDTH>;

struct Scanned {
  // The sum over the invocations before this one, and over all of them.
  before: vec4u,
  all: vec4u,
}

// Every invocation of the workgroup must call it, and only once.
fn scanWorkgroup(lane: u32, counts: vec4u) -> Scanned {
  var sum = counts;
  var half = 0u;
  for (var stride = 1u; stride < SCAN_WIDTH; stride *= 2u) {
    scanSums[half + lane] = sum;
    workgroupBarrier();
    sum += scanSums[half + max(lane, stride) - stride] * u32(lane >= stride);
    half ^= SCAN_WIDTH;
  }
  scanSums[half + lane] = sum;
  workgroupBarrier();
  return Scanned(sum - counts, scanSums[half + SCAN_WIDTH - 1u]);
}
