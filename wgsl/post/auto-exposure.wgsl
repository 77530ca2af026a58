// Meters the scene, and adapts the exposure to it. One workgroup makes a histogram of a grid of pixels, and its first
// invocation then reads that.

// import common/luminance
// import post/layouts

@bind var<uniform> post: Post;
@bind var scene: texture_2d<f32>;
@bind var linearSampler: sampler;
@bind var<storage, read_write> adaptation: Adaptation;

const GRID_SIDE = 64u;
const BIN_COUNT = 64u;
const LOWEST_STOP = -13.0;
const BINS_PER_STOP = 4.0;
// The range of the histogram that counts. The eye adapts to the brighter part of a view, but not to the sun.
const METERED = vec2f(0.35, 0.95);
// Adaptation is not complete, so a forest looks darker than a meadow. A view that is darker still, as a room is, falls no
// further behind than this many stops.
const LAG_SHARE = 0.45;
const MAX_LAG = 1.15;
const STOP_RANGE = vec2f(-0.35, 5.0);
const BRIGHTEST = vec2f(0.85, 1.0);
const WHITE_STOP = -0.7;
// The toe follows the darkest part of the picture.
const DARKEST = vec2f(0.0, 0.03);
const TOE_RANGE = vec2f(0.004, 0.09);

var<workgroup> histogram: array<atomic<u32>, BIN_COUNT>;

// The middle of the picture counts most. A backdrop is not exposed, so it counts as if it were just right.
fn count(uv: vec2f) {
  let color = textureSampleLevel(scene, linearSampler, uv, 0.0);
  let luminance = luminanceOf(color.rgb) + post.exposureKey * saturate(1.0 - color.a);
  let place = clamp((log2(max(luminance, 1e-9)) - LOWEST_STOP) * BINS_PER_STOP, 0.0, f32(BIN_COUNT) - 1.001);
  let weight = 256.0 - 300.0 * dot(uv - 0.5, uv - 0.5);
  // Splitting the weight between two bins makes the result change smoothly.
  atomicAdd(&histogram[u32(place)], u32(weight * (1.0 - fract(place))));
  atomicAdd(&histogram[u32(place) + 1u], u32(weight * fract(place)));
}

// The mean, in stops, of the pixels between two fractions of the histogram.
fn meanBetween(range: vec2f, total: f32) -> f32 {
  var below = 0.0;
  var sum = 0.0;
  for (var bin = 0u; bin < BIN_COUNT; bin++) {
    let above = below + f32(atomicLoad(&histogram[bin])) / total;
    sum += max(min(above, range.y) - max(below, range.x), 0.0) * f32(bin);
    below = above;
  }
  return LOWEST_STOP + sum / ((range.y - range.x) * BINS_PER_STOP);
}

@compute @workgroup_size(GRID_SIDE)
fn main(@builtin(local_invocation_index) column: u32) {
  for (var row = 0u; row < GRID_SIDE; row++) {
    count((vec2f(vec2u(column, row)) + 0.5) / f32(GRID_SIDE));
  }
  workgroupBarrier();
  if (column == 0u) {
    var total = 0.0;
    for (var bin = 0u; bin < BIN_COUNT; bin++) {
      total += f32(atomicLoad(&histogram[bin]));
    }
    let lacking = log2(post.exposureKey) - meanBetween(METERED, total);
    // A bright view is dimmed only as far as its highlights stay white, so sand and snow do not turn grey.
    let least = clamp(WHITE_STOP - meanBetween(BRIGHTEST, total), STOP_RANGE.x, 0.0);
    let stops = clamp(lacking - clamp(lacking * LAG_SHARE, 0.0, MAX_LAG), least, STOP_RANGE.y);
    let toe = clamp(2.0 * exp2(meanBetween(DARKEST, total) + stops), TOE_RANGE.x, TOE_RANGE.y);
    let kept = 1.0 - post.adaptationShare;
    adaptation = Adaptation(stops + (adaptation.stops - stops) * kept, toe + (adaptation.toe - toe) * kept);
  }
}
