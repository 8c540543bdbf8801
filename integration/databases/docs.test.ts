import { testSamples } from '../../test/support/samples.ts';

testSamples('integration/databases');
