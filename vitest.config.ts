import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/{unit,advice,builder,conformance,content,site}/**/*.test.js'],
    // Vitest would leave one of two cores idle.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // The limits are seconds of real time, and the largest files take several more.
    testTimeout: 120_000,
  },
});
