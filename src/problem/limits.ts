export const LIMITS = {
  textBytes: 2 ** 20,
  variables: 300,
  inequalities: 1000,
  equalities: 1000,
  nesting: 100,
  steps: 10_000,
} as const;
