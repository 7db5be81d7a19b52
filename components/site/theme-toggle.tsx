"use client";

import { Moon, Sun } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { writeSetting } from "@/lib/page/storage/browser-store";
import { useMedia } from "./use-media";
import { useSetting } from "./use-stored";
import "@/components/ui/button.css";
import "./theme-toggle.css";

export function useColourScheme(): "light" | "dark" {
  const chosen = useSetting<string>("theme", "");
  const prefersDark = useMedia("(prefers-color-scheme: dark)");
  return chosen === "dark" || (chosen !== "light" && prefersDark) ? "dark" : "light";
}

export function ThemeToggle(): ReactNode {
  const chosen = useSetting<string>("theme", "");
  const other = useColourScheme() === "dark" ? "light" : "dark";
  useEffect(() => {
    if (chosen) document.documentElement.dataset.theme = chosen;
  }, [chosen]);

  return (
    <button
      className="btn quiet"
      aria-label={`Switch to the ${other} theme`}
      onClick={() => writeSetting("theme", other)}
    >
      <Moon className="only-light" />
      <Sun className="only-dark" />
    </button>
  );
}
