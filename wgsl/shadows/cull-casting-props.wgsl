// Lists the props that cast a shadow on the dirty tiles of one map. One invocation does one prop.

// import props/prop-list
// import shadows/dirty-tiles

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  if (id.x < propDraw.propCount && castsOnDirtyTile(boxOfProp(props[id.x]))) {
    listProp(id.x);
  }
}
