// Back through the second layers and softplus, whose derivative is 1 − e^{−softplus}.
// The gate's adjoint is the sum of its units' shares, and a thread with nothing else to do takes each row's.

fn throughSoftplus(network: Network, row: u32, column: u32, adjoint: vec4f) {
  let hidden = activations[row * ACTIVATION_ROW + network.tanh.input + column];
  adjoints[row * ADJOINT_ROW + network.first.adjoint + column] = adjoint * (1.0 - safeExp4(-hidden));
}

fn sumGate(network: Network, row: u32) {
  var sum = vec4f();
  for (var k = 0u; k < network.quads; k++) { sum += adjoints[row * ADJOINT_ROW + network.gateShare + k]; }
  adjoints[row * ADJOINT_ROW + network.first.adjoint + 2u * network.quads] = vec4f(dot(sum, vec4f(1.0)), 0.0, 0.0, 0.0);
}

@compute @workgroup_size(WORKGROUP)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let network = networkAt(id.y);
  let block = blockOf(id.x, 2u * network.quads);
  if (block.row >= liveRows()) {
    let row = id.x - liveRows() / 2u * network.quads;
    if (row < liveRows()) { sumGate(network, row); }
    return;
  }

  var branch = network.tanh;
  if (block.quad >= network.quads) { branch = network.sine; }
  let adjoint = denseBackward(branch, Block(block.row, block.quad % network.quads));
  throughSoftplus(network, block.row, block.quad, adjoint[0]);
  throughSoftplus(network, block.row + 1u, block.quad, adjoint[1]);
  throughSoftplus(network, block.row + 2u, block.quad, adjoint[2]);
  throughSoftplus(network, block.row + 3u, block.quad, adjoint[3]);
}
