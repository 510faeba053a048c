// How a page in another site's frame, which gets no cookies, carries its session.

/** On every request of a framed page, and on the reply that starts or ends its session. */
export const FRAME_SESSION_HEADER = 'Quartermaster-Frame-Session';

/** In that header, for a page that is not signed in. A proxy may drop an empty one. */
export const NO_FRAME_SESSION = 'none';

/**
 * A socket can send no header of its own, and its address gets logged. So it offers two subprotocols: this one, which
 * the server picks, and then its session's token.
 */
export const FRAME_SUBPROTOCOL = 'quartermaster-frame';
