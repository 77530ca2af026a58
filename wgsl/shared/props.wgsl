// Props, and the models that they share. Needs `view` and `models`.
//
// A model is its size, then a word for each brick of 4³ cells, then the bricks' voxels. A brick's word is the offset of
// its voxels; or, if it is empty, a small number: the side of the largest aligned empty cube around it.

fn modelSize(model: u32) -> vec3u {
  return vec3u(models[model], models[model + 1u], models[model + 2u]);
}

fn turn(rotation: vec4f, vector: vec3f) -> vec3f {
  return vector + 2.0 * cross(rotation.xyz, cross(rotation.xyz, vector) + rotation.w * vector);
}

// From the camera to the model's minimum corner.
fn propOrigin(prop: Prop) -> vec3f {
  return vec3f(prop.cell - view.cell) + (prop.fraction - view.fraction);
}

// `corner` has a bit for each axis.
fn propCorner(prop: Prop, corner: u32) -> vec3f {
  let side = vec3f((vec3u(corner) & vec3u(1u, 2u, 4u)) != vec3u(0u));
  return propOrigin(prop) + turn(prop.rotation, side * vec3f(modelSize(prop.model)) * prop.scale);
}

// Keeps distances along a ray as they are.
fn toModel(prop: Prop, vector: vec3f) -> vec3f {
  return turn(prop.rotation * vec4f(-1.0, -1.0, -1.0, 1.0), vector) / prop.scale;
}

struct PropVaryings {
  @builtin(position) clip: vec4f,
  @location(0) @interpolate(flat, either) prop: u32,
}
