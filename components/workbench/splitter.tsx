import { type KeyboardEvent, type PointerEvent, type ReactNode, useState } from "react";
import { useSetting } from "@/components/site/use-stored";
import { writeSetting } from "@/lib/page/storage/browser-store";
import "./splitter.css";

const [LEAST, MOST, KEY_STEP] = [20, 85, 3];

/** The share of its parent, in percent, that the pane before each splitter starts with. tokens.css has the same. */
const DEFAULTS = { lesson: 47, column: 50, row: 48, output: 72 };

interface Props {
  name: keyof typeof DEFAULTS;
  orientation: "vertical" | "horizontal";
  label: string;
}

/** Sets one CSS variable. The layout stays in the stylesheets, so it is right before any script runs. */
export function Splitter({ name, orientation, label }: Props): ReactNode {
  const setting = `split-${name}`;
  const stored = useSetting<number>(setting, DEFAULTS[name]);
  const [dragged, setDragged] = useState<number>();

  function resize(share: number): number {
    const bounded = Math.round(Math.min(MOST, Math.max(LEAST, share)) * 10) / 10;
    document.documentElement.style.setProperty(`--${setting}`, `${bounded}%`);
    return bounded;
  }

  function onPointerMove({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    const box =
      currentTarget.hasPointerCapture(pointerId) && currentTarget.parentElement?.getBoundingClientRect();
    if (box)
      setDragged(
        resize(
          100 *
            (orientation === "vertical"
              ? (clientX - box.left) / box.width
              : (clientY - box.top) / box.height),
        ),
      );
  }

  function onKeyDown(event: KeyboardEvent): void {
    const direction = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    writeSetting(setting, resize(stored + direction * KEY_STEP));
  }

  return (
    <div
      className="splitter"
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={orientation}
      aria-valuenow={Math.round(dragged ?? stored)}
      aria-valuemin={LEAST}
      aria-valuemax={MOST}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={onPointerMove}
      onLostPointerCapture={() => {
        if (dragged !== undefined) writeSetting(setting, dragged);
        setDragged(undefined);
      }}
      onDoubleClick={() => writeSetting(setting, resize(DEFAULTS[name]))}
      onKeyDown={onKeyDown}
    />
  );
}
