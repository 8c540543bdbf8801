import { auth } from './auth.ts';
import { caches } from './caches.ts';
import { configuration } from './configuration.ts';
import { databases } from './databases.ts';
import { documents } from './documents.ts';
import { graphql } from './graphql.ts';
import { http } from './http.ts';
import { orms } from './orms.ts';
import { processes } from './processes.ts';
import { validators } from './validators.ts';
import { vendors } from './vendors.ts';

export const cases = [
  auth,
  caches,
  configuration,
  databases,
  documents,
  graphql,
  http,
  orms,
  processes,
  validators,
  vendors,
].flat();
