import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Router } from 'wouter';
import { refreshIdentity } from '../client/identity.ts';
import { IS_PREVIEW, ROOT } from '../ui/site.ts';
import { applySavedTheme } from '../ui/theme.ts';
import { App } from './App.tsx';
import './styles.css';

function start(): void {
  refreshIdentity();
  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <Router base={ROOT.pathname.slice(0, -1)}>
        <App />
      </Router>
    </StrictMode>,
  );
}

applySavedTheme();
if (IS_PREVIEW) import('./preview-backend.ts').then(start);
else if (import.meta.env.MODE === 'static') import('./static-backend.ts').then(start);
else start();
