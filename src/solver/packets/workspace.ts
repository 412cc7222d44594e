// The grid that a network is being trained on, with all that is sized to it. It is made anew as the wave asks.
import { field } from "../../formula/emit/field.ts";
import { switchesInSpace } from "../../problem/analysis/linear-part.ts";
import { extended, signedPoints } from "../../problem/box/extension.ts";
import { partsOfStep } from "../scheme/composition.ts";
import { mass, type Wave } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";
import { measureScales } from "../../problem/analysis/scales.ts";
import type { Equation } from "../../problem/equation.ts";
import { makeGrid, roughness, type Grid } from "./grid.ts";
import type { Network } from "./network.ts";
import { Objective } from "./objective.ts";
import { planRegion, type RegionPlan } from "./region.ts";
import type { PacketSettings } from "./settings.ts";
import { Trainer } from "./trainer.ts";
import { CUTOFF, GRID, REGION } from "./tuning.ts";

export class Workspace {
  grid!: Grid;
  trainer!: Trainer;
  readonly amplitude: number;
  private readonly equation: Equation;
  private readonly settings: PacketSettings;
  private readonly plan: RegionPlan;
  private readonly negligible: number;
  private readonly finest: number;
  private readonly speed: number;
  private readonly objectives = new Map<number, Objective>();

  /** `allowed` is the relative residual that a step may have. */
  constructor(equation: Equation, settings: PacketSettings, network: Network, allowed: number) {
    const { amplitude, wavenumber, driverRate } = measureScales(equation);
    this.equation = equation;
    this.settings = settings;
    this.amplitude = amplitude;
    this.negligible = CUTOFF.share * allowed * amplitude;
    this.speed = equation.nu * wavenumber + Math.sqrt(2 * equation.nu * driverRate);
    this.plan = planRegion(equation, REGION.lostShare[equation.dimension - 1] * settings.tolerance);
    const longest = (equation.T / settings.steps) * Math.max(...partsOfStep(settings).map(Math.abs));
    const jump = Math.sqrt(3 * equation.nu * longest);
    const rough = switchesInSpace(equation.driver).length > 0 || this.isRoughAt(GRID.finest.smooth * jump);
    this.finest = GRID.finest[rough ? "rough" : "smooth"] * jump;
    this.rebuild(network);
  }

  /** G at the points of a grid. */
  terminalOn({ points }: Grid): Wave {
    const { equation } = this;
    return field(extended(equation, equation.terminal))(signedPoints(equation.domain, points), equation.T);
  }

  private isRoughAt(spacing: number): boolean {
    const { dimension, domain } = this.equation;
    const spacings = this.plan.spacings.map((first) => Math.min(first, spacing));
    const grid = makeGrid(this.plan.after(0), spacings, domain);
    const G = this.terminalOn(grid);
    return range(dimension).some((k) => this.isTooFine(grid, G, k));
  }

  private isTooFine(grid: Grid, wave: Wave, k: number): boolean {
    return roughness(grid, wave, k) > GRID.roughShare[grid.dimension - 1] * this.settings.tolerance;
  }

  objective(span: number): Objective {
    const objective =
      this.objectives.get(span) ?? new Objective(this.equation, this.grid, span, this.negligible, this.speed);
    this.objectives.set(span, objective);
    return objective;
  }

  /** Make the grid finer or wider if this wave on it needs that. True if it did. */
  adapt(network: Network, wave: Wave): boolean {
    const { dimension, spacings, columns, rows } = this.grid;
    const crowded = columns * rows < GRID.pointsToAUnit * dimension * network.packets.length;
    const finer = range(dimension).filter((k) => {
      if ([columns, rows][k] >= GRID.mostPoints[dimension - 1]) return false;
      const useful = spacings[k] > GRID.refinement * this.finest;
      return crowded || (useful && this.isTooFine(this.grid, wave, k));
    });
    const mostLost = REGION.lostShare[dimension - 1] * this.settings.tolerance;
    const wider = this.canWiden(network) && this.shareInMargin(wave) > mostLost;
    for (const k of finer) network.refinements[k]++;
    if (wider) network.widenings++;
    if (finer.length === 0 && !wider) return false;
    this.rebuild(network);
    return true;
  }

  /** Has the grid as many points along a side as it may, although this wave on it needs more? */
  isOutgrown(wave: Wave): boolean {
    const { dimension, columns, rows } = this.grid;
    return range(dimension).some(
      (k) =>
        [columns, rows][k] >= GRID.mostPoints[dimension - 1] &&
        roughness(this.grid, wave, k) > this.settings.tolerance,
    );
  }

  private canWiden({ widenings }: Network): boolean {
    const { inner, margins } = this.plan.after(widenings + 1);
    return inner.some((half, k) => half > this.grid.inner[k] || margins[k] > this.grid.margins[k]);
  }

  private shareInMargin(wave: Wave): number {
    const { importance } = this.grid;
    let outside = 0;
    for (let p = 0; p < importance.length; p++)
      if (importance[p] < 1) outside += wave.re[p] ** 2 + wave.im[p] ** 2;
    return Math.sqrt(outside / mass(wave));
  }

  private rebuild({ widenings, refinements }: Network): void {
    const spacings = this.plan.spacings.map((spacing, k) => spacing / GRID.refinement ** refinements[k]);
    this.grid = makeGrid(this.plan.after(widenings), spacings, this.equation.domain, this.finest);
    this.trainer = new Trainer(this.grid, this.settings.mostUnits);
    this.objectives.clear();
  }
}
