// A box relative to the camera, as its centre and half its size.

struct RelativeBox {
  center: vec3f,
  half: vec3f,
}
