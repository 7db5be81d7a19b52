import { type ReactNode, useEffect, useId, useRef, useState } from "react";
import "./button.css";
import "./popover.css";

interface Props {
  label: string;
  /** Shown in place of the label on a narrow screen. */
  shortLabel?: string;
  icon: ReactNode;
  /** Rendered only while open, and given the function that closes it. */
  children(close: () => void): ReactNode;
}

/** A toolbar button with a panel under it. The page stays usable, and any use of the page closes the panel. */
export function Popover({ label, shortLabel, icon, children }: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const id = useId();
  const close = (): void => {
    setOpen(false);
    document.getElementById(id)?.focus();
  };

  useEffect(() => {
    if (!isOpen) return;
    const watching = new AbortController();
    const closeIfOutside = ({ target }: Event): unknown =>
      root.current?.contains(target as Node) || setOpen(false);
    for (const type of ["pointerdown", "focusin"])
      document.addEventListener(type, closeIfOutside, { signal: watching.signal });
    addEventListener("popstate", () => setOpen(false), { signal: watching.signal });
    return () => watching.abort();
  }, [isOpen]);

  return (
    <div ref={root} className="popover" onKeyDown={({ key }) => key === "Escape" && isOpen && close()}>
      <button id={id} className="btn quiet" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {icon}
        {shortLabel && (
          <span className="short-label" aria-hidden>
            {shortLabel}
          </span>
        )}
        <span className="button-label">{label}</span>
      </button>
      {isOpen && (
        <div className="popover-panel" role="group" aria-labelledby={id}>
          {children(close)}
        </div>
      )}
    </div>
  );
}
