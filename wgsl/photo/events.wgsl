// The events at the end of each of a path's rays. Each function returns the radiance that reaches the camera through
// it.
// import photo/gloss
// import photo/paths

// The sample that this invocation is working on.
struct Journey {
  path: Path,
  // The path is kept here while its shadow ray is traced.
  waiting: Path,
  // How far the shadow ray has yet to go.
  aimLength: f32,
  isAiming: bool,
  // The number of surfaces so far. The next fields say whether the last was glossy, and where it was.
  surfaceCount: u32,
  isGlossy: bool,
  lastPoint: vec3f,
  // Whether the sky that the path is heading for has been counted already.
  hasSky: bool,
  hasEnded: bool,
  sums: PixelSums,
}

var<private> journey: Journey;

// Metalness and roughness. The table is sorted by voxel.
fn finishOf(voxel: u32) -> vec2f {
  let key = select(voxel, materialIndex(voxel), isBlock(voxel));
  var first = 0u;
  for (var count = photo.finishCount; count > 1u; count -= count / 2u) {
    first += select(0u, count / 2u, index[photo.firstFinish + (first + count / 2u) * 2u] <= key);
  }
  let at = photo.firstFinish + first * 2u;
  return select(vec2f(0.0, 1.0), unpack2x16unorm(index[at + 1u]), index[at] == key);
}

fn seenSky(direction: vec3f) -> vec3f {
  var sky = skyColor(direction);
  if (photo.showsSky != 0u) {
    sky = skyAlong(direction);
  }
  return sky;
}

// In-scattering: a liquid replaces the light that it absorbs over a distance with its own colour.
fn inLiquid(distance: f32) -> vec3f {
  let path = journey.path;
  let through = waterTransmittance(path.mediumColor, min(distance, 100.0) * LIGHT_IN_WATER);
  let daylight = atmosphere.ambientLight + atmosphere.directLight * atmosphere.lightDirection.y;
  journey.path.weight *= through;
  return path.weight * path.mediumColor.rgb * daylight * (1.0 - through) * 0.55 * f32(journey.surfaceCount == 0u);
}

// A pane reflects only 3%. If so few samples were reflected, a lit room would show in a dark window as fireflies. So
// exactly one sample in this many is reflected, with a lower weight.
const PANE_TURNS = 4u;

fn atBoundary(hit: Hit, point: vec3f, isFirstRay: bool) -> vec3f {
  var path = journey.path;
  let glow = path.weight * (seenGlow(hit) + hit.emission) * hit.albedo.a * f32(!journey.isAiming);
  journey.aimLength -= hit.t;
  let leavesLiquid = isLiquidVoxel(path.medium) & (hit.beyond == 0u);
  if (HAS_CAUSTICS & journey.isAiming & leavesLiquid & (dot(path.direction, atmosphere.lightDirection) > 0.99)) {
    path.weight *= focusAt(journey.lastPoint - view.fraction, point.y - journey.lastPoint.y);
  }
  if (journey.isAiming | !journey.isGlossy) {
    journey.path = crossed(path, hit, point, path.direction);
    return glow;
  }
  let split = splitAt(path, hit, point);
  let isPane = isFirstRay & !isLiquidVoxel(hit.voxel);
  let takesTurns = isPane & (split.share > 0.0) & (split.share < 1.0 / f32(PANE_TURNS));
  let chance = select(split.share, 1.0 / f32(PANE_TURNS), takesTurns);
  let reflects = select((evenPair(4u).x < chance), (sampleNumber + sampleSeed) % PANE_TURNS == 0u, takesTurns);
  journey.path = split.refracted;
  if (reflects) {
    journey.path = split.reflected;
  }
  journey.path.weight *= select((1.0 - split.share) / max(1.0 - chance, 1e-6), split.share / max(chance, 1e-6), reflects);
  // The denoiser is guided by the pane's own surface, as the samples of one pixel end on both sides of it.
  if (isPane) {
    journey.sums.geometry = vec4f(hit.normal, hit.t);
  }
  // The sky's reflection in the first boundary is sampled directly, like a light. Left to chance, it would speckle the
  // water.
  journey.isAiming = isFirstRay & (path.medium == 0u);
  journey.hasSky = journey.isAiming & reflects;
  if (journey.isAiming) {
    journey.waiting = journey.path;
    journey.path = split.reflected;
    journey.path.weight *= seenSky(split.reflected.direction) * split.share;
    journey.aimLength = view.maxDistance;
  }
  return glow;
}

// Ends a shadow ray, whether or not it reached its light.
fn atAim(hit: Hit) -> vec3f {
  let light = journey.path.weight * f32(hit.kind == HIT_NOTHING);
  journey.path = journey.waiting;
  journey.isAiming = false;
  return light;
}

