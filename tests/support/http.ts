/** A program talking to a server over HTTP, with a cookie jar. */
export function httpClient(url, headers = {}) {
  let cookie = '';
  async function request(method, path, body, extraHeaders = {}) {
    const response = await fetch(url + path, {
      method,
      headers: { cookie, ...headers, ...extraHeaders },
      body: typeof body === 'object' ? JSON.stringify(body) : body,
    });
    cookie = response.headers.get('set-cookie')?.split(';')[0] ?? cookie;
    const isJson = response.headers.get('content-type')?.includes('json');
    // Not `text()`, which drops a byte-order mark.
    const reply = isJson ? await response.json() : Buffer.from(await response.arrayBuffer()).toString();
    return { status: response.status, headers: response.headers, body: reply };
  }
  return {
    get cookie() {
      return cookie;
    },
    get: (path, extraHeaders) => request('GET', path, undefined, extraHeaders),
    request,
    post: (path, body, extraHeaders) => request('POST', path, body, extraHeaders),
  };
}

export async function signedIn(url, persona) {
  const http = httpClient(url);
  const { body: me } = await http.post('/api/login', { demo: persona });
  const items = async (id = me.character.inventory) => (await http.get(`/api/inventories/${id}`)).body.items;
  return Object.assign(http, { me, items });
}
