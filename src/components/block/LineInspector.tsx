import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { exampleInput } from '../../lib/guide/example.ts';
import { textOf } from '../../lib/engine/lua/snapshot.ts';
import { keyAccess } from '../../lib/engine/lua/literals.ts';
import type { Inspection } from '../../lib/engine/simpletask/inspection.ts';
import type { Piece } from '../../lib/engine/todotxt/pieces.ts';
import { LITERAL_INPUT } from '../common/literal-input.ts';
import { InspectionView } from '../explain/InspectionView.tsx';
import { useAnswer } from '../hooks/use-answer.ts';

/** Where a piece ends up. A second or impossible date does not reach `f`, so the tables have the last word. */
function destinations(
  { kind, text, key }: Piece,
  index: number,
  { pieces, arguments: [, fields] }: Inspection,
): string {
  if (kind === 'list' || kind === 'tag') return keyAccess(`f.${kind}s`, text.slice(1));
  if (kind === 'word') return 'f.text';
  if (kind === 'done') return 'f.completed';
  const isInFields =
    fields.value.type === 'table' && fields.value.entries.some(([name]) => textOf(name) === kind);
  const isFirst = pieces.findIndex((piece) => piece.kind === kind) === index;
  const isLast = key !== undefined && pieces.findLastIndex((piece) => piece.key === key) === index;
  return (
    [isInFields && isFirst && `f.${kind}`, isLast && keyAccess('e', key)]
      .filter(Boolean)
      .join(', ') || 'only in t'
  );
}

function parts(inspection: Inspection): { text: string; goesTo: string; kind: string }[] {
  const merged: ReturnType<typeof parts> = [];
  inspection.pieces.forEach((piece, index) => {
    const last = merged.at(-1);
    if (piece.kind === 'word' && last?.kind === 'word') last.text += ` ${piece.text}`;
    else
      merged.push({
        text: piece.text,
        kind: piece.kind,
        goesTo: destinations(piece, index, inspection),
      });
  });
  return merged.filter(({ text }) => text.trim());
}

export default function LineInspector({
  line: first,
  built,
}: {
  line: string;
  built: Inspection;
}): JSX.Element {
  const id = useId();
  const [typed, setTyped] = useState<string>();
  const input = exampleInput({ code: '', target: 'script', tasks: `${typed}\n` });
  const { answer: inspection = built, failure } = useAnswer(
    typed === undefined ? undefined : { kind: 'task', input, line: 1 },
  );
  return (
    <div
      class="block inspector not-content"
      role="group"
      aria-label="Task inspector"
      data-pagefind-ignore
    >
      <div class="field">
        <label for={id}>Type a line of todo.txt</label>
        <textarea
          id={id}
          rows={3}
          {...LITERAL_INPUT}
          value={typed ?? first}
          onInput={({ currentTarget }) => setTyped(currentTarget.value.replace(/\n/g, ''))}
        />
      </div>
      {failure && (
        <p class="notice" role="alert">
          {failure}
        </p>
      )}
      <ul class="pieces" aria-label="Where each part goes">
        {parts(inspection).map(({ text, goesTo, kind }) => (
          <li data-kind={kind}>
            <code>{text}</code> <small>{goesTo}</small>
          </li>
        ))}
      </ul>
      <div class="task-details">
        <InspectionView inspection={inspection} />
      </div>
      <p class="caption">Seconds are for {input.timeZone}.</p>
    </div>
  );
}
