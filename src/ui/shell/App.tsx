import { Suspense, type ReactElement } from "react";
import { useView } from "../app.ts";
import { lazyPart } from "../controls/lazy-part.ts";
import { withFormulas } from "../controls/load-katex.ts";
import { SolveScreen } from "../solve/SolveScreen.tsx";
import { Boundary } from "./Boundary.tsx";
import { Header } from "./Header.tsx";
import { Notices } from "./Notices.tsx";

const StatusBar = lazyPart(() => import("./StatusBar.tsx"));
const EmbedScreen = lazyPart(() => import("../solve/EmbedScreen.tsx"));

const SCREENS = {
  solve: SolveScreen,
  compare: lazyPart(() => import("../compare/CompareScreen.tsx")),
  learn: lazyPart(() => withFormulas(import("../learn/LearnScreen.tsx"))),
  benchmark: lazyPart(() => import("../benchmark/BenchmarkScreen.tsx")),
};

export function App(): ReactElement {
  const embedded = useView(({ embed }) => embed === 1);
  const projector = useView((view) => view.projector === 1);
  const screen = useView((view) => view.screen);
  const Screen = SCREENS[screen];
  return (
    <div className="app" data-projector={projector}>
      <Boundary>{!embedded && <Header />}</Boundary>
      <Notices />
      <Boundary>
        <Suspense fallback={<main />}>
          {embedded || (projector && screen === "solve") ? <EmbedScreen /> : <Screen />}
        </Suspense>
      </Boundary>
      <Suspense
        fallback={
          <footer className="status-bar" data-idle>
            &nbsp;
          </footer>
        }
      >
        <StatusBar />
      </Suspense>
    </div>
  );
}
