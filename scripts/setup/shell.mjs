import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";

/** Runs a command with its output shown. @param {string} command @returns {boolean} Whether it succeeded. */
export const attempt = (command) => spawnSync(command, { shell: true, stdio: "inherit" }).status === 0;

/** @param {string[]} commands @returns {never} */
function exitAfter(commands) {
  for (const command of commands) console.error(`\nThis failed: ${command}`);
  process.exit(1);
}

/** Runs a command, and ends this process if it fails. @param {string} command @returns {void} */
export function must(command) {
  console.log(`\n$ ${command}`);
  if (!attempt(command)) exitAfter([command]);
}

/**
 * Runs the lists at the same time, and each list's commands in order. After a failure no further command starts,
 * and this process ends when the running ones have.
 * @param {string[][]} lists @returns {Promise<void>}
 */
export async function mustSideBySide(...lists) {
  /** @type {string[]} */
  const failed = [];
  await Promise.all(
    lists.map(async (commands) => {
      for (const command of commands) {
        if (failed.length > 0) return;
        console.log(`\n$ ${command}`);
        const [status] = await once(spawn(command, { shell: true, stdio: "inherit" }), "exit");
        if (status !== 0) failed.push(command);
      }
    }),
  );
  if (failed.length > 0) exitAfter(failed);
}
