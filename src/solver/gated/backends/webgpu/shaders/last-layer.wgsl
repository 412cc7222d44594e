// (U, Z) = blend · W + b

@compute @workgroup_size(WORKGROUP)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let network = networkAt(id.y);
  let block = blockOf(id.x, network.last.outputQuads);
  if (block.row >= job.networkRows) { return; }

  let values = dense(network.last, block);
  let at = block.row * ACTIVATION_ROW + network.output + block.quad;
  activations[at] = values[0];
  activations[at + ACTIVATION_ROW] = values[1];
  activations[at + 2u * ACTIVATION_ROW] = values[2];
  activations[at + 3u * ACTIVATION_ROW] = values[3];
}
