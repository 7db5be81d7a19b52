export const LIMITS = {
  sourceLength: 200_000,
  linksInChain: 120,
  checkMs: 10_000,
  runMs: 5_000,
  consoleEntries: 1_000,
  consoleEntryLength: 10_000,
  htmlLength: 100_000,
  packages: 300,
  packageBytes: 150_000_000,
} as const;

/** For whole numbers. `toLocaleString` would load the engine's locale data as the page and each worker start. */
export const formatCount = (value: number): string => String(value).replace(/\B(?=(\d{3})+$)/g, ",");

export const LIMIT_MESSAGES = {
  sourceLength: `The code is longer than the limit of ${formatCount(LIMITS.sourceLength)} characters, so it is not checked or run. Shorten it to go on.`,
  fileLength: `It is longer than the limit of ${formatCount(LIMITS.sourceLength)} characters.`,
  linksInChain: (links: number, line: number): string =>
    `The chain on line ${line} has ${formatCount(links)} links, and the limit is ${LIMITS.linksInChain}. Split it with a variable to go on.`,
  packages: `With its dependencies, it passes the limit of ${LIMITS.packages} packages.`,
  packageBytes: `With its dependencies, it passes the limit of ${LIMITS.packageBytes / 1e6} MB unpacked.`,
  nesting: "The code nests too deeply for the compiler. Move part of the deepest expression into a variable.",
  checkTime: `The type check passed its limit of ${LIMITS.checkMs / 1000} seconds, so the compiler was restarted. Your code is intact, and the next edit is checked again.`,
  runTime: `The run was stopped at its limit of ${LIMITS.runMs / 1000} seconds, timers included. What it printed and traced until then is kept.`,
  consoleEntries: `The console keeps ${formatCount(LIMITS.consoleEntries)} entries. Later ones were dropped.`,
  consoleEntryLength: `A console entry was cut at the limit of ${formatCount(LIMITS.consoleEntryLength)} characters.`,
  htmlLength: `The HTML tab shows the document cut at the limit of ${formatCount(LIMITS.htmlLength)} characters. The code ran against all of it.`,
} as const;
