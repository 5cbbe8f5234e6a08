import { codesOf, listOf, recordsOf } from './requests.ts';

/** The steps of a test that sends files to a dataset, and looks at what it then holds. */
export function feeding(server, id) {
  /** @param files contents by their paths, or a list of such pairs if a path comes twice */
  async function job(files, extraArguments = '') {
    const pairs = Array.isArray(files) ? files : Object.entries(files);
    const fileIds = [];
    for (const [path, text] of pairs) fileIds.push(await server.upload(path, text));
    const names = JSON.stringify(pairs.map(([path]) => path));
    const finished = await server.import(id, fileIds, `names: ${names} ${extraArguments}`);
    const fields = 'files { outcome } failure { code params message } warnings { code params message }';
    return server.ask(`{ job(id: "${finished.id}") { ${fields} } }`);
  }

  /** Returns the import's outcomes and warnings, as in `ADDED cut_line`, or the code of its refusal. */
  async function send(files, extraArguments = '') {
    const { failure, files: results, warnings } = await job(files, extraArguments);
    return failure?.code ?? [...results.map(({ outcome }) => outcome), ...codesOf(warnings)].join(' ');
  }

  async function fittedRecords() {
    const { records } = await server.fit(id, 'records(first: 100) { nodes { motorSerial time status } }', { shape: 2 });
    return records.nodes;
  }

  return {
    id,
    job,
    send,
    /** The ages that a fit uses, in order. */
    async times() {
      const records = await fittedRecords();
      return records.map(({ time }) => time).sort((a, b) => a - b);
    },
    /** The records that a fit uses, as in `M1 40 F`. */
    async lives() {
      const records = await fittedRecords();
      return records.map(({ motorSerial, time, status }) => `${motorSerial} ${time} ${status[0]}`).sort();
    },
    async recordOf(serial) {
      const records = await recordsOf(server, id, 'id motorSerial');
      return records.find(({ motorSerial }) => motorSerial === serial).id;
    },
    async remove(name) {
      const imports = await listOf(server, id, 'imports', 'id name');
      const unwanted = imports.find((file) => file.name === name);
      await server.mutate(`importRemove(id: "${unwanted.id}", reason: "Another design")`);
    },
  };
}

export const fedDataset = async (server, designName) => feeding(server, await server.dataset(designName));
