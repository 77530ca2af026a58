// Whether a box can be seen: the frustum test and the Hi-Z occlusion test. Both err towards visible.

// import culling/hi-z
// import culling/relative-box
// import frame/view

fn isBehind(box: RelativeBox, plane: vec4f) -> bool {
  return dot(plane.xyz, box.center) + dot(abs(plane.xyz), box.half) + plane.w < 0.0;
}

fn isOutside(box: RelativeBox) -> bool {
  let tooFar = length(max(abs(box.center) - box.half, vec3f(0.0))) > view.maxDistance;
  return tooFar | isBehind(box, view.planes[0]) | isBehind(box, view.planes[1]) | isBehind(box, view.planes[2])
    | isBehind(box, view.planes[3]);
}

// x and y in pixels, and depth. A point in front of the near plane gets a depth above 1.
fn toScreen(clip: vec4f) -> vec3f {
  let point = clip.xyz * (1.0 / max(clip.w, 1e-4));
  return vec3f((point.xy * vec2f(0.5, -0.5) + 0.5) * vec2f(view.size), select(point.z, 2.0, clip.w <= clip.z));
}

// The first and last pixels that a box may cover, and its nearest depth.
struct Footprint {
  first: vec2u,
  last: vec2u,
  nearest: f32,
}

fn footprintOf(box: RelativeBox) -> Footprint {
  var low = vec2f(1e9);
  var high = vec3f(-1e9);
  for (var corner = 0u; corner < 8u; corner++) {
    let signs = select(vec3f(-1.0), vec3f(1.0), (vec3u(corner) & vec3u(1u, 2u, 4u)) != vec3u(0u));
    let point = toScreen(view.clipFromRelative * vec4f(box.center + signs * box.half, 1.0));
    low = min(low, point.xy);
    high = max(high, point);
  }
  // A box that reaches past the camera may cover anything.
  let margin = select(0.5, 1e12, high.z >= 1.0);
  let lastPixel = vec2f(view.size - 1u);
  let first = clamp(low - margin, vec2f(0.0), lastPixel);
  let last = clamp(high.xy + margin, vec2f(0.0), lastPixel);
  return Footprint(vec2u(first), vec2u(last), high.z);
}

// A box is tested at the finest mip where it covers at most this many texels along each side.
const MAX_TESTED_TEXELS = 4u;

fn isOccluded(footprint: Footprint) -> bool {
  let first = footprint.first;
  let last = footprint.last;
  let span = max(last.x - first.x, last.y - first.y) / ((MAX_TESTED_TEXELS - 1u) << HI_Z_SHIFT);
  let mip = 32u - countLeadingZeros(span);
  let firstTexel = first >> vec2u(HI_Z_SHIFT + mip);
  let lastTexel = last >> vec2u(HI_Z_SHIFT + mip);
  let start = mipStart(view.size, mip);
  let width = mipSize(view.size, mip).x;

  var hidden = footprint.nearest < 1.0;
  for (var y = firstTexel.y; y <= lastTexel.y && hidden; y++) {
    for (var x = firstTexel.x; x <= lastTexel.x && hidden; x++) {
      hidden = footprint.nearest < hiZ[start + y * width + x];
    }
  }
  return hidden;
}
