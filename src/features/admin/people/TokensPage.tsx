import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { apiQuery, useWrite } from '../../../client/query-client.ts';
import { write } from '../../../client/write.ts';
import type { TokenRecord } from '../../../core/state/records.ts';
import { ConfirmButton } from '../../../ui/Confirm.tsx';
import { CopyField } from '../../../ui/CopyField.tsx';
import { Fetched } from '../../../ui/Fetched.tsx';
import { Field } from '../../../ui/Form.tsx';
import { Placeholder } from '../../../ui/Placeholder.tsx';
import { formatTime } from '../ledger/time.ts';
import { DetailHeader, PaneBody, Section } from '../parts/layout.tsx';

type Token = Pick<TokenRecord, 'id' | 'name' | 'createdAt'> & { isSuspended?: boolean };

type NewToken = Token & { token: string };

export function TokensPage() {
  const tokens = useQuery(apiQuery<Token[]>('tokens', '/tokens'));
  const [made, setMade] = useState<NewToken>();
  const create = useWrite('token', {
    mutationFn: (fields: Record<string, string>) => write<NewToken>('POST', '/tokens', fields),
    onSuccess: setMade,
  });
  const secret = tokens.data?.some(({ id }) => id === made?.id) && made?.token;
  return (
    <>
      <DetailHeader title="Tokens">
        <ConfirmButton label="New token" title="New token" verb="Create" onConfirm={create.mutateAsync}>
          <Field
            label="Name"
            name="name"
            required
            maxLength={100}
            autoComplete="off"
            placeholder="The server that will use it"
          />
        </ConfirmButton>
      </DetailHeader>
      <PaneBody>
        {secret && (
          <div className="card border-accent p-3.5">
            <CopyField label="The new token" value={secret} hint="It is not shown again." />
          </div>
        )}
        <Section
          title="Game-server tokens"
          lead="A token lets a game server trigger events, and read inventories and the ledger."
        >
          <div className="col-span-full">
            <Fetched query={tokens}>
              {(list) =>
                list.length === 0 ? (
                  <Placeholder>There are no tokens yet.</Placeholder>
                ) : (
                  <ul className="divide-y divide-line">
                    {list.map((token) => (
                      <TokenRow key={token.id} token={token} />
                    ))}
                  </ul>
                )
              }
            </Fetched>
          </div>
        </Section>
      </PaneBody>
    </>
  );
}

function TokenRow({ token: { id, name, createdAt, isSuspended } }: { token: Token }) {
  const revoke = useWrite('token', { mutationFn: () => write('DELETE', `/tokens/${id}`) });
  return (
    <li aria-label={name} className="flex items-center gap-3 py-2">
      <p className="min-w-0 flex-1">
        <span className="block truncate font-medium">{name}</span>
        <span className="block text-xs text-muted">Made {formatTime(createdAt)}</span>
        {isSuspended && (
          <span className="block text-xs text-bad">Suspended, since its maker may no longer manage tokens.</span>
        )}
      </p>
      <ConfirmButton label="Revoke" title={`Revoke ${name}?`} verb="Revoke" onConfirm={() => revoke.mutateAsync()}>
        <p className="text-muted">Whatever uses it is refused from now on. This cannot be reverted.</p>
      </ConfirmButton>
    </li>
  );
}
