import { deserialize, serialize } from 'faultline';

export const overTheWire = (value, expected?) => deserialize(JSON.stringify(serialize(value)), expected);

export const rejectionOf = (call) =>
  (async () => call())().then(
    () => Promise.reject(new Error('It did not throw')),
    (thrown) => thrown,
  );
