import { type ReactNode, useRef } from "react";
import "./button.css";

interface Props {
  accept: string;
  onFile(file: File): void;
  children: ReactNode;
}

export function FileButton({ accept, onFile, children }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button className="btn" onClick={() => input.current?.click()}>
        {children}
      </button>
      <input
        ref={input}
        type="file"
        accept={accept}
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          // Otherwise choosing the same file again would do nothing.
          currentTarget.value = "";
          if (file) onFile(file);
        }}
      />
    </>
  );
}
