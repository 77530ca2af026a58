// Whether a box can be seen: by the frustum, and by the depth pyramid. Needs `view` and `pyramid`.

// import shared/pyramid

// A box relative to the camera.
struct Extent {
  center: vec3f,
  half: vec3f,
}

fn isBehind(box: Extent, plane: vec4f) -> bool {
  return dot(plane.xyz, box.center) + dot(abs(plane.xyz), box.half) + plane.w < 0.0;
}

fn isOutside(box: Extent) -> bool {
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

fn footprintOf(box: Extent) -> Footprint {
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
  return Footprint(vec2u(clamp(low - margin, vec2f(0.0), lastPixel)), vec2u(clamp(high.xy + margin, vec2f(0.0), lastPixel)), high.z);
}

// A box is compared with up to this many texels on each side.
const PYRAMID_TEXELS = 4u;

fn isOccluded(footprint: Footprint) -> bool {
  let first = footprint.first;
  let last = footprint.last;
  let span = max(last.x - first.x, last.y - first.y) / ((PYRAMID_TEXELS - 1u) << PYRAMID_SHIFT);
  let level = 32u - countLeadingZeros(span);
  let firstTexel = first >> vec2u(PYRAMID_SHIFT + level);
  let lastTexel = last >> vec2u(PYRAMID_SHIFT + level);
  let start = pyramidStart(view.size, level);
  let width = pyramidSize(view.size, level).x;

  var hidden = footprint.nearest < 1.0;
  for (var y = firstTexel.y; y <= lastTexel.y && hidden; y++) {
    for (var x = firstTexel.x; x <= lastTexel.x && hidden; x++) {
      hidden = footprint.nearest < pyramid[start + y * width + x];
    }
  }
  return hidden;
}
