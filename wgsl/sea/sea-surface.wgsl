// The endless sea around a finite world, for frames and for photos.

// import sea/layouts
// import shading/clouds
// import shading/liquid-optics

@bind var<uniform> sea: Sea;
@bind var landMask: texture_2d<u32>;

const DEEP_WATER = vec3f(0.018, 0.075, 0.2);

// Beyond the mask, any place may have land.
fn mayHaveLand(relative: vec3f) -> bool {
  let texel = vec2u(vec2i(floor((sea.onMask + relative.xz) / f32(MASK_TEXEL_BLOCKS))));
  return any(texel >= vec2u(MASK_TEXELS)) | (textureLoad(landMask, min(texel, vec2u(MASK_TEXELS - 1u)), 0).x != 0u);
}

// The sky in the waves, and in the last component their reflectance. `sun` is the fraction of the sun that arrives.
fn skyInSea(relative: vec3f, sight: vec3f, sun: f32) -> vec4f {
  let slope = calmedWaveSlope(relative, -sight.y);
  let normal = normalize(vec3f(-slope.x, 1.0, -slope.y));
  let mirrored = reflect(sight, normal) * vec3f(1.0, sign(reflect(sight, normal).y), 1.0);
  let sky = withClouds(skyColor(mirrored), mirrored, 0.5) + glintOf(mirrored, pixelSizeAt(relative)) * sun;
  return vec4f(sky, reflectanceOf(-dot(sight, normal)));
}
