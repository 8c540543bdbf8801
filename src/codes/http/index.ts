export * from './client.ts';
export { httpFault } from './http-fault.ts';
export * from './server.ts';
