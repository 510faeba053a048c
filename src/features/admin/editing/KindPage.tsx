import { Link } from 'wouter';
import { usePrivilege } from '../../../client/identity.ts';
import { KIND_PRIVILEGES } from '../../../core/admin/schemas.ts';
import type { Row } from '../../../core/protocol/admin.ts';
import { Tag } from '../../../ui/Tag.tsx';
import { listOf, useOptions, usePages } from '../data.ts';
import { Options } from '../form/fields.tsx';
import { AddButton } from '../form/list-fields.tsx';
import { ListAndDetail } from '../lists/ListAndDetail.tsx';
import { ROW_CLASSES, RowContent } from '../lists/RowContent.tsx';
import { SearchInput } from '../lists/SearchInput.tsx';
import { VirtualList } from '../lists/VirtualList.tsx';
import { DetailHeader } from '../parts/layout.tsx';
import { useUrlParams } from '../url-params.ts';
import { Detail } from './Detail.tsx';
import { draftKey, useDrafts } from './drafts.ts';
import { Editor } from './Editor.tsx';
import type { KindView } from './kind-view.ts';

/** The list of one kind of definition, beside the one that is chosen. */
export function KindPage({ view }: { view: KindView }) {
  const { kind, title, noun, Create } = view;
  const { params, hrefWith, go, adjust } = useUrlParams();
  const { q = '', filter, id } = params;
  const isNew = params.new !== undefined && view.blank !== undefined;
  const filters = view.filters?.(useOptions());
  const mayEdit = usePrivilege(KIND_PRIVILEGES[kind]);
  const pages = usePages<Row>({ ...listOf(kind), params: { filter, q } });
  const drafts = useDrafts();

  const create = Create ? (
    <Create />
  ) : (
    view.blank && (
      <AddButton aria-label={`New ${noun}`} onClick={() => go({ id: undefined, tab: undefined, new: '' })}>
        New
        {Object.hasOwn(drafts, draftKey(kind)) && <Tag tone="accent">Unsaved</Tag>}
      </AddButton>
    )
  );

  const detail = isNew ? (
    <>
      <DetailHeader title={`New ${noun}`} backHref={hrefWith({ new: undefined })} />
      <Editor view={view} definition={undefined} />
    </>
  ) : (
    id !== undefined && <Detail key={id} view={view} id={id} />
  );

  return (
    <ListAndDetail
      title={title}
      total={pages.total}
      actions={mayEdit && create}
      isBusy={pages.query.isPlaceholderData}
      hint={`Choose from the list, or press / to search it.`}
      detail={detail}
      filters={
        <>
          <SearchInput data-search label="Search" value={q} onChange={(text) => adjust({ q: text || undefined })} />
          {filters && (
            <select
              aria-label="Filter"
              value={filter ?? ''}
              onChange={({ target }) => adjust({ filter: target.value || undefined })}
              className="field"
            >
              <Options choices={[['', filters.all], ...filters.choices]} />
            </select>
          )}
        </>
      }
      list={
        <VirtualList
          key={`${filter} ${q}`}
          label={title}
          pages={pages}
          empty={q || filter ? 'Nothing matches.' : 'There are none yet.'}
        >
          {(row) => (
            <Link
              data-row
              href={hrefWith({ id: row.id, new: undefined })}
              aria-current={row.id === id}
              className={ROW_CLASSES}
            >
              <RowContent row={row}>
                {Object.hasOwn(drafts, draftKey(kind, row.id)) && <Tag tone="accent">Unsaved</Tag>}
              </RowContent>
            </Link>
          )}
        </VirtualList>
      }
    />
  );
}
