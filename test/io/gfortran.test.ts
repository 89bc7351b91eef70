// The recording is made by `npm run test:gfortran -- --record`.
import { readFileSync } from 'node:fs';
import { libraryOutcome } from '../../scripts/gfortran/cases.js';

const recorded = readFileSync(`${__dirname}/gfortran-recorded.jsonl`, 'utf8')
  .trimEnd()
  .split('\n')
  .map((line) => JSON.parse(line));

test.each(['spec', 'file'])('recorded cases with a %s give what gfortran gave', (key) => {
  const cases = recorded.filter(([input]) => key in input);
  expect(cases.length).toBeGreaterThanOrEqual(80);
  expect(cases.map(([input]) => [input, libraryOutcome(input)])).toEqual(cases);
});
