// Calls users' materials. `traits` are those of a block, or a prop's own.

// import frame/view
// import materials/materials
// import user/materials

fn hasUserSurface(traits: u32) -> bool {
  return HAS_USER_SURFACES && HAS_MATERIALS && traitsHasSurface(traits) != 0u;
}

fn isDisplaced(traits: u32) -> bool {
  return HAS_USER_DISPLACEMENTS && HAS_MATERIALS && traitsIsDisplaced(traits) != 0u;
}

fn surfaceOfMaterial(traits: u32, values: u32, position: vec3f, normal: vec3f, uv: vec2f, albedo: vec4f) -> Surface {
  let surface = userSurface(traitsMaterial(traits), values, Point(position, normal, fract(uv), 0.0), albedo);
  return Surface(saturate(surface.albedo), clamp(surface.emission, vec3f(0.0), vec3f(1000.0)));
}

fn displacementOfMaterial(traits: u32, position: vec3f, normal: vec3f, uv: vec2f) -> vec3f {
  let offset = userDisplacement(traitsMaterial(traits), 0u, Point(position, normal, uv, 0.0));
  return clamp(offset, vec3f(-view.displacement), vec3f(view.displacement));
}
