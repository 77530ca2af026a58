// Next-event estimation: at each bounce, one shadow ray goes to one light. That light is the sun, or a lamp that is
// picked from a few candidates in proportion to its contribution. Light is in the renderer's unit, in which a white
// face under an irradiance of 1 has the colour 1.

// import photo/sampling
// import photo/trace
// import shading/sky

const CANDIDATES = 6u;
// Large lamps nearer than this are found by the bounces, as sampling them directly would give fireflies. Bounces would
// rarely find a small lamp, such as a torch, so that is sampled at any distance. Cubes are large, and shapes small.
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

// The radiance that a glowing surface gives to other surfaces. It is higher, so that it reaches about as far as the
// flood fill. A shape has less area.
fn givenGlow(hit: Hit) -> vec3f {
  let levels = vec3f(emissionOf(hit.voxel).rgb) / f32(MAX_LIGHT);
  let ofBlock = levels * levels * levels * select(16.0, 90.0, kindOf(hit.voxel) >= KIND_CUTOUT_SHAPE);
  let level = glowLevelOf(hit.voxel);
  return select(hit.albedo.rgb * (level * level * 6.0), ofBlock, isBlock(hit.voxel));
}

// Whether shadow rays from a point account for a glowing surface already.
fn isAimedAt(hit: Hit, point: vec3f) -> bool {
  let center = vec3f(hit.block) + 0.5;
  let isLamp = hit.isDetailed & (hit.kind == HIT_SOLID) & (length(center) < photo.lampRadius);
  return isLamp & ((distance(center, point) >= NEAR_LAMP) | (kindOf(hit.voxel) >= KIND_CUTOUT_SHAPE));
}

struct LightRay {
  direction: vec3f,
  maxT: f32,
  // The light that a white face would reflect if it faced the light. For a glowing cell, this is yet to be multiplied
  // by the glow that the ray finds in `block`.
  light: vec3f,
  isGlowingCell: bool,
  block: vec3i,
}

fn lampVector(lamp: u32, first: u32) -> vec3f {
  let at = photo.firstLamp + lamp * LAMP_WORDS + first;
  return bitcast<vec3f>(vec3u(index[at], index[at + 1u], index[at + 2u]));
}

fn lampRange(lamp: u32) -> f32 {
  return bitcast<f32>(index[photo.firstLamp + lamp * LAMP_WORDS + 6u]);
}

// Exact for a moving light, and a guess for a glowing cell.
fn unshadowedLight(lamp: u32, away: f32) -> vec3f {
  let nearness = saturate(1.0 - away / max(lampRange(lamp), 1e-6));
  let isCube = all(lampVector(lamp, 7u) == vec3f(0.5));
  let ofCell = f32((away >= NEAR_LAMP) | !isCube) / (PI * away * away + 0.1);
  return lampVector(lamp, 3u) * select(nearness * nearness, ofCell, lampRange(lamp) == 0.0);
}

// Samples a point on a face of a lamp's box. Faces are picked in proportion to their solid angle.
fn rayToCell(center: vec3f, half: vec3f, point: vec3f, pair: vec2f) -> LightRay {
  let offset = point - center;
  let areas = max(abs(offset) - half, vec3f(0.0)) * half.yzx * half.zxy * 4.0;
  let total = areas.x + areas.y + areas.z;
  let pick = random() * total;
  let axis = pickAxis(vec3(pick < areas.x, pick < areas.x + areas.y, true));
  let toFace = (axis * sign(offset) + axis.yzx * (pair.x * 2.0 - 1.0) + axis.zxy * (pair.y * 2.0 - 1.0)) * half - offset;
  let away = max(length(toFace), 1e-3);
  return LightRay(toFace / away, away + 1.8, vec3f(total / (PI * away * away * away)), true, vec3i(floor(center)));
}

fn brightnessOf(color: vec3f) -> f32 {
  return dot(color, vec3f(0.25, 0.6, 0.15));
}

// Picks the light for a shadow ray. The result's `light` is 0 if there is none.
fn pickLight(point: vec3f, normal: vec3f, takesLamps: bool, pair: vec2f) -> LightRay {
  let toSun = normalize(basisAround(atmosphere.lightDirection) * vec3f(onDisc(pair) * photo.sunRadius, 1.0));
  var ray = LightRay(toSun, view.maxDistance, atmosphere.directLight * f32(dot(normal, toSun) > 0.0), false, vec3i(0));
  if (HAS_CLOUD_SHADOWS) {
    ray.light *= sunThrough(cloudThickness(cloudPlace(point, atmosphere.lightDirection), 0.5));
  }
  if (HAS_LAMPS && takesLamps) {
    var picked = 0u;
    var weight = 0.0;
    var total = 0.0;
    for (var candidate = 0u; candidate < CANDIDATES; candidate++) {
      let lamp = min(u32(random() * f32(photo.lampCount)), photo.lampCount - 1u);
      let toLamp = lampVector(lamp, 0u) - point;
      let facing = saturate((dot(normal, toLamp) + 0.9) / (length(toLamp) + 1e-3));
      let own = brightnessOf(unshadowedLight(lamp, length(toLamp))) * facing;
      total += own;
      if (random() * total < own) {
        picked = lamp;
        weight = own;
      }
    }
    let ofLamps = total * f32(photo.lampCount) / f32(CANDIDATES);
    // The sun may well be hidden, so lamps that matter at all get a minimum fraction of the rays.
    let ofSun = brightnessOf(ray.light);
    let chance = select(min(ofLamps / (ofLamps + 0.15 * ofSun + 1e-9), 0.6), 1.0, ofSun == 0.0) * f32(weight > 0.0);
    if (random() < chance) {
      let toLamp = lampVector(picked, 0u) - point;
      ray = LightRay(normalize(toLamp), length(toLamp), unshadowedLight(picked, length(toLamp)), false, vec3i(0));
      if (lampRange(picked) == 0.0) {
        ray = rayToCell(lampVector(picked, 0u), lampVector(picked, 7u), point, pair);
      }
      ray.light *= ofLamps / (weight * chance);
    } else {
      ray.light /= max(1.0 - chance, 1e-3);
    }
  }
  return ray;
}
