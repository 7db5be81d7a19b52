import type { ReactNode } from "react";
import "./logo.css";

export function Logo(): ReactNode {
  return (
    <svg
      className="logo"
      viewBox="0 0 32 32"
      fill="none"
      stroke="currentColor"
      strokeWidth="3"
      strokeLinecap="round"
      aria-hidden
    >
      <circle cx="16" cy="16" r="8" />
      <path d="M16 2v5M16 25v5" />
      <circle cx="16" cy="16" r="3" fill="currentColor" stroke="none" />
    </svg>
  );
}
