import { BSON } from 'mongodb';
import mysql from 'mysql2';
import { listen, tcp } from './servers.ts';

/** Answers the named commands with their error, and all others with OK. */
export function redisRefusing(errors: Record<string, string>) {
  return tcp((socket) =>
    socket.on('data', (data) => {
      for (const [, command = ''] of String(data).matchAll(/\*\d+\r\n\$\d+\r\n(\w+)\r\n/g)) {
        const error = errors[command.toUpperCase()];
        socket.write(error ? `-${error}\r\n` : '+OK\r\n');
      }
    }),
  );
}

export function smtpRefusingRecipients(reply: string) {
  return tcp((socket) => {
    socket.write('220 mail.shop.example ESMTP Postfix\r\n');
    socket.on('data', (line) => socket.write(String(line).startsWith('RCPT') ? `${reply}\r\n` : '250 Ok\r\n'));
  });
}

export function mysqlRefusing(code: number, message: string) {
  const server = mysql.createServer((connection) => {
    const answer = (write: () => void) => () => {
      write();
      connection.sequenceId = 0;
    };
    const refuse = answer(() => connection.writeError({ code, message }));
    connection.on('error', () => {});
    connection.on('query', refuse);
    // mysql2 gives this event to any statement with the word SET in it.
    connection.on('stmt_prepare', refuse);
    connection.serverHandshake({
      protocolVersion: 10,
      serverVersion: '8.0.36',
      connectionId: 1,
      statusFlags: 2,
      characterSet: 45,
      capabilityFlags: 0xf7df,
      authCallback: (_, accept) => answer(() => accept(null))(),
    });
  });
  return listen(server._server);
}

const [OP_REPLY, OP_QUERY, OP_MSG] = [1, 2004, 2013];
const hello = { ok: 1, ismaster: true, minWireVersion: 0, maxWireVersion: 21, maxBsonObjectSize: 2 ** 24 };

export function mongoAnswering(answer: object) {
  return tcp((socket) =>
    socket.on('data', (request: Buffer) => {
      const isHandshake = request.readInt32LE(12) === OP_QUERY;
      const head = Buffer.alloc(isHandshake ? 36 : 21);
      const body = BSON.serialize(isHandshake ? hello : answer);
      head.writeInt32LE(head.length + body.length, 0);
      head.writeInt32LE(request.readInt32LE(4), 8);
      head.writeInt32LE(isHandshake ? OP_REPLY : OP_MSG, 12);
      if (isHandshake) head.writeInt32LE(1, 32);
      socket.write(Buffer.concat([head, body]));
    }),
  );
}
