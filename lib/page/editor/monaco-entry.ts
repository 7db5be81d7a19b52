// Bundled on its own, so that a page can start its download from the HTML. Monaco's TypeScript
// worker is left out: it is a second compiler, of another version, with no access to the checker.
import "monaco-editor/editor/browser/coreCommands";
import "monaco-editor/editor/common/standaloneStrings";
import "monaco-editor/features/bracketMatching/register";
import "monaco-editor/features/codicon/register";
import "monaco-editor/features/comment/register";
import "monaco-editor/features/linesOperations/register";
import "monaco-editor/features/toggleTabFocusMode/register";
import "monaco-editor/features/wordOperations/register";

export * as monaco from "monaco-editor/editor";
export * as grammar from "monaco-editor/languages/definitions/typescript/typescript";
