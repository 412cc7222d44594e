// Each point's loss, and its adjoints of U and Z. A complex number is a vec2f, and the adjoint of one
// is ∂loss/∂Re + i ∂loss/∂Im. The losses are those of stock/losses.ts, with its c, a and b as C, A and B.

fn times(w: vec2f, z: vec2f) -> vec2f { return vec2f(w.x * z.x - w.y * z.y, w.x * z.y + w.y * z.x); }
// The adjoint of a product with w is a product with its conjugate.
fn conjugate(w: vec2f) -> vec2f { return vec2f(w.x, -w.y); }

fn readPair(row: u32, at: vec2u) -> vec2f {
  return vec2f(activations[row * ACTIVATION_ROW + at.x], activations[row * ACTIVATION_ROW + at.y]);
}

// −1 if a wall reflected coordinate k of a target's row.
fn flipOf(row: u32, k: u32) -> f32 {
  if (REFLECTS) { return activations[row * ACTIVATION_ROW + DELTA + k]; }
  return 1.0;
}

// U beyond a wall is this times U at the folded point.
fn signOf(row: u32) -> f32 {
  var product = 1.0;
  for (var k = 0u; NEGATES && k < DIMENSION; k++) { product *= flipOf(row, k); }
  return product;
}

fn targetZ(row: u32, k: u32) -> vec2f { return signOf(row) * flipOf(row, k) * readPair(row, Z + k); }

// The rows past a short last chunk weigh nothing.
fn writeAdjoint(row: u32, at: vec2u, value: vec2f) {
  let weighted = select(vec2f(), value / f32(job.batch), row % job.stride < job.count);
  adjoints[row * ADJOINT_ROW + at.x] = weighted.x;
  adjoints[row * ADJOINT_ROW + at.y] = weighted.y;
}

// From the adjoint of U − c · weight · f(U) to that of U.
fn throughDriver(adjoint: vec2f, f: Driver, weight: f32) -> vec2f {
  return adjoint - weight * vec2f(dot(adjoint, times(C, f.byRe)), dot(adjoint, times(C, f.byIm)));
}

// |U − G|² + |Z − ∇G|²
fn fitLoss(p: u32) -> f32 {
  let goal = targetRow(0u, p);
  let error = readPair(p, U) - readPair(goal, U);
  writeAdjoint(p, U_ADJOINT, 2.0 * error);
  var loss = dot(error, error);
  for (var k = 0u; k < Z_COUNT; k++) {
    let slopeError = readPair(p, Z + k) - readPair(goal, Z + k);
    writeAdjoint(p, Z_ADJOINT + k, 2.0 * slopeError);
    loss += dot(slopeError, slopeError);
  }
  return loss;
}

// r± = U_{j+1}(x ± δ) − U_j(x) ∓ [b Z_{j+1}(x ± δ) + a Z_j(x)]·δ + cΔt f,   loss = (|r₊|² + |r₋|²)/2
fn paperLoss(p: u32) -> f32 {
  let ahead = targetRow(1u, p);
  let behind = targetRow(2u, p);
  let u = readPair(p, U);
  let f = driver(p, job.t, u);
  let learned = u - job.dt * times(C, f.value);
  var plus = signOf(ahead) * readPair(ahead, U) - learned;
  var minus = signOf(behind) * readPair(behind, U) - learned;
  for (var k = 0u; k < Z_COUNT; k++) {
    let delta = activations[p * ACTIVATION_ROW + DELTA + k];
    let own = times(A, readPair(p, Z + k));
    plus -= (times(B, targetZ(ahead, k)) + own) * delta;
    minus += (times(B, targetZ(behind, k)) + own) * delta;
  }
  writeAdjoint(p, U_ADJOINT, throughDriver(-(plus + minus), f, job.dt));
  for (var k = 0u; k < Z_COUNT; k++) {
    writeAdjoint(p, Z_ADJOINT + k, times(conjugate(A), minus - plus) * activations[p * ACTIVATION_ROW + DELTA + k]);
  }
  return 0.5 * (dot(plus, plus) + dot(minus, minus));
}

// The regression of heat-targets.ts. Its targets hold still in the gradient.
fn heatLoss(p: u32) -> f32 {
  let u = readPair(p, U);
  var even = (1.0 - job.laterShare) * job.dt * driver(p, job.t, u).value - u;
  var odd = vec2f();
  for (var copy = 1u; copy < 3u; copy++) {
    let row = targetRow(copy, p);
    let next = readPair(row, U);
    var added = vec2f();
    if (job.laterShare > 0.0) { added = job.laterShare * job.dt * driver(row, job.t + job.dt, next).value; }
    even += 0.5 * signOf(row) * (next + added);
    odd += select(-0.5, 0.5, copy == 1u) * signOf(row) * (next + 2.0 * added);
  }
  for (var k = 0u; k < Z_COUNT; k++) { odd -= readPair(p, Z + k) * activations[p * ACTIVATION_ROW + DELTA + k]; }
  writeAdjoint(p, U_ADJOINT, -2.0 * even);
  for (var k = 0u; k < Z_COUNT; k++) {
    writeAdjoint(p, Z_ADJOINT + k, -2.0 * odd * activations[p * ACTIVATION_ROW + DELTA + k]);
  }
  return dot(even, even) + dot(odd, odd);
}

// A copy's weight in each of the two estimates of E_δ.
fn estimateWeights(copy: u32) -> vec2f {
  if (job.quadrature == 1u) { return vec2f(select(1.0 / 6.0, 2.0 / 3.0, copy == 0u)); }
  return 0.5 * vec2f(f32(copy == 1u || copy == 2u), f32(copy > 2u));
}

// r = a V(x) + b V(x+δ) − b W(x) − a W(x+δ), estimated twice,   loss = Re(r₁ · conj r₂)
fn symmetricLoss(p: u32) -> f32 {
  let half = 0.5 * job.dt;
  var drivers: array<Driver, 5>;
  var r1 = vec2f();
  var r2 = vec2f();
  for (var copy = 0u; copy < job.copies; copy++) {
    let u = readPair(liveRow(copy, p), U);
    let next = readPair(targetRow(copy, p), U);
    let f = driver(liveRow(copy, p), job.t, u);
    drivers[copy] = f;
    let V = u - half * times(C, f.value);
    let W = next + half * times(C, driver(liveRow(copy, p), job.t + job.dt, next).value);
    let atCentre = f32(copy == 0u) * (times(A, V) - times(B, W));
    let moved = signOf(targetRow(copy, p)) * (times(B, V) - times(A, W));
    r1 += atCentre + estimateWeights(copy).x * moved;
    r2 += atCentre + estimateWeights(copy).y * moved;
  }
  for (var copy = 0u; copy < job.copies; copy++) {
    let weights = signOf(targetRow(copy, p)) * estimateWeights(copy);
    let ofV = f32(copy == 0u) * times(conjugate(A), r1 + r2) + times(conjugate(B), weights.x * r2 + weights.y * r1);
    writeAdjoint(liveRow(copy, p), U_ADJOINT, throughDriver(ofV, drivers[copy], half));
  }
  return dot(r1, r2);
}

@compute @workgroup_size(WORKGROUP)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let p = id.x;
  if (p >= job.stride) { return; }
  var loss: f32;
  if (IS_HEAT) {
    loss = heatLoss(p);
  } else if (job.fit == 1u) {
    loss = fitLoss(p);
  } else if (Z_COUNT > 0u) {
    loss = paperLoss(p);
  } else {
    loss = symmetricLoss(p);
  }
  writeAdjoint(p, vec2u(LOSS, LOSS + 1u), vec2f(loss, 0.0));
}
