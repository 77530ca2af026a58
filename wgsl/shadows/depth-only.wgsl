// For the draws that leave nothing but depth.

@fragment
fn clear() {}

@fragment
fn opaque() {}
