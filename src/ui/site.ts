/** The app's address: the server's root, or the folder that the static build was put in. */
export const ROOT = new URL(import.meta.env.BASE_URL, document.baseURI);

/** The name of a frame in which the designer runs this same app, on a throwaway world. */
export const PREVIEW_FRAME = 'quartermaster-preview';

/** The name of such a frame when it shows the in-game form. */
export const IN_GAME_PREVIEW_FRAME = `${PREVIEW_FRAME}-in-game`;

export const IS_PREVIEW = window.name.startsWith(PREVIEW_FRAME);

/** Whether the page has its in-game form. The stylesheet goes by the same mark. */
export function isInGame(): boolean {
  return 'inGame' in document.documentElement.dataset;
}
