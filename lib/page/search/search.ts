import MiniSearch from "minisearch";

export interface SearchEntry {
  href: string;
  lesson: string;
  heading: string;
  text: string;
  /** That of the examples under the heading. */
  code: string;
}

export interface SearchHit extends Omit<SearchEntry, "text" | "code"> {
  /** The text around the first word that matched. */
  excerpt: [before: string, match: string, after: string];
}

const MOST_HITS = 12;

function excerptOf(text: string, terms: string[]): SearchHit["excerpt"] {
  const lower = text.toLowerCase();
  const term =
    terms
      .filter((word) => lower.includes(word))
      .sort((a, b) => b.length - a.length)
      .at(0) ?? "";
  const at = lower.indexOf(term);
  const from = at > 50 ? text.indexOf(" ", at - 50) + 1 : 0;
  const end = at + term.length;
  return [(from ? "…" : "") + text.slice(from, at), text.slice(at, end), text.slice(end, end + 160)];
}

export function createSearch(entries: SearchEntry[]): (query: string) => SearchHit[] {
  const index = new MiniSearch<SearchEntry & { id: number }>({
    fields: ["lesson", "heading", "text", "code"],
    // Code has symbols, such as `=` and `<`, where prose has spaces. A few operators are looked for as words are.
    tokenize: (text) => text.match(/[\p{L}\p{N}]+|\?[.?]|\|>/gu) ?? [],
    searchOptions: {
      prefix: true,
      fuzzy: (term) => (term.length > 5 ? 1 : false),
      combineWith: "AND",
      boost: { lesson: 2, heading: 3, code: 0.5 },
    },
  });
  index.addAll(entries.map((entry, id) => ({ ...entry, id })));
  // A lesson's exact title leads to its start, however often a later section uses those words.
  const isStartOf = (query: string, { lesson, heading }: SearchEntry): number =>
    Number(!heading && lesson.toLowerCase() === query.trim().toLowerCase());
  return (query) =>
    index
      .search(query)
      .sort((a, b) => isStartOf(query, entries[b.id as number]) - isStartOf(query, entries[a.id as number]))
      .slice(0, MOST_HITS)
      .map(({ id, terms }) => {
        const { text, code, ...entry } = entries[id as number];
        const holdsTerm = (part: string): boolean => terms.some((term) => part.toLowerCase().includes(term));
        return { ...entry, excerpt: excerptOf(holdsTerm(code) && !holdsTerm(text) ? code : text, terms) };
      });
}
