import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client/core/index.js';
import { buildSchema, graphql as execute } from 'graphql';
import { request } from 'graphql-request';
import { credential, personal } from '../support/case.ts';
import { answering } from '../support/servers.ts';
import { chosen } from '../support/values.ts';

const schema = buildSchema(`
  input SignUp { login: String!, password: String!, acceptsTerms: Boolean! }
  type Query { ok: Boolean }
  type Mutation { signUp(input: SignUp!): ID }
`);

export const graphql = [
  credential('graphql-request: login', chosen('Tulip', 'Fields', '!', 9), 'Account is locked', async (password) => {
    const errors = [{ message: 'Account is locked', path: ['login'], extensions: { code: 'FORBIDDEN' } }];
    const query = 'mutation ($user: String!, $password: String!) { login(user: $user, password: $password) { id } }';
    await request(await answering(200, { data: null, errors }), query, { user: 'u4821', password });
  }),
  credential('graphql: input lacks a field', chosen('zebra', 'muffin', 2019), 'was not provided', async (password) => {
    const source = 'mutation ($input: SignUp!) { signUp(input: $input) }';
    const { errors } = await execute({ schema, source, variableValues: { input: { login: 'u4821', password } } });
    throw errors?.[0];
  }),
  personal('graphql-request: throttled update', '27 Rue des Glycines, Nantes', 'Throttled', async (address1) => {
    const url = await answering(200, { errors: [{ message: 'Throttled', extensions: { code: 'THROTTLED' } }] });
    const query = 'mutation ($input: CustomerInput!) { customerUpdate(input: $input) { customer { id } } }';
    await request(url, query, { input: { id: '4821', addresses: [{ address1 }] } });
  }),
  personal('apollo: number given for a string', '6135550174', 'String cannot represent', async (digits) => {
    const message = `Variable "$phone" got invalid value ${digits}; String cannot represent a non string value: ${digits}`;
    const uri = await answering(400, { errors: [{ message, extensions: { code: 'BAD_USER_INPUT' } }] });
    const client = new ApolloClient({
      link: new HttpLink({ uri }),
      cache: new InMemoryCache(),
      devtools: { enabled: false },
    });
    const mutation = gql`mutation ($phone: String!) { setPhone(phone: $phone) }`;
    await client.mutate({ mutation, variables: { phone: Number(digits) } });
  }),
];
