import { accounts } from './accounts.ts';
import { analyses } from './analyses.ts';
import { audit } from './audit.ts';
import { backup } from './backup.ts';
import { columns } from './columns.ts';
import { command } from './command.ts';
import { comparisons } from './comparisons.ts';
import { copies } from './copies.ts';
import { datasets } from './datasets.ts';
import { distributions } from './distributions.ts';
import { duty } from './duty.ts';
import { evidence } from './evidence.ts';
import { files } from './files.ts';
import { fitting } from './fitting.ts';
import { forms } from './forms.ts';
import { headline } from './headline.ts';
import { imports } from './imports.ts';
import { levels } from './levels.ts';
import { logs } from './logs.ts';
import { marks } from './marks.ts';
import { missionTables } from './mission-tables.ts';
import { plans } from './plans.ts';
import { questions } from './questions.ts';
import { requests } from './requests.ts';
import { reviews } from './reviews.ts';
import { server } from './server.ts';
import { serviceAges } from './service-ages.ts';
import { settings } from './settings.ts';
import { stressWarnings } from './stress-warnings.ts';
import { storedMissions } from './stored-missions.ts';
import { stresses } from './stresses.ts';
import { tables } from './tables.ts';
import { upgrades } from './upgrades.ts';
import { verdicts } from './verdicts.ts';

/** Every warning and error, by its code. A released code keeps its meaning and its parameters. */
export const catalog = {
  ...command,
  ...settings,
  ...files,
  ...forms,
  ...columns,
  ...tables,
  ...levels,
  ...missionTables,
  ...logs,
  ...duty,
  ...copies,
  ...fitting,
  ...distributions,
  ...questions,
  ...comparisons,
  ...plans,
  ...stresses,
  ...stressWarnings,
  ...serviceAges,
  ...verdicts,
  ...server,
  ...accounts,
  ...requests,
  ...datasets,
  ...imports,
  ...analyses,
  ...headline,
  ...storedMissions,
  ...reviews,
  ...marks,
  ...audit,
  ...evidence,
  ...backup,
  ...upgrades,
};
