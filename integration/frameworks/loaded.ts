// Signs of the versions that a file in this folder gets, for ../frameworks-oldest to check.
import * as nest from '@nestjs/common';
import { TRPC_ERROR_CODES_BY_KEY } from '@trpc/server/rpc';
import { load } from './support.ts';

export const whatIsLoaded = {
  nest12: 'StandardSchemaValidationPipe' in nest,
  trpcWith402: 'PAYMENT_REQUIRED' in TRPC_ERROR_CODES_BY_KEY,
  graphql: load('graphql').version,
};
