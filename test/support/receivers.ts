import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

/** A webhook receiver on loopback. `answer(response, count)` replies; by default with a 200. */
export async function startReceiver(answer = (response, _count) => response.end()) {
  const received = [];
  const server = createServer(async (request, response) => {
    const body = await text(request);
    received.push({ body, headers: request.headers, event: JSON.parse(body || '{}') });
    answer(response, received.length);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/hook`,
    received,
    types: () => received.map(({ event }) => event.type),
    close: () => server.close().closeAllConnections(),
  };
}

/** A real SMTP server on loopback. `refusals` holds the codes to turn the next recipients down with. */
export async function startMailbox() {
  const mails = [];
  const refusals = [];
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    onRcptTo(_address, _session, done) {
      const responseCode = refusals.shift();
      done(responseCode && Object.assign(new Error('Refused'), { responseCode }));
    },
    async onData(stream, { envelope }, done) {
      mails.push({
        ...(await simpleParser(stream)),
        recipients: envelope.rcptTo.map(({ address }) => address),
      });
      done();
    },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const settings = {
    SMTP_URL: `smtp://127.0.0.1:${server.server.address().port}`,
    MAIL_FROM: 'Acme <verify@acme.example>',
  };
  return { settings, mails, refusals, close: () => server.close() };
}
