// From linear light to what the picture stores: exposure, bloom, tone mapping, the backdrop and dithering.

// import common/noise
// import post/exposure

@bind var scene: texture_2d<f32>;
@bind var bloom: texture_2d<f32>;
@bind var linearSampler: sampler;

// Without auto exposure, colours below this come out as they are, so a face in full daylight shows its own colour.
const SHOULDER = 0.8;

// Deepens the shadows, and leaves the light at the shoulder as it is.
fn withToe(light: vec3f) -> vec3f {
  return light * (light + 1e-6) / (light + adaptation.toe + 1e-6) * (1.0 + adaptation.toe / SHOULDER);
}

// Rolls bright colours off towards white, keeping their hue.
fn toneMap(light: vec3f) -> vec3f {
  let color = withToe(light);
  let peak = max(max(color.r, color.g), max(color.b, SHOULDER));
  let excess = peak - SHOULDER;
  let mapped = SHOULDER + (1.0 - SHOULDER) * excess / (excess + 1.0 - SHOULDER);
  return mix(color * (mapped / peak), vec3f(mapped), excess * excess / (excess * excess + 8.0));
}

fn bloomAt(pixel: vec2f) -> vec3f {
  var glow = vec3f(0.0);
  if (post.bloomStrength > 0.0) {
    let uv = pixel / vec2f(textureDimensions(scene));
    glow = textureSampleLevel(bloom, linearSampler, uv, 0.0).rgb * post.bloomStrength;
  }
  return glow;
}

// With premultiplied alpha. `glow` is the bloom there.
fn displayedAt(pixel: vec2i, glow: vec3f) -> vec4f {
  let stored = textureLoad(scene, clamp(pixel, vec2i(0), vec2i(textureDimensions(scene)) - 1), 0);
  let light = exposed(stored.rgb) + glow;
  // Light without coverage, such as a glow, is mapped as if its coverage were its brightness.
  let weight = clamp(max(stored.a, max(light.r, max(light.g, light.b))), 1e-4, 1.0);
  return vec4f(select(toneMap(light / weight) * weight, light, post.leavesHdr != 0u), stored.a);
}

fn backdropAt(pixel: vec2f) -> vec4f {
  let fromSpot = (pixel / vec2f(textureDimensions(scene)) - vec2f(0.5, 0.68)) * vec2f(1.0, 1.25);
  let squared = dot(fromSpot, fromSpot);
  return post.backdrop * vec4f(1.0 - post.backdropFalloff * (1.5 * squared / (squared + 0.5)), 1.0);
}

// Puts the backdrop under a colour. Adds up to half a step of an 8-bit sRGB target either way, so that slow gradients
// show no bands. A flat backdrop comes out exactly.
fn onBackdrop(displayed: vec4f, pixel: vec2f) -> vec4f {
  let color = displayed + backdropAt(pixel) * (1.0 - displayed.a);
  let stepSize = max(2.2 * sqrt(color.rgb) - 0.04, vec3f(0.077)) / 255.0;
  let dithered = select(displayed.a, 1.0, post.backdropFalloff.g > 0.0) * f32(post.leavesHdr == 0u);
  return vec4f(max(color.rgb + stepSize * ((pixelNoise(pixel) - 0.5) * dithered), vec3f(0.0)), color.a);
}

fn finish(displayed: vec4f, pixel: vec2f) -> vec4f {
  var color = onBackdrop(displayed, pixel);
  if (post.isOnCanvas != 0u && color.a < 1.0) {
    color = premultipliedInSrgb(color);
  }
  return color;
}

// A browser expects a canvas's colours to be premultiplied after the sRGB encoding, and not before.
fn premultipliedInSrgb(color: vec4f) -> vec4f {
  let alpha = saturate(max(color.a, max(color.r, max(color.g, color.b))));
  let straight = color.rgb / max(alpha, 1e-4);
  let curved = 1.055 * pow(straight + 1e-9, vec3f(1.0 / 2.4)) - 0.055;
  let encoded = select(curved, straight * 12.92, straight < vec3f(0.0031308)) * alpha;
  return vec4f(select(pow((encoded + 0.055) / 1.055, vec3f(2.4)), encoded / 12.92, encoded < vec3f(0.04045)), alpha);
}
