/** A flag of Node's. A short test ends before optimising PGlite's WebAssembly pays off, which is half of its cost. */
export const QUICK_START = '--liftoff-only';
