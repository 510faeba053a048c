/** For whoever runs the server. Nothing in it reaches a player. */
export type Log = (message: string, error?: unknown) => void;

export const logToConsole: Log = (message, ...error) => console.error(message, ...error);
