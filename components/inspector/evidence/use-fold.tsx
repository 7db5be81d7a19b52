import { type ReactNode, useState } from "react";
import "@/components/ui/button.css";

const FIRST = 8;
/** A button to show this few would take the room that it saves. */
const SLACK = 2;

/** How many of `recorded` lines to show, and the button that shows the rest. */
export function useFold(recorded: number): [limit: number, button: ReactNode] {
  const [isOpen, setOpen] = useState(false);
  if (recorded <= FIRST + SLACK) return [Infinity, null];
  return [
    isOpen ? Infinity : FIRST,
    <button key="fold" className="text-button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
      {isOpen ? "Show fewer" : "Show more"}
    </button>,
  ];
}
