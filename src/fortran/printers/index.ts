export { x04cef, x04cff, x04def, x04dff } from './band.js';
export { x04caf, x04cbf, x04daf, x04dbf } from './general.js';
export { x04ccf, x04cdf, x04dcf, x04ddf } from './packed.js';
