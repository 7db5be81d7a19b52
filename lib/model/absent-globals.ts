const ABSENT: [names: RegExp, reason: string][] = [
  [/^(localStorage|sessionStorage|indexedDB|caches)$/, "Code runs in a sandbox that has no storage."],
  [/^(require|module|exports)$/, "It exists only in JavaScript that has no `import` or `export`."],
  [/^(process|Buffer|__dirname|__filename|node:.*|fs|path)$/, "Code runs in a browser sandbox, not in Node."],
];

/** Why a global that code often expects is not there. */
export const reasonForAbsence = (name: string): string | undefined =>
  ABSENT.find(([names]) => names.test(name))?.[1];
