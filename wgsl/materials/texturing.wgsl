// The albedo of a point on a voxel's face: its texture times its colour.

// import materials/materials
// import materials/texture-array

// The polynomial is within a fifth of an 8-bit step of the standard curve, and needs no `pow`.
fn linearFromSrgb(color: vec3f) -> vec3f {
  let curve = (((-0.110721 * color + 0.513763) * color + 0.568431) * color + 0.026782) * color + 0.001123;
  return select(curve, color * (1.0 / 12.92), color <= vec3f(0.04045));
}

// Linear, with straight alpha. It is not tinted yet.
fn albedoAt(voxel: u32, look: vec2u, point: TexturePoint) -> vec4f {
  let color = unpack4x8unorm(packedColorOf(voxel));
  var albedo = vec4f(linearFromSrgb(color.rgb), color.a);
  if (HAS_TEXTURES) {
    albedo *= sampleTexture(lookTexture(look.x), point);
  }
  return albedo;
}

// The same, as seen from afar.
fn meanAlbedoOf(voxel: u32, look: vec2u) -> vec4f {
  let color = unpack4x8unorm(packedColorOf(voxel));
  return vec4f(linearFromSrgb(color.rgb), color.a) * tileOf(lookTexture(look.x)).mean;
}

// The sRGB colour in a `TintWord`, from 0 to 1.
fn constantTint(tint: u32) -> vec3f {
  return select(vec3f(1.0), unpack4x8unorm(tint).rgb, tintIsSet(tint) != 0u);
}
