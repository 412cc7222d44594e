import { passesOf, phaseOf } from "../solver/gated/training/phase.ts";
import { firstWeights } from "../solver/gated/training/plan.ts";
import { wasmTrainer } from "../solver/gated/backends/trainers.ts";
import { RECORDED_STEP, recordedPlan, type Recording } from "./recorded-step.ts";

/** Train as far as the recorded step, with the solver's own trainer. */
export async function* recordStep(): AsyncGenerator<Recording> {
  const plan = recordedPlan();
  const { steps, iterations, fitIterations } = plan.settings;
  const total = fitIterations + (steps - RECORDED_STEP) * iterations;
  const trainer = await wasmTrainer(plan);
  try {
    let weights = firstWeights(plan);
    let done = 0;
    let history: Float32Array[] = [];
    trainer.setWeights(weights);
    for (let j = steps; j >= RECORDED_STEP; j--) {
      await trainer.begin(phaseOf(plan, j));
      history = [weights];
      for (const pass of passesOf(plan, phaseOf(plan, j), trainer.chunk)) {
        await trainer.train([pass]);
        ({ weights } = await trainer.snapshot()());
        history.push(weights);
        done++;
        if (done % 20 === 0) yield { fraction: done / total, weights };
      }
    }
    yield { fraction: 1, weights, history };
  } finally {
    trainer.dispose();
  }
}
