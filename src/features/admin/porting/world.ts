import { useQuery } from '@tanstack/react-query';
import { apiQuery } from '../../../client/query-client.ts';
import type { PortingWorld } from '../../../core/protocol/porting.ts';
import type { LuaSourceRecord } from '../../../core/state/records.ts';
import type { Target } from '../../../porting/schema.ts';
import { FRAMEWORK_TITLES, TARGETS } from '../../../porting/schema.ts';
import { withQuery } from '../data.ts';

export function usePortingWorld() {
  return useQuery(apiQuery<PortingWorld>('porting', '/admin/porting'));
}

export function sourcePath(id: string): string {
  return withQuery('/admin/sources', { id });
}

/** A kept import, with its files. It has no data while `id` is undefined. */
export function useSource(id: string | undefined) {
  return useQuery({
    ...apiQuery<LuaSourceRecord>('porting', sourcePath(id ?? '')),
    enabled: id !== undefined,
    refetchOnWindowFocus: false,
  });
}

export const TARGET_CHOICES = TARGETS.map((target): [Target, string] => [target, FRAMEWORK_TITLES[target]]);

export function targetNamed(name: string | undefined): Target {
  return TARGETS.find((target) => target === name) ?? 'parallax';
}
