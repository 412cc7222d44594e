import type { ReactElement } from "react";
import { encode } from "uqr";

/** The most that a QR code holds, at the lowest error correction. */
const MOST_BYTES = 2953;

/** Black on white in either theme, since that is what cameras read best. */
export function QrCode({ text }: { text: string }): ReactElement {
  if (text.length > MOST_BYTES) return <p className="muted">This link is too long for a QR code.</p>;
  const { data, size } = encode(text, { ecc: text.length < 300 ? "M" : "L", border: 4 });
  const modules = data.flatMap((row, y) => row.flatMap((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : [])));
  return (
    <svg
      className="qr-code"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="The link as a QR code"
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={modules.join("")} fill="#000" />
    </svg>
  );
}
