/** The conditions as a sentence of tokens. A tap on one opens it. */
import { Fragment, type ComponentChildren, type JSX } from 'preact';
import { isGroup, type Group } from '../../lib/builder/condition.ts';
import type { Path } from '../../lib/builder/edit-conditions.ts';
import { termWords } from '../../lib/builder/term-words.ts';
import { Button } from '../common/Button.tsx';
import type { Opened, SheetProps } from './form-context.ts';
import { otherChoices, tokenWords } from './token-words.ts';
import { Words } from './Words.tsx';

interface Props extends Omit<SheetProps, 'context'> {
  opened: Opened | undefined;
  isDisabled: boolean;
}

interface TokenProps {
  /** In full, for a screen reader. */
  words: string;
  isOpen?: boolean;
  onOpen(): void;
  onRemove(): void;
  children: ComponentChildren;
}

const Token = ({ words, isOpen, onOpen, onRemove, children }: TokenProps): JSX.Element => (
  <span class="token" data-open={isOpen || undefined}>
    <button type="button" aria-expanded={isOpen} onClick={onOpen}>
      {children}
    </button>
    <button type="button" data-icon="close" aria-label={`Remove: ${words}`} onClick={onRemove} />
  </span>
);

export function Tokens({ view, root, editing, opened, isDisabled, onOpen }: Props): JSX.Element {
  const isOpenAt = (kind: Opened['kind'], path: Path): boolean =>
    opened?.kind === kind && 'path' in opened && opened.path.join() === path.join();
  const toggle = (kind: 'add' | 'edit', path: Path): void =>
    onOpen(isOpenAt(kind, path) ? undefined : { kind, path });

  function tokensOf({ kind, of }: Group, path: Path): JSX.Element[] {
    const joiner = (word: string): JSX.Element => (
      <button
        type="button"
        class="joiner"
        aria-expanded={isOpenAt('edit', path)}
        onClick={() => toggle('edit', path)}
      >
        {word}
      </button>
    );
    return of.map((condition, index) => {
      const own = [...path, index];
      return (
        <Fragment key={index}>
          {index > 0 ? joiner(kind === 'all' ? 'and' : 'or') : kind === 'none' && joiner('none of')}
          {isGroup(condition) ? (
            <span class="token-group" role="group" aria-label="A group of conditions">
              {tokensOf(condition, own)}
            </span>
          ) : (
            <Token
              words={termWords(condition)}
              isOpen={isOpenAt('edit', own) || isOpenAt('add', own)}
              onOpen={() => toggle('edit', own)}
              onRemove={() => {
                editing.removeCondition(root, own);
                onOpen();
              }}
            >
              <Words text={tokenWords(condition)} />
            </Token>
          )}
        </Fragment>
      );
    });
  }

  const others = otherChoices(view);
  return (
    <fieldset class="tokens" aria-label="Conditions" disabled={isDisabled}>
      {tokensOf(root, [])}
      {others.map(([key, words]) => (
        <Token
          key={key}
          words={words}
          onOpen={() => onOpen({ kind: 'add', path: [] })}
          onRemove={() => {
            editing.change({ [key]: undefined }, `Removed: ${words}.`);
            onOpen();
          }}
        >
          {words}
        </Token>
      ))}
      <Button
        key="add"
        id="add-condition"
        icon="add"
        aria-label="Add a condition"
        aria-expanded={isOpenAt('add', [])}
        onClick={() => toggle('add', [])}
      >
        {root.of.length + others.length < 2 && (root.of[0] ? 'Condition' : 'Add a condition')}
      </Button>
    </fieldset>
  );
}
