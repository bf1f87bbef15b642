/** Runs inline at the top of every page, so it works whichever request fails. */
import { replayEarlyInput } from './early-input.ts';
import { watchForLoadFailures } from './load-failures.ts';
import { showReloadNotice } from './reload-notice.ts';
import { carryTypedText } from './typed-text.ts';

carryTypedText();
watchForLoadFailures();
replayEarlyInput(showReloadNotice);
