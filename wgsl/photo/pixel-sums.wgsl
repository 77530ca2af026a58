// Reads a pixel's sums for the denoiser. The denoiser filters irradiance, with the albedo divided out, so textures and
// the borders between voxels stay as sharp as they were sampled.

// import common/luminance
// import frame/view
// import photo/layouts

@bind var<uniform> slice: PhotoSlice;
@bind var<storage, read> sums: array<PixelSums>;
// For each pixel: the light, and the variance of its brightness.
@bind var<storage, read> source: array<vec4f>;

// Added to albedos, so that black ones can be divided by.
const ALBEDO_FLOOR = 0.01;

// The albedo is premultiplied by the fraction of the samples that met a surface.
fn albedoOf(sum: PixelSums) -> vec3f {
  return sum.albedo.rgb + ALBEDO_FLOOR * (sum.albedo.a + sum.direct.a) + 1e-6;
}
