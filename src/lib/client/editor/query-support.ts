/** Colours and completion for the builder's query line. */
import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { LRLanguage } from '@codemirror/language';
import { Prec, type Extension } from '@codemirror/state';
import { EditorView, keymap, placeholder, tooltips, type Rect } from '@codemirror/view';
import { styleTags, tags } from '@lezer/highlight';
import { parser } from '../../builder/query/parser.ts';
import { suggestions } from '../../builder/query/suggestions.ts';
import type { Names } from '../../guide/outcome.ts';
import { QUERY_PLACEHOLDER } from './query-placeholder.ts';

const language = LRLanguage.define({
  parser: parser.configure({
    props: [
      styleTags({
        'And Or Not': tags.keyword,
        'Name Priority': tags.standard(tags.variableName),
        Text: tags.string,
        Value: tags.number,
      }),
    ],
  }),
});

const belowTheHeader = (): Rect => ({
  top: document.querySelector('header')?.getBoundingClientRect().bottom ?? 0,
  left: 0,
  right: innerWidth,
  bottom: innerHeight,
});

function submit({ dom }: EditorView): boolean {
  dom.closest('form')?.requestSubmit();
  return true;
}

/** The list covers the hints, so it stays away from what may be plain English, and from what is complete. */
function worthOffering(typed: string, words: string[]): string[] {
  const start = typed.toLowerCase();
  const isName = /^[@+]/.test(typed);
  const fitting = words.filter((word) =>
    isName ? word.toLowerCase().includes(start.slice(1)) : word.toLowerCase().startsWith(start),
  );
  if (isName) return fitting.join() === typed ? [] : fitting;
  return typed.length < 3 || fitting.some((word) => word.replace(/:$/, '') === start)
    ? []
    : fitting;
}

export function querySupport(names: () => Names | undefined): Extension {
  const complete = ({ state, pos, explicit }: CompletionContext): CompletionResult | null => {
    const { typed, words, isExpected } = suggestions(state.sliceDoc(0, pos), names());
    const offered =
      explicit || (isExpected && !words.includes(typed)) ? words : worthOffering(typed, words);
    if (offered.length === 0) return null;
    return {
      from: pos - typed.length,
      options: offered.map((label, index) => ({ label, boost: -Math.min(99, index) })),
      // Without this the list ignores taps after each key, until a timer has asked for it again.
      update: (_result, _from, _to, next) => complete(next),
    };
  };
  return [
    language,
    placeholder(QUERY_PLACEHOLDER),
    EditorView.contentAttributes.of({ enterkeyhint: 'done' }),
    Prec.high(keymap.of([{ key: 'Enter', run: submit }])),
    tooltips({ tooltipSpace: belowTheHeader }),
    autocompletion({ icons: false, override: [complete] }),
  ];
}
