/** Runs first in `npm test`, so that a missing browser is not found out minutes later. */
import { chromiumPath } from './browsers.js';

try {
  console.log(`The browser tests will use ${await chromiumPath()}`);
} catch (failure) {
  console.error(failure.message);
  process.exitCode = 1;
}
