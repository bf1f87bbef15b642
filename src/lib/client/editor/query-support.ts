/** Colours and completion for the builder's query line. */
import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { LRLanguage } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { placeholder, tooltips, type Rect } from '@codemirror/view';
import { styleTags, tags } from '@lezer/highlight';
import { parser } from '../../builder/query/parser.ts';
import { suggestions } from '../../builder/query/suggestions.ts';
import type { Names } from '../../guide/outcome.ts';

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

export function querySupport(names: () => Names | undefined): Extension {
  const complete = ({ state, pos, explicit }: CompletionContext): CompletionResult | null => {
    const { typed, words, isExpected } = suggestions(state.sliceDoc(0, pos), names());
    if (!typed && !explicit && !isExpected) return null;
    return {
      from: pos - typed.length,
      options: words.map((label, index) => ({ label, boost: -Math.min(99, index) })),
      // Without this the list ignores taps after each key, until a timer has asked for it again.
      update: (_result, _from, _to, next) => complete(next),
    };
  };
  return [
    language,
    placeholder('@home and due <= 7d'),
    tooltips({ tooltipSpace: belowTheHeader }),
    autocompletion({ icons: false, override: [complete] }),
  ];
}
