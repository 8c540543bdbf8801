import type { Fault, MULTIPLE } from 'faultline';
import { fromResponse, type Received } from 'faultline/http';
import { expectError, expectType } from 'tsd';
import { NOT_FOUND } from './faults.js';

/** As node-fetch declares it. */
interface NodeResponse {
  ok: boolean;
  status: number;
  url: string;
  headers: { get(name: string): string | null };
  body: NodeJS.ReadableStream | null;
  bodyUsed: boolean;
  size: number;
  text(): Promise<string>;
}
declare const pending: Promise<NodeResponse>;

expectType<NodeResponse>((await fromResponse(pending))._unsafeUnwrap());
expectType<NodeResponse>((await fromResponse(pending, [NOT_FOUND]))._unsafeUnwrap());
expectType<Response>((await fromResponse(fetch('/')))._unsafeUnwrap());
expectType<Response>((await fromResponse(JSON.parse('')))._unsafeUnwrap());
expectType<Response>((await fromResponse(Promise.reject(new Error())))._unsafeUnwrap());
expectType<Response>((await fromResponse<typeof NOT_FOUND>(fetch('/'), NOT_FOUND))._unsafeUnwrap());
expectError(fromResponse({ status: 404, data: {} }));

expectType<readonly Fault[]>(({} as Received<typeof MULTIPLE>).context.errors);

declare const either: Response | NodeResponse;
expectType<Response | NodeResponse>((await fromResponse(either))._unsafeUnwrap());
expectType<NodeResponse>((await fromResponse<NodeResponse>(pending))._unsafeUnwrap());
