import { WandSparkles } from "lucide-react";
import type { ReactNode } from "react";
import { useSession, useWorkbench } from "@/components/workbench/session-context";
import "@/components/ui/button.css";

export function MakeItRun({ chain }: { chain?: number }): ReactNode {
  const { supplier } = useSession();
  const isBusy = useWorkbench((state) => !!state.isSupplying);
  return (
    <button
      className="btn quiet small make-it-run"
      title="Add the sample data, calls and imports that this code lacks, and run it"
      aria-disabled={isBusy || undefined}
      onClick={() => isBusy || void supplier.makeItRun(chain)}
    >
      <WandSparkles /> Make it run
    </button>
  );
}
