const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

export interface Comments {
  /** Those on the line where the gap starts, each after a space. */
  trailing: string;
  /** Those on later lines. */
  leading: string[];
}

/** The comments in a gap between two tokens, which holds no strings that could look like one. */
export function commentsIn(gap: string): Comments {
  const comments: Comments = { trailing: "", leading: [] };
  for (const { 0: text, index } of gap.matchAll(COMMENT)) {
    if (gap.slice(0, index).includes("\n")) comments.leading.push(text);
    else comments.trailing += ` ${text}`;
  }
  return comments;
}

/** Moves the later lines of a piece of code. Text that may hold a multi-line string is left as it is. */
export function reindent(code: string, from: string, to: string): string {
  return /`|\\\n/.test(code) ? code : code.replaceAll(`\n${from}`, `\n${to}`);
}
