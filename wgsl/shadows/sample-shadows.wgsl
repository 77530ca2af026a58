// Looks points up in the cascaded shadow maps and in the cover map. Depth is reversed: nearer to the light is greater.

// import shadows/layouts

@bind var<uniform> shadows: Shadows;
@bind var shadowMaps: texture_depth_2d_array;

// From this fraction of its reach on, a cascade fades into the next.
const FADE_START = 0.7;

fn texelSizeOf(layer: u32) -> f32 {
  return shadows.maps[layer].halfWidth * 2.0 / f32(textureDimensions(shadowMaps).x);
}

// Converts blocks along a map's axes to texels. The height above the map's far plane is in texels too.
fn toTexels(layer: u32, place: vec3f) -> vec3f {
  let size = f32(textureDimensions(shadowMaps).x);
  let centered = (place + shadows.maps[layer].offset) / texelSizeOf(layer);
  return centered * vec3f(1.0, -1.0, 1.0) + vec3f(1.0, 1.0, f32(DEPTH_BEHIND)) * (size * 0.5);
}

// The height, in texels, of the caster that is nearest to the light in a texel.
fn casterAt(layer: u32, texel: vec2i) -> f32 {
  return textureLoad(shadowMaps, texel, layer, 0) * (f32(textureDimensions(shadowMaps).x * DEPTH_SPAN) * 0.5);
}

fn castersInRow(layer: u32, middle: vec2i) -> vec3f {
  return vec3f(casterAt(layer, middle - vec2i(1, 0)), casterAt(layer, middle), casterAt(layer, middle + vec2i(1, 0)));
}

fn isOnMap(at: vec3f) -> bool {
  return all(at.xy > vec2f(1.5)) & all(at.xy < vec2f(textureDimensions(shadowMaps)) - 1.5);
}

// The weights of three texels in a quadratic B-spline, `offset` from the centre of the middle one.
fn splineWeights(offset: f32) -> vec3f {
  return vec3f(0.5 * (0.5 - offset) * (0.5 - offset), 0.75 - offset * offset, 0.5 * (0.5 + offset) * (0.5 + offset));
}

// Percentage-closer filtering over 3 × 3 texels. Each is compared with the height that the surface's own plane has
// there, so a small bias is enough at any angle: there is no acne, and no gap at the foot of a wall.
fn litInCascade(layer: u32, place: vec3f, normal: vec3f) -> f32 {
  let at = toTexels(layer, place) + normal * vec3f(0.7, -0.7, 0.7);
  let slope = normal.xy * vec2f(-1.0, 1.0) / max(normal.z, 0.05);
  let height = max(at.z, 0.0) + 0.7 + 0.1 * length(slope);
  let offset = fract(at.xy) - 0.5;
  let rowWeights = splineWeights(offset.y);
  var lit = 0.0;
  for (var row = -1; row <= 1; row++) {
    let rise = (vec3f(-1.0, 0.0, 1.0) - offset.x) * slope.x + (f32(row) - offset.y) * slope.y;
    let isLit = castersInRow(layer, vec2i(at.xy) + vec2i(0, row)) <= height + max(rise, vec3f(0.0));
    lit += dot(vec3f(isLit), splineWeights(offset.x)) * rowWeights[row + 1];
  }
  return select(1.0, lit, isOnMap(at));
}

// A face that is not shaded, as a plant's, is looked up a little towards the light, past the rest of its plant.
fn unshadowedShare(relative: vec3f, normal: vec3f, isShaded: bool) -> f32 {
  let toLight = mat3x3f(shadows.right, shadows.up, shadows.towardsLight);
  let place = relative * toLight + vec3f(0.0, 0.0, select(0.6, 0.0, isShaded));
  let facing = select(vec3f(0.0, 0.0, 1.0), normal * toLight, isShaded);
  let distance = length(relative);
  let last = FIRST_CASCADE + shadows.cascadeCount - 1u;
  var layer = FIRST_CASCADE;
  while ((layer < last) & (distance > shadows.maps[layer].reach)) {
    layer++;
  }
  let fade = select(smoothstep(FADE_START, 1.0, distance / shadows.maps[layer].reach), 0.0, layer == last);
  var lit = 0.0;
  for (var next = 0u; (next <= u32(fade > 0.0)) & (facing.z > 0.0); next++) {
    lit += litInCascade(layer + next, place, facing) * select(1.0 - fade, fade, next == 1u);
  }
  return lit;
}

struct Cover {
  // The fraction of the area around a point that has an underside above it. The next field is the clearance, in blocks.
  share: f32,
  clearance: f32,
}

fn coverAbove(relative: vec3f, normal: vec3f) -> Cover {
  let point = relative + normal * 1.5;
  let at = toTexels(0u, vec3f(point.x, -point.z, point.y));
  let first = vec2i(at.xy - 0.5);
  let gaps = vec4f(
    casterAt(0u, first),
    casterAt(0u, first + vec2i(1, 0)),
    casterAt(0u, first + vec2i(0, 1)),
    casterAt(0u, first + vec2i(1, 1)),
  ) - at.z;
  let t = fract(at.xy - 0.5);
  let weights = vec4f(1.0 - t.x, t.x, 1.0 - t.x, t.x) * vec4f(vec2f(1.0 - t.y), t.yy) * vec4f(gaps > vec4f(0.0));
  let share = dot(weights, vec4f(1.0));
  let inReach = 1.0 - smoothstep(FADE_START, 1.0, length(relative) / shadows.maps[0].reach);
  // An underside is its own cover, and how far the ground is below it is not known.
  let clearance = max(dot(weights, gaps) / max(share, 1e-3) * texelSizeOf(0u), -12.0 * normal.y);
  return Cover(share * inReach, clearance);
}
