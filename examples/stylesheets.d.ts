// Lets the type checker accept a plugin's import of its stylesheet.
declare module '*.css';
