import { createContext } from "react";
import type { Timeline } from "@/lib/present/timeline";

/** The promise handlers of the run whose chains are on show. */
export const TimelineContext = createContext<Timeline | undefined>(undefined);
