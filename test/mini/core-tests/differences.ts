// The tests of the core that fail against `faultline/mini`, and why. Any other must pass there, and each of these must fail.
// A name that ends in `…` stands for every test whose name starts so.
export const DIFFERENCES: { why: string; tests: Record<string, string[]> }[] = [
  {
    why: "Mini takes an error's `name` as it is, and does not look at its class.",
    tests: {
      'test/bridge/catches.test.ts': ['an object claims a value that has all of its fields'],
      'test/bridge/from-thrown.test.ts': [
        'a class that sets no name is known by its own, and by the one that it inherits',
      ],
    },
  },
  {
    why: "Mini knows no library's ways, such as a `cause` that is a function.",
    tests: { 'test/chain/chain.test.ts': ['every kind of cause is followed, and the walk ends'] },
  },
  {
    why: 'Mini reads the `detail` of a problem, and does not search a body for a reason.',
    tests: {
      'test/http/from-response.test.ts': [
        'the reason in {…',
        'a list as the detail of a problem, and one line of plain text, give the reason too',
        "a problem's complaints by field are its reason, and no part of its fingerprint",
      ],
    },
  },
  {
    why: 'Mini has no words for an Event, an aggregate inside another, or a message or a stack that is no text.',
    tests: {
      'test/bridge/from-thrown.test.ts': [
        'says what was thrown and keeps it (6)',
        'puts a placeholder for a part that cannot be read',
        'makes an empty message from the members or the code',
      ],
    },
  },
  {
    why: 'Mini hides the credential, and leaves the quotation marks around it.',
    tests: { 'test/result/adapters.test.ts': ['validate does not let an issue quote a credential'] },
  },
  {
    why: "Mini lacks the whole policy's names, so it believes that a sender may have redacted any key.",
    tests: {
      'test/wire/deserialize.test.ts': [
        'a Zod schema is checked, but not for redacted keys',
        'a Valibot schema is checked, but not for redacted keys',
      ],
    },
  },
  {
    why: 'Mini leaves it to the exits to check the traits of a fault that was made by hand.',
    tests: {
      'test/bridge/from-thrown.test.ts': ['freezes a copy of an unfrozen fault, without traits of the wrong type'],
    },
  },
];
