import { SlidersHorizontal } from "lucide-react";
import type { ReactNode } from "react";
import { Popover } from "@/components/ui/popover";
import { useSession, useWorkbench } from "@/components/workbench/session-context";
import { type Language, LANGUAGES } from "@/lib/model/source";
import { optionSwitches } from "@/lib/page/workbench/option-switches";
import { LoadedPackages } from "./loaded-packages";
import "@/components/ui/segments.css";
import "./settings-menu.css";

const useLanguage = (): Language => useWorkbench((state) => state.settings?.language ?? "ts");

function SettingsPanel(): ReactNode {
  const { buffer } = useSession();
  const chosen = useLanguage();
  const doc = useWorkbench((state) => state.doc);
  const text = useWorkbench((state) => state.text);
  const settings = useWorkbench((state) => state.settings);
  return (
    <div className="settings">
      <div className="segments" role="radiogroup" aria-label="Language">
        {(Object.keys(LANGUAGES) as Language[]).map((language) => (
          <label key={language}>
            <input
              type="radio"
              name="language"
              checked={language === chosen}
              onChange={() => buffer.setLanguage(language)}
            />
            {LANGUAGES[language]}
          </label>
        ))}
      </div>
      <LoadedPackages />
      <fieldset>
        <legend>Compiler options</legend>
        {optionSwitches({ doc, text, settings }).map(({ name, isOn, isSetByCode }) => (
          <label key={name}>
            <input
              type="checkbox"
              checked={isOn}
              disabled={isSetByCode}
              onChange={({ target }) => buffer.setOption(name, target.checked)}
            />
            <code>{name}</code> {isSetByCode && <small>set by the code</small>}
          </label>
        ))}
      </fieldset>
    </div>
  );
}

export function SettingsMenu(): ReactNode {
  const language = useLanguage();
  return (
    <Popover label={LANGUAGES[language]} shortLabel={language.toUpperCase()} icon={<SlidersHorizontal />}>
      {() => <SettingsPanel />}
    </Popover>
  );
}
