// For the draws that leave nothing but depth.

@fragment
fn clear(@builtin(position) pixel: vec4f) {}

@fragment
fn opaque(@builtin(position) pixel: vec4f) {}
