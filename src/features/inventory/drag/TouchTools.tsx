import { type LucideIcon, RotateCw, Split } from 'lucide-react';
import { useDragController, useDragState } from './drag-context.ts';

export type DragTool = 'rotate' | 'toggleHalf';

/** Rotate and split while a finger is dragging: tap with another finger, or drag over the button. They cover only the top bar, which takes no drops. */
export function TouchTools() {
  const held = useDragState((state) =>
    state.held?.by === 'touch' && state.held.itemIDs.size === 1 ? state.held : undefined,
  );
  const canRotate = held && held.item.width !== held.item.height;
  const canSplit = held && held.item.quantity > 1;
  if (!canRotate && !canSplit) return null;
  return (
    <div className="fixed inset-x-0 top-0 z-40 flex h-12 touch-none gap-1.5 border-b border-line bg-panel p-1 select-none">
      {canRotate && <Tool tool="rotate" icon={RotateCw} label="Rotate" />}
      {canSplit && (
        <Tool tool="toggleHalf" icon={Split} label={held.quantity === undefined ? 'Take half' : 'Take all'} />
      )}
    </div>
  );
}

function Tool({ tool, icon: Icon, label }: { tool: DragTool; icon: LucideIcon; label: string }) {
  const drag = useDragController();
  return (
    <button
      type="button"
      data-drag-tool={tool}
      onPointerDown={() => drag[tool]()}
      className="flex flex-1 items-center justify-center gap-2 rounded-md border border-dashed border-accent bg-raised font-medium"
    >
      <Icon size={20} className="text-accent" aria-hidden />
      <span className="grid text-left leading-tight">
        {label}
        <span className="text-xs font-normal text-muted">Tap, or drag over</span>
      </span>
    </button>
  );
}
