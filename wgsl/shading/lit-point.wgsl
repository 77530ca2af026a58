// All the light that falls on a point of a quad, apart from the moving lights.

// import far-lamps/sample-lamps
// import shading/daylight
// import shading/smooth-light

// `nearby` is the point's `smoothLight`, with any traced light.
fn lightAt(point: ShadingPoint, normal: vec3f, nearby: Light) -> Light {
  let isFar = slots[point.slot].lod > 0u;
  var light = inDaylight(nearby, point.relative, normal, isShaded(point), isFar);
  if (HAS_FAR_LAMPS && lampField.count > 0u) {
    light.lamps = select(light.lamps, farLampLevels(point.relative, normal), isFar);
  }
  return light;
}
