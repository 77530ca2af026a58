// Writes the light at the eight corners of each patch that shows, so that a pixel interpolates it from one lookup. A corner
// is the mean of the patches that meet there. One invocation does one slot.
//
// The first two texels have the irradiance at the four corners of low z, and of high z. The third has the transmittance
// towards the sun, in four bits for each of red, green, blue and its weight. Its low halves are for low z.

// import bounce/patch-state
// import common/shared-exponent

@bind var<uniform> bounceRound: BounceRound;
@bind var writtenCorners: texture_storage_2d<rgba32uint, write>;

// The columns are four corners, with x changing fastest. Each is a sum of colours, and of their weights.
struct Corners {
  light: mat4x4f,
  sun: mat4x4f,
}

fn spreadOver(value: vec4f, weights: vec4f) -> mat4x4f {
  return mat4x4f(value * weights.x, value * weights.y, value * weights.z, value * weights.w);
}

// The sums over the 3 × 3 patches at one z.
fn sumLayer(place: PatchPlace, point: u32, z: i32, lampShare: f32) -> Corners {
  var sums = Corners();
  for (var each = 0; each < 9; each++) {
    let offset = vec3i(each % 3 - 1, each / 3 - 1, z);
    let slot = neighborOf(place, point, offset);
    if (slot != NO_SLOT) {
      let touches = vec4f(vec4(offset.x <= 0, offset.x >= 0, offset.y <= 0, offset.y >= 0));
      let weights = touches.xyxy * touches.zzww * patches[slot].confidence;
      let light = unpackHalves(patches[slot].filtered[0]).rgb + patches[slot].lamps.rgb * lampShare;
      let sun = unpackHalves(patches[slot].sun);
      sums.light += spreadOver(vec4f(light, 1.0), weights);
      sums.sun += spreadOver(vec4f(sun.rgb, 1.0) * saturate(sun.a * 4.0), weights);
    }
  }
  return sums;
}

fn packLight(sum: vec4f) -> u32 {
  return packSharedExponent(sum.rgb / max(sum.a, 1e-6));
}

fn packSun(sum: vec4f) -> u32 {
  let premultiplied = sum / max(sum.a, 0.004);
  return dot(vec4u(round(saturate(premultiplied) * 15.0)), vec4u(1u, 0x10u, 0x100u, 0x1000u));
}

fn packLights(sums: mat4x4f) -> vec4u {
  return vec4u(packLight(sums[0]), packLight(sums[1]), packLight(sums[2]), packLight(sums[3]));
}

fn packSuns(sums: mat4x4f) -> vec4u {
  return vec4u(packSun(sums[0]), packSun(sums[1]), packSun(sums[2]), packSun(sums[3]));
}

@compute @workgroup_size(BOUNCE_WORKGROUP_SIZE)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let slot = id.x;
  let place = placeNamed(patches[slot].name);
  let isShown = isInView(slot, bounceRound.number) & (place.kind != PATCH_RELAY);
  let lampShare = lampShareAt(pointInPatch(place, vec3f(0.5)));
  var last = Corners();
  var sun = vec4u(0u);
  for (var z = -1; (z <= 1) & isShown; z++) {
    let layer = sumLayer(place, patches[slot].point, z, lampShare);
    let sums = Corners(last.light + layer.light, last.sun + layer.sun);
    sun = (sun >> vec4u(16u)) | (packSuns(sums.sun) << vec4u(16u));
    if (z >= 0) {
      textureStore(writtenCorners, texelOfSlot(slot) + vec2u(u32(z), 0u), packLights(sums.light));
    }
    last = layer;
  }
  if (isShown) {
    textureStore(writtenCorners, texelOfSlot(slot) + vec2u(2u, 0u), sun);
  }
}
