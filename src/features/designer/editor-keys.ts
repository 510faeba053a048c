/** As `nameOfKey` spells them. */
export const EDITOR_KEYS = {
  undo: ['Ctrl Z'],
  redo: ['Ctrl Shift Z', 'Ctrl Y'],
  save: ['Ctrl S'],
};
