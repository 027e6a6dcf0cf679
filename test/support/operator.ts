export const PASSWORD = 'a long enough password';

/** An operator's browser without the pages: it keeps cookies, and sends actions as the console's forms do. */
export function createOperator(send) {
  const cookies = new Map();
  const headers = () => ({
    'Selfproof-Console': '1',
    Cookie: [...cookies].map(([name, value]) => `${name}=${value}`).join('; '),
  });

  function keep(response) {
    for (const cookie of response.headers.getSetCookie()) cookies.set(...cookie.split(';')[0].split('='));
    return response;
  }

  async function post(path, body = {}, extra = {}) {
    const response = await send(path, {
      method: 'POST',
      headers: { ...headers(), ...extra },
      body: body instanceof FormData ? body : JSON.stringify(body),
    });
    const json = await keep(response).json();
    return { status: response.status, body: json, code: json.error?.code, headers: response.headers };
  }

  const account = (name, body?, extra?) => post(`/console/actions/${name}`, body, extra);
  return {
    account,
    headers,
    get: (path, extra = {}) =>
      send(path, { headers: { ...headers(), ...extra }, redirect: 'manual' }).then(keep),
    /** The actions of one workspace and mode. */
    at: (base) => (name, body?, extra?) => post(`${base}/actions/${name}`, body, extra),
    join: (link, email, name = email.split('@')[0]) =>
      account('join', { token: tokenOf(link), name, email, password: PASSWORD }),
    signIn: (email, password = PASSWORD) => account('signIn', { email, password }),
  };
}

export const tokenOf = (link) => link.split('/').at(-1);

/** Has an owner invite someone, who joins. */
export async function addOperator(send, asOwner, email, role) {
  const { body } = await asOwner('invite', { email, role });
  const operator = createOperator(send);
  const joined = await operator.join(body.reveal[0].value, email);
  if (joined.status !== 200) throw new Error(JSON.stringify(joined.body));
  return operator;
}
