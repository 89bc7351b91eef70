import { solve } from './solve.js';

void solve().then((answer) => postMessage(answer));
