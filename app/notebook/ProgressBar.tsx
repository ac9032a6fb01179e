import type { ReactNode } from "react";

/** Without a fraction it only shows that something is going on. */
export function ProgressBar({ label, fraction }: { label: string; fraction?: number }): ReactNode {
  const percent = fraction === undefined ? undefined : Math.round(100 * fraction);
  return (
    <div className="progress" role="progressbar" aria-label={label} aria-valuenow={percent}>
      <span className="progress-label">{percent === undefined ? `${label}…` : `${label} · ${percent}%`}</span>
      <div className="progress-track">
        <div className="progress-fill" style={percent === undefined ? undefined : { width: `${percent}%` }} />
      </div>
    </div>
  );
}
