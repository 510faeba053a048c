import type { LucideIcon } from 'lucide-react';
import {
  Backpack,
  BookOpen,
  ChartColumn,
  CircleUser,
  DatabaseZap,
  Flag,
  FolderInput,
  FolderOutput,
  Grid3x3,
  Images,
  KeyRound,
  MapPin,
  Package,
  Scale,
  ScanSearch,
  ScrollText,
  Settings2,
  Shapes,
  Shield,
  Store,
  Users,
} from 'lucide-react';
import type { ComponentType } from 'react';
import type { KindView } from './editing/kind-view.ts';
import { CLASSES, FACTIONS } from './groups/views.ts';
import { ImagesPage } from './images/ImagesPage.tsx';
import { ExplainerPage } from './inspect/Explainer.tsx';
import { INVENTORIES } from './inspect/view.tsx';
import { FindPage } from './items/Instances.tsx';
import { ITEMS } from './items/view.ts';
import { LedgerPage } from './ledger/LedgerPage.tsx';
import { OverviewPage } from './overview/OverviewPage.tsx';
import { ACCOUNTS } from './people/accounts.tsx';
import { ROLE_PRIVILEGES } from './people/roles.tsx';
import { TokensPage } from './people/TokensPage.tsx';
import { ExportPage } from './porting/ExportPage.tsx';
import { ImportPage } from './porting/ImportPage.tsx';
import { LookupPage } from './porting/LookupPage.tsx';
import { ServerImportPage } from './server-import/ServerImportPage.tsx';
import { SHOPS } from './shops/view.tsx';
import { CONTAINERS } from './world/containers.tsx';
import { PLACES } from './world/places.tsx';
import { SETTINGS } from './world/settings.tsx';
import { STORAGE } from './world/storage.tsx';

export interface ConsolePage {
  /** Its address under /admin. */
  page: string;
  title: string;
  icon: LucideIcon;
  /** Without it, the page is not offered. */
  privilege: string;
  /** A page has one of these two. */
  view?: KindView;
  Content?: ComponentType;
}

function editorPage(view: KindView, icon: LucideIcon, privilege = 'openConsole'): ConsolePage {
  return { page: view.page, title: view.title, icon, privilege, view };
}

/** Every page of the console, under its heading. */
export const PAGE_GROUPS: Record<string, ConsolePage[]> = {
  Watch: [
    { page: 'overview', title: 'Overview', icon: ChartColumn, privilege: 'readLedger', Content: OverviewPage },
    { page: 'ledger', title: 'Ledger', icon: ScrollText, privilege: 'readLedger', Content: LedgerPage },
    editorPage(INVENTORIES, Backpack, 'inspectInventories'),
    { page: 'find', title: 'Find items', icon: ScanSearch, privilege: 'inspectInventories', Content: FindPage },
    {
      page: 'explainer',
      title: 'Rule explainer',
      icon: Scale,
      privilege: 'inspectInventories',
      Content: ExplainerPage,
    },
  ],
  Build: [
    editorPage(FACTIONS, Flag),
    editorPage(CLASSES, Users),
    editorPage(ITEMS, Shapes),
    editorPage(STORAGE, Grid3x3),
    editorPage(CONTAINERS, Package),
    editorPage(SHOPS, Store),
    editorPage(PLACES, MapPin),
    { page: 'images', title: 'Images', icon: Images, privilege: 'openConsole', Content: ImagesPage },
  ],
  Port: [
    {
      page: 'import-server',
      title: 'Import a server',
      icon: DatabaseZap,
      privilege: 'portSchemas',
      Content: ServerImportPage,
    },
    { page: 'import', title: 'Import Lua', icon: FolderInput, privilege: 'portSchemas', Content: ImportPage },
    { page: 'export', title: 'Export', icon: FolderOutput, privilege: 'portSchemas', Content: ExportPage },
    { page: 'lookup', title: 'Lookup', icon: BookOpen, privilege: 'openConsole', Content: LookupPage },
  ],
  Run: [
    editorPage(ACCOUNTS, CircleUser, 'manageAccounts'),
    editorPage(ROLE_PRIVILEGES, Shield),
    { page: 'tokens', title: 'Tokens', icon: KeyRound, privilege: 'manageTokens', Content: TokensPage },
    editorPage(SETTINGS, Settings2),
  ],
};

export const PAGES = Object.values(PAGE_GROUPS).flat();
