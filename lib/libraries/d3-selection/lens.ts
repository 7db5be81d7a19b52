import { selection } from "d3-selection";
import type { CreateLenses } from "@/lib/sandbox/values/lens-kit";
import { listItems } from "@/lib/libraries/shared/list-items";
import { memberText, viewSelection } from "@/lib/libraries/shared/selection-view";

export const createLenses: CreateLenses = (kit) => {
  const { field, inherits, keys, show } = kit;
  const selections: object = selection.prototype;
  const placeholders: object = Object.getPrototypeOf(selection().selectAll(null).data([0]).enter().node());

  /** A group has a gap for each datum that has no element. */
  const membersOf = (groups: unknown): unknown[] =>
    listItems(kit, groups).flatMap((group) => listItems(kit, group).filter((member) => member));

  const countOf = (groups: unknown): number =>
    listItems(kit, groups).flatMap((group) =>
      keys(group).filter((key) => /^\d+$/.test(String(key)) && field(group, key)),
    ).length;

  function textOf(member: unknown): string {
    const datum = field(member, "__data__");
    if (inherits(member, placeholders)) return `placeholder for ${show(datum, 40)}`;
    return memberText(kit, member) + (datum === undefined ? "" : ` with ${show(datum, 40)}`);
  }

  return [
    { matches: (object) => inherits(object, placeholders), view: (node: object) => ({ text: textOf(node) }) },
    {
      matches: (object) => inherits(object, selections),
      view(selected: object) {
        const groups = field(selected, "_groups");
        const members = membersOf(groups);
        const view = viewSelection(kit, members, members.map(textOf), countOf(groups));
        if (!field(selected, "_enter")) return view;
        // After `data`, having no elements yet is no mistake.
        const [enter, exit] = ["_enter", "_exit"].map((key) => countOf(field(selected, key)));
        const text = `${view.count ? view.text : "no elements yet"}; ${enter} to enter, ${exit} to exit`;
        return { text, count: view.count };
      },
    },
  ];
};
