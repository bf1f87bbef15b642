import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { isRecord } from '../../lib/engine/is-record.ts';
import { countOf } from '../../lib/engine/problem.ts';
import { keyNamed, type Version } from '../../lib/client/storage/keys.ts';
import { replaceValue } from '../../lib/client/storage/replace-value.ts';
import {
  readVersions,
  VERSION_LIMITS,
  versionChanges,
  type Versions as Found,
} from '../../lib/client/storage/versions.ts';
import { Button } from '../common/Button.tsx';
import { useStore } from '../hooks/use-store.ts';

function textOf(value: unknown): string {
  const text = isRecord(value) ? (value.LUASCRIPT ?? value.code) : value;
  return typeof text === 'string' ? text : JSON.stringify(value);
}

function VersionList({ name, versions }: { name: string; versions: Version[] }): JSX.Element {
  return (
    <ul class="versions" aria-label={`Earlier versions: ${keyNamed(name).label}`}>
      {versions.map(({ at, before, value }, index) => (
        <li key={`${at} ${before} ${index}`}>
          <p class="actions">
            <span>
              <strong>Before {before}</strong>{' '}
              <small>
                {new Date(at).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })}
              </small>
            </span>
            <Button onClick={() => void replaceValue(name, value, 'a restore')}>Restore</Button>
          </p>
          <pre>{textOf(value).slice(0, 300).split('\n', 5).join('\n').trim() || '(empty)'}</pre>
        </li>
      ))}
    </ul>
  );
}

/** Of the key with that name or, without one, of everything. */
export function Versions({ name }: { name?: string }): JSX.Element | null {
  const [all, setAll] = useState<Found>();
  const changes = useStore(versionChanges, -1);
  useEffect(() => void readVersions(name).then(setAll), [name, changes]);
  if (!all) return null;
  const kept = all.versions.filter(([, versions]) => versions.length > 0);
  return (
    <div class="stack history">
      {kept.map(([key, versions]) =>
        name ? (
          <VersionList key={key} name={key} versions={versions} />
        ) : (
          <details key={key}>
            <summary>
              {keyNamed(key).label}: {countOf(versions.length, 'version')}
            </summary>
            <VersionList name={key} versions={versions} />
          </details>
        ),
      )}
      {!all.isWhole && (
        <p class="notice" role="alert">
          This browser could not read its storage, so some versions may be missing here.
        </p>
      )}
      <p class="faint">
        {kept.length === 0 && all.isWhole && 'No earlier versions yet. '}This page saves a version
        while you type, and before each import, reset and fix. It keeps the last{' '}
        {VERSION_LIMITS.count} versions of each script or file, up to{' '}
        {VERSION_LIMITS.characters / 1e6} million characters.
      </p>
    </div>
  );
}
