import type { JSX } from 'preact';
import { siteUrl } from '../../lib/client/page/site-url.ts';

interface Props {
  hasMatches: boolean;
  /** The builder with the question filled in, if it can read it. */
  path?: string;
}

export function BuilderOffer({ hasMatches, path = 'builder/' }: Props): JSX.Element {
  return (
    <p class="actions builder-offer">
      <span>{hasMatches ? 'Do you want something else?' : 'No recipe matches that.'}</span>
      <a class={hasMatches ? 'button' : 'button primary'} href={siteUrl(path)}>
        Make it in the builder
      </a>
    </p>
  );
}
