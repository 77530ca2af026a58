// Lights a point from the patches around it.

// import bounce/patches
// import common/shared-exponent
// import shading/illumination

@bind var patchCorners: texture_2d<u32>;

// Both are premultiplied by their last component, which says how much of the light the patches know.
struct Traced {
  light: vec4f,
  sun: vec4f,
}

fn sumNibbles(words: vec4u, shift: u32, low: vec4f, high: vec4f) -> f32 {
  let both = words >> vec4u(shift);
  return dot(vec4f(both & vec4u(15u)), low) + dot(vec4f((both >> vec4u(16u)) & vec4u(15u)), high);
}

fn interpolateCorners(slot: u32, within: vec3f) -> Traced {
  let texel = texelOfSlot(slot);
  let shares = vec4f(1.0 - within.x, within.x, 1.0 - within.y, within.y);
  let high = shares.xyxy * shares.zzww * within.z;
  let low = shares.xyxy * shares.zzww - high;
  let light = sumSharedExponents(textureLoad(patchCorners, texel, 0), low)
    + sumSharedExponents(textureLoad(patchCorners, texel + vec2u(1u, 0u), 0), high);
  let words = textureLoad(patchCorners, texel + vec2u(2u, 0u), 0);
  let sun = vec4f(
    sumNibbles(words, 0u, low, high),
    sumNibbles(words, 4u, low, high),
    sumNibbles(words, 8u, low, high),
    sumNibbles(words, 12u, low, high),
  );
  return Traced(vec4f(light, 1.0), sun / 15.0);
}

// What one size of patch does not know is asked of the next.
fn tracedAt(relative: vec3f, direction: u32, kind: u32) -> Traced {
  let size = sizeAt(relative);
  var wanted = saturate((1.0 - fract(size)) / SIZE_FADE);
  var left = tracedShareAt(relative, size) * bounce.fadeIn;
  var sum = Traced();
  for (var each = u32(size); (each <= min(u32(size) + 2u, LARGEST_SIZE)) & (left > 0.0); each++) {
    let point = patchAround(relative, each, direction, kind);
    let found = findPatch(point.place);
    let weight = left * wanted * found.confidence;
    let own = interpolateCorners(select(found.slot, 0u, found.slot == NO_SLOT), point.within);
    sum = Traced(sum.light + own.light * weight, sum.sun + own.sun * weight);
    left -= weight;
    wanted = 1.0;
  }
  return sum;
}

// Patches of less than a block have most of the occlusion in their own light.
fn withTraced(flooded: Light, traced: Traced, relative: vec3f) -> Light {
  var light = flooded;
  light.traced = traced.light;
  light.sunTint = traced.sun;
  light.lampShare = 1.0 - traced.light.a * lampShareAt(relative);
  light.openness = mix(flooded.openness, 1.0, traced.light.a * mix(0.6, 0.2, saturate(sizeAt(relative) / 3.0)));
  return light;
}
