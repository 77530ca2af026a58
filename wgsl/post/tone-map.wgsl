// The last step of a frame without temporal antialiasing. One invocation does one pixel.

// import post/tone-mapping

@fragment
fn main(@builtin(position) pixel: vec4f) -> @location(0) vec4f {
  return finish(displayedAt(vec2i(pixel.xy), bloomAt(pixel.xy)), pixel.xy);
}

// Without bloom, and on an opaque backdrop.
@fragment
fn plain(@builtin(position) pixel: vec4f) -> @location(0) vec4f {
  return onBackdrop(displayedAt(vec2i(pixel.xy), vec3f(0.0)), pixel.xy);
}

// For blending over the caller's own picture, which takes the backdrop's place.
@fragment
fn over(@builtin(position) pixel: vec4f) -> @location(0) vec4f {
  return displayedAt(vec2i(pixel.xy), bloomAt(pixel.xy));
}
