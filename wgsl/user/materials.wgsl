// Users' materials. This is the module of a world that has none, which src/renderer/user/material-code.ts replaces.
// `material` is a material's index, and `values` is the place of a prop's own uniforms, or 0.

// import user/layouts

const HAS_USER_SURFACES = false;
const HAS_USER_DISPLACEMENTS = false;

fn userSurface(material: u32, values: u32, point: Point, albedo: vec4f) -> Surface {
  return Surface(albedo, vec3f(0.0));
}

fn userDisplacement(material: u32, values: u32, point: Point) -> vec3f {
  return vec3f(0.0);
}
