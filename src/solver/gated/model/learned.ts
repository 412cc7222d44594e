// A real problem's U and Z at many points at once, on the SIMD kernels, which are ten times as quick as `forward`.
import { pointCount, pointsFrom, type Points } from "../../../formula/wave.ts";
import { axisVector, range } from "../../../numerics/vectors.ts";
import type { Equation } from "../../../problem/equation.ts";
import type { Learned, RealSolution } from "../../method.ts";
import { hasSimd, startMachine } from "../backends/simd/machine.ts";
import { Networks } from "../backends/simd/network.ts";
import type { GatedSettings } from "../settings.ts";
import { slopeWithGrowth, withGrowth } from "../training/growth.ts";
import { keptPlan } from "../training/plan.ts";
import { forward } from "./forward.ts";
import type { Architecture } from "./network.ts";

const POINTS_IN_A_ROW = 128;
/** The rows of Re U and Im U come before those of Re Z. */
const FIRST_ROW_OF_Z = 2;

type Apply = (weights: Float32Array, inputs: Points) => RealSolution;

export async function learned(equation: Equation, settings: GatedSettings): Promise<Learned> {
  const { architecture, amplitude, growth, toInputs } = keptPlan(equation, settings);
  const { dimension } = equation;
  const inputs = architecture.dimension;
  const apply = hasSimd() ? await onKernels(architecture) : inDoubles(architecture);
  // The inputs are linear in x, and Z comes back through the transpose. Most of that matrix is zero.
  const matrix = toInputs(pointsFrom(range(dimension).map((k) => axisVector(dimension, k)))).x;
  const entries = range(matrix.length).filter((n) => matrix[n] !== 0);
  const axisOf = Int32Array.from(entries, (n) => Math.floor(n / inputs));
  const inputOf = Int32Array.from(entries, (n) => n % inputs);
  const factors = Float64Array.from(entries, (n) => matrix[n]);

  return (weights, points) => {
    const count = pointCount(points);
    const x = new Float64Array(count * inputs);
    for (let p = 0; p < count; p++) {
      for (let n = 0; n < factors.length; n++)
        x[p * inputs + inputOf[n]] += factors[n] * points.x[p * dimension + axisOf[n]];
    }
    const single = weights instanceof Float32Array ? weights : Float32Array.from(weights);
    const at = { dimension: inputs, x };
    const outputs = apply(single, at);
    if (growth) {
      outputs.Z = slopeWithGrowth(growth, at, outputs.U, outputs.Z);
      outputs.U = withGrowth(growth, at, { re: outputs.U, im: outputs.U }).re;
    }
    const Z = new Float64Array(count * dimension);
    for (let p = 0; p < count; p++) {
      for (let n = 0; n < factors.length; n++)
        Z[p * dimension + axisOf[n]] += amplitude * factors[n] * outputs.Z[p * inputs + inputOf[n]];
    }
    return { U: outputs.U.map((value) => amplitude * value), Z };
  };
}

const inDoubles =
  (architecture: Architecture): Apply =>
  (weights, inputs) => ({
    U: forward("u", architecture, weights, inputs).re,
    Z: forward("z", architecture, weights, inputs).re,
  });

async function onKernels(architecture: Architecture): Promise<Apply> {
  const { dimension } = architecture;
  const machine = await startMachine(POINTS_IN_A_ROW);
  const networks = new Networks(machine, architecture, 1);
  const weightsAt = machine.take(networks.size);
  const inputsAt = machine.takeRows(dimension);
  const outputsAt = machine.takeRows(networks.outputRows);
  const slopesAt = outputsAt + FIRST_ROW_OF_Z * POINTS_IN_A_ROW;
  const { floats } = machine;
  const { places } = networks;

  return (weights, { x }) => {
    for (let n = 0; n < places.length; n++) floats[weightsAt + places[n]] = weights[n];
    const U = new Float64Array(x.length / dimension);
    const Z = new Float64Array(x.length);
    for (let first = 0; first < U.length; first += POINTS_IN_A_ROW) {
      const count = Math.min(POINTS_IN_A_ROW, U.length - first);
      for (let p = 0; p < count; p++) {
        for (let k = 0; k < dimension; k++)
          floats[inputsAt + k * POINTS_IN_A_ROW + p] = x[(first + p) * dimension + k];
      }
      networks.forward(weightsAt, inputsAt, outputsAt);
      for (let p = 0; p < count; p++) {
        U[first + p] = floats[outputsAt + p];
        for (let k = 0; k < dimension; k++)
          Z[(first + p) * dimension + k] = floats[slopesAt + k * POINTS_IN_A_ROW + p];
      }
    }
    return { U, Z };
  };
}
