import { hasContent, lessonFolders, listContent, readContent } from "./folders";
import { type Outline, readOutline } from "./outline";

/** The props of each. One that ends in `?` may be left out. */
const COMPONENTS: Record<string, string[] | undefined> = {
  Example: [
    "file",
    "title",
    "lines?",
    "chains?",
    "show?",
    "explain?",
    "output?",
    "predict?",
    "answer?",
    "wrong?",
  ],
  Quote: ["file", "lines"],
  Elsewhere: ["title"],
  GoingFurther: ["title"],
  Snippet: ["file"],
  Exercise: ["title"],
  Hint: [],
  Solution: [],
  kbd: [],
  // Keeps the anchor that a heading used to have.
  div: ["id"],
};
const PAGES = ["/", "/play/", "/cheat-sheet/", "/review/"];

export const filesUsedBy = ({ components }: Outline, component: string): string[] => [
  ...new Set(components.filter(({ name }) => name === component).map(({ props }) => props.file ?? "")),
];

function linkFault(link: string, own: Outline): string | undefined {
  if (link.startsWith("https://") || PAGES.includes(link)) return undefined;
  const [, slug, anchor] = /^(?:\/learn\/([^/]+)\/)?(?:#(.+))?$/.exec(link) ?? [];
  if (!slug && !anchor) return `The link ${link} should look like /learn/<slug>/ or /learn/<slug>/#heading.`;
  const target = lessonFolders().find((lesson) => lesson.slug === slug);
  if (slug && !target) return `The link ${link} leads to no lesson.`;
  if (!anchor) return undefined;
  const { sections } = target ? readOutline(readContent(target.folder, "lesson.mdx")) : own;
  return sections.some((section) => section.anchor === anchor)
    ? undefined
    : `The link ${link} leads to no heading.`;
}

export const linkFaults = (outline: Outline): string[] =>
  outline.links.flatMap((link) => linkFault(link, outline) ?? []);

export function buildsOnFaults(folder: string, slugs: string[]): string[] {
  const lessons = lessonFolders();
  const earlier = lessons.slice(
    0,
    lessons.findIndex((lesson) => lesson.folder === folder),
  );
  return slugs
    .filter((slug) => !earlier.some((lesson) => lesson.slug === slug))
    .map((slug) => `buildsOn names ${slug}, which is not an earlier lesson.`);
}

/** What is wrong with a lesson's MDX, and with the files that it names. */
export function outlineFaults(folder: string, outline: Outline): string[] {
  const faults = linkFaults(outline);
  const count = (component: string): number =>
    outline.components.filter(({ name }) => name === component).length;

  for (const { name, props } of outline.components) {
    const known = COMPONENTS[name];
    if (!known) faults.push(`<${name}> is not a lesson component.`);
    for (const prop of known ?? [])
      if (!prop.endsWith("?") && !props[prop]) faults.push(`<${name}> needs ${prop}="…".`);
    for (const prop of Object.keys(props))
      if (known && !known.includes(prop) && !known.includes(`${prop}?`))
        faults.push(`<${name}> has no prop named ${prop}.`);
  }
  if (outline.codeBlocks > 0)
    faults.push("A fenced code block cannot be verified. Use <Example>, <Quote> or <Snippet>.");
  if (outline.titles > 0) faults.push("The title comes from the front matter. Start headings at ##.");
  if (count("Example") === 0) faults.push("A lesson needs an <Example>.");
  if (!outline.components.some(({ props }) => props.predict))
    faults.push('A lesson needs an <Example predict="…">.');
  if (count("Exercise") !== 1 || count("Solution") !== 1 || count("Hint") === 0) {
    faults.push("A lesson needs one <Exercise>, with a <Hint> or more and one <Solution>.");
  }

  const examples = filesUsedBy(outline, "Example");
  const needed = [
    ...examples,
    ...filesUsedBy(outline, "Snippet").flatMap((file) => [`elsewhere/${file}`, `elsewhere/${file}.out`]),
    ...["starter.ts", "solution.ts", "checks.ts"].map((file) => `exercise/${file}`),
  ];
  for (const file of needed) if (!hasContent(folder, file)) faults.push(`${file} is missing.`);
  for (const file of filesUsedBy(outline, "Quote"))
    if (!examples.includes(file)) faults.push(`<Quote> names ${file}, which no <Example> shows.`);
  for (const file of listContent(folder)) {
    if (file.endsWith(".ts") && !examples.includes(file)) faults.push(`No <Example> shows ${file}.`);
  }
  return faults;
}
