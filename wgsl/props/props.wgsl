// Props, and the models that they share.
//
// A model is a brick map: its size, then a word for each brick of 4³ cells, then the voxels of the bricks that have
// any. A brick's word is the offset of its voxels plus MAX_EMPTY_SIDE. For an empty brick it is no more than that: the
// side of the largest aligned empty cube around the brick, which a ray can skip.

// import frame/view
// import props/layouts

@bind var<storage, read> props: array<Prop>;
@bind var<storage, read> models: array<u32>;

fn modelSize(model: u32) -> vec3u {
  return vec3u(models[model], models[model + 1u], models[model + 2u]);
}

// Rotates a vector by a unit quaternion.
fn rotate(rotation: vec4f, vector: vec3f) -> vec3f {
  return vector + 2.0 * cross(rotation.xyz, cross(rotation.xyz, vector) + rotation.w * vector);
}

// The offset from the camera to the model's minimum corner.
fn propOrigin(prop: Prop) -> vec3f {
  return vec3f(prop.cell - view.cell) + (prop.fraction - view.fraction);
}

// `corner` has a bit for each axis.
fn propCorner(prop: Prop, corner: u32) -> vec3f {
  let side = vec3f((vec3u(corner) & vec3u(1u, 2u, 4u)) != vec3u(0u));
  return propOrigin(prop) + rotate(prop.rotation, side * vec3f(modelSize(prop.model)) * prop.scale);
}

// Transforms a vector from the world's axes to the model's cells. A ray's parameter means the same in both.
fn toModel(prop: Prop, vector: vec3f) -> vec3f {
  return rotate(prop.rotation * vec4f(-1.0, -1.0, -1.0, 1.0), vector) / prop.scale;
}

struct PropVaryings {
  @builtin(position) clip: vec4f,
  @location(0) @interpolate(flat, either) prop: u32,
}
