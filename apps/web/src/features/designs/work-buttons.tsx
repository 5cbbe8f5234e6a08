import { Play, Upload } from 'lucide-react';
import { LinkButton } from '../../shared/parts/page.tsx';
import { linkTo } from '../../shared/url/view.ts';
import { useWords } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';

/** The two things that an engineer comes to do, for whatever the page is about. */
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
