// The function that callers' shaders light their meshes with. They get it, and all that it imports, under a prefix.

// import props/off-grid-light

fn shadeMesh(pixel: vec2f, relative: vec3f, normal: vec3f, albedo: vec3f, emission: vec3f) -> vec3f {
  return shadeOffGrid(pixel, relative, normalize(normal), mat2x3f(albedo, emission), 0u, cubeRules(), 1.0);
}

fn relativeAtDepth(pixel: vec2f, depth: f32) -> vec3f {
  return pointIn(pixel, aheadAt(depth));
}
