import { useLayoutEffect, useState } from 'preact/hooks';
import { fixChain, type TriedFix, type Work } from '../../lib/client/fix/fix-chain.ts';
import { engine } from '../../lib/client/worker/engine.ts';
import type { Ran } from '../hooks/use-run.ts';

export const workOf = ({ input: { filter = {}, config = '' } }: Ran): Work => ({ filter, config });

/** What "Fix all" would do to this run. Undefined while it is being tried. */
export function useFixChain(ran: Ran, isSample: boolean): TriedFix[] | undefined {
  const [found, setFound] = useState<{ ran: Ran; chain: TriedFix[] }>();
  useLayoutEffect(() => {
    const stale = new AbortController();
    void fixChain(workOf(ran), ran.outcome.problems, isSample, async ({ filter, config }) => {
      const [summary] = await engine.ask(
        { kind: 'summaries', input: { ...ran.input, config }, filters: [filter] },
        { signal: stale.signal, canWait: true },
      );
      return summary;
    })
      // Each fix can still be taken by itself.
      .catch(() => [])
      .then((chain) => stale.signal.aborted || setFound({ ran, chain }));
    return () => stale.abort();
  }, [ran, isSample]);
  return found?.ran === ran ? found.chain : undefined;
}
