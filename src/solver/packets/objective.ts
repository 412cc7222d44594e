// What training makes small: the symmetric step's residual on the grid, or at first the distance from G.
import { emptyWave, mass, type Complex, type Wave } from "../../formula/wave.ts";
import type { Equation } from "../../problem/equation.ts";
import { knownSide, nodeFactors, symmetricResidual } from "../scheme/residual.ts";
import { atNodes, stillStencil, threePointStencil } from "../scheme/stencil.ts";
import type { Grid } from "./grid.ts";
import { nodeDriver, type NodeDriver } from "./node-driver.ts";
import type { Packet } from "./packet.ts";
import { Raster, type Columns } from "./raster.ts";

export class Objective {
  readonly grid: Grid;
  /** r at each point, times its importance, for the units that were last measured. */
  readonly residual: Wave;
  /** The same for a network with no units: minus the wave that is to be learned. */
  readonly target: Wave;
  targetSize = 0;
  /** Δt, which is negative for the middle part of a step of fourth order, and 0 for the first fit. */
  private readonly span: number;
  private readonly c: Complex;
  private readonly factors: Complex[];
  private readonly raster: Raster;
  private readonly driver: NodeDriver;
  // These hold one node after another.
  private readonly U: Wave;
  private readonly mix: Wave;
  private W: Wave;
  private t = 0;

  constructor(equation: Equation, grid: Grid, span: number, negligible: number, speed: number) {
    const sigma = Math.sqrt(equation.nu * Math.abs(span));
    const stencil = span === 0 ? stillStencil(grid.dimension) : threePointStencil(grid.dimension, sigma);
    const count = grid.importance.length;
    this.grid = grid;
    this.span = span;
    this.c = equation.c;
    this.factors = nodeFactors(stencil.weights, span < 0);
    this.raster = new Raster(grid, stencil, negligible);
    this.driver = nodeDriver(equation, grid, atNodes(stencil, grid.points), span, speed);
    this.residual = emptyWave(count);
    this.target = emptyWave(count);
    this.U = emptyWave(count * stencil.weights.length);
    this.mix = emptyWave(count * stencil.weights.length);
    this.W = this.U;
  }

  /** Aim at these values. */
  fitTo(values: Wave): void {
    this.W = values;
    this.findTarget();
  }

  /** Freeze these units as the step at time t, after the margin has absorbed for a while, and aim at the step before. */
  stepFrom(packets: Packet[], t: number, absorbFor: number): void {
    const { U, driver } = this;
    this.evaluate(packets);
    for (let n = 0; n < U.re.length; n++) {
      if (driver.absorption[n] === 0) continue;
      const kept = Math.exp(-absorbFor * driver.absorption[n]);
      U.re[n] *= kept;
      U.im[n] *= kept;
    }
    driver.update(t, U);
    this.W = knownSide(this.c, U, driver.f, this.span);
    this.t = t - this.span;
    this.findTarget();
  }

  /** ‖r‖ for these units. */
  measure(packets: Packet[]): number {
    this.evaluate(packets);
    return this.findResidual(this.residual);
  }

  /** The Jacobian of r, at the units that were last measured. It leaves out ∂f/∂ū, so that it is complex. */
  differentiate(packets: Packet[], into: Columns[]): void {
    const { mix, factors } = this;
    const { slope } = this.driver;
    const { importance } = this.grid;
    const half = this.span / 2;
    for (let node = 0, n = 0; node < factors.length; node++) {
      const [re, im] = factors[node];
      for (let p = 0; p < importance.length; p++, n++) {
        // ∂V/∂U = 1 − ½ iΔt ∂f/∂u
        const a = 1 + half * slope.im[n];
        const b = -half * slope.re[n];
        mix.re[n] = importance[p] * (re * a - im * b);
        mix.im[n] = importance[p] * (re * b + im * a);
      }
    }
    for (let k = 0; k < packets.length; k++) this.raster.differentiate(packets[k], mix, into[k]);
  }

  private evaluate(packets: Packet[]): void {
    this.U.re.fill(0);
    this.U.im.fill(0);
    for (const packet of packets) this.raster.add(packet, this.U);
  }

  private findTarget(): void {
    this.evaluate([]);
    this.targetSize = this.findResidual(this.target);
  }

  private findResidual(into: Wave): number {
    const { importance } = this.grid;
    if (this.span !== 0) this.driver.update(this.t, this.U);
    symmetricResidual(this.c, this.factors, this.W, this.U, this.driver.f, this.span, into);
    for (let p = 0; p < importance.length; p++) {
      into.re[p] *= importance[p];
      into.im[p] *= importance[p];
    }
    return Math.sqrt(mass(into));
  }
}
