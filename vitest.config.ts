import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/{unit,advice,builder,conformance,content,site}/**/*.test.js'],
    // Node runs the engine's TypeScript by itself, and faster than through Vite's wrappers.
    server: { deps: { external: [/src\/lib\/(?!client\/)/] } },
    // Vitest would leave one of two cores idle.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // A property test makes hundreds of whole runs, which takes minutes on a busy machine.
    testTimeout: 600_000,
  },
});
