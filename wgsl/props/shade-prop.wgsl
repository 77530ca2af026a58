// Lights a surface of a prop.

// import props/off-grid-light
// import props/surfaces

// The ambient occlusion from the model's own opaque cubes.
fn ownShadow(model: u32, cell: vec3i, surface: PropSurface) -> f32 {
  let size = modelSize(model);
  let direction = surface.direction;
  let within = clamp(surface.point - vec3f(cell), vec3f(1e-3), vec3f(1.0 - 1e-3));
  let front = cell + vec3i(floor(within + vec3f(normalOf(direction)) * 0.02));
  let place = within * mat2x3f(vec3f(uAxis(direction)), vec3f(vAxis(direction)));
  let stepU = vec3i(uAxis(direction)) * select(-1, 1, place.x > 0.5);
  let stepV = vec3i(vAxis(direction)) * select(-1, 1, place.y > 0.5);
  let filled = vec3(
    isOpaqueCube(probe(model, size, front + stepU).voxel),
    isOpaqueCube(probe(model, size, front + stepV).voxel),
    isOpaqueCube(probe(model, size, front + stepU + stepV).voxel),
  );
  return blockedShare(vec3f(filled), abs(place - 0.5));
}

// The colour of a prop's surface, in linear light, and its straight alpha.
fn shadeSurface(ray: PropRay, trace: Trace, pixel: vec2f) -> vec4f {
  let surface = surfaceAt(ray, trace);
  let prop = ray.prop;
  let colors = colorsOfSurface(prop, trace.voxel, surface);
  let normal = rotate(prop.rotation, normalize(surface.normal / prop.scale));
  let openness = 1.0 - ownShadow(prop.model, trace.walk.cell, surface);
  let own = mat2x3f(colors.albedo.rgb, colors.emission);
  let color = shadeOffGrid(pixel, pointIn(pixel, trace.t), normal, own, trace.voxel, surface.rules, openness);
  return vec4f(color, colors.albedo.a);
}
