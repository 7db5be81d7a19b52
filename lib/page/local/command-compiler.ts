import type { CompilerService } from "@/lib/compiler/service/remote";
import type { CompilerReply, CompilerRequest } from "@/lib/model/local-project";
import { CompilerRestarted } from "@/lib/page/engine/engine";

const STOPPED =
  "The `chainlens open` command has stopped, so the code cannot be checked or run. Start the command again.";

async function ask(request: CompilerRequest): Promise<unknown> {
  const response = await fetch("ask", { method: "POST", body: JSON.stringify(request) }).catch(() => {
    throw new CompilerRestarted(STOPPED);
  });
  if (!response.ok) throw new CompilerRestarted(await response.text());
  const { answer, failure, restart }: CompilerReply = await response.json();
  if (restart !== undefined) throw new CompilerRestarted(restart);
  if (failure !== undefined) throw new Error(failure);
  return answer;
}

/** The compiler in the command, which keeps the time limit and restarts it. Each method is one request. */
export const commandCompiler = new Proxy({} as CompilerService, {
  get:
    (_, name) =>
    (...args: unknown[]) =>
      ask({ name: String(name), args }),
});
