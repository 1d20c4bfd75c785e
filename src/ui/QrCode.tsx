import { useMemo, type ReactNode } from 'react';
import { encode } from 'uqr';

/** The most bytes that any QR code holds. */
export const MOST_QR_BYTES = 2953;
/** The clear margin that the standard asks for, in modules. */
const QUIET_ZONE = 4;

/** A QR code. It is black on white in either theme, since some cameras cannot read the reverse. */
export function QrCode({ text, label }: { readonly text: string; readonly label: string }): ReactNode {
  const { size, data } = useMemo(() => encode(text, { border: QUIET_ZONE }), [text]);
  const modules = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg
      translate="no"
      role="img"
      aria-label={label}
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="white" />
      <path d={modules.join('')} fill="black" />
    </svg>
  );
}
