// AssemblyScript. A matrix has a row for each unit and n points side by side, so one vector holds four points.
// n is a multiple of 8. Callers give places as indices into the memory's floats, and `address` makes bytes of them.
export const VECTOR: usize = 16;

export function address(index: i32): usize {
  return (index as usize) << 2;
}

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

/** a b + c, rounded twice. A fused one would give other numbers on other machines. */
export function mulAdd(a: v128, b: v128, c: v128): v128 {
  return add(mul(a, b), c);
}

/** Entry n of a table, in every lane. Engines load that faster than they build a vector from a literal. */
export function entry(table: usize, n: i32): v128 {
  return v128.load32_splat(table + address(n));
}
