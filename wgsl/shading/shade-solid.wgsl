// Shades the visibility buffer. One invocation does one pixel, so neither overdraw nor quads smaller than a pixel cost
// any shading. With multisampling, it shades each distinct quad among the pixel's samples once.

// import point-lights/point-lights
// import shading/smooth-light
// import shading/tints
// import shading/tone-mapping
// import visibility/visibility-buffer

fn shadeQuad(index: u32, pixel: vec2f) -> vec3f {
  let point = shadingPointAt(index, pixel);
  let light = smoothLight(point);
  let pointLight = pointLightAt(pixel, point.relative, point.normal, isShaded(point));
  let color = shade(tintedAlbedo(point), point.voxel, light, pointLight, shadingNormal(point));
  return toDisplay(throughAir(color, point.relative, light.sky), pixel);
}

// The average over the samples that show a quad. The depth test keeps the result out of the others.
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
