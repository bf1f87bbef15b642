/** The controls that adjust one condition. */
import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { ANY_NAME, isAnyName, isDateKey, type Term } from '../../lib/builder/condition.ts';
import {
  DATE_NAMES,
  NUMBER_WORDS,
  operatorWords,
  PRIORITY_WORDS,
} from '../../lib/builder/term-words.ts';
import { VIEW_LIMITS } from '../../lib/builder/view.ts';
import { Select } from '../common/Choice.tsx';
import { DraftInput } from '../common/DraftInput.tsx';
import type { FormContext } from './form-context.ts';
import { WhenField } from './WhenField.tsx';

interface Props<Kind extends Term['kind']> {
  term: Extract<Term, { kind: Kind }>;
  context: FormContext;
  onChange(term: Term): void;
}

const LETTERS = Object.fromEntries(
  [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => [letter, letter]),
);
const maxLength = VIEW_LIMITS.wordCharacters;

function NameFields({ term, context, onChange }: Props<'name'>): JSX.Element {
  const id = useId();
  const known = context.names[term.set];
  function setName(typed: string): void {
    const name = typed.trim();
    const parts = known.includes(name) ? [name] : name.replace(/^[@+]/, '').split(/\*+/);
    onChange({ ...term, parts: name ? parts : ANY_NAME });
  }
  return (
    <>
      <DraftInput
        label="Name"
        placeholder="any name"
        list={id}
        maxLength={maxLength}
        value={isAnyName(term.parts) ? '' : term.parts.join('*')}
        faultIn={(name) => (/\S\s+\S/.test(name) ? 'A name ends at the first space.' : undefined)}
        onValue={setName}
      />
      <datalist id={id}>
        {known.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <small>A * matches any letters.</small>
    </>
  );
}

function DateFields({
  term: { orText: _asTyped, ...term },
  context,
  onChange,
}: Props<'date'>): JSX.Element {
  return (
    <>
      {isDateKey(term.key) && (
        <Select
          label="Which date"
          value={term.key}
          options={DATE_NAMES}
          onChange={(key) => onChange({ ...term, key })}
        />
      )}
      <Select
        label="Comparison"
        value={term.operator}
        options={operatorWords(term.when)}
        onChange={(operator) => onChange({ ...term, operator })}
      />
      <WhenField
        when={term.when}
        today={context.today}
        onChange={(when) => onChange({ ...term, when })}
      />
    </>
  );
}

const EXTENSION_TESTS = {
  has: 'is in the task',
  value: 'has the text',
  number: 'has a number',
  date: 'has a date',
};

function extensionTerm(kind: keyof typeof EXTENSION_TESTS, key: string): Term {
  if (kind === 'value') return { kind, key, operator: '=', value: '' };
  if (kind === 'number') return { kind, key, operator: '<=', number: 30 };
  return kind === 'has'
    ? { kind, key }
    : { kind, key, operator: '<=', when: { kind: 'offset', count: 0, unit: 'd' } };
}

function keyFault(typed: string): string | undefined {
  if (!/^[^\s:]+:?$/.test(typed)) return 'A key has no spaces, and no colon inside it.';
  return isDateKey(typed.replace(/:$/, ''))
    ? 'That is one of the app’s dates. Add it as a date condition.'
    : undefined;
}

function OwnFields({ term, context, onChange }: Props<Term['kind']>): JSX.Element | null {
  switch (term.kind) {
    case 'name':
      return <NameFields {...{ term, context, onChange }} />;
    case 'date':
      return <DateFields {...{ term, context, onChange }} />;
    case 'priority':
      return (
        <>
          <Select
            label="Comparison"
            value={term.operator}
            options={PRIORITY_WORDS}
            onChange={(operator) => onChange({ ...term, operator })}
          />
          <Select
            label="Priority"
            value={term.letter}
            options={LETTERS}
            onChange={(letter) => onChange({ ...term, letter })}
          />
        </>
      );
    case 'priorities':
      return (
        <>
          <Select
            label="From"
            value={term.from}
            options={LETTERS}
            onChange={(from) => onChange({ ...term, from, to: from > term.to ? from : term.to })}
          />
          <Select
            label="To"
            value={term.to}
            options={LETTERS}
            onChange={(to) => onChange({ ...term, to, from: to < term.from ? to : term.from })}
          />
        </>
      );
    case 'number':
      return (
        <>
          <Select
            label="Comparison"
            value={term.operator}
            options={NUMBER_WORDS}
            onChange={(operator) => onChange({ ...term, operator })}
          />
          <DraftInput
            label="Number"
            type="number"
            step={0.001}
            min={-1e12}
            max={1e12}
            value={String(term.number)}
            onValue={(number) => onChange({ ...term, number: Number(number) })}
          />
        </>
      );
    case 'value':
      return (
        <DraftInput
          label="Value"
          maxLength={maxLength}
          value={term.value}
          onValue={(value) => onChange({ ...term, value: value.trim() })}
        />
      );
    case 'text':
      return (
        <DraftInput
          label="Text"
          maxLength={maxLength}
          value={term.text}
          onValue={(text) => onChange({ ...term, text })}
        />
      );
    case 'has':
      return isDateKey(term.key) ? (
        <Select
          label="Which date"
          value={term.key}
          options={DATE_NAMES}
          onChange={(key) => onChange({ ...term, key })}
        />
      ) : null;
    case 'state':
      return null;
  }
}

export function TermFields(props: Props<Term['kind']>): JSX.Element {
  const { term, onChange } = props;
  return (
    <div class="term-fields">
      {'key' in term && !isDateKey(term.key) && (
        <>
          <DraftInput
            label="Extension"
            maxLength={maxLength}
            value={term.key}
            faultIn={keyFault}
            onValue={(key) => onChange({ ...term, key: key.replace(/:$/, '') })}
          />
          <Select
            label="Test"
            value={term.kind}
            options={EXTENSION_TESTS}
            onChange={(kind) => onChange({ ...extensionTerm(kind, term.key), not: term.not })}
          />
        </>
      )}
      <OwnFields {...props} />
    </div>
  );
}
