/** The app's address: the server's root, or the folder that the static build was put in. */
export const ROOT = new URL(import.meta.env.BASE_URL, document.baseURI);

/** The name of a frame in which the designer runs this same app, on a throwaway world. */
export const PREVIEW_FRAME = 'quartermaster-preview';

export const IS_PREVIEW = window.name === PREVIEW_FRAME;
