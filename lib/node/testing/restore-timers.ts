import { afterAll, vi } from "vitest";

// Test files share a process, and a run in a later file needs real timers.
afterAll(() => void vi.useRealTimers());
