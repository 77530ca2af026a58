// Draws the endless sea around a finite world. One invocation does one pixel.

// import air/sample-air
// import sea/layouts
// import shading/daylight

@bind var<uniform> sea: Sea;
@bind var landMask: texture_2d<u32>;

const DEEP_WATER = vec3f(0.018, 0.075, 0.2);
// Over the land, the sea shows only where nothing else does.
const BEHIND_ALL = 1e-12;

struct Fragment {
  @location(0) color: vec4f,
  @builtin(frag_depth) depth: f32,
}

// Beyond the mask, any place may have land.
fn mayHaveLand(relative: vec3f) -> bool {
  let texel = vec2u(vec2i(floor((sea.onMask + relative.xz) / f32(MASK_TEXEL_BLOCKS))));
  return any(texel >= vec2u(MASK_TEXELS)) | (textureLoad(landMask, min(texel, vec2u(MASK_TEXELS - 1u)), 0).x != 0u);
}

@fragment
fn main(@builtin(position) pixel: vec4f) -> Fragment {
  let ray = rayThrough(pixel.xy);
  let t = (sea.height - rayStart(pixel.xy).y) / min(ray.y, -1e-6);
  let relative = pointIn(pixel.xy, t);
  if ((t <= 0.0) | (length(relative) > view.maxDistance)) {
    discard;
  }
  let sight = normalize(ray);
  let slope = calmedWaveSlope(relative, -sight.y);
  let normal = normalize(vec3f(-slope.x, 1.0, -slope.y));
  let mirrored = reflect(sight, normal) * vec3f(1.0, sign(reflect(sight, normal).y), 1.0);
  let reflectance = reflectanceOf(-dot(sight, normal));

  let sun = roughlyUnshadowed(relative, vec3f(0.0, 1.0, 0.0));
  let body = DEEP_WATER * (atmosphere.ambientLight + atmosphere.directLight * (atmosphere.lightDirection.y * sun));
  let sky = withClouds(skyColor(mirrored), mirrored, 0.5) + glintOf(mirrored, pixelSizeAt(relative)) * sun;
  let color = throughLitAir(mix(body, sky, reflectance), pixel.xy, relative, 1.0);
  return Fragment(vec4f(color, 1.0), select(saturate(depthAhead(t)), BEHIND_ALL, mayHaveLand(relative)));
}
