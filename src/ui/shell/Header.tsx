import { Moon, Share2, Sun } from "lucide-react";
import type { ReactElement } from "react";
import { currentLink } from "../../state/address.ts";
import { notify } from "../../state/notices.ts";
import { toggleTheme, useTheme } from "../../state/theme.ts";
import { copyText } from "../controls/clipboard.ts";

async function share(): Promise<void> {
  const copied = await copyText(currentLink());
  notify({
    topic: "share",
    tone: "info",
    text: copied ? "Link copied." : `Copy this link: ${currentLink()}`,
  });
}

export function Header(): ReactElement {
  const dark = useTheme(({ theme }) => theme === "dark");
  return (
    <header className="header">
      <h1>
        <img src="icon.svg" alt="" width="26" height="26" />
        Backwave
      </h1>
      <p className="tagline">Neural networks solve a Schrödinger equation, from T back to 0.</p>
      <div className="header-actions">
        <button className="quiet" onClick={share}>
          <Share2 />
          <span>Share</span>
        </button>
        <button className="icon" aria-label={dark ? "Light theme" : "Dark theme"} onClick={toggleTheme}>
          {dark ? <Sun /> : <Moon />}
        </button>
      </div>
    </header>
  );
}
