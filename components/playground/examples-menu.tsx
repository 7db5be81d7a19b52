import type { ReactNode } from "react";
import type { ExampleGroup } from "@/lib/model/lesson";
import "@/components/ui/menu.css";
import "./examples-menu.css";

interface Props {
  groups: ExampleGroup[];
  onChoose(title: string, source: string): void;
}

export function ExamplesMenu({ groups, onChoose }: Props): ReactNode {
  return (
    <div className="example-groups">
      {groups.map((group) => (
        <section key={group.title}>
          <h2>{group.title}</h2>
          <ul className="menu">
            {group.examples.map(({ title, source }) => (
              <li key={title}>
                <button onClick={() => onChoose(title, source)}>{title}</button>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
}
