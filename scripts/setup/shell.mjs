import { spawnSync } from "node:child_process";

/** Runs a command with its output shown. @param {string} command @returns {boolean} Whether it succeeded. */
export const attempt = (command) => spawnSync(command, { shell: true, stdio: "inherit" }).status === 0;

/** Runs a command, and ends this process if it fails. @param {string} command @returns {void} */
export function must(command) {
  console.log(`\n$ ${command}`);
  if (attempt(command)) return;
  console.error(`\nThis failed: ${command}`);
  process.exit(1);
}
