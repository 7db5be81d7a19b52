"use client";

import { Search } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { SearchDialog } from "./search-dialog";
import "@/components/ui/button.css";
import "./search-button.css";

export function SearchButton(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (!(event.ctrlKey || event.metaKey) || event.shiftKey || event.key.toLowerCase() !== "k") return;
      event.preventDefault();
      event.stopPropagation();
      setOpen(true);
    }
    // Captured, or the editor would take it for the start of a chord.
    addEventListener("keydown", onKeyDown, true);
    return () => removeEventListener("keydown", onKeyDown, true);
  }, []);

  return (
    <>
      <button
        className="btn search-button"
        aria-label="Search"
        aria-keyshortcuts="Control+K Meta+K"
        onClick={() => setOpen(true)}
      >
        <Search />
        <span>Search</span>
        <kbd aria-hidden>Ctrl K</kbd>
      </button>
      {isOpen && <SearchDialog onClose={() => setOpen(false)} />}
    </>
  );
}
