import { type ReactNode, useEffect, useState } from "react";
import { saveFile } from "@/lib/page/files/save-file";
import { formatCount, LIMITS } from "@/lib/model/limits";
import { toMarkdown } from "@/lib/page/share/markdown";
import {
  embedSnippet,
  SAFE_LINK_LENGTH,
  shareFragment,
  typeScriptPlaygroundLink,
} from "@/lib/page/share/write-link";
import { patchFor } from "@/lib/page/share/patch";
import { absoluteUrl } from "@/lib/model/site/urls";
import { current, sharedOf } from "@/lib/page/workbench/state";
import { NoticeView } from "./notices";
import { useSession, useWorkbench } from "./session-context";
import "@/components/ui/button.css";
import "./share-panel.css";

interface Copied {
  status: string;
  /** What to show for copying by hand. */
  refused?: string;
}

async function copy(what: string, text: string): Promise<Copied> {
  try {
    await navigator.clipboard.writeText(text);
    return { status: `${what} copied.` };
  } catch {
    return {
      status: "The browser refused the clipboard. Select the text and copy it yourself.",
      refused: text,
    };
  }
}

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/** The command never writes to the project, so this is how edits get back to a file. */
function PatchOptions({ onCopied }: { onCopied(copied: Copied): void }): ReactNode {
  const { isFile, original, patchBase } = useWorkbench((state) => state.doc);
  const text = useWorkbench((state) => state.text);
  if (!isFile || text === original) return null;
  if (!patchBase)
    return <p>The file is not UTF-8, so a patch would not match it. Download your version instead.</p>;
  return (
    <>
      <p>
        To put your edits in the file, give the patch to <code>git apply</code> in{" "}
        <code>{patchBase.folder}</code>.
      </p>
      <div className="share-options">
        <button className="btn" onClick={() => void copy("Patch", patchFor(patchBase, text)).then(onCopied)}>
          Copy as patch
        </button>
        <button className="btn" onClick={() => saveFile("edits.patch", patchFor(patchBase, text))}>
          Download patch
        </button>
      </div>
    </>
  );
}

export function SharePanel(): ReactNode {
  const { store } = useSession();
  const [{ text, settings, fragment }] = useState(() => {
    const { text, settings } = store.getState();
    return {
      text,
      settings,
      fragment: text.length > LIMITS.sourceLength ? undefined : shareFragment(sharedOf(store.getState())),
    };
  });
  const link = fragment && absoluteUrl(`/play/${fragment}`);
  const [copied, setCopied] = useState<Copied>({ status: "" });
  useEffect(() => {
    if (link) void copy("Link", link).then(setCopied);
  }, [link]);

  const language = settings?.language ?? "ts";
  const download = (
    <button className="btn" onClick={() => saveFile(`chain.${language}`, text)}>
      Download .{language}
    </button>
  );
  if (!link) {
    const message = `A link holds at most ${formatCount(LIMITS.sourceLength)} characters of code. Download the file instead.`;
    return (
      <div className="share">
        <NoticeView notice={{ message }} />
        {download}
      </div>
    );
  }

  function copyMarkdown(address: string): void {
    const state = store.getState();
    void copy(
      "Markdown",
      toMarkdown(text, current(state, state.analysis)?.chains ?? [], address, language),
    ).then(setCopied);
  }
  const tooLong = `This link has ${formatCount(link.length)} characters. Some chat apps and mail clients cut links past ${formatCount(SAFE_LINK_LENGTH)}, so consider sending the file.`;

  return (
    <div className="share">
      <label>
        {store.getState().doc.isFile
          ? "This address carries only this file, and none of your project's other files or packages."
          : "This address holds your code and your place in it."}
        {LOOPBACK.test(location.hostname) &&
          " Nobody else can open it: it works only on this computer, while Chainlens runs here."}
        <input
          data-testid="share-url"
          readOnly
          autoFocus
          value={link}
          onFocus={({ target }) => target.setSelectionRange(0, link.length, "backward")}
        />
      </label>
      <p role="status">{copied.status}</p>
      {copied.refused && copied.refused !== link && (
        <textarea
          key={copied.refused}
          aria-label="Text to copy"
          readOnly
          autoFocus
          rows={5}
          value={copied.refused}
          onFocus={({ target }) => target.select()}
        />
      )}
      {link.length > SAFE_LINK_LENGTH && <NoticeView notice={{ message: tooLong }} />}
      <div className="share-options">
        <button className="btn" onClick={() => copyMarkdown(link)}>
          Copy as Markdown
        </button>
        <button
          className="btn"
          onClick={() =>
            void copy("Embed code", embedSnippet(absoluteUrl(`/embed/${fragment}`))).then(setCopied)
          }
        >
          Copy embed code
        </button>
        {download}
        <a className="btn" href={typeScriptPlaygroundLink(text, settings)} target="_blank" rel="noreferrer">
          TypeScript Playground
        </a>
      </div>
      <PatchOptions onCopied={setCopied} />
    </div>
  );
}
