import { useEffect } from "react";
import type { Assistant } from "../session/assistant";
import type { ModelContext } from "../web/web-mcp";

/** Offers the tools where the browser has WebMCP, and anew each time `resets` changes. */
export function useWebMcp(wanted: boolean, assistant: () => Promise<Assistant>, resets: number) {
  useEffect(() => {
    const { modelContext } = document as { modelContext?: ModelContext };
    if (!wanted || !modelContext) return;
    const offer = new AbortController();
    import("../web/web-mcp").then(
      ({ offerTools }) => offer.signal.aborted || offerTools(modelContext, assistant, offer.signal),
      (cause: unknown) => console.warn("[navai] WebMCP did not load:", cause),
    );
    return () => offer.abort();
  }, [wanted, assistant, resets]);
}
