// Each mistake is followed by words that the compiler must say about it.
import { defineCatalog, err, fromProblem, ok, recover, retry } from 'faultline/mini';

const pay = defineCatalog({ DECLINED: 'Declined by {bank}' }, { prefix: 'PAY_' });
const received = fromProblem({}, pay);

pay.DECLINED(); // 'contextAndOptions' were not provided
if (received.code === 'PAY_DECLINED') received.context.bank; // OnlyKeysListedAsPublic
recover(err(pay.DECLINED({ bank: 'Nord' })), { DECLINED: () => ok(1) }); // KeyNeedsPrefix<"PAY_DECLINED">
retry(() => 1, { attempts: 2 }); // ResultFromOkOrErr
retry(async () => 1, { attempts: 2 }); // Return ok(value) or err(fault)
