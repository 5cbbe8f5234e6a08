import { Play, Upload } from 'lucide-react';
import { useWords } from '../shell/language.ts';
import { linkTo } from '../shell/url.ts';
import { commonWords } from '../shell/words.ts';
import { LinkButton } from './page.tsx';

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
