import {
  Archive,
  Download,
  FileText,
  Gauge,
  Moon,
  Presentation,
  Share2,
  Sun,
  type LucideIcon,
} from "lucide-react";
import { Suspense, useState, type ReactElement } from "react";
import { setView, toggleTheme, useTheme, useView } from "../app.ts";
import { copyText } from "../controls/clipboard.ts";
import { lazyPart } from "../controls/lazy-part.ts";
import { useIsWide } from "../controls/use-wide.ts";
import { ImportButton } from "../sharing/ImportButton.tsx";
import { sharedLink } from "../sharing/shared-link.ts";
import { Brand } from "./Brand.tsx";
import { MoreMenu } from "./MoreMenu.tsx";
import { Navigation } from "./Navigation.tsx";
import { Tagline } from "./Tagline.tsx";
import { ViewLink } from "./ViewLink.tsx";

const DIALOGS = {
  Saved: lazyPart(() => import("../sharing/SavedDialog.tsx")),
  Export: lazyPart(() => import("../sharing/ExportDialog.tsx")),
  Share: lazyPart(() => import("../sharing/ShareDialog.tsx")),
};

export function Header(): ReactElement {
  const dark = useTheme(({ theme }) => theme === "dark");
  const solving = useView(({ screen }) => screen === "solve");
  const isWide = useIsWide(860);
  const [open, setOpen] = useState<keyof typeof DIALOGS>();
  const [copied, setCopied] = useState(false);
  const OpenDialog = open && DIALOGS[open];

  const opener = (name: keyof typeof DIALOGS, Icon: LucideIcon): ReactElement => (
    <button
      className="quiet"
      onClick={() => {
        if (name === "Share") void copyText(sharedLink()).then(setCopied);
        setOpen(name);
      }}
    >
      <Icon />
      <span>{name}</span>
    </button>
  );
  return (
    <header className="header">
      <Brand />
      <Navigation />
      <Tagline />
      <div className="header-actions">
        {opener("Saved", Archive)}
        {opener("Share", Share2)}
        <MoreMenu>
          {solving && isWide && (
            <button className="quiet" onClick={() => setView({ projector: 1 })}>
              <Presentation />
              Projector mode
            </button>
          )}
          <ImportButton />
          {opener("Export", Download)}
          <button className="quiet" onClick={toggleTheme}>
            {dark ? <Sun /> : <Moon />}
            {dark ? "Light theme" : "Dark theme"}
          </button>
          <ViewLink to={{ screen: "benchmark" }}>
            <Gauge />
            Benchmark
          </ViewLink>
          <a href="https://arxiv.org/abs/2409.16519" target="_blank" rel="noreferrer">
            <FileText />
            Read the paper
          </a>
        </MoreMenu>
      </div>
      <Suspense>{OpenDialog && <OpenDialog copied={copied} onClose={() => setOpen(undefined)} />}</Suspense>
    </header>
  );
}
