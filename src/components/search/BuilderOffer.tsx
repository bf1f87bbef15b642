import type { JSX } from 'preact';
import { siteUrl } from '../../lib/client/page/site-url.ts';

export function BuilderOffer({ hasMatches }: { hasMatches: boolean }): JSX.Element {
  return (
    <p class="actions builder-offer">
      <span>{hasMatches ? 'Not quite it?' : 'No recipe matches that.'}</span>
      <a class={hasMatches ? 'button' : 'button primary'} href={siteUrl('builder/')}>
        Make it in the builder
      </a>
    </p>
  );
}
