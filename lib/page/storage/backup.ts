import * as v from "valibot";
import { plural } from "@/lib/model/text";
import { isPlaygroundId, isSameWork, shelve } from "./drafts";
import type { RecordStore, SavingFault } from "./record-store";
import { keyOf, type Kind, parseRecord, type RecordOf, RECORDS, STORAGE_VERSION } from "./records";

const FORMAT = "chainlens-backup";
const KINDS = Object.keys(RECORDS) as Kind[];

const section = v.optional(v.record(v.string(), v.unknown()), {});
const HEADER = v.object({ format: v.literal(FORMAT), version: v.number() });
const BODY = v.object({ draft: section, progress: section, setting: section });

/** Everything, including what is only in memory and what this version cannot read. */
export function exportBackup(store: RecordStore): string {
  const readable = new Set<string>();
  const sections = KINDS.map((kind) => {
    const records = store.ids(kind).flatMap((id) => {
      if (!store.isUnreadable(kind, id)) readable.add(keyOf(kind, id));
      const record = store.read(kind, id);
      return record ? [[id, record]] : [];
    });
    return [kind, Object.fromEntries(records)];
  });
  const unreadable = Object.fromEntries(store.rawEntries().filter(([key]) => !readable.has(key)));
  return JSON.stringify(
    { format: FORMAT, version: STORAGE_VERSION, ...Object.fromEntries(sections), unreadable },
    null,
    2,
  );
}

function parseBackup(text: string): v.InferOutput<typeof BODY> {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw new Error("It is not a Chainlens export: it is not valid JSON, or it was cut short.");
  }
  if (!v.is(HEADER, data)) throw new Error("It is not a Chainlens export.");
  if (data.version > STORAGE_VERSION) throw new Error("It was exported by a newer version of Chainlens.");
  const body = v.safeParse(BODY, data);
  if (!body.success) throw new Error("It is a Chainlens export, but it is damaged.");
  return body.output;
}

/** Adds one record, and gives the id under which it now stands. Where a draft differs, both versions are kept. */
function addRecord(store: RecordStore, kind: Kind, id: string, record: RecordOf<Kind>): string {
  const isHere = store.read(kind, id) && !store.faultOf(kind, id);
  if (kind !== "draft") {
    if (kind === "setting" || !isHere) store.write(kind, id, record);
    return id;
  }
  const draft = record as RecordOf<"draft">;
  const here = store.read("draft", id);
  if (here ? !isSameWork(draft, here) : store.isUnreadable(kind, id))
    return shelve(store, isPlaygroundId(id) ? draft : { ...draft, title: `${draft.title} (imported)` });
  if (!isHere) store.write(kind, id, draft);
  return id;
}

type Tally = Record<Kind, number>;

const NOT_STORED: Record<SavingFault, string> = {
  full: "this browser's storage is full",
  blocked: "this browser blocks storage for the site",
  unreadable: "saved data that could not be read is in the way",
};

function inWords({ draft, progress, setting }: Tally): string {
  const parts = [
    draft && plural(draft, "draft"),
    progress && plural(progress, "solved exercise"),
    !draft && !progress && setting && plural(setting, "setting"),
  ];
  return parts.filter(Boolean).join(" and ");
}

/** Adds a backup to what is here, and says what became of its records. */
export function importBackup(store: RecordStore, text: string): string {
  const backup = parseBackup(text);
  const [added, present, unsaved] = [1, 2, 3].map((): Tally => ({ draft: 0, progress: 0, setting: 0 }));
  let [damaged, setAside] = [0, 0];
  let fault: SavingFault | undefined;
  for (const kind of KINDS) {
    const stored = new Map(
      store.ids(kind).map((id) => [id, !store.faultOf(kind, id) && store.read(kind, id)]),
    );
    for (const [id, value] of Object.entries(backup[kind])) {
      const record = parseRecord(kind, JSON.stringify({ ...(value as object), version: STORAGE_VERSION }));
      if (!record) {
        damaged++;
        continue;
      }
      const place = addRecord(store, kind, id, record);
      const before = stored.get(place);
      const wasHere = before && (kind !== "setting" || JSON.stringify(before) === JSON.stringify(record));
      const tally = store.faultOf(kind, place) ? unsaved : wasHere ? present : added;
      tally[kind]++;
      if (tally === added && place !== id) setAside++;
      fault ??= store.faultOf(kind, place);
      stored.set(place, record);
    }
  }
  const repeated = inWords({ ...present, setting: 0 });
  return [
    inWords(added) ? `Imported ${inWords(added)}.` : "Nothing was imported.",
    setAside > 0 &&
      `Where you had another version, yours stays, and the file's is in the playground's Drafts.`,
    repeated && `Skipped ${repeated} that you already had.`,
    damaged > 0 && `Skipped ${plural(damaged, "damaged record")}.`,
    fault &&
      `${inWords(unsaved)} could not be stored, because ${NOT_STORED[fault]}. Keep the file: what is not stored is gone when this page closes.`,
  ]
    .filter(Boolean)
    .join(" ");
}
