// What makes foliage look like a crown of leaves, and not like a cube.

// import materials/crowns
// import shading/daylight

fn sunThroughLeaves(relative: vec3f, normal: vec3f, sky: f32) -> vec3f {
  let toLight = atmosphere.lightDirection;
  var lit = sunShare(sky) * 0.5;
  if (HAS_SHADOWS && shadows.cascadeCount > 0u) {
    lit = roughlyUnshadowed(relative + toLight * LEAF_DEPTH, vec3f(0.0));
  }
  let through = leafTransmittance(normalize(rayTo(relative)), normal, toLight);
  return atmosphere.directLight * through * (lit * saturate(sky * 4.0));
}

// A far cell of foliage stands for many rounded crowns, so its sides are lit much like its top.
fn withFarCrown(light: Light, sky: f32) -> Light {
  var even = light;
  even.sun = mix(light.sun, sunShare(sky) * 0.7, 0.55);
  even.openness = mix(light.openness, 0.9, 0.6);
  return even;
}
