// Reads the lamp map.

// import far-lamps/lamp-map
// import frame/view

@bind var lampMap: texture_2d<f32>;
@bind var linearSampler: sampler;

// The far lamps' light, on the scale of the flood fill's levels, from 0 to 1.
fn farLampLevels(relative: vec3f, normal: vec3f) -> vec3f {
  // A wall takes the light in front of it, so the side away from a lamp is the darker one.
  let place = vec3f(view.cell - lampField.center) + view.fraction + relative + normal * 1.5;
  let sums = textureSampleLevel(lampMap, linearSampler, place.xz / LAMP_MAP_BLOCKS + 0.5, 0.0);
  let above = sums.a * HEIGHT_UNIT / max(brightnessOf(sums.rgb), 1e-5) - place.y;
  // A roof over a lamp stays dark.
  let climb = abs(above) * select(0.7, 2.5, above * normal.y < -1.0) / LAMP_RANGE;
  let onMap = saturate((0.5 - max(abs(place.x), abs(place.z)) / LAMP_MAP_BLOCKS) * 10.0);
  return saturate(min(pow(max(sums.rgb, vec3f(1e-9)), vec3f(1.0 / 3.0)), vec3f(0.95)) - climb) * onMap;
}
