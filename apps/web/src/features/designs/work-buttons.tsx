import { Play, Upload } from 'lucide-react';
import { LinkButton } from '../../shared/parts/buttons.tsx';
import { linkTo } from '../../shared/url/view.ts';
import { useWords } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';

/** The buttons to import and to analyse, preset to the page's design or dataset. */
export function WorkButtons({ designId, datasetId }: { designId?: string; datasetId?: string }) {
  const { pages } = useWords(commonWords);
  return (
    <>
      <LinkButton href={linkTo('/import', { design: designId, dataset: datasetId })} icon={Upload}>
        {pages.import}
      </LinkButton>
      {(datasetId || !designId) && (
        <LinkButton href={linkTo('/analysis', { dataset: datasetId })} icon={Play} variant="filled">
          {pages.analysis}
        </LinkButton>
      )}
    </>
  );
}
