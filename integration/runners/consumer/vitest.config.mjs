export default { test: { setupFiles: ['faultline/vitest'] } };
