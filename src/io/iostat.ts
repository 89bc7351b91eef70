import { BAD_UNIT } from '../runtime/units.js';

/** gfortran's values of IOSTAT. For a refusal by the system it is the system's own number, such as 2 for a missing file. */
export const IOSTAT = {
  endOfRecord: -2,
  endOfFile: -1,
  exists: 17,
  system: 5000,
  conflict: 5001,
  badOption: 5002,
  missingOption: 5003,
  alreadyOpen: 5004,
  badUnit: BAD_UNIT,
  format: 5006,
  badAction: 5007,
  badValue: 5010,
  recordTooLong: 5015,
  recordTooShort: 5016,
  corrupt: 5017,
} as const;
