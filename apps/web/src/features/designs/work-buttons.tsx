import { Play, Upload } from 'lucide-react';
import { LinkButton } from '../../shared/parts/buttons.tsx';
import { linkTo } from '../../shared/url/view.ts';
import { commonWords } from '../../shared/words/words.ts';

/** The buttons to import and to analyse, preset to the page's design or dataset. */
export function WorkButtons({ designId, datasetId }: { designId?: string; datasetId?: string }) {
  return (
    <>
      <LinkButton href={linkTo('/import', { design: designId, dataset: datasetId })} icon={Upload}>
        {commonWords.pages.import}
      </LinkButton>
      {(datasetId || !designId) && (
        <LinkButton href={linkTo('/analysis', { dataset: datasetId })} icon={Play} variant="filled">
          {commonWords.pages.analysis}
        </LinkButton>
      )}
    </>
  );
}
