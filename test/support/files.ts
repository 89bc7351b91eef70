import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(__dirname, '..', '..');

/** The data file that comes with an example program. */
export const bundled = (name: string) => readFileSync(join(ROOT, 'examples/data', `${name}.d`), 'utf8');
