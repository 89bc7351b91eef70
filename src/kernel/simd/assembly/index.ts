// The module's exports. ../kernels.ts describes them.
export { moveLower, moveUpper, moveVectors } from './move';
export { place, placeSpare } from './place';
export { backward, factor, forward, multiply } from './sweeps';
export { packFactor, product } from './general';
export { applyLower } from './triangular';
export { takeNarrowSteps } from './band';
export { reflectComplex, reflectReal } from './bulge';
export { addFour, axpyAndDot, dotFour, dotReal } from './columns';
export { axpyComplex, axpyReal, dotComplex, largestReal, rotateReal, scaleReal } from './vector';

// V8 optimises a function only for its next call, so hot loops must sit in short functions that are called often.
// Exporting these keeps the compiler from merging them into their callers.
export { gather } from './gather';
export { applyToComplexPanel, applyToRealPanel } from './triangular';
export { moveEdge, moveTiles } from './view';
export { moveColumn, moveRow } from './move';
export { subtractComplex, subtractComplexBackward, subtractReal, subtractRealBackward } from './product';
