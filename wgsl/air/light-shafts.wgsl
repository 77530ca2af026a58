// Lights the air, or the liquid, in a volume that fills the frustum (Wroński, 2014). One invocation marches along one
// column. A texel gets the light that is scattered towards the camera up to the start of its slice, and the fraction of that
// way which is in the sun. Sunlight goes through the shadow maps, and lamp light comes from the flood fill, so neither
// gets through a wall.

// import air/dust
// import air/slices
// import lighting/cell-light
// import point-lights/point-lights
// import shading/daylight

@bind var<uniform> nearChunks: NearChunks;
@bind var depth: DepthTexture;
@bind var writtenAir: texture_storage_3d<rgba16float, write>;

// The light that a block of air scatters next to a lamp, and next to a moving light.
const LAMP_GLOW = 0.012;
const POINT_LIGHT_GLOW = 0.008;

// That is only known while shadows are on.
fn cameraOutdoors() -> f32 {
  return select(1.0, shadows.outdoors, shadows.cascadeCount > 0u);
}

// From 0 to 1. Beyond the chunks around the camera, the air is as far outdoors as the camera is.
fn levelsAt(relative: vec3f) -> vec4f {
  let cell = vec3i(floor(relative + view.fraction)) + (view.cell & vec3i(i32(CHUNK_MASK)));
  let chunk = vec3u((cell >> vec3u(CHUNK_SHIFT)) + 1);
  let entry = dot(min(chunk, vec3u(2u)), vec3u(1u, 9u, 3u));
  let pair = nearChunks.lookups[entry >> 1u];
  let levels = cellLight(select(pair.xy, pair.zw, (entry & 1u) != 0u), cell).levels / f32(MAX_LIGHT);
  return select(vec4f(0.0, 0.0, 0.0, cameraOutdoors()), levels, all(chunk < vec3u(3u)));
}

// The air behind all that a column shows is left dark, or it would shine through the walls of a room.
fn endOfColumn(pixel: vec2f, halfWidth: vec2f) -> f32 {
  var farthest = 1.0;
  for (var corner = 0u; corner < 4u; corner++) {
    let side = vec2f(vec2u(corner & 1u, corner >> 1u)) * 2.0 - 1.0;
    farthest = min(farthest, textureLoad(depth, min(vec2u(pixel + side * halfWidth), view.size - 1u), 0));
  }
  return min(aheadAt(farthest), view.maxDistance);
}

@compute @workgroup_size(AIR_WORKGROUP_SIDE, AIR_WORKGROUP_SIDE)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let columns = textureDimensions(writtenAir).xy;
  if (any(id.xy >= columns)) {
    return;
  }
  let columnWidth = vec2f(view.size) / vec2f(columns);
  let pixel = (vec2f(id.xy) + 0.5) * columnWidth;
  let ray = rayThrough(pixel);
  let isSubmerged = atmosphere.isSubmerged != 0u;
  let toSurface = select(1e9, atmosphere.liquidDepth / max(ray.y, 1e-6), isSubmerged);
  let end = min(endOfColumn(pixel, columnWidth * 0.45), toSurface);
  let sunlight = atmosphere.directLight * phaseOf(dot(normalize(ray), atmosphere.lightDirection));
  let jitter = fract(view.noiseShift + 0.5);

  var scattered = vec3f(0.0);
  var sunlit = vec2f(1e-3);
  var slice = 0u;
  for (; (slice < AIR_SLICES) & (aheadOfPlace(f32(slice)) < end); slice++) {
    textureStore(writtenAir, vec3u(id.xy, slice), vec4f(scattered, sunlit.x / sunlit.y));
    let near = aheadOfPlace(f32(slice));
    let far = min(aheadOfPlace(f32(slice + 1u)), end);
    let relative = ray * mix(near, far, jitter);
    let levels = levelsAt(relative);
    // The shadow maps may lack the rock over a deep cave.
    var sun = roughlyUnshadowed(relative, vec3f(0.0)) * max(cameraOutdoors(), saturate(levels.a * 15.0));
    sun = select(sunShare(levels.a), sun, shadows.cascadeCount > 0u);
    let away = length(relative);
    let outdoors = sunShare(levels.a) * max(cameraOutdoors(), smoothstep(INDOOR_REACH.x, INDOOR_REACH.y, away));
    var light = sunlight * (sun * atmosphere.dustDensity * mix(INDOOR_DUST, 1.0, outdoors));
    if (isSubmerged) {
      light = sunlight * sunUnderLiquid(relative) * (sun * atmosphere.dustDensity);
    }
    let lamps = levels.rgb * levels.rgb * levels.rgb;
    light += lamps * (max(lamps.r, max(lamps.g, lamps.b)) * LAMP_GLOW);
    light += pointLightAt(pixel, relative, vec3f(0.0), false) * POINT_LIGHT_GLOW;
    let blocks = (far - near) * length(ray);
    scattered += light * blocks * exp2(-away * (atmosphere.liquidAbsorption + atmosphere.dustDensity * 2.0));
    sunlit += vec2f(sun, 1.0) * blocks;
  }
  for (; slice < AIR_SLICES; slice++) {
    textureStore(writtenAir, vec3u(id.xy, slice), vec4f(scattered, sunlit.x / sunlit.y));
  }
}
