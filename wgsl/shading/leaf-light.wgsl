// What makes foliage look like a crown of leaves, and not like a cube.

// import materials/crowns
// import shading/daylight

// Light that has come through a leaf is yellower than what the leaf reflects.
const THROUGH_LEAF = vec3f(1.25, 1.15, 0.45);

// The sunlight that shines through from the far side of a block of leaves. It is strongest when looking towards the sun.
fn sunThroughLeaves(relative: vec3f, normal: vec3f, sky: f32) -> vec3f {
  let toLight = atmosphere.lightDirection;
  var lit = sunShare(sky) * 0.5;
  if (HAS_SHADOWS && shadows.cascadeCount > 0u) {
    lit = roughlyUnshadowed(relative + toLight * 1.8, vec3f(0.0));
  }
  let towardsSun = saturate(dot(normalize(rayTo(relative)), toLight));
  let share = (0.14 + 0.9 * towardsSun * towardsSun * towardsSun) * saturate(0.6 - dot(normal, toLight) * 2.0);
  return atmosphere.directLight * THROUGH_LEAF * (lit * share * saturate(sky * 4.0));
}

// A far cell of foliage stands for many rounded crowns, so its sides are lit much like its top.
fn withFarCrown(light: Light, sky: f32) -> Light {
  var even = light;
  even.sun = mix(light.sun, sunShare(sky) * 0.7, 0.55);
  even.openness = mix(light.openness, 0.9, 0.6);
  return even;
}
