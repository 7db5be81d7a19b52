/** Where the site is mounted, such as `/chainlens`; empty at a host's root. */
export const BASE_PATH = process.env.BASE_PATH ?? "";

const ENGINE_FILES: Record<string, string | undefined> = JSON.parse(process.env.ENGINE_FILES ?? "{}");

/** The address of a file that the build made, whose real name holds a hash of its content. */
export function engineUrl(name: string): string {
  const file = ENGINE_FILES[name];
  if (!file) throw new Error(`The build made no file named ${name}.`);
  return `${BASE_PATH}/engine/${file}`;
}

export const absoluteUrl = (path: string): string => `${location.origin}${BASE_PATH}${path}`;
