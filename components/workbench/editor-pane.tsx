import { Editor } from "@monaco-editor/react";
import { Pencil } from "lucide-react";
import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { StaticCode } from "@/components/lesson/static-code";
import { useColourScheme } from "@/components/site/theme-toggle";
import { useMedia, WIDE_SCREEN } from "@/components/site/use-media";
import { addTools } from "@/lib/page/editor/add-tools";
import { connectEditor } from "@/lib/page/editor/connect";
import { addFormatAction } from "@/lib/page/editor/format-action";
import { loadMonaco } from "@/lib/page/editor/load-monaco";
import { LANGUAGE } from "@/lib/page/editor/monaco-types";
import { EDITOR_OPTIONS } from "@/lib/page/editor/options";
import { passSwipesToPage } from "@/lib/page/editor/swipes";
import { acceptTextDrops } from "@/lib/page/editor/text-drops";
import { themeName } from "@/lib/page/editor/themes";
import { addWayOut } from "@/lib/page/editor/way-out";
import { messageOf } from "@/lib/model/text";
import { FailureView } from "./notices";
import { useSession, useWorkbench } from "./session-context";
import "@/components/ui/button.css";
import "./editor-pane.css";

const PLACEHOLDER_LINES = 60;

function CodeUntilEditor(): ReactNode {
  const { prebuilt, original } = useWorkbench((state) => state.doc);
  const text = useWorkbench((state) => state.text);
  if (prebuilt && text === original) return <StaticCode {...prebuilt} label="Code" isNumbered />;
  return (
    <StaticCode
      lines={text.split("\n", PLACEHOLDER_LINES).map((line) => [[line.slice(0, 500)]])}
      label="Code"
      isNumbered
    />
  );
}

export function EditorPane(): ReactNode {
  const session = useSession();
  const status = useWorkbench((state) => state.editor);
  const scheme = useColourScheme();
  const isWide = useMedia(WIDE_SCREEN);
  const exit = useRef<HTMLParagraphElement>(null);
  const [download, setDownload] = useState<"due" | "done" | { failure: string }>("due");
  const options = useMemo(
    () => ({ ...EDITOR_OPTIONS, wordWrap: isWide ? ("off" as const) : ("on" as const) }),
    [isWide],
  );

  const isDue = status !== "unwanted" && download === "due";
  useEffect(() => {
    if (!isDue) return;
    loadMonaco().then(
      () => setDownload("done"),
      (error: unknown) => setDownload({ failure: messageOf(error) }),
    );
  }, [isDue]);

  return (
    <div className="editor-pane">
      {typeof download === "object" && (
        <div role="alert">
          <FailureView
            notice={{
              message: download.failure,
              isDownload: true,
              action: { label: "Retry", perform: () => setDownload("due") },
            }}
          />
        </div>
      )}
      {status !== "ready" && <CodeUntilEditor />}
      {status === "unwanted" && (
        <button className="btn edit-prompt" onClick={() => session.panes.wantEditor()}>
          <Pencil /> Edit
        </button>
      )}
      {download === "done" && (
        <Editor
          wrapperProps={{ className: "editor-host" }}
          defaultLanguage={LANGUAGE}
          theme={themeName(scheme)}
          options={options}
          loading={null}
          saveViewState={false}
          // With its theme and text from the start, the editor is drawn once.
          beforeMount={(monaco) => monaco.editor.setTheme(themeName(scheme))}
          defaultValue={session.store.getState().text}
          onMount={(editor, monaco) => {
            addWayOut(monaco, editor, () => exit.current?.focus());
            addFormatAction(monaco, editor, () => void session.formatter.format());
            acceptTextDrops(monaco, editor);
            passSwipesToPage(editor);
            connectEditor(monaco, editor, session);
            addTools(editor, session);
          }}
        />
      )}
      <p ref={exit} className="editor-exit" tabIndex={-1}>
        <span className="while-inside">
          <kbd>Esc</kbd> leaves the editor
        </span>
        <span className="once-outside">
          <kbd>Tab</kbd> moves on
        </span>
      </p>
    </div>
  );
}
