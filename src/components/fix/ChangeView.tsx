import type { JSX } from 'preact';
import { changedLines, changedSettings, type ChangedLine } from '../../lib/client/fix/changes.ts';
import { changesTheList, mistakesIn, scriptOf, type Work } from '../../lib/client/fix/fix-chain.ts';
import type { Summary } from '../../lib/engine/check-up.ts';
import { countOf } from '../../lib/engine/problem.ts';
import { LuaText } from '../common/LuaText.tsx';
import { Fold } from './Fold.tsx';

const FOLD = { after: 8, from: 11 };
const LONGEST_LINE = 1000;
const LINE_KINDS = {
  removed: { Tag: 'del', sign: '−', spoken: 'Removed' },
  added: { Tag: 'ins', sign: '+', spoken: 'Added' },
  same: { Tag: 'span', sign: '', spoken: 'Line' },
} as const;

export function describeResult(
  { shown, problems }: Summary,
  after: Work,
  isSample: boolean,
): string {
  if (problems[0]?.rule === 'limit') return 'After this, the script does not finish.';
  const hasMore = mistakesIn(problems, isSample).length > 0;
  if (!changesTheList(after))
    return hasMore ? 'There is more to fix.' : 'After this, nothing is left to fix.';
  const count = `After this, ${countOf(shown, 'task')} ${shown === 1 ? 'is' : 'are'} shown.`;
  return hasMore ? `${count} There is more to fix.` : count;
}

export function CodeLines({ lines }: { lines: ChangedLine[] }): JSX.Element {
  // A phone has no room for indentation that all the lines share.
  const margin = Math.min(...lines.map(({ text }) => text.search(/\S/)).filter((at) => at >= 0));
  return (
    <div class="changed-lines">
      {lines.map(({ kind, line, text }) => {
        const { Tag, sign, spoken } = LINE_KINDS[kind];
        return (
          <Tag>
            <small>
              <span class="sr-only">{spoken} </span>
              {line}
            </small>
            <b aria-hidden="true">{sign}</b>
            <code translate={false}>
              <LuaText code={text.slice(margin, LONGEST_LINE)} />
            </code>
          </Tag>
        );
      })}
    </div>
  );
}

function Changed({
  lines,
  caption,
}: {
  lines: ChangedLine[];
  caption?: string;
}): JSX.Element | null {
  if (lines.length === 0) return null;
  const cut = lines.length < FOLD.from ? lines.length : FOLD.after;
  return (
    <>
      {caption && <p class="faint">{caption}</p>}
      <CodeLines lines={lines.slice(0, cut)} />
      {cut < lines.length && (
        <Fold summary={countOf(lines.length - cut, 'more line')}>
          <CodeLines lines={lines.slice(cut)} />
        </Fold>
      )}
    </>
  );
}

export function ChangeView({ before, after }: { before: Work; after: Work }): JSX.Element {
  const config = changedLines(before.config, after.config);
  return (
    <>
      <Changed
        lines={changedLines(scriptOf(before), scriptOf(after))}
        caption={config.length > 0 ? 'In the script' : undefined}
      />
      <Changed lines={config} caption="In the Lua config" />
      {changedSettings(before, after).map((setting) => (
        <p class="setting">{setting}</p>
      ))}
    </>
  );
}
