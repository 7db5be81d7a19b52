import { type ReactNode, useEffect, useState } from "react";
import { useSession, useWorkbench } from "@/components/workbench/session-context";
import type { StepAddress } from "@/lib/model/locate";
import type { Member } from "@/lib/model/chain";
import { messageOf } from "@/lib/model/text";
import "@/components/ui/button.css";
import "./next-members.css";
import "./notes.css";

function MemberList({ chain, step }: StepAddress): ReactNode {
  const { analyser } = useSession();
  const text = useWorkbench((state) => state.analysis?.text ?? "");
  const [answer, setAnswer] = useState<Member[] | string>("Asking the compiler…");
  useEffect(() => {
    let isWanted = true;
    void analyser
      .membersAfter({ chain, step })
      .catch(messageOf)
      .then(
        (found) => isWanted && setAnswer(found?.length ? found : "Nothing: this type has no known members."),
      );
    return () => {
      isWanted = false;
    };
  }, [analyser, text, chain, step]);

  if (typeof answer === "string") return <p className="step-note">{answer}</p>;
  return (
    <ul className="next-members" tabIndex={0} aria-label="Members that can follow">
      {answer.map(({ name, detail }, index) => (
        <li key={index}>
          {name && <strong>.{name}</strong>}
          {detail}
        </li>
      ))}
    </ul>
  );
}

export function NextMembers(address: StepAddress): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button className="text-button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        What can follow
      </button>
      {isOpen && <MemberList {...address} />}
    </>
  );
}
