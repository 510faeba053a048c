import { useQuery } from '@tanstack/react-query';
import { Ban, Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { wordedQuery } from '../../../client/query-client.ts';
import type { ExplainedStep, Explanation } from '../../../core/protocol/admin.ts';
import { EXPLAINED_ACTIONS } from '../../../core/protocol/admin.ts';
import { Fetched } from '../../../ui/Fetched.tsx';
import { Placeholder } from '../../../ui/Placeholder.tsx';
import { Tag } from '../../../ui/Tag.tsx';
import { listOf } from '../data.ts';
import { Options } from '../form/fields.tsx';
import { indexesOf } from '../form/list-fields.tsx';
import { CHARACTERS, CharacterName } from '../lists/CharacterName.tsx';
import { DefinitionName } from '../lists/DefinitionName.tsx';
import { ItemName } from '../lists/ItemName.tsx';
import { LabelledPicker } from '../lists/Picker.tsx';
import { DetailHeader, Labelled, PaneBody, Section } from '../parts/layout.tsx';
import { useUrlParams } from '../url-params.ts';

const ANSWER_TONES = { allows: 'good', denies: 'bad', abstains: 'plain', 'not asked': 'plain' } as const;

/** Asks the real rules a question about one inventory, and shows each one's answer. */
export function Explainer({ id, children }: { id: string | undefined; children?: ReactNode }) {
  const { params, adjust } = useUrlParams();
  const { character, uniqueID, action = 'put', closed } = params;
  const needsItem = action !== 'see';
  const question = { inventory: id, character: Number(character), action, uniqueID, isOpen: closed === undefined };
  const isComplete = id !== undefined && character !== undefined && (!needsItem || uniqueID !== undefined);

  return (
    <PaneBody>
      <Section title="Question" lead="It is put to the saved rules, and changes nothing.">
        {children}
        <LabelledPicker
          label="Character"
          title="Choose a character"
          source={CHARACTERS}
          onPick={(row) => adjust({ character: row.id })}
        >
          {character && <CharacterName id={Number(character)} />}
        </LabelledPicker>
        <Labelled label="Action">
          {(inputID) => (
            <select
              id={inputID}
              value={action}
              onChange={({ target }) => adjust({ action: target.value })}
              className="field"
            >
              <Options choices={Object.entries(EXPLAINED_ACTIONS)} />
            </select>
          )}
        </Labelled>
        {needsItem && (
          <LabelledPicker
            label="Item"
            title="Choose an item"
            source={listOf('items')}
            onPick={(row) => adjust({ uniqueID: row.id })}
          >
            {uniqueID && <ItemName uniqueID={uniqueID} />}
          </LabelledPicker>
        )}
        <label className="col-span-full flex min-h-6 items-center gap-2">
          <input
            type="checkbox"
            checked={question.isOpen}
            onChange={({ target }) => adjust({ closed: target.checked ? undefined : '' })}
            className="size-4 accent-accent"
          />
          They have walked up to it and got past any lock
        </label>
      </Section>
      {isComplete ? (
        <Answer question={question} />
      ) : (
        <Placeholder>Fill in the question to see each rule’s answer.</Placeholder>
      )}
    </PaneBody>
  );
}

function Answer({ question }: { question: object }) {
  return (
    <Fetched query={useQuery(wordedQuery<Explanation>('contents', '/admin/explanations', question))}>
      {({ allowed, reason, steps }) => (
        <section aria-label="Answer" className="card overflow-hidden">
          <p role="status" className="flex items-center gap-2 p-3.5 text-base font-semibold">
            {allowed ? (
              <Check className="shrink-0 text-good" aria-hidden />
            ) : (
              <Ban className="shrink-0 text-bad" aria-hidden />
            )}
            {allowed ? 'Allowed.' : `Refused. ${reason}`}
          </p>
          <ol>
            {indexesOf(steps).map((index) => (
              <Step
                key={index}
                step={steps[index] as ExplainedStep}
                isFirstOfQuestion={steps[index]?.question !== steps[index - 1]?.question}
              />
            ))}
          </ol>
        </section>
      )}
    </Fetched>
  );
}

function Step({
  step: { question, rule, answer, reason, decided },
  isFirstOfQuestion,
}: {
  step: ExplainedStep;
  isFirstOfQuestion: boolean;
}) {
  return (
    <li>
      {isFirstOfQuestion && (
        <p className="border-t border-line px-3.5 pt-2 text-xs font-semibold text-muted">{question}</p>
      )}
      <div className={`mx-1.5 my-0.5 flex items-center gap-2 rounded-md px-2 py-1 ${decided ? 'bg-raised' : ''}`}>
        <span className={`grid min-w-0 flex-1 wrap-anywhere ${answer === 'not asked' ? 'text-muted' : ''}`}>
          {rule}
          {reason && <span className="text-xs text-muted">{reason}</span>}
        </span>
        {decided && <Tag tone="accent">Decided</Tag>}
        <Tag tone={ANSWER_TONES[answer]}>{answer}</Tag>
      </div>
    </li>
  );
}

export function ExplainerPage() {
  const { params, adjust } = useUrlParams();
  return (
    <>
      <DetailHeader title="Rule explainer" />
      <Explainer id={params.id}>
        <LabelledPicker
          label="Inventory"
          title="Choose an inventory"
          source={listOf('rules')}
          onPick={({ id }) => adjust({ id })}
        >
          {params.id && <DefinitionName kind="rules" id={params.id} />}
        </LabelledPicker>
      </Explainer>
    </>
  );
}
