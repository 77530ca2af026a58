// Shades the translucent quads. Where there is one layer, a fragment simply blends over the solid colour. In a layered
// tile, this is the last step of order-independent transparency: each fragment adds its colour, dimmed by the layers
// that the k-buffer has in front of it. The three steps equal blending from back to front, and no quad is ever sorted.

// import air/sample-air
// import point-lights/point-lights
// import shading/k-buffer-read
// import shading/layered-tiles
// import shading/lit-point
// import shading/water

fn mirroredRay(layer: TranslucentPoint) -> vec3f {
  let mirrored = reflect(normalize(rayTo(layer.point.relative)), layer.normal);
  return vec3f(mirrored.x, abs(mirrored.y), mirrored.z);
}

// `sky` is the sky's colour in the mirrored direction.
fn reflection(layer: TranslucentPoint, light: Light, sky: vec3f) -> vec3f {
  let glint = glintOf(mirroredRay(layer), pixelSizeAt(layer.point.relative) * f32(layer.isLiquid));
  let indoors = illumination(floodedLight(vec4f(light.lamps, 0.0), 1.0), layer.normal) * 0.2;
  return sky * (light.sky * light.sky * light.sky) + glint * light.sun + indoors;
}

// From below, the surface mirrors the depths. Towards the edge of Snell's window, the whole horizon is squeezed into a
// bright rim.
fn reflectionBelow(layer: TranslucentPoint) -> vec3f {
  let sight = normalize(rayTo(layer.point.relative));
  let depths = liquidColorAlong(reflect(sight, layer.normal) * vec3f(1.0, 3.0, 1.0) + vec3f(0.0, 1.4, 0.0));
  let cosine = -dot(sight, layer.normal);
  let rim = smoothstep(CRITICAL_COSINE - 0.1, CRITICAL_COSINE + 0.02, cosine);
  return mix(depths, skyColor(normalize(vec3f(sight.x, 0.1, sight.z))), rim * rim * 0.8);
}

// Shades the nearest surface of water, seen from above. Blending leaves a fraction of the solid colour in the pixel.
// This subtracts that colour again and adds the refracted bed, so the result may be negative.
fn shadeWater(layer: TranslucentPoint, pixel: vec3f, light: Light, albedo: vec3f, body: vec3f) -> vec3f {
  let point = layer.point;
  let mirrored = mirroredRay(layer);
  let land = reflectedLand(point.relative, mirrored);
  let mirror = reflection(layer, light, withClouds(skyColor(mirrored), mirrored, 0.5)) * (1.0 - land.a) + land.rgb;
  let bent = refractedPixel(layer, pixel);
  let blocks = waterDepthAt(point, bent) + 0.35;
  let through = waterTransmittance(vec4f(albedo, point.albedo.a), blocks) * (1.0 - layer.reflectance);
  let scattered = body * (0.62 * (1.0 - layer.reflectance - through));
  let own = (mirror * layer.reflectance + scattered) / (1.0 - through);
  let surface = throughLitAir(own, pixel.xy, point.relative, light.sky);
  // Waves focus the sun on a shallow bed, where they are large enough on screen to show it.
  let onBed = pointIn(bent, aheadAt(solidDepthAt(bent)));
  let focus = light.sun * saturate(blocks - 0.4) * saturate(1.5 - pixelSizeAt(onBed) * 12.0) * atmosphere.lightDirection.y;
  let lit = mix(1.0, causticsAt(onBed, blocks), focus * 0.6);
  let bed = textureLoad(solidColor, vec2i(bent), 0).rgb * lit * through / max(1.0 - layer.alpha, 1e-3);
  var leftOver = 1.0 - layer.alpha;
  if (isLayered(pixel.xy)) {
    leftOver = transmittance(pixel.xy, 0u);
  }
  return surface * (1.0 - through) + (bed - textureLoad(solidColor, vec2i(pixel.xy), 0).rgb) * leftOver;
}

fn shadeLayer(in: Varyings, samples: u32, mayMirror: bool) -> vec4f {
  let layer = translucentPointAt(in);
  let point = layer.point;
  let light = lightAt(point, point.normal * sign(dot(point.normal, layer.normal)), smoothLight(point));
  let facing = select(shadingNormal(point), layer.normal, layer.normal.y > 0.5);
  let pointLight = pointLightAt(in.clip.xy, point.relative, layer.normal, false);
  let albedo = tintedAlbedo(point);
  let body = shade(albedo, point.voxel, point.rules, light, pointLight, facing) + point.emission;
  var inFront = 1.0;
  var dimming = layer.alpha;
  if (isLayered(in.clip.xy)) {
    let wasInserted = select(!point.isAtEdge, (samples & 1u) != 0u, SAMPLE_COUNT > 1u);
    inFront = transmittance(in.clip.xy, layerOrder(in.clip.z, point.voxel) + select(SAME_SURFACE, 0u, wasInserted));
    dimming = 0.0;
  }

  let isOpenWater = layer.isLiquid & (layer.normal.y > 0.5) & (inFront == 1.0) & (layer.alpha > 0.0);
  if (mayMirror && view.liquid == 0u && isOpenWater && in.clip.z > solidDepthAt(in.clip.xy)) {
    return vec4f(shadeWater(layer, in.clip.xyz, light, albedo, body), dimming);
  }
  var mirror = reflection(layer, light, skyColor(mirroredRay(layer)));
  if (isUnderside(layer)) {
    mirror = reflectionBelow(layer);
  }
  let color = mix(body, mirror, saturate(layer.reflectance / max(layer.alpha, 1e-3)));
  return vec4f(throughLitAir(color, in.clip.xy, point.relative, light.sky) * layer.alpha * inFront, dimming);
}

@fragment
fn plain(in: Varyings, @builtin(sample_mask) samples: u32) -> @location(0) vec4f {
  return shadeLayer(in, samples, false);
}

@fragment
fn mirrors(in: Varyings, @builtin(sample_mask) samples: u32) -> @location(0) vec4f {
  return shadeLayer(in, samples, true);
}
