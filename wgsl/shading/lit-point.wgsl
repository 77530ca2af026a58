// All the light that falls on a point of a quad, apart from the moving lights.

// import far-lamps/sample-lamps
// import shading/daylight
// import shading/smooth-light

fn lightAt(point: ShadingPoint, normal: vec3f) -> Light {
  let isFar = slots[point.slot].lod > 0u;
  var light = inDaylight(smoothLight(point), point.relative, normal, isShaded(point), isFar);
  if (HAS_FAR_LAMPS && lampField.count > 0u) {
    light.lamps = select(light.lamps, farLampLevels(point.relative, normal), isFar);
  }
  return light;
}
