// The requests that many tests send to a TestServer.

export const AS_EVENTS = 'reading: { kind: EVENTS }';
export const REPLACE = 'overlap: REPLACE';
export const APPEND = 'overlap: APPEND';

export const codesOf = (messages) => messages.map(({ code }) => code);

/** The code of the first error in a response, which may still be a promise. */
export async function errorCode(pendingResponse) {
  const response = await pendingResponse;
  const { errors } = await response.json();
  return errors?.[0].extensions.code;
}

/** The code and the field with which a mutation is refused, or '' if it is carried out. */
export async function refusalOf(server, call, options = {}) {
  const { userErrors } = await server.ask(`mutation { ${call} { userErrors { code field } } }`, {}, options);
  return userErrors.map(({ code, field }) => `${code} ${field}`).join();
}

export const askDesign = (server, name, fields) => server.ask(`{ design(name: "${name}") { ${fields} } }`);
export const askDataset = (server, id, fields) => server.ask(`{ dataset(id: "${id}") { ${fields} } }`);
export const askFit = (server, id, fields) => server.ask(`{ fit(id: "${id}") { ${fields} } }`);

/** The first page of one of a dataset's lists, such as `imports` or `motorEvents(isExcluded: true)`. */
export async function listOf(server, datasetId, list, fields = 'id') {
  const { page } = await askDataset(server, datasetId, `page: ${list} { nodes { ${fields} } }`);
  return page.nodes;
}

export const recordsOf = (server, datasetId, fields = 'id', filter = '') =>
  listOf(server, datasetId, `failureRecords(first: 100 ${filter})`, fields);

export const addRecords = (server, id, records, key = null) =>
  server.ask(
    `mutation($id: ID!, $records: [FailureRecordInput!]!, $key: String) {
      failureRecordsAdd(datasetId: $id, records: $records, idempotencyKey: $key) { userErrors { code field } } }`,
    { id, records, key },
  );

/** Uploads and imports files, given as contents by name, and returns the job. */
export async function importTexts(server, datasetId, texts, extraArguments = '') {
  const ids = await Promise.all(Object.entries(texts).map(([name, text]) => server.upload(name, text)));
  return server.import(datasetId, ids, extraArguments);
}

/** Makes a design whose dataset has these entered records, and returns the dataset's id. */
export async function datasetWithRecords(server, designName, records, designFields = '') {
  const id = await server.dataset(designName, designFields);
  await addRecords(server, id, records);
  return id;
}

/** Makes a design whose dataset has imported these files, and returns the dataset's id. */
export async function datasetWithFiles(server, designName, texts, designFields = '') {
  const id = await server.dataset(designName, designFields);
  const { error } = await importTexts(server, id, texts);
  if (error) throw new Error(error);
  return id;
}

export async function attachFile(server, recordId, name, content) {
  const fileId = await server.upload(name, content);
  await server.mutate(`attachmentAdd(input: { fileId: "${fileId}", failureRecordId: "${recordId}" })`);
}

/** The call that marks how a motor ended, with an `input` such as `motorSerial: "A", event: FAILED`. */
export const markCall = (datasetId, input) =>
  `motorEventAdd(datasetId: "${datasetId}", input: { ${input} }, reason: "Seen at the bench")`;

/** Returns the new requirement's id. */
export async function addRequirement(server, designName, input) {
  const design = await askDesign(server, designName, 'id');
  const call = `requirementCreate(designId: "${design.id}", input: { ${input} })`;
  const { requirement } = await server.mutate(call, 'requirement { id }');
  return requirement.id;
}

/** Approves a fit, and acknowledges all of its cautions. */
export async function approveFit(server, id, reason = 'Review') {
  const { warningsToAcknowledge } = await askFit(server, id, 'warningsToAcknowledge');
  const codes = JSON.stringify(warningsToAcknowledge);
  await server.mutate(`fitApprove(id: "${id}", reason: "${reason}", acknowledge: ${codes})`);
}

export const verification = (server, args = 'readFiles: true') =>
  server.ask(`{ auditVerification(${args}) { intact entries checkpoint problems findings { code params } } }`);
