declare const trustedTypes: {
  createPolicy(name: string, rules: object): { createScriptURL(url: string): string };
};

/**
 * Microsoft's newer loader may turn on Trusted Types, under which a script's address must be vouched
 * for. This also runs in the worker, from its source text, so it must use nothing outside itself.
 */
function trusted(url: string): string {
  if (typeof trustedTypes === "undefined") return url;
  const policy = trustedTypes.createPolicy("udsm-worker", { createScriptURL: () => url });
  return policy.createScriptURL(url);
}

/**
 * A worker under the page's content security policy. One started from a URL takes its policy from
 * the server's headers instead, and so has none; one started from a blob inherits the page's.
 */
export class ConfinedWorker extends Worker {
  constructor(script: URL) {
    const loader = `importScripts((${trusted.toString()})(${JSON.stringify(script.href)}));`;
    super(trusted(URL.createObjectURL(new Blob([loader], { type: "text/javascript" }))));
  }
}
