// Serves the built site to this machine only. Eleventy's own server listens on every interface.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';

const folder = process.env.ORIEL_SITE ?? '_site';

const server = createServer(
  sirv(folder, {
    dev: true,
    onNoMatch: (_request, response) =>
      response.writeHead(404, { 'content-type': 'text/html; charset=utf-8' }).end(readFileSync(`${folder}/404.html`)),
  }),
);

server.on('listening', () => console.log(`Oriel's documentation is at http://127.0.0.1:${server.address().port}/`));
server.on('error', (error) => {
  // Any free port will do, unless one was asked for.
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  server.listen(0, '127.0.0.1');
});
server.listen(Number(process.env.PORT || 8080), '127.0.0.1');
