// Tests import 'lapack-dropin' by name, so they run the built package through its public entry points.
export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  maxWorkers: '100%',
  testTimeout: 120_000,
  transform: {
    '\\.ts$': ['ts-jest', { tsconfig: { module: 'commonjs', target: 'es2022', isolatedModules: true } }],
  },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  // Jest's sandbox makes each look-up of a global slow, which numerical loops feel.
  sandboxInjectedGlobals: ['Math'],
};
