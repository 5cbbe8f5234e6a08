import type { ReactNode } from 'react';
import type { Pages } from '../api/pages.ts';
import { commonWords } from '../words/words.ts';
import { Boundary } from './boundary.tsx';
import { SmallButton } from './buttons.tsx';
import { Loaded } from './loaded.tsx';
import { keyOf, Table, type TableProps } from './table.tsx';

interface PagedProps<Node> {
  readonly pages: Pages<Node>;
  /** What to show if there are no nodes. A string becomes a muted paragraph. */
  readonly empty: ReactNode;
}

/** Renders the nodes that have been loaded. If there are more, it says so and offers the next page. */
export function Paged<Node>(props: PagedProps<Node> & { children: (nodes: readonly Node[]) => ReactNode }) {
  const { pages, empty, children } = props;
  const placeholder = typeof empty === 'string' ? <p className="muted">{empty}</p> : empty;
  return (
    <Loaded query={pages}>
      {({ nodes, totalCount }) => (
        <>
          {nodes.length === 0 ? placeholder : children(nodes)}
          {pages.hasNextPage && (
            <div className="row apart">
              <span className="small muted">{commonWords.showing(nodes.length, totalCount)}</span>
              <SmallButton loading={pages.isFetchingNextPage} onClick={() => pages.fetchNextPage()}>
                {commonWords.showMore}
              </SmallButton>
            </div>
          )}
        </>
      )}
    </Loaded>
  );
}

export const PagedTable = <Node,>({ pages, empty, ...table }: PagedProps<Node> & Omit<TableProps<Node>, 'rows'>) => (
  <Paged pages={pages} empty={empty}>
    {(nodes) => <Table rows={nodes} {...table} />}
  </Paged>
);

export const PagedList = <Node,>({
  children,
  ...paged
}: PagedProps<Node> & { children: (node: Node) => ReactNode }) => (
  <Paged {...paged}>
    {(nodes) => (
      <ul className="items">
        {nodes.map((node, index) => (
          <li key={keyOf(node, index)}>
            <Boundary>{() => children(node)}</Boundary>
          </li>
        ))}
      </ul>
    )}
  </Paged>
);
