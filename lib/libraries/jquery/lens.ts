import jQuery from "jquery";
import type { CreateLenses } from "@/lib/sandbox/values/lens-kit";
import { listItems } from "@/lib/libraries/shared/list-items";
import { memberText, viewSelection } from "@/lib/libraries/shared/selection-view";

export const createLenses: CreateLenses = (kit) => {
  const { field, inherits, source } = kit;
  const selections: object = jQuery.fn;
  // A Deferred has no class, so it is known by the text of its `state`.
  const stateSource = source(jQuery.Deferred().state);
  return [
    {
      matches: (object) => source(field(object, "state")) === stateSource,
      view(deferred: object) {
        const state = (field(deferred, "state") as () => string)();
        return { text: `${field(deferred, "resolve") ? "Deferred" : "jQuery promise"}, ${state}` };
      },
    },
    {
      matches: (object) => inherits(object, selections),
      view(selection: object) {
        const members = listItems(kit, selection);
        const texts = members.map((member) => memberText(kit, member));
        return viewSelection(kit, members, texts, members.length && (field(selection, "length") as number));
      },
    },
  ];
};
