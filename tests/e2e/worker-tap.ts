/** Runs in a page of the static build. It lets a test ask the worker as that tab, and hear the tab's socket. */
export function tapWorker() {
  const Original = window.SharedWorker;
  window.SharedWorker = class extends Original {
    constructor(...args) {
      super(...args);
      const { port } = this;
      const post = port.postMessage.bind(port);
      let session = '';
      let lastID = 0;

      port.postMessage = (message) => {
        session = message.session ?? session;
        if (message.type === 'send') window.onFrame?.('sent', message.text);
        post(message);
      };
      port.addEventListener(
        'message',
        ({ data }) => data.type === 'message' && window.onFrame?.('received', data.text),
      );

      window.askWorker = (path) =>
        new Promise((resolve) => {
          const id = --lastID;
          port.addEventListener(
            'message',
            ({ data }) => data.id === id && resolve(JSON.parse(new TextDecoder().decode(data.body))),
          );
          post({ type: 'request', id, session, method: 'GET', path });
        });
    }
  };
}
