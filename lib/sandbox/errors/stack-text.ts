import { append, exec, indexOf, slice } from "@/lib/sandbox/values/builtins";

export interface Frame {
  name: string | undefined;
  line: number;
  column: number;
}

const PLACE = /^:(\d+)(?::(\d+))?/;
/** Before a script's name: `fail@`, `async*outer/fail@` or `at fail (`, but not `module code@` or `outer/<@`. */
const NAME = /(?:^|[*/]|\bat )((?:get |set |new )?[\p{ID_Continue}$#.]+)(?:@| \()$/u;

/** The frames of one script in a stack of any format that has a `script:line:column` on each line. */
export function framesIn(stack: string, scriptNames: readonly string[]): Frame[] {
  const frames: Frame[] = [];
  const text = `${stack}\n`;
  for (let from = 0, to = indexOf(text, "\n"); to >= 0; from = to + 1, to = indexOf(text, "\n", from)) {
    const row = slice(text, from, to);
    for (let index = 0; index < scriptNames.length; index++) {
      const at = indexOf(row, scriptNames[index]);
      const place = at >= 0 && exec(PLACE, slice(row, at + scriptNames[index].length));
      if (!place) continue;
      append(frames, { name: exec(NAME, slice(row, 0, at))?.[1], line: +place[1], column: +(place[2] ?? 1) });
    }
  }
  return frames;
}
