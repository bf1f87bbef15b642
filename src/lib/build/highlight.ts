/** Lua as HTML, with the lines and classes that the editor will have when it takes over. */
import { createHighlighter, type ThemeRegistration } from 'shiki';
import type { Mark } from '../guide/marks.ts';

const SCOPES = {
  keyword: [
    'keyword.control',
    'keyword.local',
    'keyword.operator.logical',
    'constant.language',
    'storage',
  ],
  string: ['string'],
  number: ['constant.numeric'],
  comment: ['comment'],
  builtin: ['support.function.lua', 'support.function.library'],
};

/** Shiki deals in colours, so each class has one that stands for it. The real ones are in CSS. */
const CLASS_BY_COLOUR = new Map(
  Object.keys(SCOPES).map((name, index) => [`#00000${index + 1}`, name as keyof typeof SCOPES]),
);
const theme: ThemeRegistration = {
  name: 'classes',
  fg: '#000000',
  settings: [...CLASS_BY_COLOUR].map(([foreground, name]) => ({
    scope: SCOPES[name],
    settings: { foreground },
  })),
};
const highlighter = createHighlighter({ langs: ['lua'], themes: [theme] });

const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

export async function highlight(code: string, marks: Mark[] = []): Promise<string> {
  const lines = (await highlighter).codeToTokensBase(code, { lang: 'lua', theme });
  const html = lines.map((tokens, index) => {
    const onLine = marks.filter(({ line }) => line === index + 1);
    const runs: { classes: string; text: string }[] = [];
    let column = 0;
    for (const { content, color = '' } of tokens) {
      for (const character of content.split('')) {
        const mark = onLine.find(
          (candidate) => column >= candidate.column && column < candidate.column + candidate.length,
        );
        const classes = [CLASS_BY_COLOUR.get(color), mark && `mark-${mark.severity}`]
          .filter(Boolean)
          .join(' ');
        if (runs.at(-1)?.classes === classes) runs[runs.length - 1].text += character;
        else runs.push({ classes, text: character });
        column++;
      }
    }
    return `<span class="line">${runs.map(({ classes, text }) => (classes ? `<span class="${classes}">${escaped(text)}</span>` : escaped(text))).join('')}\n</span>`;
  });
  return `<pre class="still"><code>${html.join('')}</code></pre>`;
}
