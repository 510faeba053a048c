import { useState } from 'react';
import { change } from '../../../client/queries.ts';
import type { TokenRecord } from '../../../core/state/records.ts';
import { ConfirmButton } from '../../../ui/Confirm.tsx';
import { CopyField } from '../../../ui/CopyField.tsx';
import { Fetched } from '../../../ui/Fetched.tsx';
import { Field } from '../../../ui/Form.tsx';
import { Placeholder } from '../../../ui/Placeholder.tsx';
import { useResource } from '../data.ts';
import { formatTime } from '../ledger/time.ts';
import { DetailHeader, PaneBody, Section } from '../parts/layout.tsx';

type Token = Pick<TokenRecord, 'id' | 'name' | 'createdAt'>;

export function TokensPage() {
  const tokens = useResource<Token[]>('/tokens');
  const [secret, setSecret] = useState<string>();
  const create = async (fields: Record<string, string>) =>
    setSecret((await change<{ token: string }>('/tokens', fields)).token);
  return (
    <>
      <DetailHeader title="Tokens">
        <ConfirmButton label="New token" title="New token" verb="Create" onConfirm={create}>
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

function TokenRow({ token: { id, name, createdAt } }: { token: Token }) {
  return (
    <li aria-label={name} className="flex items-center gap-3 py-2">
      <span className="min-w-0 flex-1 truncate font-medium">{name}</span>
      <span className="text-xs text-muted">{formatTime(createdAt)}</span>
      <ConfirmButton
        label="Revoke"
        title={`Revoke ${name}?`}
        verb="Revoke"
        onConfirm={() => change(`/tokens/${id}`, {}, 'DELETE')}
      >
        <p className="text-muted">Whatever uses it is refused from now on. This cannot be reverted.</p>
      </ConfirmButton>
    </li>
  );
}
