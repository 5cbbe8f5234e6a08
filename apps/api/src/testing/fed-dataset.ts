import { mutate, recordsOf } from './databases.ts';

export const REPLACE = 'overlap: REPLACE';
export const APPEND = 'overlap: APPEND';

export const csv = (header, ...rows) => [header, ...rows].map((row) => `${row}\n`).join('');

/** A simulated motor's log from hour `from` to `to`, whose winding passes 180 °C at `life`. */
export function simulatedLog(life, from = 0, to = life) {
  const degreesAt = (hour) => (hour >= life ? 191.5 : 120 + ((hour * life + hour * hour) % 41) / 2);
  const hours = Array.from({ length: to + 1 - from }, (_, index) => from + index);
  return csv('hours,winding_temp_c', ...hours.map((hour) => `${hour},${degreesAt(hour).toFixed(1)}`));
}

/** A dataset that a test sends files to. */
export function feeding(server, id) {
  const nodesOf = async (list, fields) =>
    Object.values(await server.ask(`{ dataset(id: "${id}") { ${list} { nodes { ${fields} } } } }`))[0].nodes;

  /** @param files texts by their paths, or pairs where a path comes twice */
  async function job(files, more = '') {
    const pairs = Array.isArray(files) ? files : Object.entries(files);
    const ids = [];
    for (const [path, text] of pairs) ids.push(await server.upload(path, text));
    const started = await server.import(id, ids, `names: ${JSON.stringify(pairs.map(([path]) => path))} ${more}`);
    const fields = 'files { outcome } failure { code params message } warnings { code params message }';
    return server.ask(`query($id: ID!) { job(id: $id) { ${fields} } }`, started);
  }

  /** The import's outcomes and warnings, or its refusal. */
  async function send(files, more = '') {
    const { failure, files: outcomes, warnings } = await job(files, more);
    return failure?.code ?? [...outcomes.map(({ outcome }) => outcome), ...warnings.map(({ code }) => code)].join(' ');
  }

  const used = async (fields) =>
    (await server.fit(id, `records(first: 100) { nodes { ${fields} } }`, { shape: 2 })).records.nodes;

  return {
    id,
    job,
    send,
    nodesOf,
    /** The ages that a fit would use. */
    times: async () => (await used('time')).map(({ time }) => time).sort((a, b) => a - b),
    /** Likewise, as in `M1 40 F`. */
    lives: async () =>
      (await used('motorSerial time status')).map((one) => `${one.motorSerial} ${one.time} ${one.status[0]}`).sort(),
    recordOf: async (motor) =>
      (await recordsOf(server, id, 'id motorSerial')).find(({ motorSerial }) => motorSerial === motor).id,
    async remove(name) {
      const file = (await nodesOf('imports', 'id name')).find((one) => one.name === name);
      await mutate(server, `importRemove(id: "${file.id}", reason: "Another design")`);
    },
  };
}

export const fedDataset = async (server, name) => feeding(server, await server.dataset(name));
