import { wrongType } from '../runtime/describe.js';
import { open, setIdle } from './open.js';
import { KEPT_PAGES, MAX_PAGES, pagesFor, plainWorkspace, type Workspace } from './simd/workspace.js';

let simdWanted = true;
let lent: Workspace | undefined;
let team: ((pages: number) => Workspace | undefined) | undefined;

/**
 * Chooses the kernels for later calls. Both give the same numbers.
 *
 * @param choice - `'auto'` (the default) for WebAssembly SIMD wherever it runs; `'scalar'` for plain TypeScript.
 */
export function useKernel(choice: 'scalar' | 'auto'): void {
  if (choice !== 'scalar' && choice !== 'auto') throw wrongType('useKernel', 'choice', choice, "'scalar' or 'auto'");
  simdWanted = choice === 'auto';
  setIdle(undefined);
}

/** The kernels that a large problem would run on now: `'simd'`, or `'scalar'` if chosen or if WebAssembly cannot run. */
export function activeKernel(): 'simd' | 'scalar' {
  return simdWanted && plainWorkspace(1) ? 'simd' : 'scalar';
}

/** Installs the source of threaded workspaces. A program that never asks for threads then bundles none of their code. */
export function offerTeam(source: typeof team): void {
  team = source;
}

/** A workspace with room for so many doubles, or nothing if the work must stay in TypeScript. */
export function acquireWorkspace(doubles: number, worthThreads: boolean): Workspace | undefined {
  const pages = pagesFor(doubles);
  // An open workspace holds the matrices of an algorithm that is still running.
  if (!simdWanted || open || pages > MAX_PAGES) return undefined;
  releaseWorkspace();
  lent = (worthThreads ? team?.(pages) : undefined) ?? plainWorkspace(pages);
  if (lent) lent.leases++;
  if (lent && !lent.threaded && pages <= KEPT_PAGES) setIdle(lent);
  return lent;
}

/** Ends the use of the workspace, if one was acquired. Every public call does this last. */
export function releaseWorkspace(): void {
  lent?.release();
  lent = undefined;
}
