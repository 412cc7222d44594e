import { useState, type ReactElement } from "react";
import { useView } from "../app.ts";
import { CopyButton } from "../controls/CopyButton.tsx";
import { Dialog, type DialogProps } from "../controls/Dialog.tsx";
import { QrCode } from "./QrCode.tsx";
import { sharedLink } from "./shared-link.ts";

const SAFE_LENGTH = 2000;
/** The first two let a run start, and the others let "Open in Backwave" open a tab that works. */
const SANDBOX_FLAGS = "allow-scripts allow-same-origin allow-popups allow-popups-to-escape-sandbox";

function Copyable({ label, text, action }: { label: string; text: string; action: string }): ReactElement {
  return (
    <div className="copyable">
      <input readOnly aria-label={label} value={text} onFocus={({ target }) => target.select()} />
      <CopyButton label={action} text={text} />
    </div>
  );
}

export default function ShareDialog({ onClose, copied }: DialogProps & { copied: boolean }): ReactElement {
  const [autorun, setAutorun] = useState(0);
  const screen = useView((view) => view.screen);
  const link = sharedLink({ autorun });
  const source = sharedLink({ autorun, embed: 1 }).replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  const snippet = `<iframe src="${source}" title="Backwave" width="100%" height="480" style="border:0" sandbox="${SANDBOX_FLAGS}"></iframe>`;
  return (
    <Dialog title="Share" onClose={onClose}>
      <QrCode text={link} />
      {copied && !autorun && <p className="copied">The link is copied.</p>}
      <Copyable label="Link" text={link} action="Copy the link" />
      {/^(localhost|127\.|\[::1)/.test(location.hostname) && (
        <p className="callout" role="note">
          This address works on this computer only, so phones cannot open it. For a class, start Backwave with
          --host, or put it on a web host.
        </p>
      )}
      {link.length > SAFE_LENGTH && (
        <p className="fault">
          Some mail and chat systems cut a link this long. Export the experiment as a file too.
        </p>
      )}
      {screen === "solve" && (
        <>
          <label className="check">
            <input
              type="checkbox"
              checked={autorun === 1}
              onChange={({ target }) => setAutorun(Number(target.checked))}
            />
            Start as soon as the link opens
          </label>
          <h3>Embed in a course page</h3>
          <Copyable label="Embed code" text={snippet} action="Copy the code" />
          <p className="help">A sandboxed frame needs allow-scripts and allow-same-origin.</p>
        </>
      )}
    </Dialog>
  );
}
