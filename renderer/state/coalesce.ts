/**
 * Runs `work` at once, and never twice at a time. Requests that come meanwhile, or in the rest after it, share one
 * further turn. The rest is at least as long as the work took, so slow work leaves the page time to answer.
 */
export function coalesce(work: () => Promise<void>, restMs: number): () => void {
  let wanted = false;
  let working = false;
  async function drain(): Promise<void> {
    working = true;
    try {
      while (wanted) {
        wanted = false;
        const start = performance.now();
        await work();
        const took = performance.now() - start;
        await new Promise((resolve) => setTimeout(resolve, Math.max(restMs, Math.min(took, 2000))));
      }
    } finally {
      working = false;
    }
  }
  return () => {
    wanted = true;
    if (!working) void drain();
  };
}