// `sight` is the direction in which the path left the camera.
fn atSky(sight: vec3f) -> vec3f {
  let path = journey.path;
  journey.hasEnded = true;
  if (journey.surfaceCount > 0u) {
    return path.weight * select(skyLight(path.direction), skyColor(path.direction), journey.isGlossy);
  }
  // Glass dims a backdrop, and adds its own colour to it.
  let showsBackdrop = (photo.showsSky == 0u) & (dot(path.direction, sight) > 0.9999);
  let clear = min(path.weight.r, min(path.weight.g, path.weight.b));
  journey.sums.albedo.a = select(1.0, 1.0 - clear, showsBackdrop);
  let sky = path.weight * seenSky(path.direction) * f32(!journey.hasSky);
  return select(sky, (path.weight - clear) * atmosphere.ambientLight, showsBackdrop);
}

// Sends one ray on from a surface, by its GGX lobe if that is glossy and otherwise by its matt one, and one to a light.
fn scatter(hit: Hit, point: vec3f, color: vec3f, roughness: f32) {
  let path = journey.path;
  let bounce = journey.surfaceCount;
  let start = offSurface(point, hit.normal);
  let pair = evenPair(select(2u * bounce + 1u, 6u, bounce > 1u));
  let isBacklit = HAS_LEAF_LIGHT && isFoliage(hit.voxel) && dot(hit.normal, atmosphere.lightDirection) <= 0.0;
  let aim = pickLight(start, hit.normal, !journey.isGlossy, isBacklit, evenPair(select(2u, 7u, bounce > 0u)));
  var onward = Path(start, diffuseDirection(hit.normal, pair), path.weight * color, path.medium, path.mediumColor);
  var share = saturate(dot(hit.normal, aim.direction));
  if (HAS_FINISHES && journey.isGlossy) {
    let alpha = max(roughness * roughness, 1e-3);
    onward.direction = reflect(path.direction, facetNormal(hit.normal, -path.direction, alpha, pair));
    onward.weight *= unmasked(saturate(dot(hit.normal, onward.direction)), alpha);
    share = glossTowards(hit.normal, -path.direction, aim.direction, max(alpha, 0.08));
  }
  journey.path = Path(start, aim.direction, path.weight * color * aim.light * share, path.medium, path.mediumColor);
  if (isBacklit & (aim.maxT == view.maxDistance)) {
    journey.path.origin += aim.direction * LEAF_DEPTH;
    journey.path.weight = path.weight * color * aim.light * leafTransmittance(path.direction, hit.normal, aim.direction);
  }
  journey.isAiming = any(journey.path.weight > vec3f(0.0));
  if (!journey.isAiming) {
    journey.path = onward;
  }
  journey.waiting = onward;
  journey.aimLength = aim.maxT;
  journey.lastPoint = start;
}

fn atSurface(hit: Hit, point: vec3f) -> vec3f {
  var path = journey.path;
  let isFirst = journey.surfaceCount == 0u;
  let isCounted = HAS_LAMPS && !journey.isGlossy && isAimedAt(hit, point, journey.lastPoint);
  var glow = path.weight * (select(givenGlow(hit), seenGlow(hit), journey.isGlossy) * f32(!isCounted) + hit.emission);
  if (HAS_SEA && hit.kind == HIT_SEA) {
    let sky = skyInSea(point - view.fraction, path.direction, 1.0);
    glow = path.weight * sky.rgb * sky.a;
    path.weight *= 1.0 - sky.a;
    journey.path.weight = path.weight;
  }

  // One of the surface's lobes is picked: metal, a clear coat, or matt.
  var finish = vec2f(0.0, 1.0);
  if (HAS_FINISHES) {
    finish = finishOf(hit.voxel);
  }
  let luck = select(random(), evenPair(4u).y, isFirst);
  let coat = fresnelAt(-dot(hit.normal, path.direction), 0.04) * (1.0 - finish.y);
  journey.isGlossy = HAS_FINISHES && luck < mix(finish.x, 1.0, coat);
  // A glowing face that the camera sees shows its own light, and little of any other.
  let reflectance = hit.albedo.rgb * (1.0 - 0.7 * glowLevelOf(hit.voxel) * f32(isFirst));
  let showsGround = isFirst & (hit.kind == HIT_GROUND);
  let isWhite = showsGround | (journey.isGlossy & (luck >= finish.x));
  if (isFirst) {
    journey.sums.albedo = vec4f(path.weight * select(hit.albedo.rgb, vec3f(1.0), showsGround), f32(!showsGround));
    journey.sums.direct.a = f32(showsGround);
    let own = vec4f(hit.normal, distance(point, journey.lastPoint));
    journey.sums.geometry = select(own, journey.sums.geometry, journey.sums.geometry.w > 0.0);
  }
  scatter(hit, point, select(reflectance, vec3f(1.0), isWhite), finish.y);
  journey.hasEnded = journey.surfaceCount > photo.bounces;
  journey.surfaceCount++;
  return glow;
}
