import { connectUnit } from 'lapack-dropin';

/** The lines written to a unit during an action. */
export function linesOn(unit: number, action: () => void): string[] {
  const lines: string[] = [];
  connectUnit(unit, (line) => lines.push(line));
  try {
    action();
  } finally {
    connectUnit(unit);
  }
  return lines;
}
