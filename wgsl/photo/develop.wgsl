// Puts the light and the albedo together again, as the scene colour that tone mapping takes.

// import photo/pixel-sums
// import shading/atmosphere

@bind var<uniform> photo: Photo;

@fragment
fn main(@builtin(position) pixel: vec4f) -> @location(0) vec4f {
  let at = (u32(pixel.y) - slice.bandTop) * view.size.x + u32(pixel.x);
  let sum = sums[at];
  let light = source[at].rgb;
  // The ground was traced as white. It shows only as a shadow, where it gets less light than an open floor would.
  let ground = sum.direct.a;
  let open = atmosphere.ambientLight + atmosphere.directLight * atmosphere.lightDirection.y;
  let shadow = saturate(1.0 - luminanceOf(light) / luminanceOf(open));
  let reflected = light * max(albedoOf(sum) - ground * (1.0 + ALBEDO_FLOOR), vec3f(0.0));
  var color = vec4f(reflected + sum.direct.rgb, sum.albedo.a + ground * shadow) / f32(slice.sampleCount);
  if (photo.showsSky != 0u) {
    color = vec4f(color.rgb + skyColor(normalize(rayThrough(pixel.xy))) * saturate(1.0 - color.a), 1.0);
  }
  return color;
}
