// Looks points up in the cascaded shadow maps and in the cover map. Depth is reversed: nearer to the light is greater.
// Places in a map are in texels, and so are heights above its far plane.

// import shadows/layouts

alias NearestSampler = sampler;

@bind var<uniform> shadows: Shadows;
@bind var shadowMaps: texture_depth_2d_array;
@bind var shadowSampler: sampler_comparison;
@bind var nearestSampler: NearestSampler;

// From this fraction of its reach on, a cascade fades into the next.
const FADE_START = 0.7;
// The height of a map's near plane, in widths of the map.
const MAP_HEIGHT = f32(DEPTH_SPAN) * 0.5;

// The sampler compares four texels with a height, and interpolates the results.
fn litAt(layer: u32, at: vec3f) -> f32 {
  let scaled = at / shadows.mapSize;
  return textureSampleCompareLevel(shadowMaps, shadowSampler, scaled.xy, layer, scaled.z / MAP_HEIGHT);
}

// Percentage-closer filtering: a quadratic B-spline over 3 × 3 texels, in four bilinear taps. Each tap is compared with
// the greatest height that the surface's own plane has at its texels. So a small bias is enough at any angle: there is
// no acne, and no gap at the foot of a wall.
fn filteredAt(layer: u32, at: vec3f, slope: vec2f) -> f32 {
  let height = max(at.z, 0.0) + 0.7 + 0.1 * length(slope);
  let middle = floor(at.xy) + 0.5;
  let offset = at.xy - middle;
  // Along each axis, the taps share the middle texel's weight.
  let low = middle - (0.5 - offset) * (0.5 - offset) / (1.0 - offset);
  let high = middle + (0.5 + offset) * (0.5 + offset) / (1.0 + offset);
  let lowRise = max(-slope, vec2f(0.0)) - offset * slope;
  let highRise = max(slope, vec2f(0.0)) - offset * slope;
  let lit = vec4f(
    litAt(layer, vec3f(low, height + max(lowRise.x + lowRise.y, 0.0))),
    litAt(layer, vec3f(low.x, high.y, height + max(lowRise.x + highRise.y, 0.0))),
    litAt(layer, vec3f(high.x, low.y, height + max(highRise.x + lowRise.y, 0.0))),
    litAt(layer, vec3f(high, height + max(highRise.x + highRise.y, 0.0))),
  );
  let rows = mix(lit.xy, lit.zw, 0.5 + 0.5 * offset.x);
  return mix(rows.x, rows.y, 0.5 + 0.5 * offset.y);
}

// A face that is not shaded, as a plant's, is looked up a little towards the light, past the rest of its plant.
fn litInCascade(cascade: u32, relative: vec3f, normal: vec3f, isShaded: bool) -> f32 {
  let map = shadows.maps[cascade];
  let axes = mat3x3f(map.right, map.down, map.towardsLight);
  let place = relative * axes + vec3f(0.0, 0.0, select(0.6, 0.0, isShaded));
  let facing = select(vec3f(0.0, 0.0, 1.0), normal * axes, isShaded);
  let at = map.camera + place * map.texelsPerBlock + facing * 0.7;
  let isOnMap = all(at.xy > vec2f(1.5)) & all(at.xy < vec2f(shadows.mapSize - 1.5));
  return select(1.0, filteredAt(map.layer, at, -facing.xy / max(facing.z, 0.05)), isOnMap);
}

fn cascadeAt(distance: f32) -> u32 {
  var cascade = FIRST_CASCADE;
  while ((cascade + 1u < FIRST_CASCADE + shadows.cascadeCount) & (distance > shadows.maps[cascade].reach)) {
    cascade++;
  }
  return cascade;
}

// One tap of one cascade, for the ends of rays and for the air. A point in the air has a normal of 0.
fn roughlyUnshadowed(relative: vec3f, normal: vec3f) -> f32 {
  let map = shadows.maps[cascadeAt(length(relative))];
  let axes = mat3x3f(map.right, map.down, map.towardsLight);
  let at = map.camera + relative * axes * map.texelsPerBlock + normal * axes * 1.5;
  let isOnMap = (shadows.cascadeCount > 0u) & all(at.xy > vec2f(0.0)) & all(at.xy < vec2f(shadows.mapSize));
  return select(1.0, litAt(map.layer, vec3f(at.xy, max(at.z, 0.0) + 0.7)), isOnMap);
}

fn unshadowedShare(relative: vec3f, normal: vec3f, isShaded: bool) -> f32 {
  let distance = length(relative);
  let last = FIRST_CASCADE + shadows.cascadeCount - 1u;
  let cascade = cascadeAt(distance);
  let fade = select(smoothstep(FADE_START, 1.0, distance / shadows.maps[cascade].reach), 0.0, cascade == last);
  let facesLight = !isShaded | (dot(normal, shadows.maps[cascade].towardsLight) > 0.0);
  var lit = 0.0;
  for (var next = 0u; (next <= u32(fade > 0.0)) & facesLight; next++) {
    lit += litInCascade(cascade + next, relative, normal, isShaded) * select(1.0 - fade, fade, next == 1u);
  }
  return lit;
}

struct Cover {
  // The fraction of the area around a point that has an underside above it. The next field is the clearance, in blocks.
  share: f32,
  clearance: f32,
}

fn coverAbove(relative: vec3f, normal: vec3f) -> Cover {
  let map = shadows.maps[0];
  let at = map.camera + (relative + normal * 1.5).xzy * map.texelsPerBlock;
  // The corner between the four nearest texels. Anywhere else, the sampler's rounding might gather other ones.
  let corner = floor(at.xy + 0.5);
  let depths = textureGather(shadowMaps, nearestSampler, corner / shadows.mapSize, 0);
  let gaps = depths.wzxy * (shadows.mapSize * MAP_HEIGHT) - at.z;
  let t = at.xy + 0.5 - corner;
  let weights = vec4f(1.0 - t.x, t.x, 1.0 - t.x, t.x) * vec4f(vec2f(1.0 - t.y), t.yy) * vec4f(gaps > vec4f(0.0));
  let share = dot(weights, vec4f(1.0));
  let inReach = 1.0 - smoothstep(FADE_START, 1.0, length(relative) / map.reach);
  // An underside is its own cover, and how far the ground is below it is not known.
  let clearance = max(dot(weights, gaps) / (max(share, 1e-3) * map.texelsPerBlock), -12.0 * normal.y);
  return Cover(share * inReach, clearance);
}
