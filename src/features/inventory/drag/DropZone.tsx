import { useDroppable } from '@dnd-kit/core';
import type { ComponentProps } from 'react';
import type { DropSurface } from './drop-surface.ts';

interface DropZoneProps extends Omit<ComponentProps<'section'>, 'ref'> {
  as: 'nav' | 'section';
  /** Starts with "#", which no inventory's id does. */
  name: string;
  surface: DropSurface;
}

/** A drop target that is no inventory. Its own component, so that dnd-kit's updates do not reach its children. */
export function DropZone({ as: Tag, name, surface, ...props }: DropZoneProps) {
  const { setNodeRef } = useDroppable({ id: name, data: surface });
  return <Tag ref={setNodeRef} data-surface={name} {...props} />;
}
