import { Search, X } from "lucide-react";
import { useRouter } from "next/navigation";
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import type { SearchHit } from "@/lib/page/search/search";
import { downloadText } from "@/lib/model/site/download";
import { BASE_PATH } from "@/lib/model/site/urls";
import { plural } from "@/lib/model/text";
import { rememberAnchor } from "@/lib/page/release/anchor";
import { useOutdated } from "./use-outdated";
import "@/components/ui/button.css";
import "./search-dialog.css";

type Find = (query: string) => SearchHit[];

let loading: Promise<Find> | undefined;

async function download(): Promise<Find> {
  const [{ createSearch }, json] = await Promise.all([
    import("@/lib/page/search/search"),
    downloadText(`${BASE_PATH}/search.json`, "The search index"),
  ]);
  return createSearch(JSON.parse(json));
}

const loadSearch = (): Promise<Find> =>
  (loading ??= download().catch((error: unknown) => {
    loading = undefined;
    throw error;
  }));

export function SearchDialog({ onClose }: { onClose(): void }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const router = useRouter();
  const [index, setIndex] = useState<{ find: Find } | "loading" | "failed">("loading");
  const [query, setQuery] = useState("");
  const [active, setActive] = useState(0);
  const isOutdated = useOutdated(index === "failed");
  const hits = useMemo(() => (typeof index === "object" ? index.find(query) : []), [index, query]);

  useEffect(() => {
    if (!dialog.current?.open) dialog.current?.showModal();
    loadSearch().then(
      (find) => setIndex({ find }),
      () => setIndex("failed"),
    );
  }, []);

  function go({ href }: SearchHit): void {
    dialog.current?.close();
    const [path, anchor] = href.split("#");
    // The router would change the address without telling the lesson.
    if (location.pathname === BASE_PATH + path) location.assign(`#${anchor ?? "main"}`);
    else {
      rememberAnchor(href);
      router.push(href);
    }
  }

  function openFirstOnceLoaded(): void {
    loadSearch().then(
      (find) => {
        const first = find(query).at(0);
        const isStillAsked = dialog.current?.open && dialog.current.querySelector("input")?.value === query;
        if (first && isStillAsked) go(first);
      },
      () => setIndex("failed"),
    );
  }

  function onKeyDown(event: KeyboardEvent): void {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Enter" && index === "loading") openFirstOnceLoaded();
    if (hits.length === 0 || (!move && event.key !== "Enter")) return;
    event.preventDefault();
    if (!move) return go(hits[active]);
    const next = (active + move + hits.length) % hits.length;
    setActive(next);
    document.getElementById(`hit-${next}`)?.scrollIntoView({ block: "nearest" });
  }

  let status = hits.length > 0 ? plural(hits.length, "result") : `No lesson mentions “${query}”.`;
  if (!query.trim()) status = "Try “return this”, “thenable” or “Proxy”.";
  if (index === "loading") status = "Loading the lessons…";
  if (index === "failed")
    status = isOutdated
      ? "Chainlens was updated while this page was open. Reload it to search."
      : "The search index could not be downloaded. Check your connection and open search again.";

  return (
    <dialog
      ref={dialog}
      className="search"
      aria-label="Search the lessons"
      onClose={onClose}
      onClick={({ target }) => target === dialog.current && dialog.current.close()}
    >
      <div className="search-field">
        <Search />
        <input
          role="combobox"
          aria-label="Search the lessons"
          aria-controls="search-hits"
          aria-expanded={hits.length > 0}
          aria-activedescendant={hits.length > 0 ? `hit-${active}` : undefined}
          placeholder="Search the lessons"
          value={query}
          onChange={({ target }) => {
            setQuery(target.value);
            setActive(0);
          }}
          onKeyDown={onKeyDown}
        />
        <button className="btn quiet" aria-label="Close search" onClick={() => dialog.current?.close()}>
          <X />
        </button>
      </div>
      <p role="status">{status}</p>
      <ul id="search-hits" role="listbox" aria-label="Results" hidden={hits.length === 0}>
        {hits.map((hit, at) => (
          <li
            key={hit.href}
            id={`hit-${at}`}
            role="option"
            aria-selected={at === active}
            onClick={() => go(hit)}
          >
            <strong>{hit.heading ? `${hit.lesson} › ${hit.heading}` : hit.lesson}</strong>
            <span>
              {hit.excerpt[0]}
              <mark>{hit.excerpt[1]}</mark>
              {hit.excerpt[2]}
            </span>
          </li>
        ))}
      </ul>
    </dialog>
  );
}
