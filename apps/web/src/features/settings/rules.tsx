import { graphql, UserError } from '../../shared/api/graphql.ts';
import { useGraphQuery } from '../../shared/api/queries.ts';
import { mutate } from '../../shared/api/request.ts';
import { ReasonDialog } from '../../shared/forms/form-dialog.tsx';
import { DialogButton } from '../../shared/parts/buttons.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { Tag } from '../../shared/parts/notice.tsx';
import { settingsWords } from './words.ts';

const RulesQuery = graphql(`
  query Rules {
    serverSettings {
      requiresSecondPerson
    }
  }
`);

const UpdateRules = graphql(
  `
    mutation UpdateRules($isOn: Boolean, $reason: String) {
      serverSettingsUpdate(requiresSecondPerson: $isOn, reason: $reason) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

export function Rules() {
  return (
    <Card>
      <Loaded query={useGraphQuery(RulesQuery, {})} height={36}>
        {({ serverSettings: { requiresSecondPerson: isOn } }) => {
          const verb = isOn ? settingsWords.turnOff : settingsWords.turnOn;
          const send = (reason: string) => mutate(UpdateRules, { isOn: !isOn, reason });
          return (
            <div className="row apart">
              <p className="row">
                {settingsWords.secondPerson}{' '}
                <Tag tone={isOn ? 'good' : 'plain'}>{isOn ? settingsWords.isOn : settingsWords.isOff}</Tag>
              </p>
              <DialogButton dialog={<ReasonDialog title={settingsWords.secondPerson} action={verb} send={send} />}>
                {verb}
              </DialogButton>
            </div>
          );
        }}
      </Loaded>
    </Card>
  );
}
