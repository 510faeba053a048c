import { toast } from './Toasts.tsx';

export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast('Copied.');
  } catch {
    // Only HTTPS pages have a clipboard, and a browser may still refuse.
    toast('The browser would not copy it. Select the text instead.', 'error');
  }
}
