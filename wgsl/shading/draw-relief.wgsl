// Hill shading. From straight above, only the tops of blocks show, and all are lit alike. So the slope of the land is taken
// from the depth buffer, and multiplies the colour. It fades out where the sides of the blocks show the slope themselves.

// import shading/atmosphere

@bind var depth: DepthTexture;

// A greater slope counts as this one, so that a cliff or a tree casts no halo.
const MAX_SLOPE = 1.1;
const STRENGTH = 0.75;

fn pointAt(pixel: vec2f) -> vec3f {
  let within = clamp(floor(pixel), vec2f(0.0), vec2f(view.size - 1u));
  return pointIn(within + 0.5, aheadAt(textureLoad(depth, vec2i(within), 0)));
}

// The gradient of the height along one axis of the screen. A neighbour that shows the sky counts as level.
fn gradientAlong(pixel: vec2f, offset: vec2f) -> vec2f {
  let across = pointAt(pixel + offset) - pointAt(pixel - offset);
  let run = max(length(across.xz), 1e-6);
  return across.xz / run * clamp(across.y / run, -MAX_SLOPE, MAX_SLOPE) * f32(length(across) < view.maxDistance);
}

@fragment
fn main(@builtin(position) pixel: vec4f) -> @location(0) vec4f {
  let relative = pointAt(pixel.xy);
  let blockPixels = 1.0 / pixelSizeAt(relative);
  let steepness = smoothstep(0.6, 0.9, -normalize(rayTo(relative)).y);
  let share = steepness * (1.0 - smoothstep(3.0, 8.0, blockPixels)) * STRENGTH;
  // Three spans, so that the steps of single cells blend into a slope.
  var gradient = vec2f(0.0);
  for (var step = 1.0; step <= select(0.0, 3.0, share > 0.0); step += 1.0) {
    let span = step * max(blockPixels, 2.5);
    gradient += gradientAlong(pixel.xy, vec2f(span, 0.0)) + gradientAlong(pixel.xy, vec2f(0.0, span));
  }
  // Under a high sun, the light for the relief still comes from the side.
  let fromSide = normalize(atmosphere.lightDirection.xz + vec2f(-0.05, -0.05));
  return vec4f(vec3f(exp2(-dot(gradient / 3.0, fromSide) * share * 1.6)), 1.0);
}
