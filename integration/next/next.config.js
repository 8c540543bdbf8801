import { fileURLToPath } from 'node:url';

// neverthrow and zod are found in the checkout.
const root = fileURLToPath(new URL('../..', import.meta.url));

// The check for upgrades would ask the registry.
const experimental = { cpus: 1, agentUpgrade: false };

export default { turbopack: { root }, outputFileTracingRoot: root, experimental };
