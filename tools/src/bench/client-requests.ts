import type { TestServer } from '@motorlife/testbed';
import { launch, Visitor } from '../browser/visitor.ts';

export interface ClientRequest {
  readonly query: string;
  readonly variables: object;
}

/** Opens the web client, and gives the request with which its overview, and a design's history, ask for a first page. */
export async function clientRequests(server: TestServer, designId: string) {
  const browser = await launch();
  async function sentBy(path: string, operation: string): Promise<ClientRequest> {
    const extraHTTPHeaders = { authorization: `Bearer ${server.token}` };
    const { page } = await Visitor.arrive(browser, server.url, { extraHTTPHeaders });
    const declaration = new RegExp(`\\bquery ${operation}\\b`);
    const sent = page.waitForRequest((request) => declaration.test(request.postData() ?? ''));
    const [request] = await Promise.all([sent, page.goto(path)]);
    await page.close();
    return request.postDataJSON() as ClientRequest;
  }
  try {
    return { overview: await sentBy('/', 'Standings'), history: await sentBy(`/designs/${designId}`, 'FitList') };
  } finally {
    await browser.close();
  }
}
