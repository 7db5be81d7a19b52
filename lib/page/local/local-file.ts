import { LIBRARIES } from "@/lib/libraries/catalogue";
import { formatCount } from "@/lib/model/limits";
import type { ProjectEvent } from "@/lib/model/local-project";
import { honouredAmong } from "@/lib/model/options";
import type { Engine } from "@/lib/page/engine/engine";
import { fileDraftId } from "@/lib/page/storage/drafts";
import { createSession, type Session } from "@/lib/page/workbench/session";
import type { Notice } from "@/lib/page/workbench/state";

const OUR_VERSIONS: Record<string, string | undefined> = JSON.parse(process.env.LIBRARY_VERSIONS ?? "{}");

type Loaded = Extract<ProjectEvent, { type: "loaded" }>;

const offsetOfLine = (text: string, line: number): number => {
  const lines = text.split("\n", line);
  return lines.join("\n").length - (lines.at(-1) ?? "").trimStart().length;
};

/** A workbench on a file of the reader's own project, which follows what the command reports. */
export class LocalFile {
  readonly session: Session;
  #versions: Record<string, string | undefined> = {};
  #status: Notice | undefined;

  constructor(engine: Engine) {
    const run: Engine["run"] = async (program, options) => {
      const result = await engine.run(program, options);
      return { ...result, notices: [...result.notices, ...this.#versionNotices(program.libraries)] };
    };
    this.session = createSession({ id: "", title: "", original: "", isScratch: true }, "code", {
      ...engine,
      run,
    });
  }

  /** Gives the function that stops following. */
  follow(): () => void {
    const events = new EventSource("events");
    events.onmessage = ({ data }) => this.#receive(JSON.parse(data));
    events.onerror = () =>
      this.#say({
        message: "The `chainlens open` command has stopped, so this page no longer follows your files.",
      });
    return () => events.close();
  }

  #receive(event: ProjectEvent): void {
    if (event.type === "progress")
      return this.#say({
        message: `Reading the project: ${formatCount(event.files)} files so far.`,
        tone: "info",
      });
    if (event.type === "fault") return this.#say({ message: event.message });
    this.#say(event.config?.doubt ? { message: event.config.doubt } : undefined);
    this.#versions = event.versions;
    if (this.session.store.getState().doc.isFile) this.#update(event);
    else this.#open(event);
  }

  #open({ opened, options, config }: Loaded): void {
    const { path, name, text, language, line, note, patchBase } = opened;
    const { session } = this;
    const settings = { language, options: honouredAmong(options) };
    document.title = `${name} · Chainlens`;
    session.buffer.open(
      { id: fileDraftId(path), title: name, original: text, settings, isFile: true, patchBase, config },
      line === undefined ? undefined : offsetOfLine(text, line),
    );
    if (line !== undefined) this.#selectLinkOn(line);
    session.panes.wantEditor();
    if (note) session.notices.show({ message: note });
    if (session.store.getState().text !== text)
      this.#offerFile("These are your earlier edits in this page, which differ from the file.");
  }

  /** A line often starts before its chain does, as at `const`. */
  #selectLinkOn(line: number): void {
    const { store, cursor } = this.session;
    const start = store.getState().cursor;
    const unsubscribe = store.subscribe((state) => {
      if (!state.analysis) return;
      unsubscribe();
      const steps = state.analysis.result.chains.flatMap((chain) => chain.steps);
      const step = steps.findLast((one) => one.start === start) ?? steps.find((one) => one.line === line);
      if (step && state.cursor === start) cursor.moveTo(step.start);
    });
  }

  #update({ opened: { text, patchBase }, options, config }: Loaded): void {
    const { session } = this;
    const before = session.store.getState();
    session.buffer.rebase({ original: text, patchBase, config }, honouredAmong(options));
    const after = session.store.getState();
    if (after.text !== text && before.doc.original !== text)
      this.#offerFile(
        "The file was saved. Your edits in this page are kept, so it does not show that version.",
      );
    if (after.text !== before.text) return;
    // Another file changed.
    session.analyser.analyse();
    if (after.run) session.runner.autoRun("now");
  }

  #offerFile(message: string): void {
    this.session.notices.show({
      message,
      action: { label: "Show the file", perform: () => this.session.buffer.reset() },
    });
  }

  #say(status: Notice | undefined): void {
    if (this.#status) this.session.notices.dismiss(this.#status);
    this.#status = status && { ...status, isLasting: true };
    if (this.#status) this.session.notices.show(this.#status);
  }

  #versionNotices(libraries: string[]): string[] {
    const differences = LIBRARIES.filter(({ name }) => libraries.includes(name)).flatMap(
      ({ name, madeFrom }) => {
        const [ours, theirs] = [OUR_VERSIONS[madeFrom ?? name], this.#versions[name]];
        return theirs && (madeFrom || ours !== theirs)
          ? `${madeFrom ?? name} ${ours}, where your project has ${madeFrom ? `${name} ` : ""}${theirs}`
          : [];
      },
    );
    return differences.length > 0
      ? [`The run used Chainlens's own ${differences.join(", and ")}. The types are your project's.`]
      : [];
  }
}
