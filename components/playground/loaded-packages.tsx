import { type ReactNode, useEffect, useState } from "react";
import { useSession } from "@/components/workbench/session-context";
import type { InstallationSummary } from "@/lib/model/packages";
import "@/components/ui/button.css";
import "@/components/ui/text.css";
import "./loaded-packages.css";

const titleOf = ({ requests, versions }: InstallationSummary): string =>
  [...new Set(requests.map(({ specifier, name }) => (name ? `${name} ${versions[name]}` : specifier)))].join(
    ", ",
  );

/** The packages that this browser keeps. Those of one press are removed together. */
export function LoadedPackages(): ReactNode {
  const { packages } = useSession();
  const [all, setAll] = useState<InstallationSummary[]>([]);
  useEffect(() => void packages.list().then(setAll, () => {}), [packages]);
  if (all.length === 0) return null;
  return (
    <fieldset className="loaded-packages">
      <legend>Loaded packages</legend>
      <ul>
        {all.map((one) => (
          <li key={one.id}>
            <code>{titleOf(one)}</code> <small>{Math.max(0.1, one.size / 1e6).toFixed(1)} MB</small>
            <button
              className="text-button"
              onClick={() =>
                void packages
                  .remove(one.id)
                  .then(() => packages.list())
                  .then(setAll)
              }
            >
              Remove<span className="visually-hidden"> {titleOf(one)}</span>
            </button>
          </li>
        ))}
      </ul>
    </fieldset>
  );
}
