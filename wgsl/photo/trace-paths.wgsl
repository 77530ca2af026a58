// The path tracer. One invocation adds some samples to the sums of one pixel.
//
// A path alternates between an extension ray and a shadow ray. Both go through the one call of `trace`, so the shader
// stays small, and invocations at different steps still trace side by side.
// import air/dust
// import photo/events

@bind var<uniform> slice: PhotoSlice;
@bind var<storage, read_write> sums: array<PixelSums>;

// Besides two for each bounce, a path may take this many rays through boundaries.
const SPARE_RAYS = 24u;
// Indirect light is clamped to this value, which removes fireflies and little else. The hue is kept.
const MAX_BOUNCED_LIGHT = 8.0;
// Light shafts are gathered up to this far.
const MAX_SHAFT_BLOCKS = 512.0;

// Follows the journey's ray, and adds up the light that it finds. Returns how far the ray went.
fn followRay(sight: vec3f, isFirstRay: bool) -> f32 {
  let path = journey.path;
  let isDirect = journey.surfaceCount == 0u;
  let maxT = select(view.maxDistance, journey.aimLength, journey.isAiming);
  let hit = trace(path.origin, path.direction, maxT, path.medium, 0.01 + 0.98 * random());
  let point = path.origin + path.direction * hit.t;
  var light = vec3f(0.0);
  if (HAS_TRANSLUCENT && isLiquidVoxel(path.medium)) {
    light = inLiquid(hit.t) * f32(!journey.isAiming);
  }
  if (HAS_TRANSLUCENT && hit.kind == HIT_BOUNDARY) {
    light += atBoundary(hit, point, isFirstRay);
  } else if (journey.isAiming) {
    light += atAim(hit);
  } else if (hit.kind == HIT_NOTHING) {
    light += atSky(sight);
  } else {
    light += atSurface(hit, point);
  }
  let strongest = max(light.r, max(light.g, light.b));
  journey.sums.direct += vec4f(light * f32(isDirect), 0.0);
  journey.sums.reflected += vec4f(light * (f32(!isDirect) * MAX_BOUNCED_LIGHT / max(strongest, MAX_BOUNCED_LIGHT)), 0.0);
  return hit.t;
}

// Russian roulette ends dim paths early, and raises the weight of the survivors to compensate.
fn playRoulette() {
  let weight = journey.path.weight;
  let isAtRisk = !journey.isAiming & (journey.surfaceCount > 1u);
  let survival = select(1.0, saturate(4.0 * max(weight.r, max(weight.g, weight.b))), isAtRisk);
  journey.hasEnded |= random() >= survival;
  journey.path.weight /= max(survival, 1e-9);
}

// A room has no haze. Light shafts bring their own glow towards the sun.
fn seenThroughAir(color: vec3f, relative: vec3f) -> vec3f {
  let openness = max(photo.outdoors, smoothstep(1.0, 3.0, length(relative) / INDOOR_REACH.y));
  return select(throughAir(color, relative, openness), throughHaze(color, relative, openness, 1.0), HAS_LIGHT_SHAFTS);
}

// The air before the first surface is as in a frame. It is linear in the colour, so it splits into two parts.
fn withAir(sum: PixelSums, relative: vec3f) -> PixelSums {
  let haze = seenThroughAir(vec3f(0.0), relative);
  let clearness = vec4f(seenThroughAir(vec3f(1.0), relative) - haze, 1.0);
  let direct = sum.direct * clearness + vec4f(haze * sum.albedo.a, 0.0);
  return PixelSums(sum.reflected * clearness, sum.albedo * clearness, direct, sum.geometry);
}

// Light shafts, by single scattering: a shadow ray goes to the sun from one point before the first surface. The point is
// picked in proportion to the light that it could add, so air that is all in the sun has no noise. There are two layers
// of dust to pick from: that of all air, and the further dust of a room.
fn aimFromAir(start: Path, firstT: f32) {
  let absorption = atmosphere.liquidAbsorption + atmosphere.dustDensity * 2.0;
  let reaches = min(vec2f(firstT), vec2f(MAX_SHAFT_BLOCKS, dot(INDOOR_REACH, vec2f(0.5))));
  let absorbed = 1.0 - exp2(-reaches * absorption.g);
  let layers = absorbed * vec2f(1.0, (INDOOR_DUST - 1.0) * (1.0 - photo.outdoors) * f32(start.medium == 0u));
  let luck = evenPair(5u).x * (layers.x + layers.y);
  let share = select(luck, (luck - layers.x) / max(layers.y, 1e-9) * absorbed.y, luck > layers.x);
  let away = -log2(max(1.0 - share, 1e-6)) / absorption.g;
  let blocks = (layers.x + layers.y) / (absorption.g * log(2.0));
  let scattered = blocks * atmosphere.dustDensity * phaseOf(dot(start.direction, atmosphere.lightDirection));
  let weight = atmosphere.directLight * min(exp2(away * (absorption.g - absorption)), vec3f(2.0)) * scattered;
  journey.lastPoint = start.origin + start.direction * away;
  journey.path = Path(journey.lastPoint, atmosphere.lightDirection, weight, start.medium, start.mediumColor);
  journey.aimLength = view.maxDistance;
  journey.isAiming = true;
  journey.surfaceCount = 0u;
}

// One sample's contribution to its pixel's sums.
fn samplePixel(pixel: vec2u) -> PixelSums {
  let start = cameraPath(pixel);
  journey = Journey(start, start, 0.0, false, 0u, true, start.origin, false, false, PixelSums());
  var firstT = 0.0;
  var isInAir = false;
  for (var rays = 0u; (rays < 2u * photo.bounces + 4u + SPARE_RAYS) & !journey.hasEnded; rays++) {
    let t = followRay(start.direction, rays == 0u);
    firstT = select(firstT, t, rays == 0u);
    playRoulette();
    if (HAS_LIGHT_SHAFTS & journey.hasEnded & !isInAir & (journey.sums.albedo.a > 0.0)) {
      aimFromAir(cameraPath(pixel), firstT);
      isInAir = true;
    }
    journey.hasEnded = select(journey.hasEnded, !journey.isAiming, isInAir);
  }
  var sum = journey.sums;
  if (firstT < view.maxDistance && sum.direct.a == 0.0) {
    sum = withAir(sum, start.direction * firstT);
  }
  let brightness = luminanceOf(sum.reflected.rgb) / (luminanceOf(sum.albedo.rgb) + 0.01);
  sum.reflected.a = brightness * brightness;
  return sum;
}

@compute @workgroup_size(WORKGROUP_SIDE, WORKGROUP_SIDE)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let row = slice.firstRow + id.y;
  if (id.x >= view.size.x || row >= slice.bandHeight) {
    return;
  }
  let pixel = vec2u(id.x, slice.bandTop + row);
  // The sums stay in memory, as holding them through a path would take 16 registers.
  let at = row * view.size.x + id.x;
  for (var sample = 0u; sample < slice.sampleCount; sample++) {
    startSample(pixel.x + (pixel.y << 16u) + 1u, slice.firstSample + sample);
    let added = samplePixel(pixel);
    sums[at].reflected += added.reflected;
    sums[at].albedo += added.albedo;
    sums[at].direct += added.direct;
    sums[at].geometry += added.geometry;
  }
}
