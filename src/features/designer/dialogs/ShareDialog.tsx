import { useState } from 'react';
import { fragmentFor, writeLayoutFile } from '../../../core/layout/file.ts';
import { fold } from '../../../core/text/fold.ts';
import { CopyField } from '../../../ui/CopyField.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { Form } from '../../../ui/Form.tsx';
import { saveFile } from '../../../ui/save-file.ts';
import { ROOT } from '../../../ui/site.ts';
import { useLayout } from '../editor.ts';
import { withFinalName } from '../saved-layouts.ts';
import { screenshotOf, unreadableHosts } from '../screenshot.ts';
import type { ViewportName } from '../viewports.ts';
import { VIEWPORTS } from '../viewports.ts';

export function ShareDialog({ viewport, onClose }: { viewport: ViewportName; onClose(): void }) {
  const layout = withFinalName(useLayout());
  const link = new URL(`designer${fragmentFor(layout)}`, ROOT).href;
  const fileName =
    fold(layout.name)
      .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
      .replace(/^-|-$/g, '') || 'layout';
  const { label, width, height } = VIEWPORTS[viewport];
  const [lackedHosts, setLackedHosts] = useState<string[]>([]);

  async function savePicture() {
    const page = document.querySelector<HTMLIFrameElement>(`iframe[data-viewport="${viewport}"]`)?.contentDocument;
    if (!page?.querySelector('.play-layout')) throw new Error('The preview has not loaded yet.');
    saveFile(`${fileName}-${label.toLowerCase()}.png`, await screenshotOf(page, { width, height }));
    setLackedHosts(unreadableHosts(page));
  }

  return (
    <Dialog title="Share" onClose={onClose}>
      <CopyField label="Link" value={link} hint="It carries the whole layout, as it is now." />
      <Form
        submitLabel="Export JSON"
        onSubmit={async () => saveFile(`${fileName}.json`, new Blob([writeLayoutFile(layout)]))}
      />
      <Form submitLabel={`Save a PNG (${label}, ${width} × ${height})`} onSubmit={savePicture} />
      {lackedHosts.length > 0 && (
        <p role="alert" className="text-bad wrap-anywhere">
          The picture lacks the icons from {lackedHosts.join(', ')}. Browsers may show them but not copy them, because
          no CORS header is sent with them. A screenshot of your own will have them.
        </p>
      )}
    </Dialog>
  );
}
