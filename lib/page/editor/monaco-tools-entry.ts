// The parts of Monaco that are not needed to show and edit text. They are fetched after the first paint.
import "monaco-editor/editor/contrib/gotoSymbol/browser/goToCommands";
import "monaco-editor/editor/contrib/suggest/browser/suggestController";
import "monaco-editor/features/clipboard/register";
import "monaco-editor/features/codeAction/register";
import "monaco-editor/features/contextmenu/register";
import "monaco-editor/features/find/register";
import "monaco-editor/features/gotoError/register";
import "monaco-editor/features/gotoSymbol/register";
import "monaco-editor/features/hover/register";
import "monaco-editor/features/multicursor/register";
import "monaco-editor/features/parameterHints/register";
import "monaco-editor/features/referenceSearch/register";
import "monaco-editor/features/rename/register";
import "monaco-editor/features/snippet/register";
import { EditorExtensionsRegistry } from "monaco-editor/editor/browser/editorExtensions";
import { InternalEditorAction } from "monaco-editor/editor/common/editorAction";
import { StandaloneServices } from "monaco-editor/editor/standalone/browser/standaloneServices";
import { getSingletonServiceDescriptors } from "monaco-editor/platform/instantiation/common/extensions";
import { SyncDescriptor } from "monaco-editor/platform/instantiation/common/descriptors";
import { IKeybindingService } from "monaco-editor/platform/keybinding/common/keybinding";
import { IListService, ListService } from "monaco-editor/platform/list/browser/listService";
import type { CodeEditor } from "./monaco-types";

// Monaco reads its registries of services, keys, contributions and actions once. It has no public way to add to
// them later, so this uses its private fields. It is tied to the pinned version, and e2e/editor.spec.ts guards it.
interface Internals {
  _instantiationService: { invokeFunction(work: (accessor: unknown) => unknown): Promise<void> };
  _contextKeyService: unknown;
  _actions: Map<string, unknown>;
  _contributions: { _pending: Map<string, unknown>; _instances: Map<string, unknown> };
}

const services = StandaloneServices.initialize({})._services;
for (const [id, descriptor] of [
  ...getSingletonServiceDescriptors(),
  [IListService, new SyncDescriptor(ListService)],
])
  if (!services.get(id)) services.set(id, descriptor);
StandaloneServices.get(IKeybindingService).updateResolver();

/** Gives the tools to an editor that was made before they loaded. */
export function equip(editor: CodeEditor): void {
  const {
    _instantiationService: services,
    _contextKeyService: context,
    _actions: actions,
    _contributions: has,
  } = editor as unknown as Internals;
  const missing = EditorExtensionsRegistry.getEditorContributions().filter(
    ({ id }: { id: string }) => !has._pending.has(id) && !has._instances.get(id),
  );
  for (const contribution of missing) has._pending.set(contribution.id, contribution);
  for (const action of EditorExtensionsRegistry.getEditorActions()) {
    if (actions.has(action.id)) continue;
    const run = (args: unknown): Promise<void> =>
      services.invokeFunction((accessor) => Promise.resolve(action.runEditorCommand(accessor, editor, args)));
    const { id, label, alias, metadata, precondition } = action;
    actions.set(
      id,
      new InternalEditorAction(id, label, alias, metadata, precondition ?? undefined, run, context),
    );
  }
  for (const { id } of missing) editor.getContribution(id);
}
