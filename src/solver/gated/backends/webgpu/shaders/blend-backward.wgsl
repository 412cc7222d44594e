// Back through the last layer and the blend: multiply the derivatives that blend.wgsl left by the blend's adjoint.

fn scale(network: Network, row: u32, quad: u32, adjoint: vec4f) {
  let at = row * ADJOINT_ROW + quad;
  adjoints[at + network.tanh.adjoint] *= adjoint;
  adjoints[at + network.sine.adjoint] *= adjoint;
  adjoints[at + network.gateShare] *= adjoint;
}

@compute @workgroup_size(WORKGROUP)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let network = networkAt(id.y);
  let block = blockOf(id.x, network.quads);
  if (block.row >= liveRows()) { return; }

  let adjoint = denseBackward(network.last, block);
  scale(network, block.row, block.quad, adjoint[0]);
  scale(network, block.row + 1u, block.quad, adjoint[1]);
  scale(network, block.row + 2u, block.quad, adjoint[2]);
  scale(network, block.row + 3u, block.quad, adjoint[3]);
}
