import { useMemo, type ReactElement } from "react";
import { domainOf, middleOf } from "../../../problem/domain.ts";
import { useRun, useView } from "../../app.ts";
import { formatNumber, formatTime, wordsOf } from "../../labels.ts";
import { useSubject } from "../../network/use-network.ts";
import { useOverlays } from "../../network/use-overlays.ts";
import { usePalette } from "../../plots/palette.ts";
import { useRecord, useShown, type Scene } from "../../solve/scene.ts";
import { useGhost } from "../../solve/tries/use-ghost.ts";
import { scaleOf } from "../scene-scale.ts";
import { WaveCard } from "../WaveCard.tsx";
import { axesOf } from "./axes.ts";
import { readingOf } from "./reading.ts";
import { slopeFigure, slopesOf, valueFigure, type Sight } from "./real-figure.ts";

/** The hedge at the price in the middle of the window, in the units that the plot does not show. */
function Hedge({ sight }: { sight: Sight }): ReactElement | null {
  const { scene, reading } = sight;
  const slopes = slopesOf(sight, "estimate") ?? slopesOf(sight, "reference");
  const Z = slopes?.[(slopes.length - 1) / 2];
  if (Z === undefined || !Number.isFinite(Z)) return null;
  const S = reading.place(middleOf(domainOf(scene.experiment.problem)));
  return (
    <span
      className="wave-readouts hedge"
      title="Z is the money held in the stock, and Z/S is the number of shares"
    >
      <span>
        <b>{formatNumber(Z / S)}</b> shares at {formatNumber(S)}
      </span>
    </span>
  );
}

function cardsOf(sight: Sight, invites: boolean): ReactElement {
  const { scene, shown, reading } = sight;
  const { problem } = scene.experiment;
  const t = formatTime(shown.t);
  const given = wordsOf(problem).given.toLowerCase();
  const title = (plot: "u" | "Z"): ReactElement => (
    <>
      <var>{reading.names[plot].symbol}</var>({t}, <var>{reading.variable}</var>)
      {plot === "Z" && reading.inShares && (
        <>
          /<var>S</var>
        </>
      )}{" "}
      <small>{reading.names[plot].meaning}</small>
    </>
  );
  const against = reading.inPrices ? ", against the price" : "";
  const isPlane = problem.dimension === 2;
  return (
    <>
      <WaveCard
        name="u"
        title={title("u")}
        aside={
          invites &&
          !reading.inPrices && (
            <span className="invitation">Press Run to carry the dotted curve to the dashed one</span>
          )
        }
        description={`${reading.inPrices ? "The option’s value" : "The solution"} at t = ${t}${against}, beside its reference and the ${given}.${scaleOf(scene) ? " The potential is drawn with it." : ""}`}
        figure={() => valueFigure(sight)}
      />
      <WaveCard
        name="Z"
        title={title("Z")}
        aside={reading.inPrices && !isPlane && <Hedge sight={sight} />}
        description={`Z, ${reading.names.Z.meaning}, at t = ${t}${against}, beside the slopes of the reference and of the ${given}.`}
        figure={() => slopeFigure(sight)}
      />
    </>
  );
}

/** A real problem's u and Z side by side. */
export function RealCards({ scene }: { scene: Scene }): ReactElement {
  const { t, estimate, reference } = useShown(scene);
  const overlays = useOverlays(scene, true);
  const record = useGhost(scene);
  const subject = useSubject({ ...scene, experiment: (record ?? scene).experiment });
  const prices = useView((view) => view.prices);
  const last = useRecord(scene, ({ frames }) => (scene.preview.reference ? undefined : frames.at(-1)));
  const invites = useRun(({ status }) => status === "idle") && reference !== undefined && !scene.sketched;
  const palette = usePalette();
  return useMemo(() => {
    const shown = { t, estimate, reference };
    const reading = readingOf(scene, prices);
    const ghost = record && { record, subject };
    return cardsOf({ scene, shown, overlays, ghost, axes: axesOf(scene, last), reading, palette }, invites);
  }, [scene, t, estimate, reference, overlays, record, subject, prices, last, invites, palette]);
}
