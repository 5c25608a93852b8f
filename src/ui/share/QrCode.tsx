import { type ReactNode, useMemo } from "react";
import { encode } from "uqr";

/** The most that any QR code holds, and the size past which a phone needs to be close. */
const BYTES = { most: 2953, fromASeat: 700 };

function modulesOf(text: string): { size: number; path: string } {
  const { size, data } = encode(text, { ecc: "L", border: 3 });
  return { size, path: data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ""))).join("") };
}

export function QrCode({ address }: { address: string }): ReactNode {
  const code = useMemo(() => (address.length > BYTES.most ? null : modulesOf(address)), [address]);
  if (!code) {
    return (
      <p className="qr too-long">
        This link is too long for a QR code: it has {address.length.toLocaleString("en")} characters, and a code holds{" "}
        {BYTES.most.toLocaleString("en")}. Send the link itself, or its file.
      </p>
    );
  }
  return (
    <div className="qr">
      <svg
        viewBox={`0 0 ${code.size} ${code.size}`}
        role="img"
        aria-label="QR code of the link"
        shapeRendering="crispEdges"
      >
        <rect width={code.size} height={code.size} fill="#fff" />
        <path d={code.path} fill="#000" />
      </svg>
      {address.length > BYTES.fromASeat && (
        <p className="fine">The link is long, so this code scans only from close by.</p>
      )}
    </div>
  );
}
