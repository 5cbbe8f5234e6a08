import { formatLife } from '@motorlife/messages';
import { useQuery } from '@tanstack/react-query';
import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { fetchAllPages } from '../../shared/api/pages.ts';
import { dotted, lifeIn } from '../../shared/words/formats.ts';
import { missionWords } from './words.ts';

export const OutlineFields = graphql(`
  fragment OutlineFields on MissionOutline {
    kind
    hours
    kmPerHour
    hoursPerYear
    conditionCount
    columns {
      name
      unit
      isNumeric
    }
  }
`);

export type Outline = ResultOf<typeof OutlineFields>;

const MissionChoices = graphql(
  `
    query MissionChoices($after: String) {
      missions(first: 100, after: $after, includeArchived: true) {
        nodes {
          id
          name
          isArchived
          latest {
            outline {
              ...OutlineFields
            }
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [OutlineFields],
);

async function fetchMissions() {
  const missions = await fetchAllPages(MissionChoices, {}, (data) => data.missions);
  return missions.map(({ latest, ...mission }) => ({ ...mission, ...latest.outline }));
}

/** Every mission by name, archived ones too, each with its latest revision's `columns`, `kmPerHour` and `hoursPerYear`. */
export const useMissions = () => useQuery({ queryKey: ['missions'], queryFn: fetchMissions });

/** Such as "5 conditions · 51.7 km/h on average · 500 h a year". */
export function outlineText({ kind, hours, kmPerHour, hoursPerYear, conditionCount }: Outline): string {
  const inHours = lifeIn('h');
  return dotted(
    kind === 'LOG' ? missionWords.log(inHours(hours!)) : missionWords.table(conditionCount),
    kmPerHour !== null && missionWords.meanSpeed(formatLife(kmPerHour)),
    hoursPerYear !== null && missionWords.perYear(inHours(hoursPerYear)),
  );
}
