import * as v from "valibot";
import { plural } from "@/lib/model/text";
import { isPlaygroundId, isSameWork, shelve } from "./drafts";
import type { RecordStore } from "./record-store";
import { keyOf, type Kind, parseRecord, RECORDS, STORAGE_VERSION } from "./records";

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

/** Adds a backup to what is here, and says what it did. Where a draft differs, both versions are kept. */
export function importBackup(store: RecordStore, text: string): string {
  const backup = parseBackup(text);
  const taken = { draft: 0, progress: 0, setting: 0 };
  let damaged = 0;
  for (const kind of KINDS) {
    for (const [id, value] of Object.entries(backup[kind])) {
      const raw = JSON.stringify({ ...(value as object), version: STORAGE_VERSION });
      const record = parseRecord(kind, raw);
      if (!record) {
        damaged++;
        continue;
      }
      taken[kind]++;
      const draft = kind === "draft" ? parseRecord(kind, raw) : undefined;
      const here = draft && store.read("draft", id);
      if (!draft || (!here && !store.isUnreadable(kind, id))) store.write(kind, id, record);
      else if (!isSameWork(draft, here)) {
        shelve(store, isPlaygroundId(id) ? draft : { ...draft, title: `${draft.title} (imported)` });
      }
    }
  }
  const summary = `Imported ${plural(taken.draft, "draft")} and ${plural(taken.progress, "solved exercise")}.`;
  return damaged > 0 ? `${summary} Skipped ${plural(damaged, "damaged record")}.` : summary;
}
