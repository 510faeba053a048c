import { once } from 'node:events';
import { createServer } from 'node:http';

/** A loopback image host that counts requests and can misbehave. An image's `width` tells its versions apart. */
export async function startImageHost() {
  const host = { requests: [], width: 10, isDown: false, stalled: [] };
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://host');
    host.requests.push(pathname);
    const send = (status, type, body) => {
      const cors = pathname.startsWith('/nocors') ? {} : { 'access-control-allow-origin': '*' };
      response.writeHead(status, { 'content-type': type, 'cache-control': 'max-age=3600', ...cors }).end(body);
    };
    const width = searchParams.get('width') ?? host.width;
    const image = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="10"><rect width="9" height="9"/></svg>`;
    const sendImage = () => send(200, 'image/svg+xml', image.padEnd(Number(searchParams.get('bytes'))));

    if (host.isDown) send(503, 'text/plain', 'Down');
    else if (pathname === '/404.png') send(404, 'image/svg+xml', image);
    else if (pathname === '/page.png') send(200, 'image/png', '<html>Please sign in</html>');
    else if (pathname === '/cut.png') request.socket.destroy();
    else if (pathname.startsWith('/stall')) host.stalled.push(sendImage);
    else sendImage();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(host, {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  });
}
