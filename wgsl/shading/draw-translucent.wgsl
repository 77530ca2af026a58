// The second pass of order-independent transparency. Each fragment adds its colour, dimmed by the layers that the
// k-buffer has in front of it. Together the two passes equal blending from back to front, and no quad is ever sorted.

// import point-lights/point-lights
// import shading/k-buffer-read
// import shading/smooth-light
// import shading/tints
// import shading/tone-mapping
// import shading/translucent

fn reflection(layer: TranslucentPoint, light: Light) -> vec3f {
  let mirrored = reflect(normalize(layer.point.relative), layer.normal);
  let direction = vec3f(mirrored.x, abs(mirrored.y), mirrored.z);
  let glint = exp2((dot(direction, atmosphere.lightDirection) - 1.0) * 2200.0);
  let outdoors = light.sky * light.sky * light.sky;
  let indoors = illumination(Light(light.lamps, 0.0, 1.0), layer.normal) * 0.2;
  return (skyColor(direction) + atmosphere.directLight * glint * 12.0) * outdoors + indoors;
}

@fragment
fn main(in: Varyings, @builtin(sample_mask) samples: u32) -> @location(0) vec4f {
  let layer = translucentPointAt(in);
  let light = smoothLight(layer.point);
  let facing = select(shadingNormal(layer.point), layer.normal, layer.normal.y > 0.5);
  let pointLight = pointLightAt(in.clip.xy, layer.point.relative, layer.normal, false);
  let body = shade(tintedAlbedo(layer.point), layer.point.voxel, light, pointLight, facing);
  let color = mix(body, reflection(layer, light), saturate(layer.reflectance / max(layer.alpha, 1e-3)));
  let wasInserted = select(!layer.point.isAtEdge, (samples & 1u) != 0u, SAMPLE_COUNT > 1u);
  let order = layerOrder(in.clip.z, layer.point.voxel) + select(SAME_SURFACE, 0u, wasInserted);
  let shown = toDisplay(throughAir(color, layer.point.relative, light.sky), in.clip.xy);
  return vec4f(shown * layer.alpha * transmittance(in.clip.xy, order), 0.0);
}
