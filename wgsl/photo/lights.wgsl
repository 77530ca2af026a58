// Next-event estimation: at each bounce, one shadow ray goes to one light. That light is the sun, or a lamp that is
// picked from a few candidates in proportion to its contribution.

// import photo/trace
// import shading/sky
// import tracing/lamps

const CANDIDATES = 6u;
// A glowing cube nearer than this is found by the bounces, as sampling it directly would give fireflies. Bounces would
// rarely find a small lamp, such as a torch, so that is sampled at any distance.
const NEAR_LAMP = 2.0;

// From 0 to 1.
fn glowLevelOf(voxel: u32) -> f32 {
  let given = emissionOf(voxel);
  return f32(max(given.r, max(given.g, given.b))) / f32(MAX_LIGHT);
}

// The radiance of a glowing surface as the camera sees it, which matches real time.
fn seenGlow(hit: Hit) -> vec3f {
  let brightness = max(hit.albedo.r, max(hit.albedo.g, hit.albedo.b));
  let level = max(glowLevelOf(hit.voxel), f32(rulesGlow(hit.rules)) / f32(MAX_LIGHT));
  return hit.albedo.rgb * (level * 1.7 * (0.5 + 0.5 * brightness));
}

// The radiance that a glowing surface gives to the bounces that find it. See `radianceOf` in tracing/lamps.ts.
fn givenGlow(hit: Hit) -> vec3f {
  let levels = vec3f(emissionOf(hit.voxel).rgb) / f32(MAX_LIGHT);
  let ofBlock = levels * levels * levels * f32(select(CUBE_GLOW, SHAPE_GLOW, kindOf(hit.voxel) >= KIND_CUTOUT_SHAPE));
  let level = glowLevelOf(hit.voxel);
  return select(hit.albedo.rgb * (level * level * f32(COLOR_GLOW)), ofBlock, isBlock(hit.voxel));
}

// Whether shadow rays from a point account for a glowing surface already.
fn isAimedAt(hit: Hit, onLamp: vec3f, point: vec3f) -> bool {
  let center = floor(onLamp - hit.normal * 1e-3) + 0.5;
  let isLamp = hit.isDetailed & (hit.kind == HIT_SOLID) & (length(center) < photo.lampRadius);
  return isLamp & ((distance(center, point) >= NEAR_LAMP) | (kindOf(hit.voxel) >= KIND_CUTOUT_SHAPE));
}

fn vectorAt(at: u32) -> vec3f {
  return bitcast<vec3f>(vec3u(index[at], index[at + 1u], index[at + 2u]));
}

fn lampAt(lamp: u32) -> Lamp {
  let at = photo.firstLamp + lamp * LAMP_WORDS;
  return Lamp(vectorAt(at), bitcast<f32>(index[at + 3u]), vectorAt(at + 4u), index[at + 7u], vectorAt(at + 8u));
}

fn isLeftToBounces(lamp: Lamp, point: vec3f) -> bool {
  return all(lamp.half == vec3f(0.5)) & (distance(lamp.center, point) < NEAR_LAMP);
}

// Picks the light for a shadow ray. The result's `light` is 0 if there is none. `isBacklit` lets the sun in from behind.
fn pickLight(point: vec3f, normal: vec3f, takesLamps: bool, isBacklit: bool, pair: vec2f) -> LightRay {
  let toSun = normalize(basisAround(atmosphere.lightDirection) * vec3f(onDisc(pair) * photo.sunRadius, 1.0));
  var ray = LightRay(toSun, view.maxDistance, atmosphere.directLight * f32(isBacklit | (dot(normal, toSun) > 0.0)));
  if (HAS_CLOUD_SHADOWS) {
    ray.light *= sunThrough(cloudThickness(cloudPlace(point, atmosphere.lightDirection), 0.5));
  }
  if (HAS_LAMPS && takesLamps) {
    var picked = 0u;
    var weight = 0.0;
    var total = 0.0;
    for (var candidate = 0u; candidate < CANDIDATES; candidate++) {
      let lamp = min(u32(random() * f32(photo.lampCount)), photo.lampCount - 1u);
      let own = importanceOf(lampAt(lamp), point, normal) * f32(!isLeftToBounces(lampAt(lamp), point));
      total += own;
      if (random() * total < own) {
        picked = lamp;
        weight = own;
      }
    }
    let ofLamps = total * f32(photo.lampCount) / f32(CANDIDATES);
    // The sun may well be hidden, so lamps that matter at all get a minimum fraction of the rays.
    let ofSun = luminanceOf(ray.light);
    let chance = select(min(ofLamps / (ofLamps + 0.15 * ofSun + 1e-9), 0.6), 1.0, ofSun == 0.0) * f32(weight > 0.0);
    if (random() < chance) {
      ray = rayToLamp(lampAt(picked), point, pair, random());
      ray.light *= ofLamps / (weight * chance);
    } else {
      ray.light /= max(1.0 - chance, 1e-3);
    }
  }
  return ray;
}
