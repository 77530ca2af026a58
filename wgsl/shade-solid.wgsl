// Colours the pixels that draw-solid covered. One invocation does one pixel, so neither overdraw nor quads smaller than a
// pixel cost any shading. With multisampling, it shades each distinct quad among its samples.

// import shared/atmosphere
// import shared/smooth-light

@group(1) @binding(11) var quadIds: IdTexture;

fn quadAt(pixel: vec2f, sample: u32) -> u32 {
  return dot(textureLoad(quadIds, vec2i(pixel), sample).xy, vec2u(1u, 0x10000u));
}

fn shadeQuad(index: u32, pixel: vec2f) -> vec3f {
  let surface = surfaceAt(index, pixel);
  let light = smoothLight(surface);
  let color = shade(surface.albedo.rgb, surface.voxel, light, shadingNormal(surface));
  return toDisplay(throughAir(color, surface.relative, light.sky), pixel);
}

fn shadeSamples(pixel: vec2f) -> vec3f {
  var indices = vec4u(quadAt(pixel, 0u), quadAt(pixel, 1u), quadAt(pixel, 2u), quadAt(pixel, 3u));
  var sum = vec4f(0.0);
  while (any(indices != vec4u(0u))) {
    let index = max(max(indices.x, indices.y), max(indices.z, indices.w));
    let same = indices == vec4u(index);
    sum += vec4f(shadeQuad(index, pixel), 1.0) * dot(vec4f(same), vec4f(1.0));
    indices = select(indices, vec4u(0u), same);
  }
  return sum.rgb / max(sum.a, 1.0);
}

@fragment
fn single(@builtin(position) pixel: vec4f) -> @location(0) vec4f {
  let index = quadAt(pixel.xy, 0u);
  var color = vec3f(0.0);
  if (index == 0u) {
    // It shows the sky, or something that the caller drew.
    discard;
  } else {
    color = shadeQuad(index, pixel.xy);
  }
  return vec4f(color, 1.0);
}

@fragment
fn multisampled(@builtin(position) pixel: vec4f) -> @location(0) vec4f {
  return vec4f(shadeSamples(pixel.xy), 1.0);
}
