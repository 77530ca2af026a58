// Shades the visibility buffer. One invocation does one pixel, so neither overdraw nor quads smaller than a pixel cost
// any shading. With multisampling, it shades each distinct quad among the pixel's samples once.

// import air/sample-air
// import bounce/sample-patches
// import point-lights/point-lights
// import shading/leaf-light
// import shading/lit-point
// import shading/mixtures
// import shading/rims
// import shading/tints
// import visibility/visibility-buffer

// The holes of solid foliage stand for the shaded leaves behind them, which are this much as bright.
const HOLE_BRIGHTNESS = 0.4;

// A page is drawn if any part of it is in range. Points beyond the view distance are cut off here, and show the sky.
fn shadeQuad(index: u32, pixel: vec2f) -> vec4f {
  var point = withMaterial(shadingPointAt(index, pixel));
  if (HAS_TEXTURES && hasBit(pages[index >> PAGE_SHIFT].diverted, index % PAGE_QUADS)) {
    point.albedo *= mix(HOLE_BRIGHTNESS, 1.0, point.albedo.a);
  }
  if (SAMPLE_COUNT == 1u) {
    point = aroundEdge(point);
  }
  var nearby = smoothLight(point);
  if (HAS_BOUNCE) {
    let lit = litPointOf(point.relative, point.normal, isShaded(point));
    nearby = withTraced(nearby, tracedAt(lit, select(POSITIVE_Y, point.direction, isShaded(point)), PATCH_FACE), lit);
  }
  var light = lightAt(point, point.normal, nearby);
  var added = pointLightAt(pixel, point.relative, point.normal, isShaded(point));
  var albedo = tintedAlbedo(point);
  if (HAS_MIXTURES && slots[point.slot].mixtures != NO_CELLS && point.direction == POSITIVE_Y) {
    albedo = withMixture(albedo, point);
  }
  var normal = shadingNormal(point);
  if (HAS_LEAF_LIGHT && isFoliage(point.voxel)) {
    albedo *= crownColorAt(view.cell, point.relative + view.fraction);
    if (slots[point.slot].lod > 0u) {
      light = withFarCrown(light, nearby.sky);
      normal = normalize(normal + vec3f(0.0, 1.5, 0.0) * f32(normal.y >= 0.0));
    } else {
      added += sunThroughLeaves(point.relative, point.normal, light.sky);
    }
  }
  let color = shade(albedo, point.voxel, point.rules, light, added, normal) + point.emission;
  let seen = throughLitAir(color, pixel, point.relative, light.sky);
  return vec4f(seen, 1.0) * f32(length(point.relative) <= view.maxDistance);
}

// The average over the samples that show a quad. The depth test keeps the result out of the others.
fn shadeSamples(pixel: vec2f) -> vec4f {
  var indices = vec4u(quadAt(pixel, 0u), quadAt(pixel, 1u), quadAt(pixel, 2u), quadAt(pixel, 3u));
  let count = dot(vec4f(indices != vec4u(0u)), vec4f(1.0));
  var sum = vec4f(0.0);
  while (any(indices != vec4u(0u))) {
    let index = max(max(indices.x, indices.y), max(indices.z, indices.w));
    let same = indices == vec4u(index);
    sum += shadeQuad(index, pixel) * dot(vec4f(same), vec4f(1.0));
    indices = select(indices, vec4u(0u), same);
  }
  return sum / max(count, 1.0);
}

@fragment
fn single(@builtin(position) pixel: vec4f) -> @location(0) vec4f {
  let index = quadAt(pixel.xy, 0u);
  var color = vec4f(0.0);
  if (index == 0u) {
    // The pixel shows the sky, a prop, or something that the caller drew.
    discard;
  } else {
    color = shadeQuad(index, pixel.xy);
  }
  return color;
}

@fragment
fn multisampled(@builtin(position) pixel: vec4f) -> @location(0) vec4f {
  return shadeSamples(pixel.xy);
}
