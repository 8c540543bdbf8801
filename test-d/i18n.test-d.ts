import type { Fault } from 'faultline';
import { localize, type Messages, type Translation } from 'faultline/i18n';
import { loadMessages } from 'faultline/node';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

type Known = Fault<'A', { id: string }> | Fault<'B', {}>;
declare const known: Known;
declare const thrown: unknown;
declare const messages: Messages;

expectType<Known>(localize(known, { de: { A: { message: 'Kein {id}' } } }, 'de'));
expectType<Fault>(localize(thrown, messages, process.env.LANG));
expectType<Fault>(localize(new TypeError('x'), messages, null));
expectError(localize(known, messages));
expectError(localize(known, { de: { A: { mesage: 'x' } } }, 'de'));
expectError(localize(known, loadMessages('messages'), 'de'));
expectAssignable<Translation>({ publicMessage: 'a', title: 'b', explain: 'c', hint: 'd' });
expectNotAssignable<Translation>({ message: () => 'a' });

const loaded = loadMessages(['messages', new URL('file:///messages')]);
if (loaded.isOk()) expectType<Messages>(loaded.value);
else {
  expectType<string>(loaded.error.context.path);
  if (loaded.error.code === 'FILE_UNLOADABLE') expectType<number | undefined>(loaded.error.context.line);
}
expectError(loadMessages());
