import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/{unit,advice,builder,conformance,content,site}/**/*.test.js'],
    // The limits are seconds of real time, and the largest files take several more.
    testTimeout: 120_000,
  },
});
