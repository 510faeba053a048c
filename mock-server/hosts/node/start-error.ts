/** A reason for not starting that the person at the command line can put right. */
export class StartError extends Error {}
