import type { ComponentChildren, JSX } from 'preact';
import type { Result, Verdict } from '../../lib/guide/exercises/exercise.ts';
import { countOf } from '../../lib/engine/problem.ts';
import { describeMoment } from '../../lib/engine/wall-clock.ts';
import { describeApp } from '../../lib/engine/simpletask/app-settings.ts';
import { Prose } from '../common/Prose.tsx';

const Text = ({ children }: { children: string }): JSX.Element => <code>{children}</code>;

const Fact = ({ term, children }: { term: string; children: ComponentChildren }): JSX.Element => (
  <>
    <dt>{term}</dt>
    <dd>{children}</dd>
  </>
);

const ResultText = ({ result: [words, text] }: { result: Result }): JSX.Element => (
  <>
    {words} {text !== undefined && <Text>{text}</Text>}
  </>
);

export function VerdictView({ verdict }: { verdict: Verdict }): JSX.Element {
  if (verdict.kind === 'passed') {
    const times = verdict.moments > 1 ? `, on ${verdict.moments} different days and times` : '';
    return (
      <div class="verdict passed">
        <p>
          <strong>Solved.</strong> Your answer is right for {countOf(verdict.tasks, 'task')}
          {times}.
        </p>
      </div>
    );
  }
  const { task, others = [], isMadeUp, search, now, app = {} } = verdict;
  return (
    <div class="verdict">
      <p>
        <strong>Not yet.</strong> {verdict.kind === 'error' && <Prose text={verdict.message} />}{' '}
        {isMadeUp &&
          task &&
          'The check also tries tasks that are not on this page. Here is one that goes wrong.'}
      </p>
      <dl>
        {task !== undefined && (
          <Fact term="Task">
            <Text>{task}</Text>
          </Fact>
        )}
        {others.length > 0 && (
          <Fact term="Also in the file">
            {others.map((other) => (
              <div>
                <Text>{other}</Text>
              </div>
            ))}
          </Fact>
        )}
        {search && (
          <Fact term="Search">
            <Text>{search}</Text>
          </Fact>
        )}
        {now && (
          <Fact term="Day">{[describeMoment(now), ...describeApp(app)].join(', with ')}</Fact>
        )}
        {verdict.kind === 'wrong' && (
          <>
            <Fact term="Should be">
              <ResultText result={verdict.wanted} />
            </Fact>
            <Fact term="But it is">
              <ResultText result={verdict.actual} />
            </Fact>
          </>
        )}
      </dl>
    </div>
  );
}
